import type { Bounds, Point } from '@loadpath/geometry';
import type { Grid } from '../description/subject';
import { DIMENSION_PITCH, drawChain } from './dimensions';
import type { Draft } from './draft';
import { centredOn, clipped, HEIGHTS } from './lettering';
import { spannedBy, stopsOf } from './outlines';
import type { Scale } from './paper';

const BUBBLE = 4.5;
const STAND_OFF = 12;
/** The paper that the bubbles and their dimensions take, above a plan and to its left. */
export const GRID_MARGIN = STAND_OFF + 2 * DIMENSION_PITCH + 2 * BUBBLE + 6;

/** The lines across the part of a plan that a window shows, with their bubbles, their spacings and the overall sizes. */
export function drawGrid(draft: Draft, grid: Grid, scale: Scale, plan: Bounds, window: Bounds): void {
  for (const along of ['x', 'y'] as const) {
    const point = (at: number, across: number): Point => (along === 'x' ? [at, across] : [across, at]);
    const [near, far, out] = along === 'x' ? [window.maxY, window.minY, 1] : [window.minX, window.maxX, -1];
    const beyond = (by: number): number => near + out * by;
    const edges = spannedBy(window, along, stopsOf([plan], along));
    const lines = grid[along].filter(
      ({ at }) => spannedBy(window, along, [at * scale.perDistance]).length > 0,
    );
    const stops = lines.map(({ at }) => at * scale.perDistance);
    const rim = GRID_MARGIN - 2 * BUBBLE - 1;
    spread(stops, 2 * BUBBLE + 0.5).forEach((at, index) => {
      const [stop, centre] = [stops[index], point(at, beyond(rim + BUBBLE))];
      draft.line('GRID', point(stop, far - out * 4), point(stop, beyond(rim - 4)));
      draft.line('GRID-BUBBLES', point(stop, beyond(rim - 4)), point(at, beyond(rim)));
      draft.circle('GRID-BUBBLES', centre, BUBBLE);
      const { name } = lines[index];
      const height = name.length > 2 ? HEIGHTS.small : HEIGHTS.heading;
      draft.add('GRID-BUBBLES', centredOn(centre, clipped(name, height, 2 * BUBBLE), height));
    });
    const base = beyond(STAND_OFF - 5);
    if (stops.length > 0)
      drawChain(draft, scale, along, [...edges, ...stops], { base, at: beyond(STAND_OFF) });
    drawChain(draft, scale, along, edges, { base, at: beyond(STAND_OFF + DIMENSION_PITCH) });
  }
}

/** Rising places, moved apart where they are nearer than a pitch. */
function spread(places: number[], pitch: number): number[] {
  const forward = [...places];
  const backward = [...places];
  for (let at = 1; at < places.length; at++) {
    const mirror = places.length - 1 - at;
    forward[at] = Math.max(forward[at], forward[at - 1] + pitch);
    backward[mirror] = Math.min(backward[mirror], backward[mirror + 1] - pitch);
  }
  return forward.map((place, at) => (place + backward[at]) / 2);
}
