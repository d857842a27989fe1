import type { Outcome, RunOptions } from '@loadpath/contracts';
import {
  type FreeBuildingModel,
  type FreeBuildingResult,
  freeBuildingResultSchema,
} from '@loadpath/contracts/building';
import type { Analyses } from '@loadpath/contracts/kinds';
import { withoutOwnMarks } from '../building/bar-schedule';
import { BUILDING_FIGURES } from '../building/figures';
import { markColumns } from '../building/schedule';
import { isSameSection, leastSections } from '../building/sections';
import { written } from '../derived';
import { recordTransfers } from '../joints/floor-transfer';
import { partOf, sideBySide, stageOf } from '../parts';
import { highestRatio } from '../verdicts';
import { loadBalance, totalsOf } from './balance';
import { type Designs, scheduleBars } from './bar-schedule';
import { designAllColumns, type DesignedColumn } from './columns';
import { resolveBuilding, type Run } from './context';
import { describeColumn, describeGeometry, describePiers, describeWalls } from './describe';
import { describeStoreys, judgeInput } from './findings';
import { designFoundation } from './foundation';
import { quantitiesOf } from './quantities';
import { takeDown, type TakeDown } from './take-down';
import { buildingVerdict } from './verdict';
import { designPiers } from './walls';

const MOST_PASSES = 8;

const figuresSchema = freeBuildingResultSchema.pick(BUILDING_FIGURES);

/** Carries a building's loads from its floors through its columns and walls to the soil, and designs each on the way. */
export async function runFreeBuilding(
  model: FreeBuildingModel,
  analyses: Analyses,
  options: RunOptions,
): Promise<Outcome<FreeBuildingResult>> {
  const run: Run = { ...resolveBuilding(model), analyses, options };
  judgeInput(run);
  const { pass, designs: settled, passes } = await settleColumnSizes(run);
  // The foundation checks the columns' bars as its dowels, so it waits for them. The walls run beside both.
  const [{ columnDesigns, foundation }, pierDesigns] = await sideBySide(
    options,
    'Designing members and foundation',
    0.6,
    [
      async (stage) => {
        const designed = settled ?? (await designAllColumns(run, pass, partOf(stage, 0, 0.5)));
        return {
          columnDesigns: designed,
          foundation: await designFoundation(run, pass, designed, partOf(stage, 0.5, 1)),
        };
      },
      (stage) => designPiers(run, pass, stage),
    ],
  );
  recordTransfers(
    columnDesigns.flatMap(({ transfers }) => transfers),
    model,
    'columns.puddled',
    run.findings,
  );
  const mat = foundation?.design;

  const columns = columnDesigns.map((design) => describeColumn(design, run, pass));
  const schedule = markColumns(columns);
  const piers = describePiers(pierDesigns, run);
  const designs: Designs = {
    floors: [...new Set(run.storeys.map((storey) => pass.floorOn(storey)))].map((design) => ({
      ...design,
      name: `${design.model.name}, ${describeStoreys(design.storeys)}`,
    })),
    columns: columnDesigns.map((design, index) => ({ ...design, mark: columns[index].mark })),
    piers: pierDesigns.map((design, index) => ({ ...design, mark: piers[index].mark })),
    mat: mat?.internal,
  };
  const bars = scheduleBars(run, designs);
  const balance = loadBalance(run, pass, mat?.internal);
  const figures = {
    geometry: describeGeometry(run, foundation?.outline ?? []),
    totals: totalsOf(run, balance),
    footings: (foundation?.pads ?? []).map(({ base, name, sides, rows }) => ({
      ...{ member: base.member.name, region: name, length: sides.x, width: sides.y },
      piles: rows && rows[0] * rows[1],
    })),
    balance,
    quantities: quantitiesOf(designs, bars.steel),
    ...bars.schedule,
  };
  const described = written(figuresSchema, figures, model.units);

  const result: FreeBuildingResult = {
    kind: 'building',
    ...{ name: model.name, units: model.units, code: model.code },
    ...buildingVerdict(run, designs, balance, mat?.result),
    loadCases: run.cases.list,
    combinations: run.combinations,
    passes,
    ...described,
    ...describeFloors(designs.floors),
    ...{ columns, schedule, piers },
    walls: describeWalls(pierDesigns, run, pass),
    foundationModel: foundation?.model,
    foundation: mat && withoutOwnMarks(mat.result, described.quantities.foundation.steel),
  };
  return { result, arrays: mat?.arrays ?? {} };
}

/**
 * A larger column draws more moment and weighs more, so floors and columns take turns until no section grows. Where no
 * section has a range, one pass is enough, and the columns are left to be designed.
 */
async function settleColumnSizes(
  run: Run,
): Promise<{ pass: TakeDown; designs?: DesignedColumn[]; passes: number }> {
  let sectionOf = leastSections(run.columns, ({ spec }) => spec);
  if (run.columns.every(({ spec }) => Object.values(spec.section).every((size) => typeof size !== 'object')))
    return {
      pass: await takeDown(run, sectionOf, stageOf(run.options, 'Designing floors', 0, 0.6)),
      passes: 1,
    };
  for (let passes = 1; ; passes++) {
    // The number of passes is unknown, so each takes half of the progress that is left for them.
    const [from, to] = [0.6 * (1 - 0.5 ** (passes - 1)), 0.6 * (1 - 0.5 ** passes)];
    const floorsDone = from + 0.7 * (to - from);
    const pass = await takeDown(run, sectionOf, stageOf(run.options, 'Designing floors', from, floorsDone));
    const designs = await designAllColumns(
      run,
      pass,
      stageOf(run.options, 'Designing columns', floorsDone, to),
    );
    const grown = designs.filter(
      ({ column, internal }) => !isSameSection(internal.section, pass.sectionOf(column)),
    );
    if (grown.length === 0 || passes === MOST_PASSES) {
      const message = `Its section was still growing after ${MOST_PASSES} passes, so its floors used a smaller one. Raise the least size of its range.`;
      for (const { column } of grown)
        run.findings.fail({ code: 'size-not-settled', message, place: column.place });
      return { pass, designs, passes };
    }
    const chosen = new Map(designs.map(({ column, internal }) => [column, internal.section]));
    sectionOf = leastSections(
      run.columns,
      ({ spec }) => spec,
      (column) => chosen.get(column) ?? pass.sectionOf(column),
    );
  }
}

function describeFloors(designs: Designs['floors']): Pick<FreeBuildingResult, 'floors' | 'floorDesigns'> {
  return {
    floors: designs
      .flatMap(({ storeys, result }, design) =>
        storeys.map(({ number }) => ({
          storey: number,
          design,
          status: result.status,
          ratio: highestRatio(result),
        })),
      )
      .sort((a, b) => a.storey - b.storey),
    floorDesigns: designs.map(
      ({ name, storeys, model, result: { barSchedule, barLayouts, barNotes, ...result } }) => ({
        ...{ name, model, result },
        storeys: storeys.map(({ number }) => number),
      }),
    ),
  };
}
