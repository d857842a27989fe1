import { checkMaterials } from '@loadpath/contracts';
import { listed } from '@loadpath/units';
import { group } from 'd3-array';
import { warnOfPuddling } from '../joints/floor-transfer';
import type { Building } from './context';
import { floorLoadsOf } from './floor-loads';
import { type Column, floorPlace } from './layout';
import { checkActionsAreTaken } from './loading';

/** The failures and warnings that the model alone shows, in the building's own terms. */
export function judgeInput(building: Building): void {
  const { model, columns, specOf, findings } = building;
  checkEachMaterial(building);
  warnOfUpwardLoads(building);
  warnOfBareFloors(building);
  checkActionsAreTaken(building, (name) =>
    (model.columnActions ?? []).some(
      ({ case: own, at, storeys, ...forces }) => own === name && Object.values(forces).some(Boolean),
    ),
  );
  warnOfActionsThatStop(building);
  const puddled = columns.filter((column) => specOf(column).puddled);
  if (puddled.length > 0) warnOfPuddling(model, describeColumns(puddled), findings);
}

function describeColumns(columns: readonly Column[]): string {
  const storeys = [...new Set(columns.map(({ storey }) => String(storey.number)))];
  return `columns of ${storeys.length > 1 ? 'storeys' : 'storey'} ${listed(storeys)}`;
}

function checkEachMaterial({ model, columns, specOf, findings }: Building): void {
  const { concrete, steel, floors, foundation } = model;
  const uses = [
    ...floors.map((floor, index) => ({ fc: (floor.concrete ?? concrete).fc, place: floorPlace(index) })),
    ...[...group(columns, (column) => specOf(column).concrete.fc)].map(([fc, own]) => ({
      fc,
      place: describeColumns(own),
    })),
    ...(foundation ? [{ fc: (foundation.concrete ?? concrete).fc, place: 'foundation' }] : []),
  ];
  for (const [fc, own] of group(uses, (use) => use.fc))
    checkMaterials(model, { fc, place: listed(own.map(({ place }) => place)) }, findings);
  checkMaterials(model, { fy: steel.fy, place: 'building' }, findings);
}

function warnOfUpwardLoads({ model, cases, findings }: Building): void {
  const code = 'negative-load';
  model.floors.forEach((floor, index) => {
    for (const { key, case: name, quantity, value } of floorLoadsOf(floor)) {
      const type = cases.typeOf(name);
      if (value >= 0 || (type && !cases.actsDownward(name))) continue;
      const message = `floors[${index}].${key} is ${findings.show(value, quantity)}, a negative ${type ? `${type} ` : ''}load, which acts upward. On a floor, downward is positive.`;
      findings.warn({ code, message, place: floorPlace(index) });
    }
  });
  model.columnActions?.forEach(({ case: name, P }, index) => {
    if (P >= 0 || !cases.actsDownward(name)) return;
    const message = `columnActions[${index}].P is ${findings.show(P, 'force')}, a negative ${cases.typeOf(name)} load, which acts upward. In a column, compression is positive.`;
    findings.warn({ code, message, place: `case ${name}` });
  });
}

function warnOfBareFloors({ model, findings }: Building): void {
  model.floors.forEach((floor, index) => {
    if (floorLoadsOf(floor).some(({ value }) => value !== 0)) return;
    const message = 'This floor carries only its own weight. Give its dead and live loads.';
    findings.warn({ code: 'no-floor-loads', message, place: floorPlace(index) });
  });
}

/** Actions are not carried down, so a storey that was left out would be designed without them. */
function warnOfActionsThatStop({ columns, specOf, actionCases, findings }: Building): void {
  for (const name of actionCases) {
    const hasCase = (column: Column | undefined): boolean =>
      column !== undefined && specOf(column).actions.has(name);
    const bare = columns.filter((column) => hasCase(column.above) && !hasCase(column));
    for (const [storey, own] of group(bare, (column) => column.storey.number)) {
      findings.warn({
        code: 'actions-not-carried-down',
        message: `Case ${name} acts in the storey above ${listed(own.map((column) => column.name))}, but not here. Actions are not carried down: give them for every storey.`,
        place: `storey ${storey}`,
      });
    }
  }
}
