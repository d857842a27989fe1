import { type Combination, type Findings, LoadCases, resolveCombinations } from '@loadpath/contracts';
import type { AnyBuildingModel } from '@loadpath/contracts/building';
import type { CombinationType } from '@loadpath/provisions';
import { listed } from '@loadpath/units';
import { ofCase } from '../measures';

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
  building: Loading & { findings: Findings },
  isLoaded: (name: string) => boolean,
): void {
  const { actionCases, combinations, findings } = building;
  const loaded = actionCases.filter(isLoaded);
  for (const name of actionCases.filter((other) => !loaded.includes(other))) {
    const message = `All the actions of case ${name} are zero, so nothing has been checked for it. Give its forces, or leave it out.`;
    const finding = { code: 'zero-loads', message, place: `case ${name}` };
    if (loaded.length === 0) findings.fail(finding);
    else findings.warn(finding);
  }
  const isNamed = (name: string): boolean =>
    combinations.some(({ type, factors }) => type === 'ultimate' && Object.hasOwn(factors, name));
  const unnamed = loaded.filter((name) => !isNamed(name));
  stateSeparateWind(building, loaded.filter(isNamed));
  if (unnamed.length === 0) return;
  const message = `No ultimate combination names ${listed(unnamed)}, so nothing has been designed for those actions. Use the same names in the combinations, or leave the actions out.`;
  if (unnamed.length === loaded.length)
    findings.fail({ code: 'case-not-combined', message, place: 'combinations' });
  else findings.notChecked({ code: 'actions-not-combined', message, place: 'combinations' });
}

/** The default combinations take wind cases one at a time, but the wind that lifts a roof also pushes the building. */
function stateSeparateWind(
  { cases, floorCases, combinations, findings }: Loading & { findings: Findings },
  actionCases: readonly string[],
): void {
  const [onFloors, lateral] = [floorCases, actionCases].map((names) =>
    names.filter((name) => cases.is(name, 'wind')),
  );
  const isJoined = (name: string): boolean =>
    combinations.some(
      ({ type, factors }) =>
        type === 'ultimate' && ofCase(factors, name) && lateral.some((other) => ofCase(factors, other)),
    );
  const apart = onFloors.filter((name) => !isJoined(name));
  if (lateral.length === 0 || apart.length === 0) return;
  const message = `Wind on the floors (${listed(apart)}) together with the wind of the actions (${listed(lateral)}): no ultimate combination has both. If they act at once, as uplift and overturning do, give combinations that join them.`;
  findings.notChecked({ code: 'wind-not-joined', message, place: 'combinations' });
}
