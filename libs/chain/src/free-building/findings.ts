import { checkMaterials } from '@loadpath/contracts';
import { listed } from '@loadpath/units';
import { group } from 'd3-array';
import { checkActionsAreTaken } from '../building/loading';
import { warnOfPuddling } from '../joints/floor-transfer';
import { bucklingLengthOf, unsupportedLengthOf } from './bracing';
import type { Building } from './context';
import { isPlanted, type Member, type Storey } from './members';

/** `storeys 1 to 3, 7` */
export function describeStoreys(storeys: readonly Storey[]): string {
  const numbers = [...new Set(storeys.map(({ number }) => number))].sort((a, b) => a - b);
  const starts = numbers.filter((number) => !numbers.includes(number - 1));
  const ends = numbers.filter((number) => !numbers.includes(number + 1));
  const runs = starts.map((start, index) =>
    start === ends[index] ? `${start}` : `${start} to ${ends[index]}`,
  );
  return `${numbers.length > 1 ? 'storeys' : 'storey'} ${runs.join(', ')}`;
}

const placeOf = (noun: string, members: readonly Pick<Member, 'storey'>[]): string =>
  `${noun} of ${describeStoreys(members.map(({ storey }) => storey))}`;

/** The failures and warnings that the model alone shows, in the building's own terms. */
export function judgeInput(building: Building): void {
  const { model, columns, findings } = building;
  checkEachMaterial(building);
  warnOfPlans(building);
  warnOfLoadPaths(building);
  stateBracing(building);
  checkActions(building);
  const puddled = columns.filter(({ spec }) => spec.puddled);
  if (puddled.length > 0) warnOfPuddling(model, placeOf('columns', puddled), findings);
}

function checkEachMaterial({ model, columns, walls, findings }: Building): void {
  for (const [fc, own] of group([...columns, ...walls], ({ spec }) => spec.concrete.fc))
    checkMaterials(model, { fc, place: placeOf('columns and walls', own) }, findings);
  checkMaterials(model, { fy: model.steel.fy, place: 'building' }, findings);
}

function warnOfPlans({ model, plans, findings }: Building): void {
  for (const name of Object.keys(model.plans)) {
    const place = `plan ${name}`;
    const { regions, loads } = model.plans[name];
    if (!plans.some((plan) => plan.name === name))
      findings.warn({ code: 'unused-plan', message: 'No floor has this plan.', place });
    else if (loads.length === 0 && !regions.some(({ dead, live }) => Boolean(dead) || Boolean(live)))
      findings.warn({
        code: 'no-floor-loads',
        message: 'This floor carries only its own weight. Give its dead and live loads.',
        place,
      });
  }
}

/** A slip of coordinates can plant a member or make it miss a floor, so each that does is named. */
function warnOfLoadPaths({ columns, walls, findings }: Building): void {
  const members = [...columns, ...walls];
  for (const member of members.filter(isPlanted)) {
    const what = member.bearings.length > 1 ? 'A part of it has no wall under it, and' : 'It';
    const message = `${what} stands on the floor of storey ${member.storey.number - 1}, which carries it.`;
    findings.warn({ code: 'planted-member', message, place: member.place });
  }
  for (const own of group(
    members.filter(({ holdsFloor }) => !holdsFloor),
    ({ kind, name }) => `${kind} ${name}`,
  ).values()) {
    const message =
      'It does not meet the floor on top, so it holds none of that floor and is not braced by it.';
    findings.warn({ code: 'passes-floor', message, place: placeOf(`${own[0].kind} ${own[0].name}`, own) });
  }
}

function stateBracing({ columns, walls, findings }: Building): void {
  for (const wall of walls) {
    const length = bucklingLengthOf(wall);
    if (length <= unsupportedLengthOf(wall)) continue;
    const message = `A floor holds only a part of its length, so its slenderness is taken over ${findings.show(length, 'distance')}.`;
    findings.warn({ code: 'partly-braced', message, place: wall.place });
  }
  for (const { bearings, below, place } of [...columns, ...walls]) {
    const loose = bearings.find(({ on }) => on && !on.holdsFloor && on !== below)?.on;
    if (!loose) continue;
    const message = `It stands on ${loose.place}, where no floor holds the two. Each is taken as braced there, and their buckling together is not checked.`;
    findings.notChecked({ code: 'unbraced-joint', message, place });
  }
}

/** Actions are not carried down, so a member that was left out would be designed without them. */
function checkActions(building: Building): void {
  const { storeys, actionCases, findings } = building;
  const members = storeys.flatMap(({ columns, piers }) => [...columns, ...piers]);
  checkActionsAreTaken(building, (name) =>
    members.some(({ actions }) => Object.values(actions.get(name) ?? {}).some(Boolean)),
  );
  for (const name of actionCases) {
    const bare = members.filter(({ actions }) => !actions.has(name));
    for (const [kind, own] of group(bare, (member) => member.kind)) {
      findings.warn({
        code: 'actions-missing',
        message: `Case ${name} has no forces for ${listed(new Set(own.map((member) => member.name)))}. Actions are not carried down: give them for every member in every storey.`,
        place: placeOf(kind === 'column' ? 'columns' : 'walls', own),
      });
    }
  }
}
