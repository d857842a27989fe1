import type { PlanLine } from '@loadpath/contracts/mat';
import { angleOf, distance, endsOf, orientation } from '@loadpath/geometry';

/** A line that strays less than this for each unit of its length keeps its direction. */
const STRAY = 1e-3;

/**
 * The angle from X of a plane pier's local axis 2, in radians. It runs along the wall toward +X, or toward +Y in a wall
 * along Y, whichever way the wall was drawn. Undefined for walls that are not in one plane.
 */
export function planePierAxis(lines: readonly PlanLine[]): number | undefined {
  const ends = endsOf(lines[0]);
  const isInPlane = lines
    .flatMap(endsOf)
    .every((end) => Math.abs(orientation(...ends, end)) <= STRAY * distance(...ends) ** 2);
  if (!isInPlane) return undefined;
  const cosine = Math.cos(angleOf(ends));
  if (Math.abs(cosine) < STRAY) return Math.PI / 2;
  return angleOf(cosine > 0 ? ends : [ends[1], ends[0]]);
}
