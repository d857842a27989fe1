import type { Loops } from './booleans';

/** From one position on a line to another. */
export type Range = [from: number, to: number];

export const lengthOf = (range: Range): number => range[1] - range[0];
export const middleOf = (range: Range): number => (range[0] + range[1]) / 2;

/** The stretches inside loops of the line on which coordinate `fixed` has the value `at`. */
export function rangesInside(loops: Loops, fixed: 0 | 1, at: number): Range[] {
  const free = 1 - fixed;
  const crossings: number[] = [];
  for (let place = 0; place < loops.length; place++) {
    const loop = loops[place];
    let a = loop[loop.length - 1];
    for (let index = 0; index < loop.length; index++) {
      const b = loop[index];
      if (a[fixed] <= at !== b[fixed] <= at)
        crossings.push(a[free] + ((b[free] - a[free]) * (at - a[fixed])) / (b[fixed] - a[fixed]));
      a = b;
    }
  }
  // Most lines cross twice or not at all, and a sort is slow to start.
  if (crossings.length === 0) return [];
  if (crossings.length === 2)
    return [[Math.min(crossings[0], crossings[1]), Math.max(crossings[0], crossings[1])]];
  crossings.sort((a, b) => a - b);
  const ranges: Range[] = [];
  for (let index = 1; index < crossings.length; index += 2)
    ranges.push([crossings[index - 1], crossings[index]]);
  return ranges;
}

/** What two lists of ranges share. */
export function common(first: readonly Range[], second: readonly Range[]): Range[] {
  const shared: Range[] = [];
  for (const a of first) {
    for (const b of second) {
      const range: Range = [Math.max(a[0], b[0]), Math.min(a[1], b[1])];
      if (range[1] > range[0]) shared.push(range);
    }
  }
  return shared;
}

/** What some ranges cover, in order, with those that meet joined. */
export function merged(ranges: readonly Range[]): Range[] {
  const joined: Range[] = [];
  for (const [from, to] of ranges.toSorted((a, b) => a[0] - b[0])) {
    const last = joined.at(-1);
    if (last && from <= last[1]) last[1] = Math.max(last[1], to);
    else joined.push([from, to]);
  }
  return joined;
}
