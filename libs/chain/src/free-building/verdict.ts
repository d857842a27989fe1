import type { Verdict } from '@loadpath/contracts';
import type { FreeLoadBalance } from '@loadpath/contracts/building';
import type { MatResult } from '@loadpath/contracts/mat';
import { offSquare } from '@loadpath/geometry';
import { liveLoadProvisions } from '@loadpath/provisions';
import { greatest } from 'd3-array';
import { withDowelAdvice } from '../building/column-dowels';
import { sum } from '../measures';
import { mergeVerdicts, type PartVerdict, SAID_OF_THE_WHOLE } from '../verdicts';
import type { Designs } from './bar-schedule';
import type { Building } from './context';
import { describeStoreys } from './findings';
import { isPlanted } from './members';

/** The building says these in its own terms, or covers them. */
const SETTLED = [...SAID_OF_THE_WHOLE, 'lateral-system', 'supports', 'case-type-inferred'];

/** An engine's word for its whole model adds nothing to the part's place. */
const locate = (place: string): string => (/^(the )?(floor|mat|wall|column)$/.test(place) ? '' : place);

export function buildingVerdict(
  building: Building,
  { floors, columns, piers }: Designs,
  balance: FreeLoadBalance,
  mat: MatResult | undefined,
): Verdict {
  stateScope(building);
  stateGravitySway(building, balance);
  const parts: PartVerdict[] = [
    ...floors.map(({ storeys, result }) => ({
      member: 'Floor' as const,
      place: `floor on ${describeStoreys(storeys)}`,
      verdict: result,
    })),
    ...columns.map(({ column, result }) => ({
      member: 'Column' as const,
      place: column.place,
      verdict: result,
    })),
    ...piers.map(({ pier, result }) => ({ member: 'Wall' as const, place: pier.place, verdict: result })),
    ...(mat ? [{ member: 'Foundation' as const, place: 'foundation', verdict: withDowelAdvice(mat) }] : []),
  ];
  return mergeVerdicts(
    [building.findings.verdict()],
    parts.map((part) => ({ ...part, locate })),
    SETTLED,
  );
}

/** A storey's shear under this share of its load is less than the codes' notional loads. */
const NEGLIGIBLE_SWAY = 0.002;

/** An analysis of wind or earthquake does not hold these forces, so no other statement covers them. */
function stateGravitySway({ storeys, cases, findings }: Building, balance: FreeLoadBalance): void {
  const swaying = storeys.flatMap(({ number, height }) => {
    const rows = balance.storeys.filter((row) => row.storey === number && cases.actsDownward(row.case));
    const [Mx, My] = (['Mx', 'My'] as const).map((axis) => sum(rows, ({ bracing }) => bracing[axis]));
    const shear = Math.hypot(Mx, My) / height;
    return shear > NEGLIGIBLE_SWAY * Math.abs(sum(rows, ({ applied }) => applied.Fz))
      ? { number, shear }
      : [];
  });
  const worst = greatest(swaying, ({ shear }) => shear);
  if (!worst) return;
  const message = `Sway under gravity load. The shears of the columns and walls leave as much as ${findings.show(worst.shear, 'force')} unbalanced, unfactored. The floors are taken as held against that, and no member is designed to hold them.`;
  findings.notChecked({ code: 'gravity-sway', message, place: `storey ${worst.number}` });
}

function stateScope({ model, findings, actionCases, storeys, plans, columns, walls }: Building): void {
  const omit = (applies: boolean, code: string, message: string): void => {
    if (applies) findings.notChecked({ code, message, place: 'building' });
  };
  omit(
    actionCases.length === 0,
    'lateral-system',
    'This design is for gravity alone, and takes the building as braced. Add the wind and earthquake forces of its columns and walls from an analysis of the lateral system: as a table, or as columnActions and wallActions.',
  );
  omit(
    actionCases.length > 0,
    'lateral-system',
    `Loadpath has not analysed the lateral system. The actions of ${actionCases.join(', ')} are taken as given, and must include any effect of sway. Check drift, torsion, the floors as diaphragms, their joints with the walls under sway, and seismic detailing in the analysis that they come from.`,
  );
  omit(
    columns.length > 0,
    'joints',
    `Confinement of the joints${plans.some(({ spec }) => spec.beams.length > 0) ? ', and their shear from beams' : ''}. The schedule runs each column's ties on through its joint, and gives its bars tension laps and matching dowels. Offset bends and seismic hoops are not detailed.`,
  );
  omit(
    [...columns, ...walls].some(isPlanted),
    'transfer',
    'What the sag of a transfer floor does to the storeys on it. Each floor is solved alone, and a planted member is taken as held still. Where an earthquake acts, its supports may need the overstrength factor.',
  );
  omit(
    walls.some(({ core }) => core !== undefined),
    'core-walls',
    "The floors' moments across the thickness of each wall of a core, and lintels and coupling beams. A core is checked as one section, and each of its walls as a bearing wall.",
  );
  omit(
    walls.some(
      ({ spec, storey }) =>
        storey.number > 1 &&
        spec.concrete.fc > (storeys[storey.number - 2].floor.concrete ?? model.concrete).fc,
    ),
    'wall-through-floor',
    "A wall's load through a floor of weaker concrete. Place the wall's concrete through the floor.",
  );
  omit(
    !model.foundation,
    'foundation',
    'The model has no foundation. Add one to design a mat, footings or pile caps.',
  );
  const skew = storeys[0].columns.filter(
    ({ angle, spec }) => spec.section.shape !== 'circle' && Math.abs(offSquare(angle)) > 0.01,
  );
  for (const { place } of model.foundation ? skew : []) {
    const message =
      'The foundation takes its footprint as square to X and Y, with the same sides. Its loads and dowels are turned with it.';
    findings.warn({ code: 'footprint-squared', message, place });
  }
  if (model.liveLoadReduction) {
    const message = `Axial live loads on columns, walls and foundation are reduced by the ${liveLoadProvisions(model).source} rule, but for storage and roof live load. Mark other roofs, garages and places of assembly as reducible: false.`;
    findings.warn({ code: 'live-load-reduced', message, place: 'building' });
  }
}
