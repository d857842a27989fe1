import { boundsOf, centreOf, extentOf, type Point } from '@loadpath/geometry';
import type { Length } from '@loadpath/units';
import type { FreePlan } from './plan';

/** Lengths in the frame are rounded to one part in this many. */
const STEPS = 2 ** 17;

/** One of the eight ways to lay a plan on the axes: the bits negate x, negate y, and then swap the two. */
const ORIENTATIONS = [0, 1, 2, 3, 4, 5, 6, 7];

export function rounded(value: number): number {
  // Halves round away from zero, so that a mirror image rounds alike. Adding zero turns -0 into 0.
  return (Math.sign(value) * Math.round(Math.abs(value) * STEPS)) / STEPS + 0;
}

export function oriented(point: Point, orientation: number): Point {
  const x = orientation & 1 ? 0 - point[0] : point[0];
  const y = orientation & 2 ? 0 - point[1] : point[1];
  return orientation & 4 ? [y, x] : [x, y];
}

export function isReflection(orientation: number): boolean {
  return ((orientation ^ (orientation >> 1) ^ (orientation >> 2)) & 1) === 1;
}

/**
 * The coordinates in which a plan is meshed: centred on it, in units of the mesh size, rounded, and in an orientation
 * that the plan's own shape decides. A plan that is moved, converted, mirrored or turned by right angles has the same
 * coordinates here to the last bit, and so gets the same mesh.
 */
export class Frame {
  readonly unit: Length;
  readonly orientation: number = 0;
  /** The other orientations that give the same set of points, if one of them is a reflection. */
  readonly symmetries: number[];
  private readonly centre: Point;

  constructor({ areas, lines = [], points = [], localSizes = [], size }: FreePlan) {
    const bounds = boundsOf(areas.flat());
    this.centre = centreOf(bounds);
    this.unit = Math.min(size, extentOf(bounds));
    const all = [...areas.flat(), ...lines.flat(), ...points, ...localSizes.map(({ at }) => at)];
    const centred = all.map((point) => this.pointOf(point));
    const hashes = ORIENTATIONS.map((orientation) => hashesOf(centred, orientation));
    // The order of the points counts only where a symmetric plan leaves a tie.
    const [least] = ORIENTATIONS.toSorted(
      (a, b) => hashes[a].asSet - hashes[b].asSet || hashes[a].asList - hashes[b].asList,
    );
    const same = ORIENTATIONS.slice(1).filter(
      (next) => hashes[composed(least, next)].asSet === hashes[least].asSet,
    );
    this.orientation = least;
    this.symmetries = same.some(isReflection) ? same : [];
  }

  lengthOf(length: Length): number {
    return rounded(length / this.unit);
  }

  pointOf([x, y]: Point): Point {
    return oriented([this.lengthOf(x - this.centre[0]), this.lengthOf(y - this.centre[1])], this.orientation);
  }

  toPlan(point: Point): Point {
    const [x, y] = this.allToPlan(Float64Array.from(point));
    return [x, y];
  }

  /** Of the x and y of each point in turn. */
  allToPlan(points: Float64Array): Float64Array {
    const { centre, unit, orientation } = this;
    const [alongX, alongY] = [orientation & 1 ? -unit : unit, orientation & 2 ? -unit : unit];
    const swap = orientation >> 2;
    const onPlan = new Float64Array(points.length);
    for (let at = 0; at < points.length; at += 2) {
      onPlan[at] = centre[0] + alongX * points[at + swap];
      onPlan[at + 1] = centre[1] + alongY * points[at + 1 - swap];
    }
    return onPlan;
  }
}

/** The one orientation that does the same as two in turn. */
function composed(first: number, second: number): number {
  const negations = first & 4 ? ((second & 1) << 1) | ((second & 2) >> 1) : second & 3;
  return first ^ negations ^ (second & 4);
}

function hashesOf(points: readonly Point[], orientation: number): { asSet: number; asList: number } {
  let asSet = 0;
  let asList = 0;
  for (const point of points) {
    const turned = oriented(point, orientation);
    const hash = scrambled(scrambled(turned[0] * STEPS + 1) ^ (turned[1] * STEPS));
    asSet += hash;
    asList = scrambled(asList ^ hash);
  }
  return { asSet, asList };
}

/** Mixes the bits of a 32-bit integer. */
export function scrambled(value: number): number {
  const mixed = Math.imul(value ^ (value >>> 16), 0x45d9f3b);
  const again = Math.imul(mixed ^ (mixed >>> 16), 0x45d9f3b);
  return (again ^ (again >>> 16)) >>> 0;
}
