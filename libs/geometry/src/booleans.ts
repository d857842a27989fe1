import {
  differenceD,
  EndType,
  FillRule,
  inflatePathsD,
  intersectD,
  JoinType,
  type PathsD,
  unionD,
} from 'clipper2-ts';
import { type Bounds, boundsOf, centreOf } from './bounds';
import { windingAround } from './containment';
import { orientation, type Point } from './point';
import { type Polygon, rectangleOf, signedArea } from './polygon';

/** Any area, as loops with the area on their left: outlines run counter-clockwise, and holes clockwise. */
export type Loops = readonly Polygon[];

/** Results are rounded to this many decimal places. */
const DECIMALS = 6;
/** Rounding cannot close a gap of this size. */
const CLEARANCE = 1e-3;
/** A corner is cut off only where it would move by more than this many times an offset. */
const MITRE_LIMIT = 100;

export function unionOf(a: Loops, b: Loops): Point[][] {
  return loopsOf(unionD(pathsOf(a), pathsOf(b), FillRule.NonZero, DECIMALS));
}

export function differenceOf(a: Loops, b: Loops): Point[][] {
  return loopsOf(differenceD(pathsOf(a), pathsOf(b), FillRule.NonZero, DECIMALS));
}

export function intersectionOf(a: Loops, b: Loops): Point[][] {
  // Most sets of bars are rectangles that a slab leaves whole or cuts square, and Clipper takes long to find that out.
  const own = uprightBoxOf(a);
  const box = own && commonBox(own, boundsOf(b.flat()));
  if (box && liesWithin(box, b)) return [roundedCornersOf(box)];
  return loopsOf(intersectD(pathsOf(a), pathsOf(b), FillRule.NonZero, DECIMALS));
}

/** Of an area that is one upright rectangle, too large for rounding to remove. */
function uprightBoxOf(loops: Loops): Bounds | undefined {
  if (loops.length !== 1 || loops[0].length !== 4) return undefined;
  const [loop] = loops;
  const box = boundsOf(loop);
  const isUpright = loop.every((point, index) => {
    const next = loop[(index + 1) % 4];
    const opposite = loop[(index + 2) % 4];
    const isSide = point[0] === next[0] || point[1] === next[1];
    return isSide && Math.min(Math.abs(point[0] - opposite[0]), Math.abs(point[1] - opposite[1])) > CLEARANCE;
  });
  return isUpright && signedArea(loop) > 0 ? box : undefined;
}

/** Undefined where it is so thin that rounding could remove it. */
function commonBox(a: Bounds, b: Bounds): Bounds | undefined {
  const minX = Math.max(a.minX, b.minX);
  const minY = Math.max(a.minY, b.minY);
  const maxX = Math.min(a.maxX, b.maxX);
  const maxY = Math.min(a.maxY, b.maxY);
  return Math.min(maxX - minX, maxY - minY) > CLEARANCE ? { minX, minY, maxX, maxY } : undefined;
}

/** Edges may run along its sides. */
function liesWithin(box: Bounds, loops: Loops): boolean {
  const centre = centreOf(box);
  let winding = 0;
  for (const loop of loops) {
    for (let index = 0; index < loop.length; index++) {
      if (enters(box, loop[index], loop[(index + 1) % loop.length])) return false;
    }
    winding += windingAround(loop, centre);
  }
  return winding !== 0;
}

function enters(box: Bounds, from: Point, to: Point): boolean {
  if (Math.max(from[0], to[0]) <= box.minX || Math.min(from[0], to[0]) >= box.maxX) return false;
  if (Math.max(from[1], to[1]) <= box.minY || Math.min(from[1], to[1]) >= box.maxY) return false;
  const sides = rectangleOf(box).map((corner) => orientation(from, to, corner));
  return Math.min(...sides) < 0 && Math.max(...sides) > 0;
}

/** As Clipper gives them. */
function roundedCornersOf({ minX, minY, maxX, maxY }: Bounds): Point[] {
  const rounded = (value: number): number => Math.round(value * 10 ** DECIMALS) * (1 / 10 ** DECIMALS);
  return [
    [rounded(maxX), rounded(maxY)],
    [rounded(minX), rounded(maxY)],
    [rounded(minX), rounded(minY)],
    [rounded(maxX), rounded(minY)],
  ];
}

/** With every edge moved outward by a distance, or inward by a negative one. */
export function offsetOf(loops: Loops, distance: number): Point[][] {
  return loopsOf(grown(pathsOf(loops), distance));
}

/** Fills the slits that are narrower than `width`, such as those between shapes that were meant to touch. */
export function withoutSlits(loops: Loops, width: number): Point[][] {
  return loopsOf(grown(grown(pathsOf(loops), width / 2), -width / 2));
}

function grown(paths: PathsD, distance: number): PathsD {
  return inflatePathsD(paths, distance, JoinType.Miter, EndType.Polygon, MITRE_LIMIT, DECIMALS);
}

function pathsOf(loops: Loops): PathsD {
  return loops.map((loop) => loop.map(([x, y]) => ({ x, y })));
}

function loopsOf(paths: PathsD): Point[][] {
  return paths.map((path) => path.map(({ x, y }): Point => [x, y]));
}
