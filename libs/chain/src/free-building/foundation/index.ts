import type { FreeFoundationSpec } from '@loadpath/contracts/building';
import type { SimpleSection } from '@loadpath/contracts/column';
import type { MatInput, MatModel } from '@loadpath/contracts/mat';
import { intersectionOf, type Point, unionOf } from '@loadpath/geometry';
import type { Length } from '@loadpath/units';
import { max } from 'd3-array';
import { checkDowelAreas, matchingDowels } from '../../building/column-dowels';
import { sizeStep } from '../../building/footing-size';
import { foundationLoads } from '../../building/foundation-loads';
import { type MatDesign, overloadedZones, solveFoundation } from '../../building/mat-design';
import { inherited } from '../../inherited';
import { byName, sizesOf } from '../../measures';
import type { Stage } from '../../parts';
import type { DesignedColumn } from '../columns';
import type { Building, Run } from '../context';
import { inPlanAxes } from '../forces';
import { pierLoads } from '../member-loads';
import { degrees, inAxesOf, type Storey, wallFootprint } from '../members';
import { areaWithin } from '../plan';
import type { TakeDown } from '../take-down';
import { wholeHeightOf } from '../walls';
import { matOutline } from './mat-outline';
import { type Base, capUnder, footingUnder, type Pad, padOutline } from './pads';

export interface Foundation {
  outline: Point[][];
  pads: Pad[];
  model: MatModel;
  /** Absent where it has no solution. */
  design?: MatDesign;
}

type MatPlan = Pick<MatInput, 'regions' | 'pileGroups'> & { size: Length };

const ELEMENTS_IN_A_BAY = 10;
const ELEMENTS_IN_A_PAD = 6;
const MOST_ENLARGEMENTS = 5;

export async function designFoundation(
  run: Run,
  pass: TakeDown,
  columns: readonly DesignedColumn[],
  stage: Stage,
): Promise<Foundation | undefined> {
  const spec = run.model.foundation;
  if (!spec) return undefined;
  const lowest = columns.filter(({ column }) => column.storey.number === 1);
  const [bases, bay] = [basesOf(lowest, run, pass), typicalBay(run.storeys[0])];
  const foundation = await (spec.type === 'mat'
    ? designMat(spec, bases, bay, matOutline(spec, run, pass.sectionOf), run, stage)
    : designPads(spec, bases, bay, run, stage));
  if (foundation.design) checkDowelAreas(foundation.design.result, lowest, run.findings);
  return foundation;
}

async function designMat(
  spec: FreeFoundationSpec,
  bases: readonly Base[],
  bay: Length,
  outline: Point[][],
  run: Run,
  stage: Stage,
): Promise<Foundation> {
  const { thickness, soil } = spec;
  const regions = spec.regions
    ? spec.regions.map((region) => (region.opening ? region : { thickness, soil, ...region }))
    : outline.map((polygon, index) => ({
        name: outline.length > 1 ? `Mat ${index + 1}` : 'Mat',
        polygon,
        thickness,
        soil,
      }));
  const input = matInput(spec, bases, run, {
    regions,
    size: bay / ELEMENTS_IN_A_BAY,
    pileGroups: spec.pileGroups,
  });
  return { outline, pads: [], ...(await solveFoundation(input, run, stage)) };
}

/** The side of the square of floor that each column and wall has to itself. */
function typicalBay({ plan, columns, walls }: Storey): Length {
  return Math.sqrt(areaWithin(plan.outline) / (columns.length + walls.length));
}

/** A footing that bends presses harder under its column than a rigid one, so some must grow after the analysis. */
async function designPads(
  spec: FreeFoundationSpec,
  bases: readonly Base[],
  bay: Length,
  run: Run,
  stage: Stage,
): Promise<Foundation> {
  const { thickness, soil, pile } = spec;
  const pads = bases.map((base) =>
    pile ? capUnder(base, pile, spec, run) : footingUnder(base, spec, run, bay),
  );
  const pileGroups =
    pile &&
    pads.map(({ base: { member }, name, rows = [2, 2] }) => {
      const { edge, ...type } = pile;
      return { ...type, name: `${name} pile`, at: member.at, pattern: rows, angle: degrees(member.angle) };
    });
  for (let round = 0; ; round++) {
    const regions = pads.map((pad) => ({ name: pad.name, polygon: padOutline(pad), thickness, soil }));
    const size = Math.min(...pads.map(({ sides }) => Math.min(sides.x, sides.y))) / ELEMENTS_IN_A_PAD;
    const solved = await solveFoundation(
      matInput(spec, bases, run, { regions, size, pileGroups }),
      run,
      stage,
    );
    const overloaded = pile ? [] : overloadedZones(solved.design);
    if (overloaded.length === 0 || round === MOST_ENLARGEMENTS) {
      reportOverlaps(pads, run);
      return { outline: unionOf(pads.map(padOutline), []), pads, ...solved };
    }
    const step = sizeStep(spec, run);
    for (const pad of pads.filter(({ name }) => overloaded.includes(name)))
      pad.sides = { x: pad.sides.x + step, y: pad.sides.y + step };
  }
}

function basesOf(columns: readonly DesignedColumn[], building: Building, pass: TakeDown): Base[] {
  const [{ piers }] = building.storeys;
  return [
    ...columns.map(({ column: member, loads, internal: { reinforcement } }) => {
      const section = pass.sectionOf(member);
      return { member, section, reinforcement, loads, sizes: sizesOf(section) };
    }),
    ...piers.map((member) => {
      const corners = member.walls.flatMap(wallFootprint).map((corner) => inAxesOf(member, corner));
      const [x = 0, y = 0] = [0, 1].map((axis) => max(corners, (corner) => 2 * Math.abs(corner[axis])));
      return { member, loads: pierLoads(member, building, pass), sizes: { x, y } };
    }),
  ];
}

function reportOverlaps(pads: readonly Pad[], { findings }: Building): void {
  const outlines = pads.map(padOutline);
  pads.forEach((pad, index) => {
    for (const other of pads.filter(
      (_, at) => at > index && intersectionOf([outlines[index]], [outlines[at]]).length > 0,
    )) {
      const message = 'The two meet, so they are analysed as one.';
      findings.warn({ code: 'footings-meet', message, place: `${pad.name} and ${other.name}` });
    }
  });
}

function matInput(
  spec: FreeFoundationSpec,
  bases: readonly Base[],
  building: Building,
  { size, ...plan }: MatPlan,
): MatInput {
  const {
    type,
    thickness,
    overhang,
    sizeStep: step,
    soil,
    pile,
    regions,
    mesh,
    concrete,
    ...settings
  } = spec;
  const { fr, ...usual } = building.model.concrete;
  return {
    kind: 'mat',
    name: { mat: 'Mat', footings: 'Footings', 'pile-caps': 'Pile caps' }[type],
    ...inherited(building, 'service', 'ultimate'),
    concrete: concrete ?? usual,
    detailing: building.model.detailing,
    mesh: { size, ...mesh, type: 'free' },
    ...settings,
    ...plan,
    columns: bases.flatMap(({ member, section, reinforcement }) =>
      member.kind === 'column' && section && reinforcement
        ? {
            name: member.name,
            at: member.at,
            section: alongPlanAxes(section, member.angle),
            spread: true,
            fc: member.spec.concrete.fc,
            dowels: matchingDowels(reinforcement, settings, building.model),
          }
        : [],
    ),
    walls: building.storeys[0].piers.flatMap((pier) =>
      pier.walls.map(({ name, ends, thickness: own, core }) => ({
        ...{ name, thickness: own, core: core && pier.name },
        line: [...ends[0], ...ends[1]] as [Length, Length, Length, Length],
        height: wholeHeightOf(pier, building),
      })),
    ),
    loads: bases.flatMap(({ member: { kind, name, angle }, loads }) =>
      foundationLoads({ loads: byName(Object.keys(loads), (own) => inPlanAxes(loads[own], angle)) }).map(
        (load) => ({
          ...load,
          ...(kind === 'column' ? { column: name } : { wall: name }),
        }),
      ),
    ),
  };
}

/** A mat's columns lie along X and Y, so a turned one is taken to the nearer. It keeps its perimeter. */
function alongPlanAxes(section: SimpleSection, angle: number): SimpleSection {
  const isTurned = section.shape === 'rectangle' && Math.abs(Math.sin(angle)) > Math.SQRT1_2;
  return isTurned ? { ...section, width: section.depth, depth: section.width } : section;
}
