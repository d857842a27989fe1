import { Doubles, Integers } from './arrays';

const DIGIT_BITS = 9;
const DIGITS = 1 << DIGIT_BITS;
/** Ranks lie below this. */
export const RANKS = 1 << (3 * DIGIT_BITS);

/** Puts items in the order of their ranks, and those of one rank as they came. `ranks` is by item. */
export function sortByRank(items: Integers, count: i32, ranks: Integers): void {
  const other = Integers.create(count);
  sortByDigit(items, other, count, ranks, 0);
  sortByDigit(other, items, count, ranks, DIGIT_BITS);
  sortByDigit(items, other, count, ranks, 2 * DIGIT_BITS);
  memory.copy(items.addressOf(0), other.addressOf(0), usize(count) << 2);
}

function sortByDigit(items: Integers, sorted: Integers, count: i32, ranks: Integers, shift: i32): void {
  const starts = Integers.create(DIGITS + 1);
  for (let at = 0; at < count; at++) starts[((ranks[items[at]] >> shift) & (DIGITS - 1)) + 1] += 1;
  for (let digit = 0; digit < DIGITS; digit++) starts[digit + 1] += starts[digit];
  for (let at = 0; at < count; at++) {
    const digit = (ranks[items[at]] >> shift) & (DIGITS - 1);
    sorted[starts[digit]] = items[at];
    starts[digit] += 1;
  }
}

/** The places below `count` in the order of their keys, and those with equal keys as they came. A merge sort. */
export function orderOf(keys: Doubles, count: i32): Integers {
  let order = Integers.create(count);
  let merged = Integers.create(count);
  for (let place = 0; place < count; place++) order[place] = place;
  for (let run = 1; run < count; run *= 2) {
    for (let start = 0; start < count; start += 2 * run)
      merge(keys, order, merged, start, min(count, start + run), min(count, start + 2 * run));
    const spare = order;
    order = merged;
    merged = spare;
  }
  return order;
}

function merge(keys: Doubles, order: Integers, merged: Integers, start: i32, middle: i32, end: i32): void {
  for (let at = start, left = start, right = middle; at < end; at++) {
    const takesRight = left === middle || (right < end && keys[order[right]] < keys[order[left]]);
    merged[at] = takesRight ? order[right++] : order[left++];
  }
}
