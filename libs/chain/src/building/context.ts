import { Findings, inInternalUnits, type RunOptions } from '@loadpath/contracts';
import { type BuildingModel, buildingModelSchema } from '@loadpath/contracts/building';
import type { Analyses } from '@loadpath/contracts/kinds';
import { checkInput } from './check-input';
import { type ColumnSpecs, columnSpecs } from './column-specs';
import { floorLoadsOf } from './floor-loads';
import { layOut, type Layout } from './layout';
import { type Loading, resolveLoading } from './loading';

/** What stays the same through every pass of a run, in newtons and millimetres. */
export interface Building extends Layout, Loading {
  specOf: ColumnSpecs;
  findings: Findings;
}

export interface Run extends Building {
  analyses: Analyses;
  options: RunOptions;
}

export function resolveBuilding(given: BuildingModel): Building {
  const model = inInternalUnits(buildingModelSchema, given, given.units);
  const layout = layOut(model);
  const findings = new Findings(model.units);
  const floorCases = [...new Set(['D', ...model.floors.flatMap(floorLoadsOf).map((load) => load.case)])];
  const actionCases = [...new Set(model.columnActions?.map((action) => action.case))];
  checkInput(model, floorCases);
  const loading = resolveLoading(model, floorCases, actionCases, findings);
  return { ...layout, ...loading, specOf: columnSpecs(layout), findings };
}

/** The live cases on the floors. They are patterned and reduced together. */
export function liveCasesOf({ cases, floorCases }: Building): string[] {
  return floorCases.filter((name) => cases.is(name, 'live'));
}
