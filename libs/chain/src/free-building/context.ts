import { Findings, inInternalUnits, InputError, type RunOptions } from '@loadpath/contracts';
import { type FreeBuildingModel, freeBuildingModelSchema } from '@loadpath/contracts/building';
import type { Analyses } from '@loadpath/contracts/kinds';
import { type Loading, resolveLoading } from '../building/loading';
import { assignActions } from './actions';
import { checkFoundation } from './foundation/check-input';
import { layOut, type Layout } from './layout';
import type { Plan } from './plan';

/** What stays the same through every pass of a run, in newtons and millimetres. */
export interface Building extends Layout, Loading {
  findings: Findings;
}

export interface Run extends Building {
  analyses: Analyses;
  options: RunOptions;
}

export function resolveBuilding(given: FreeBuildingModel): Building {
  const model = inInternalUnits(freeBuildingModelSchema, given, given.units);
  const layout = layOut(model);
  const findings = new Findings(model.units);
  const floorCases = [...new Set(['D', ...layout.plans.flatMap(casesOf)])];
  const actionCases = assignActions(layout, floorCases);
  if (model.foundation) checkFoundation(model.foundation);
  const loading = resolveLoading(model, floorCases, actionCases, findings);
  if (!loading.combinations.some(({ type }) => type === 'ultimate'))
    throw InputError.at(['combinations', 'ultimate'], 'is empty, so nothing can be designed');
  return { ...layout, ...loading, findings };
}

/** The cases of a plan's own loads, apart from its weight. */
export function casesOf({ spec: { regions, loads } }: Plan): string[] {
  return [
    ...(regions.some(({ dead }) => dead !== undefined) ? ['D'] : []),
    ...(regions.some(({ live }) => live !== undefined) ? ['L'] : []),
    ...loads.map((load) => load.case),
  ];
}
