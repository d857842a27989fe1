import { bandAlong, endsOf, type Loops } from '@loadpath/geometry';
import type { Length } from '@loadpath/units';
import { greatest } from 'd3-array';
import type { Floor } from './floor';
import type { Zone } from './zones';

/** A line load is given this width. */
const KNIFE_EDGE: Length = 0.2;

/** The zones that carry more than the largest one does. */
export function heavyZones({ zones }: Floor): Zone[] {
  const { dead = 0, live = 0 } = greatest(zones, ({ area }) => area) ?? {};
  return zones.filter((zone) => Math.abs(zone.dead) > Math.abs(dead) || Math.abs(zone.live) > Math.abs(live));
}

/** The outlines of the line loads, the area loads and the heavier regions. */
export function patchesOf(floor: Floor): Loops[] {
  return [
    ...floor.loads.flatMap((load) =>
      load.type === 'point'
        ? []
        : [[load.type === 'line' ? bandAlong(endsOf(load.line), KNIFE_EDGE) : load.outline]],
    ),
    ...heavyZones(floor).map(({ outline }) => outline),
  ];
}
