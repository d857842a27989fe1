import type { Outcome, RunOptions } from '@loadpath/contracts';
import { type BuildingModel, type BuildingResult, buildingResultSchema } from '@loadpath/contracts/building';
import type { Analyses } from '@loadpath/contracts/kinds';
import { written } from '../derived';
import { stageOf } from '../parts';
import { highestRatio } from '../verdicts';
import { loadBalance, totalsOf } from './balance';
import { scheduleBars, withoutOwnMarks } from './bar-schedule';
import { checkDowelAreas } from './column-dowels';
import { designAllColumns, type DesignedColumn } from './columns';
import { resolveBuilding, type Run } from './context';
import { BUILDING_FIGURES } from './figures';
import { describeGeometry, type FloorPlan, planFloors } from './floor-plan';
import { describeFooting } from './footings';
import { designFoundation } from './foundation';
import { type DesignedFrame, designFloors, type Floors } from './frames';
import { judgeInput } from './input-findings';
import { checkJoints } from './joints';
import { checkPanelDeflections } from './panel-deflection';
import { warnOfPunchingMargins } from './punching-margin';
import { quantitiesOf } from './quantities';
import { scheduleColumns } from './schedule';
import { isSameSection, leastSections, type Sections } from './sections';
import { buildingVerdict } from './verdict';

const MOST_PASSES = 12;

const figuresSchema = buildingResultSchema.pick(BUILDING_FIGURES);

/** Carries a building's loads from its floors through its columns to the soil, and designs each on the way. */
export async function runBuilding(
  model: BuildingModel,
  analyses: Analyses,
  options: RunOptions,
): Promise<Outcome<BuildingResult>> {
  const run: Run = { ...resolveBuilding(model), analyses, options };
  judgeInput(run);
  const { plans, sectionOf, designs, passes, ...settled } = await settleColumnSizes(run);
  for (const plan of plans) plan.reportExtensions(run.findings);
  const floors = await designFloors(
    run,
    plans,
    sectionOf,
    stageOf(options, 'Checking punching both ways', 0.7, 0.8),
    settled.floors,
  );

  warnOfPunchingMargins(designs, floors, run);
  checkPanelDeflections(run, floors);
  const jointShears = checkJoints(designs, floors, run);

  const bases = designs.filter(({ column }) => !column.below);
  const foundation = await designFoundation(bases, run, stageOf(options, 'Designing the foundation', 0.8, 1));
  const mat = foundation?.design;
  if (mat) checkDowelAreas(mat.result, bases, run.findings);
  const balance = loadBalance(run, floors.frames, designs, mat?.internal);
  const columns = scheduleColumns(designs, run, floors, jointShears);
  const marks = columns.columns.map(({ mark }) => mark);
  const { schedule, steel } = scheduleBars(run, floors, designs, marks, mat?.internal);
  const figures = {
    geometry: describeGeometry(run, plans, foundation?.outlines ?? []),
    totals: totalsOf(run, balance),
    footings: foundation?.footings.map(describeFooting) ?? [],
    balance,
    quantities: quantitiesOf(floors.frames, designs, mat?.internal, steel),
    ...schedule,
  };

  const described = written(figuresSchema, figures, model.units);

  const result: BuildingResult = {
    kind: 'building',
    ...{ name: model.name, units: model.units, code: model.code },
    ...buildingVerdict(run, floors.frames, designs, mat?.result),
    loadCases: run.cases.list,
    combinations: run.combinations,
    passes,
    ...described,
    ...describeFrames(floors.frames),
    ...columns,
    foundationModel: foundation?.model,
    foundation: mat && withoutOwnMarks(mat.result, described.quantities.foundation.steel),
  };
  return { result, arrays: mat?.arrays ?? {} };
}

interface Superstructure {
  plans: FloorPlan[];
  sectionOf: Sections;
  floors: Floors;
  designs: DesignedColumn[];
  passes: number;
}

/** A larger column draws more moment and weighs more, so frames and columns take turns until no section grows. */
async function settleColumnSizes(run: Run): Promise<Superstructure> {
  let sectionOf = leastSections(run.columns, run.specOf);
  for (let passes = 1; ; passes++) {
    // The number of passes is unknown, so each takes half of the progress that is left for them.
    const [from, to] = [0.7 * (1 - 0.5 ** (passes - 1)), 0.7 * (1 - 0.5 ** passes)];
    const framesDone = from + (to - from) / 4;
    const plans = planFloors(run, sectionOf);
    const floors = await designFloors(
      run,
      plans,
      sectionOf,
      stageOf(run.options, 'Designing frames', from, framesDone),
    );
    const designs = await designAllColumns(
      run,
      floors,
      sectionOf,
      stageOf(run.options, 'Designing columns', framesDone, to),
    );

    const grown = designs.filter(
      ({ column, internal }) => !isSameSection(internal.section, sectionOf(column)),
    );
    if (grown.length === 0 || passes === MOST_PASSES) {
      const message = `Its section was still growing after ${MOST_PASSES} passes, so its frames used a smaller one. Raise the least size of its range.`;
      for (const { column } of grown)
        run.findings.fail({ code: 'size-not-settled', message, place: column.place });
      return { plans, sectionOf, floors, designs, passes };
    }
    const chosen = new Map(designs.map(({ column, internal }) => [column, internal.section]));
    const previous = sectionOf;
    sectionOf = leastSections(run.columns, run.specOf, (column) => chosen.get(column) ?? previous(column));
  }
}

function describeFrames(frames: readonly DesignedFrame[]): Pick<BuildingResult, 'frames' | 'frameDesigns'> {
  const distinct = [...new Set(frames.map(({ design }) => design))];
  return {
    frames: frames.map(({ name, plan, direction, line, columns, design }) => ({
      name,
      storey: plan.storey.number,
      direction,
      line: line.name,
      columns: columns.map((column) => column.name),
      design: distinct.indexOf(design),
      status: design.result.status,
      ratio: highestRatio(design.result),
    })),
    frameDesigns: distinct.map(
      ({ model, result: { status, governing, totals, bars, quantities, supports, spans } }) => ({
        model,
        ...{ status, governing, totals, bars, quantities },
        supports: supports.map(({ sections, punching, dropPunching, transfer }) => ({
          sections,
          punching,
          dropPunching,
          transfer,
        })),
        spans: spans.map(({ sections }) => ({ sections })),
      }),
    ),
  };
}
