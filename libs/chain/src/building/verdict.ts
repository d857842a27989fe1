import type { Verdict } from '@loadpath/contracts';
import type { MatResult } from '@loadpath/contracts/mat';
import { liveLoadProvisions } from '@loadpath/provisions';
import { mergeVerdicts, type PartVerdict, SAID_OF_THE_WHOLE } from '../verdicts';
import { withDowelAdvice } from './column-dowels';
import type { DesignedColumn } from './columns';
import type { Building } from './context';
import type { DesignedFrame } from './frames';
import type { Column } from './layout';

/** The building says these in its own terms, once for all of its members. */
const SAID_OF_THE_BUILDING = [...SAID_OF_THE_WHOLE, 'lateral-system', 'negative-load', 'gravity-upward'];
/**
 * A frame's transverse beam is designed in the crossing frame, its point loads are edge loads across its width, and
 * the building adds the deflections of both directions.
 */
const COVERED_BY_THE_BUILDING = ['transverse-beam', 'local-effects', 'panel-deflection'];

/** A building's model cannot hold what a frame asks for in these, so the advice differs. */
const REWORDED: Partial<Record<string, string>> = {
  'partial-loading':
    'Snow or roof live load on only some of the bays. Run the model of this frame, in frameDesigns, with each arrangement that the loading code asks for as a case of its own.',
};

export function buildingVerdict(
  building: Building,
  frames: readonly DesignedFrame[],
  designs: readonly DesignedColumn[],
  mat: MatResult | undefined,
): Verdict {
  stateScope(building);
  const parts: PartVerdict[] = [
    ...frames.map((frame) => ({
      member: 'Slab' as const,
      place: frame.place,
      verdict: reworded(frame.design.result),
      locate: (place: string) => onGrid(frame, place),
    })),
    ...designs.map(({ column, result }) => ({
      member: 'Column' as const,
      place: column.place,
      verdict: result,
    })),
    ...(mat
      ? [
          {
            member: 'Foundation' as const,
            place: 'foundation',
            verdict: withDowelAdvice(mat),
            locate: inFoundation,
          },
        ]
      : []),
  ];
  return mergeVerdicts([building.findings.verdict()], parts, [
    ...SAID_OF_THE_BUILDING,
    ...COVERED_BY_THE_BUILDING,
  ]);
}

function reworded(verdict: Verdict): Verdict {
  const notChecked = verdict.notChecked.map((finding) => ({
    ...finding,
    message: REWORDED[finding.code] ?? finding.message,
  }));
  return { ...verdict, notChecked };
}

/** A frame counts its overhangs as spans, so its numbers alone would point to the wrong bay of the plan. */
function onGrid({ columns }: DesignedFrame, place: string): string {
  return place.replace(/^(support|span) (\d+)/, (whole, member: string, number: string) => {
    const [before, after] = [2, 1].map((back): Column | undefined => columns[Number(number) - back]);
    if (member === 'support') return `${whole} (${after?.name})`;
    return `${whole} (${before && after ? `${before.name} to ${after.name}` : `overhang at ${(before ?? after)?.name}`})`;
  });
}

const inFoundation = (place: string): string => (place === 'the mat' ? 'foundation' : place);

function stateScope({ model, findings, actionCases }: Building): void {
  const omit = (code: string, message: string): void =>
    findings.notChecked({ code, message, place: 'building' });
  const actions =
    actionCases.length > 0
      ? `The actions of ${actionCases.join(', ')} are taken as given, and must include any effect of sway. Check drift and seismic detailing in the analysis that they come from.`
      : "Give the columns' wind and earthquake forces, from an analysis of the lateral system, as columnActions.";
  omit(
    'lateral-system',
    `Loadpath has not analysed the lateral system. The building is taken as braced. ${actions}`,
  );
  omit(
    'joints',
    "Confinement of the joints. The schedule runs each column's ties on through its joint, and gives its bars tension laps and matching dowels. Offset bends and seismic hoops are not detailed.",
  );
  if (!model.foundation)
    omit('foundation', 'The model has no foundation. Add one to design a mat or footings.');
  if (model.liveLoadReduction) {
    const message = `Axial live loads on columns and foundation are reduced by the ${liveLoadProvisions(model).source} rule, but for storage and roof live load. Mark other roofs, garages and places of assembly as reducible: false.`;
    findings.warn({ code: 'live-load-reduced', message, place: 'building' });
  }
}
