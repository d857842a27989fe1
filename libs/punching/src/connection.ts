import type { Point, Polygon } from '@loadpath/geometry';
import type { Length } from '@loadpath/units';
import type { LoadedArea } from './loaded-area';

/** Toward -x, +x, -y and +y of a critical section's own axes. */
export const SIDES = ['left', 'right', 'bottom', 'top'] as const;
export type Side = (typeof SIDES)[number];

/** In thicknesses. A longer load or wall is a distributed one, and does not punch whole. */
export const LONGEST_PATCH = 10;

export type Line = readonly [from: Point, to: Point];

/** A straight line that a perimeter can end on. It lies where `normal · point = distance`. */
export interface Boundary {
  /** Of unit length, away from the support. */
  normal: Point;
  distance: Length;
}

/** A column, pile, capital, drop or part of a wall, and the slab around it. Coordinates are in plan, from the support's centre. */
export interface Connection {
  support: LoadedArea;
  /** At the end or the corner of a wall: the lines beyond which the rest of the wall begins. Every section stops on them. */
  wallCuts?: readonly Boundary[];
  /** The effective depth that sets the section at d/2 from the faces. */
  depth: Length;
  /**
   * The slab's free edges, as loops with the slab on their left: an outline runs anticlockwise, and a hole whose rim
   * counts as an edge runs clockwise. With none, the support is far from any edge.
   */
  edges: readonly Polygon[];
  /**
   * Which open perimeters to try beside the closed one: those toward an edge within this distance of the
   * face, or those that opening makes shorter.
   */
  openWithin: Length | 'shorter';
  /** Whether a support midway between two edges opens toward them. One-way shear covers that failure. */
  openMidway: boolean;
  /** An open section counts no further than this past the support's face. CSA A23.3-04, 13.3.3.3. */
  countedOverhang?: Length;
  /** Where the effective depth varies: its value at a point, and the lines on which it can change. Each line is extended both ways. */
  varyingDepth?: { at(x: Length, y: Length): Length; steps: readonly Line[] };
  /** Openings whose shadow from the centre is taken out of the perimeter, if they lie `within` this of the faces. */
  openings?: {
    outlines: readonly Polygon[];
    within: Length;
    countsAtAnyDistance?(outline: Polygon): boolean;
  };
  /** The loads' moments are those of the shear on the section itself, as an analysis gives them, so γv is 1. */
  hasMeasuredShear?: boolean;
  /** With shear reinforcement that ends this far from the faces, the sections lie d/2 beyond it. */
  reinforcedReach?: Length;
}

/** Lines parallel to the axes, at the given values of x and of y. */
export function linesAt(xs: readonly Length[], ys: readonly Length[]): Line[] {
  return [
    ...xs.map((x): Line => [
      [x, 0],
      [x, 1],
    ]),
    ...ys.map((y): Line => [
      [0, y],
      [1, y],
    ]),
  ];
}
