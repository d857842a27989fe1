// The curvatures of a DKMT triangle at the middles of its sides, in turned axes, and the nodal forces of moments there.
//
// Corners are a, b and c, and each side has the name of the corner that it leaves. At the middle of a side, the
// parabolas of all three add one vector of slope, times the gradient of the opposite corner's area coordinate.
import { Doubles, Integers } from '@loadpath/wasm/assembly/arrays';

/** For each side: its vector, and its share of sway from bending over its squared length, times 3. */
const SHAPE_SIZE = 9;
/** The curvatures xx, yy and xy at the middle of each side in turn, or the moments that do work on them. */
export const BENDING_SIZE = 9;

/** A plate of triangles. src/elements/triangle-bending.ts writes this record, field for field. */
@unmanaged
export class Plate {
  /** Of the first of the turned axes. */
  cos: f64;
  sin: f64;
  shapes: Doubles;
  corners: Integers;
  /** By cell: its zone, or -1 if it is rigid. */
  zoneOf: Integers;
  /** These two are by zone. */
  rigidities: Doubles;
  poissons: Doubles;
}

/** The share of a side's sway that comes from bending. Side `3 cell + k` leaves the cell's corner `k`. */
export function bendingShareOf(plate: Plate, side: i32): f64 {
  const shape = plate.shapes.from(3 * side);
  return (shape[2] * (shape[0] * shape[0] + shape[1] * shape[1])) / 3;
}

/** One part of a tensor, over the three middles. */
export function meanOf(tensors: Doubles, part: i32): f64 {
  return (tensors[part] + tensors[part + 3] + tensors[part + 6]) * (1.0 / 3);
}

/** Writes a cell's curvatures under the displacements `u`. */
export function writeCurvatures(plate: Plate, cell: i32, u: Doubles, target: Doubles): void {
  const shapes = plate.shapes;
  const corners = plate.corners;
  const cos = plate.cos;
  const sin = plate.sin;
  const shape = shapes.from(SHAPE_SIZE * cell);
  const ax = shape[0];
  const ay = shape[1];
  const bx = shape[3];
  const by = shape[4];
  const cx = shape[6];
  const cy = shape[7];
  const a = u.from(3 * corners[3 * cell]);
  const b = u.from(3 * corners[3 * cell + 1]);
  const c = u.from(3 * corners[3 * cell + 2]);
  const slopeAx = a[1] * sin - a[2] * cos;
  const slopeAy = a[1] * cos + a[2] * sin;
  const slopeBx = b[1] * sin - b[2] * cos;
  const slopeBy = b[1] * cos + b[2] * sin;
  const slopeCx = c[1] * sin - c[2] * cos;
  const slopeCy = c[1] * cos + c[2] * sin;

  const swayA = shape[2] * (b[0] - a[0] - (ax * (slopeAx + slopeBx) + ay * (slopeAy + slopeBy)) / 2);
  const swayB = shape[5] * (c[0] - b[0] - (bx * (slopeBx + slopeCx) + by * (slopeBy + slopeCy)) / 2);
  const swayC = shape[8] * (a[0] - c[0] - (cx * (slopeCx + slopeAx) + cy * (slopeCy + slopeAy)) / 2);
  const sumX = swayA * ax + swayB * bx + swayC * cx;
  const sumY = swayA * ay + swayB * by + swayC * cy;
  const addedAx = sumX - 2 * swayA * ax;
  const addedAy = sumY - 2 * swayA * ay;
  const addedBx = sumX - 2 * swayB * bx;
  const addedBy = sumY - 2 * swayB * by;
  const addedCx = sumX - 2 * swayC * cx;
  const addedCy = sumY - 2 * swayC * cy;

  // A corner's gradient is the opposite side, turned a quarter to the left, over twice the area.
  const scale = 1 / (ax * by - ay * bx);
  const xx = -(by * slopeAx + cy * slopeBx + ay * slopeCx);
  const yy = bx * slopeAy + cx * slopeBy + ax * slopeCy;
  const xy = bx * slopeAx + cx * slopeBx + ax * slopeCx - (by * slopeAy + cy * slopeBy + ay * slopeCy);
  target[0] = scale * (xx - ay * addedAx);
  target[1] = scale * (yy + ax * addedAy);
  target[2] = (scale * (xy + ax * addedAx - ay * addedAy)) / 2;
  target[3] = scale * (xx - by * addedBx);
  target[4] = scale * (yy + bx * addedBy);
  target[5] = (scale * (xy + bx * addedBx - by * addedBy)) / 2;
  target[6] = scale * (xx - cy * addedCx);
  target[7] = scale * (yy + cx * addedCy);
  target[8] = (scale * (xy + cx * addedCx - cy * addedCy)) / 2;
}

/** Adds the nodal forces that do the same work as a cell's moments: the transpose of `writeCurvatures`. */
export function addForces(plate: Plate, cell: i32, moments: Doubles, forces: Doubles): void {
  const shapes = plate.shapes;
  const corners = plate.corners;
  const cos = plate.cos;
  const sin = plate.sin;
  const shape = shapes.from(SHAPE_SIZE * cell);
  const ax = shape[0];
  const ay = shape[1];
  const bx = shape[3];
  const by = shape[4];
  const cx = shape[6];
  const cy = shape[7];
  // Each middle stands for a third of the area, and each gradient is over twice the area.
  const weight = 1.0 / 6;
  const xxA = weight * moments[0];
  const yyA = weight * moments[1];
  const xyA = weight * moments[2];
  const xxB = weight * moments[3];
  const yyB = weight * moments[4];
  const xyB = weight * moments[5];
  const xxC = weight * moments[6];
  const yyC = weight * moments[7];
  const xyC = weight * moments[8];

  const addedAx = ax * xyA - ay * xxA;
  const addedAy = ax * yyA - ay * xyA;
  const addedBx = bx * xyB - by * xxB;
  const addedBy = bx * yyB - by * xyB;
  const addedCx = cx * xyC - cy * xxC;
  const addedCy = cx * yyC - cy * xyC;
  const sumX = addedAx + addedBx + addedCx;
  const sumY = addedAy + addedBy + addedCy;
  const shearA = shape[2] * (ax * (sumX - 2 * addedAx) + ay * (sumY - 2 * addedAy));
  const shearB = shape[5] * (bx * (sumX - 2 * addedBx) + by * (sumY - 2 * addedBy));
  const shearC = shape[8] * (cx * (sumX - 2 * addedCx) + cy * (sumY - 2 * addedCy));

  const xx = xxA + xxB + xxC;
  const yy = yyA + yyB + yyC;
  const xy = xyA + xyB + xyC;
  const onAx = bx * xy - by * xx - (shearC * cx + shearA * ax) / 2;
  const onAy = bx * yy - by * xy - (shearC * cy + shearA * ay) / 2;
  const onBx = cx * xy - cy * xx - (shearA * ax + shearB * bx) / 2;
  const onBy = cx * yy - cy * xy - (shearA * ay + shearB * by) / 2;
  const onCx = ax * xy - ay * xx - (shearB * bx + shearC * cx) / 2;
  const onCy = ax * yy - ay * xy - (shearB * by + shearC * cy) / 2;
  const a = forces.from(3 * corners[3 * cell]);
  const b = forces.from(3 * corners[3 * cell + 1]);
  const c = forces.from(3 * corners[3 * cell + 2]);
  a[0] += shearC - shearA;
  a[1] += onAx * sin + onAy * cos;
  a[2] += onAy * sin - onAx * cos;
  b[0] += shearA - shearB;
  b[1] += onBx * sin + onBy * cos;
  b[2] += onBy * sin - onBx * cos;
  c[0] += shearB - shearC;
  c[1] += onCx * sin + onCy * cos;
  c[2] += onCy * sin - onCx * cos;
}
