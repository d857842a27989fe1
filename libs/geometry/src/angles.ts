import type { Point } from './point';

const RIGHT_ANGLE = Math.PI / 2;
/** Half a degree. */
const OUT_OF_SQUARE = Math.PI / 360;

/** Of a line, from X, in radians. */
export const angleOf = ([from, to]: readonly [Point, Point]): number =>
  Math.atan2(to[1] - from[1], to[0] - from[0]);

/** An angle less the nearest whole number of right angles. */
export const offSquare = (angle: number): number => angle - RIGHT_ANGLE * Math.round(angle / RIGHT_ANGLE);

/** Whether lines at two angles are parallel or at right angles, as nearly as a plan is drawn. */
export const areSquare = (first: number, second: number): boolean =>
  Math.abs(offSquare(first - second)) <= OUT_OF_SQUARE;
