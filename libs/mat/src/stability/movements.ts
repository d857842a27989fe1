import type { ForceSum, PlanLine } from '@loadpath/contracts/mat';
import { nodeOf } from '@loadpath/fem';
import { distance, edgesOf, type Point } from '@loadpath/geometry';
import { GridMesh, ROUND_OFF } from '@loadpath/mesh';
import { greatest, group, least } from 'd3-array';
import { polygonHull } from 'd3-polygon';
import type { Mat } from '../model/mat';
import type { Footing } from './footings';

/** A rigid footing rising off its supports: straight up by 1, or turning by 1 radian about an `edge` of them. */
export interface Movement {
  /** At the footing's centroid. */
  rise: number;
  /** Of the rise, along X and along Y. */
  slope: Point;
  edge?: PlanLine;
}

const AXIS_SLOPES: Point[] = [
  [1, 0],
  [-1, 0],
  [0, 1],
  [0, -1],
];

/** The upward force of loads summed about the centroid, or their moment about the edge. Positive where they drive it. */
export function workOn({ rise, slope }: Movement, { Fz, Mx, My }: ForceSum): number {
  return Fz * rise + Mx * slope[1] - My * slope[0];
}

export function riseAt({ rise, slope }: Movement, centroid: Point, [x, y]: Point): number {
  return rise + slope[0] * (x - centroid[0]) + slope[1] * (y - centroid[1]);
}

/** By footing: the movements that no restraint, slaved group or support in tension prevents. */
export function freeMovements(mat: Mat, footings: readonly Footing[]): Movement[][] {
  const { mesh, parts } = mat;
  const partOf = (freedom: number): number => parts.ofNode[nodeOf(freedom)];
  const anchors = [...mat.piles, ...mat.springs].filter(({ tension }) => tension).map(({ node }) => 3 * node);
  const held = group([...anchors, ...mat.restrainedFreedoms], partOf);
  const tied = group(
    mat.slavedFreedoms.flatMap(([first, ...others]) =>
      others.flatMap((other) => [
        [first, other],
        [other, first],
      ]),
    ),
    ([freedom]) => partOf(freedom),
  );
  const supports = group(
    [
      ...outerSoilNodes(mat),
      ...mat.reactions
        .filter(({ kind, freedom }) => kind !== 'slaved' && freedom % 3 === 0)
        .map(({ freedom }) => nodeOf(freedom)),
    ],
    (node) => parts.ofNode[node],
  );

  return footings.map(({ part, centroid }) => {
    const points = (supports.get(part) ?? []).map((node) => mesh.point(node));
    const movements: Movement[] = [{ rise: 1, slope: [0, 0] }, ...tippings(points, centroid)];
    return movements.filter((movement) => {
      const motionOf = (freedom: number): number => {
        if (partOf(freedom) !== part) return 0;
        const rise = riseAt(movement, centroid, mesh.point(nodeOf(freedom)));
        return [rise, movement.slope[1], -movement.slope[0]][freedom % 3];
      };
      return (
        (held.get(part) ?? []).every((freedom) => Math.abs(motionOf(freedom)) < ROUND_OFF) &&
        (tied.get(part) ?? []).every(([one, other]) => Math.abs(motionOf(one) - motionOf(other)) < ROUND_OFF)
      );
    });
  });
}

/** About each side of the supports' convex hull. A footing with a restrained rotation tips along X or Y instead. */
function tippings(supports: Point[], centroid: Point): Movement[] {
  if (supports.length === 0) return [];
  const hull = polygonHull(supports.map(([x, y]) => [x, y])) ?? supports;
  // The hull runs clockwise, so the inside is on the right of each side.
  const inward = edgesOf(hull).flatMap(([from, to]): Point[] => {
    const length = distance(from, to);
    const isAlongAxis = Math.min(Math.abs(to[0] - from[0]), Math.abs(to[1] - from[1])) < ROUND_OFF;
    return isAlongAxis ? [] : [[(to[1] - from[1]) / length, (from[0] - to[0]) / length]];
  });
  return [...AXIS_SLOPES, ...inward].map((slope) => {
    const depthOf = (point: Point): number => riseAt({ rise: 0, slope }, centroid, point);
    const outermost = Math.min(...hull.map(depthOf));
    const onEdge = hull.filter((point) => depthOf(point) < outermost + ROUND_OFF);
    const along = ([x, y]: Point): number => x * slope[1] - y * slope[0];
    const [from = centroid, to = centroid] = [least(onEdge, along), greatest(onEdge, along)];
    return { rise: -outermost, slope, edge: [...from, ...to] };
  });
}

/** Soil between two neighbours on its grid line is no corner of the supports. */
function outerSoilNodes({ mesh, soil, parts }: Mat): number[] {
  const columns = mesh instanceof GridMesh ? mesh.grid.xs.length : 1;
  const outer: number[] = [];
  for (let node = 0; node < mesh.nodeCount; node++) {
    if (!(soil.area[node] > 0)) continue;
    let isInner = node % columns > 0 && (node + 1) % columns > 0;
    for (let other = node - 1; isInner && other <= node + 1; other += 2)
      isInner = soil.area[other] > 0 && parts.ofNode[other] === parts.ofNode[node];
    if (!isInner) outer.push(node);
  }
  return outer;
}
