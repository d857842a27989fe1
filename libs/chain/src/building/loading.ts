import { type Combination, type Findings, LoadCases, resolveCombinations } from '@loadpath/contracts';
import type { AnyBuildingModel } from '@loadpath/contracts/building';
import type { CombinationType } from '@loadpath/provisions';
import { listed } from '@loadpath/units';

/** The load cases of a building of either form, and their combinations. */
export interface Loading {
  cases: LoadCases;
  /** The cases that lie on the floors, and are carried down from them. */
  floorCases: string[];
  /** The cases of the forces from another analysis. */
  actionCases: string[];
  combinations: Combination[];
}

/** Only a foundation needs service combinations. */
export function resolveLoading(
  model: AnyBuildingModel,
  floorCases: string[],
  actionCases: string[],
  findings: Findings,
): Loading {
  const cases = new LoadCases(model, [...floorCases, ...actionCases]);
  const types: CombinationType[] = model.foundation ? ['service', 'ultimate'] : ['ultimate'];
  const combinations = types.flatMap((type) => resolveCombinations(model, type, cases.names, findings));
  return { cases, floorCases, actionCases, combinations };
}

/** Actions must not pass where a program found no forces, or where the combinations know them by other names. */
export function checkActionsAreTaken(
  { actionCases, combinations, findings }: Loading & { findings: Findings },
  isLoaded: (name: string) => boolean,
): void {
  const loaded = actionCases.filter(isLoaded);
  for (const name of actionCases.filter((other) => !loaded.includes(other))) {
    const message = `All the actions of case ${name} are zero, so nothing has been checked for it. Give its forces, or leave it out.`;
    const finding = { code: 'zero-loads', message, place: `case ${name}` };
    if (loaded.length === 0) findings.fail(finding);
    else findings.warn(finding);
  }
  const isNamed = (name: string): boolean =>
    combinations.some(({ type, factors }) => type === 'ultimate' && Object.hasOwn(factors, name));
  if (loaded.length === 0 || loaded.some(isNamed)) return;
  const message = `No ultimate combination names ${listed(loaded)}, so nothing has been designed for the actions. Use those names in the combinations, or leave the actions out.`;
  findings.fail({ code: 'case-not-combined', message, place: 'combinations' });
}
