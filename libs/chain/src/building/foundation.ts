import type { FoundationSpec } from '@loadpath/contracts/building';
import { AXES, type MatInput, type MatModel, type PlanRect } from '@loadpath/contracts/mat';
import { inherited } from '../inherited';
import { sizesOf } from '../measures';
import type { Stage } from '../parts';
import { matchingDowels } from './column-dowels';
import type { DesignedColumn } from './columns';
import type { Building, Run } from './context';
import { leastSides, sizeStep } from './footing-size';
import { type Footing, footingOutline, regionName, reportOverlaps } from './footings';
import { foundationLoads } from './foundation-loads';
import { baysOf } from './layout';
import { type MatDesign, overloadedZones, solveFoundation } from './mat-design';
import { matElementSize, matOutline } from './mat-plan';

export interface Foundation {
  outlines: PlanRect[];
  footings: Footing[];
  model: MatModel;
  /** Absent where it has no solution. */
  design?: MatDesign;
}

const ELEMENTS_IN_A_FOOTING = 8;
const MOST_ENLARGEMENTS = 5;

export async function designFoundation(
  bases: DesignedColumn[],
  run: Run,
  stage: Stage,
): Promise<Foundation | undefined> {
  const spec = run.model.foundation;
  if (!spec) return undefined;
  if (spec.type === 'footings') return designFootings(spec, bases, run, stage);
  const outline = matOutline(
    spec,
    run,
    bases.map(({ column, internal: { section } }) => ({ column, section })),
  );
  const input = matInput(spec, bases, run, [{ name: 'Mat', rect: outline }], matElementSize(run));
  return { outlines: [outline], footings: [], ...(await solveFoundation(input, run, stage)) };
}

/** A footing that bends presses harder under its column than a rigid one, so some must grow after the analysis. */
async function designFootings(
  spec: FoundationSpec,
  bases: DesignedColumn[],
  run: Run,
  stage: Stage,
): Promise<Foundation> {
  const footings = bases.map((base) => {
    const longestBay = Math.max(...AXES.flatMap((axis) => baysOf(base.column.storey, axis)));
    const { x, y } = sizesOf(base.internal.section);
    const sizes = { x: Math.max(x, y), y: Math.max(x, y) };
    return { base, side: leastSides({ loads: foundationLoads(base), sizes, longestBay }, spec, run).x };
  });
  for (let round = 0; ; round++) {
    const regions = footings.map((footing) => ({ name: regionName(footing), rect: footingOutline(footing) }));
    const size = Math.min(...footings.map(({ side }) => side)) / ELEMENTS_IN_A_FOOTING;
    const solved = await solveFoundation(matInput(spec, bases, run, regions, size), run, stage);
    const overloaded = overloadedZones(solved.design);
    if (overloaded.length === 0 || round === MOST_ENLARGEMENTS) {
      reportOverlaps(footings, run);
      return { outlines: regions.map(({ rect }) => rect), footings, ...solved };
    }
    for (const footing of footings) {
      if (overloaded.includes(regionName(footing))) footing.side += sizeStep(spec, run);
    }
  }
}

function matInput(
  spec: FoundationSpec,
  bases: DesignedColumn[],
  building: Building,
  regions: { name: string; rect: PlanRect }[],
  meshSize: number,
): MatInput {
  const {
    type,
    thickness,
    overhang,
    sizeStep: step,
    soil,
    concrete = building.model.concrete,
    ...settings
  } = spec;
  return {
    kind: 'mat',
    name: type === 'mat' ? 'Mat' : 'Footings',
    ...inherited(building, 'service', 'ultimate'),
    concrete,
    detailing: building.model.detailing,
    mesh: { size: meshSize },
    ...settings,
    regions: regions.map((region) => ({ ...region, thickness, soil })),
    columns: bases.map(({ column, internal: { section, reinforcement } }) => ({
      name: column.name,
      at: [column.lines.x.at, column.lines.y.at],
      section,
      spread: true,
      fc: building.specOf(column).concrete.fc,
      dowels: matchingDowels(reinforcement, settings, building.model),
    })),
    loads: bases.flatMap((base) =>
      foundationLoads(base).map((load) => ({ ...load, column: base.column.name })),
    ),
  };
}
