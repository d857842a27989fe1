/**
 * How the sections of a plate and its beams lose stiffness. Each method takes the greatest hogging and the greatest
 * sagging curvature that a section has had, as magnitudes, and gives the share of its gross stiffness that remains.
 */
export interface Cracking {
  /** Of the plate's first direction from X, in radians, anticlockwise. The second is square to it. */
  angle: number;
  /** By zone: the curvature up to which the plate keeps all its stiffness. */
  thresholds: Float64Array;
  /** `direction` is 0 or 1. */
  plateShare(cell: number, direction: number, hogging: number, sagging: number): number;
  beamShare(element: number, hogging: number, sagging: number): number;
}

/** The loadings that crack a structure: each is a factor on every one of its load vectors. */
export type Loadings = readonly Float64Array[];
