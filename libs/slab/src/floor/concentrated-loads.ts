import type { FrameLoad } from '@loadpath/contracts/slab';
import { LONGEST_PATCH } from '@loadpath/punching';
import type { Length } from '@loadpath/units';
import { LENGTH_TOLERANCE, type Member } from './types';

type PointLoad = Extract<FrameLoad, { type: 'point' }>;

/** Whether a point load, or a partial load that is short beside the span, lies between two positions. */
export function isLoadedBetween(member: Member, start: Length, end: Length): boolean {
  const { localLoads, faces, beam, thickness } = member;
  const longest = Math.min(
    LONGEST_PATCH * (beam?.depth ?? thickness),
    (faces.right - faces.left) / 2 - LENGTH_TOLERANCE,
  );
  return (
    concentratedLoads(member).some(({ at }) => at >= start && at <= end) ||
    localLoads.some(
      (load) => load.type === 'line' && load.to - load.from < longest && load.from < end && load.to > start,
    )
  );
}

/** The point loads, and the resultants of partial line loads that are no longer than the member is deep. */
export function concentratedLoads({ localLoads, length, beam, thickness }: Member): PointLoad[] {
  const longest = Math.min((beam?.depth ?? thickness) + LENGTH_TOLERANCE, length - LENGTH_TOLERANCE);
  return localLoads.flatMap((load): PointLoad[] => {
    if (load.type === 'point') return [load];
    if (load.type === 'moment' || load.to - load.from > longest) return [];
    const { from, to, w1, w2 } = load;
    return [{ type: 'point', case: load.case, at: (from + to) / 2, P: ((w1 + w2) / 2) * (to - from) }];
  });
}
