import { lengthOf, type Range } from '@loadpath/geometry';
import type { Length } from '@loadpath/units';
import type { Detailer } from './detailer';
import { isFixed, type Reach, SAME_LENGTH } from './runs';

/** One bar of a field, between two ends. */
export interface Line extends Reach {
  /** Its place among the field's bars. */
  row: number;
}

/** The bars of one step differ by no more than this many round steps of length. */
const MOST_VARIATION = 8;
/** This many equal bars side by side keep their own length. */
const LEAST_EQUAL = 4;

/** Parts a field's bars into groups that can be cut alike: those of one length, and steps along a sloping edge. */
export function stepsOf(lines: readonly Line[], lap: Length, detailer: Detailer): Line[][] {
  const equal = chained(
    lines.map((line) => [line]),
    (a, b) => haveSameEnds(a[0].needed, b[0].needed),
  );
  const few = equal.filter((group) => group.length < LEAST_EQUAL);
  return [
    ...equal.filter((group) => group.length >= LEAST_EQUAL),
    ...chained(few, (a, b) => canShare([...a, ...b], lap, detailer)),
  ];
}

const haveSameEnds = (a: Range, b: Range): boolean =>
  Math.abs(a[0] - b[0]) <= SAME_LENGTH && Math.abs(a[1] - b[1]) <= SAME_LENGTH;

/** Joins each group to one that ends in the row before it. The groups come in the order of their first rows. */
function chained(groups: readonly Line[][], mayJoin: (a: Line[], b: Line[]) => boolean): Line[][] {
  const chains: Line[][] = [];
  const endingIn = new Map<number, Line[][]>();
  for (const group of groups) {
    const next = group[0];
    const chain = endingIn.get(next.row - 1)?.find((before) => {
      const last = before[before.length - 1];
      return (
        last.row === next.row - 1 &&
        last.ends[0] === next.ends[0] &&
        last.ends[1] === next.ends[1] &&
        Math.min(last.needed[1], next.needed[1]) > Math.max(last.needed[0], next.needed[0]) &&
        mayJoin(before, group)
      );
    });
    const joined = chain ?? [];
    if (!chain) chains.push(joined);
    joined.push(...group);
    const { row } = group[group.length - 1];
    const ending = endingIn.get(row);
    if (ending) ending.push(joined);
    else endingIn.set(row, [joined]);
  }
  return chains;
}

function canShare(lines: readonly Line[], lap: Length, { steps }: Detailer): boolean {
  const lengths = lines.map(({ needed }) => lengthOf(needed));
  const [shortest, longest] = [Math.min(...lengths), Math.max(...lengths)];
  if (!isFixed(lines[0]))
    return (
      longest - shortest <= (MOST_VARIATION / 2) * steps.length &&
      lines.every(({ room }) => lengthOf(room) >= longest)
    );
  if (longest - shortest <= SAME_LENGTH) return true;
  // Two lapped pieces must make up the longest bar, and each must fit in the shortest.
  return (
    lap > 0 &&
    longest - shortest <= MOST_VARIATION * steps.length &&
    (longest + lap) / 2 + 2 * steps.length <= shortest &&
    shortest - lap >= 2 * steps.length
  );
}
