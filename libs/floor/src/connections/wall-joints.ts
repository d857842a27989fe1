import {
  bandAlong,
  between,
  contains,
  distance,
  nearestOnSegment,
  orientation,
  type Point,
  shifted,
} from '@loadpath/geometry';
import { DisjointSets } from '@loadpath/mesh';
import { meanDepth } from '@loadpath/plan';
import { halfSizes, hullOf, LONGEST_PATCH, wallCorner, wallEnd, type WallLeg } from '@loadpath/punching';
import { greatestBy } from '@loadpath/units';
import { group } from 'd3-array';
import { directionOf, DRAWING_TOLERANCE } from '../model/shapes';
import type { Wall } from '../model/supports';
import type { Zone } from '../model/zones';
import type { ConnectionContext } from './context';
import { areaAround, type Joint } from './joint';

/** A wall as it leaves a junction. */
interface Leg extends WallLeg {
  wall: Wall;
  from: Point;
  bearing: number;
}

const TURN = 2 * Math.PI;
/** Walls that turn by less than this, such as the chords of a curve, are one wall. */
const LEAST_BEND = Math.PI / 9;

/** Each free end of a wall, and the outside of each corner. A wall that ends against the side of another has neither. */
export function wallJoints(context: ConnectionContext): Joint[] {
  const corners = new Set<string>();
  return context.floor.walls.flatMap((wall) =>
    ([0, 1] as const).flatMap((end) => {
      const { legs, gap } = outermostLegs(legsAt(wall, end, context));
      if (gap > TURN - LEAST_BEND) return endJoint(wall, end, context);
      const key = legs.map((leg) => `${leg.wall.index} ${leg.to.join()}`).join();
      if (gap < Math.PI + LEAST_BEND || corners.has(key)) return [];
      corners.add(key);
      return cornerJoint(legs, context);
    }),
  );
}

/** A short wall, or a few that are joined, also punches whole, as a column does. The ends can pass where that fails. */
export function pierJoints(context: ConnectionContext): Joint[] {
  const { floor, openingsNear } = context;
  const joined = new DisjointSets(floor.walls.length);
  for (const wall of floor.walls)
    for (const leg of [...legsAt(wall, 0, context), ...legsAt(wall, 1, context)])
      joined.join(wall.index, leg.wall.index);
  return [...group(floor.walls, ({ index }) => joined.find(index)).values()].flatMap((walls): Joint[] => {
    const longest = greatestBy(walls, ({ ends }) => distance(...ends));
    const hull = hullOf(walls.flatMap(({ footprint }) => footprint));
    const { at, support } = areaAround(hull, legOf(longest, 1).bearing);
    const zone = zoneOf(between(...longest.ends, 0.5), longest, context);
    if (!zone || 2 * Math.max(...halfSizes(support)) > LONGEST_PATCH * zone.thickness) return [];
    const isShaft = walls.length > 1 && openingsNear([at]).some((loop) => contains(loop, at));
    if (isShaft || walls.some((wall) => wall.ends.some((tip) => columnNote(tip, wall, context)))) return [];
    const name = walls.map((wall) => wall.name).join(' + ');
    return [{ name, kind: 'group', at, support, zone, face: faceOf(longest), columns: [], walls }];
  });
}

function legOf(wall: Wall, toward: 0 | 1): Leg {
  const [from, to] = [wall.ends[1 - toward], wall.ends[toward]];
  return { wall, from, to, thickness: wall.thickness, bearing: Math.atan2(to[1] - from[1], to[0] - from[0]) };
}

/** The wall itself, and each other that its end touches: one leg if that one ends there too, and two if it runs past. */
function legsAt(wall: Wall, end: 0 | 1, { wallsNear }: ConnectionContext): Leg[] {
  const tip = wall.ends[end];
  const reach = wall.thickness / 2 + DRAWING_TOLERANCE;
  const others = wallsNear([tip], reach).filter(
    (other) => other !== wall && !other.below === !wall.below && contains(other.footprint, tip, reach),
  );
  return [
    legOf(wall, end === 0 ? 1 : 0),
    ...others.flatMap((other) => {
      const foot = nearestOnSegment(tip, ...other.ends);
      const shortest = Math.min(Math.max(wall.thickness, other.thickness), distance(...other.ends) / 2);
      return [legOf(other, 0), legOf(other, 1)].filter(({ to }) => distance(foot, to) >= shortest);
    }),
  ];
}

/** The two legs that have the widest angle of open slab between them. */
function outermostLegs(legs: readonly Leg[]): { legs: [Leg, Leg]; gap: number } {
  const sorted = legs.toSorted((a, b) => a.bearing - b.bearing);
  const gaps = sorted.map((leg, index) => {
    const next = sorted[(index + 1) % sorted.length];
    const gap = next.bearing - leg.bearing + (index === sorted.length - 1 ? TURN : 0);
    return { legs: [leg, next] as [Leg, Leg], gap };
  });
  return greatestBy(gaps, ({ gap }) => gap);
}

const faceOf = ({ below }: Wall): Joint['face'] => (below ? 'top' : 'bottom');

/** Off the slab there is none. */
const zoneOf = (point: Point, { thickness }: Wall, { floor }: ConnectionContext): Zone | undefined =>
  floor.slab.zoneAt(point) ?? floor.slab.zoneAt(point, thickness);

function endJoint(wall: Wall, end: 0 | 1, context: ConnectionContext): Joint[] {
  const leg = legOf(wall, end === 0 ? 1 : 0);
  const [tip, face, zone] = [leg.from, faceOf(wall), zoneOf(leg.from, wall, context)];
  if (!zone) return [];
  const depth = meanDepth(zone, face);
  const ahead = between(tip, leg.to, -depth / 2 / distance(tip, leg.to));
  const hasSlabAhead = bandAlong([tip, ahead], wall.thickness + depth)
    .slice(1, 3)
    .concat([ahead])
    .some((point) => context.floor.slab.zoneAt(point));
  const note = hasSlabAhead
    ? columnNote(tip, wall, context)
    : 'The wall runs to the edge of the slab, so one-way shear covers it.';
  const name = `${wall.name} ${end === 0 ? 'start' : 'end'}`;
  return [
    { ...wallEnd(tip, leg, depth), name, kind: 'wall-end', zone, face, columns: [], walls: [wall], note },
  ];
}

function cornerJoint(legs: [Leg, Leg], context: ConnectionContext): Joint[] {
  const [a, b] = legs;
  const [before, after] = [a.from, a.to].map((point) => orientation(b.from, b.to, point));
  const corner = between(a.from, a.to, before / (before - after));
  const [face, zone] = [faceOf(a.wall), zoneOf(corner, a.wall, context)];
  if (!zone) return [];
  const depth = meanDepth(zone, face);
  const walls = [a.wall, b.wall].sort((first, second) => first.index - second.index);
  const name = `${walls.map((wall) => wall.name).join('/')} corner`;
  const note = columnNote(corner, a.wall, context);
  return [
    { ...wallCorner(corner, legs, depth), name, kind: 'wall-corner', zone, face, columns: [], walls, note },
  ];
}

/** A column at least as wide as the wall takes the place of the end or the corner that lies in it. */
function columnNote(tip: Point, wall: Wall, { columnsNear }: ConnectionContext): string | undefined {
  const [cos, sin] = directionOf(wall.ends);
  const faces = [-0.5, 0.5].map((side) =>
    shifted(tip, -side * sin * wall.thickness, side * cos * wall.thickness),
  );
  const column = columnsNear([tip], DRAWING_TOLERANCE).find(
    ({ below, footprint }) =>
      !below === !wall.below && faces.every((face) => contains(footprint, face, DRAWING_TOLERANCE)),
  );
  return column && `It lies in column ${column.name}, whose perimeter covers it.`;
}
