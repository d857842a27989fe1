import { bandAlong, intersectionOf } from '@loadpath/geometry';
import type { Length } from '@loadpath/units';
import { extent } from 'd3-array';
import { sum } from '../measures';
import { clearHeightOf, inAxesOf, liftOf, type Member, type Wall } from './members';
import { DRAWING_TOLERANCE } from './plan';

/** Between the floors that a member meets. */
export const unsupportedLengthOf = (member: Member): Length => sum(liftOf(member), clearHeightOf);

/**
 * Where a floor holds only a part of a wall's length, the rest buckles either sideways, as a plate between the parts
 * that are held, or over all the storeys to the next floor that holds it better. The shorter of the two counts.
 */
export function bucklingLengthOf(wall: Wall): Length {
  let length = unsupportedLengthOf(wall);
  const stack = [wall];
  for (let lowest = wall.below; lowest; lowest = lowest.below) stack.unshift(lowest);
  for (let highest = wall.above; highest; highest = highest.above) stack.push(highest);
  const spans = stack.map(freeSpanOf);
  const own = stack.indexOf(wall);
  for (const span of new Set(spans.filter((free) => free > length && free < Infinity))) {
    let [first, last] = [own, own];
    while (first > 0 && spans[first - 1] >= span) first--;
    while (last < stack.length && spans[last] >= span) last++;
    const pieces = stack.slice(first, last + 1);
    const height =
      sum(pieces, ({ storey }) => storey.height) - pieces[pieces.length - 1].storey.plan.thickness;
    // With nothing to hold its top, it is a cantilever.
    length = Math.max(length, Math.min(span, last === stack.length ? 2 * height : height));
  }
  return length;
}

const FREE_SPANS = new WeakMap<Wall, Length>();

/**
 * The longest gap in the floor along the top of a wall. A stretch at its end counts twice. Both are on the safe side
 * of a long plate, which buckles as a strut of 0.5 times its width, or of 1.53 times with one edge free.
 */
function freeSpanOf(wall: Wall): Length {
  if (!wall.holdsFloor) return Infinity;
  const known = FREE_SPANS.get(wall);
  if (known !== undefined) return known;
  const { storey, ends, thickness, length } = wall;
  const held = intersectionOf(storey.plan.outline, [bandAlong(ends, thickness + DRAWING_TOLERANCE)])
    .map((loop) => extent(loop, (corner) => inAxesOf(wall, corner)[0] + length / 2))
    .map(([from = 0, to = 0]) => ({ from, to }))
    .sort((a, b) => a.from - b.from);
  let [reached, span] = [0, 0];
  held.forEach(({ from, to }, index) => {
    span = Math.max(span, (index === 0 ? 2 : 1) * (from - reached));
    reached = Math.max(reached, to);
  });
  span = Math.max(span, 2 * (length - reached));
  FREE_SPANS.set(wall, span);
  return span;
}
