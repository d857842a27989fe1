import { asNamedServiceLoad, type ServiceLoad } from '@loadpath/contracts/column';
import { type ImportNote, taken, warning } from '../source';

const JOINED = taken(
  'The new load cases were put in one set with the earlier ones, so that they are combined.',
);
const APART = warning(
  'The new sets of loads have none of the cases of the earlier ones, and are not combined with them. Give all the cases of a member in one table.',
);

/**
 * A member's sets of service loads, with more added. Cases are combined only within a set, so a table of wind must
 * join the set that has the dead load.
 */
export function joinedSets(
  earlier: readonly ServiceLoad[],
  added: readonly ServiceLoad[],
): { sets: ServiceLoad[]; notes: ImportNote[] } {
  const [before, after] = [earlier.map(asNamedServiceLoad), added.map(asNamedServiceLoad)];
  const known = new Set(before.flatMap(({ cases }) => Object.keys(cases)));
  const hasAnyKnown = after.some(({ cases }) => Object.keys(cases).some((name) => known.has(name)));
  if (known.size === 0 || after.length === 0 || hasAnyKnown)
    return { sets: [...earlier, ...added], notes: [] };
  const [[first], [second]] = [before, after];
  const name = first.name ?? second.name;
  if (before.length + after.length > 2 || (second.name ?? name) !== name)
    return { sets: [...earlier, ...added], notes: [APART] };
  const set = { ...(name !== undefined && { name }), cases: { ...first.cases, ...second.cases } };
  return { sets: [set], notes: [JOINED] };
}
