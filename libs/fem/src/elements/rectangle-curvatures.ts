import type { Length } from '@loadpath/units';
import { bendingShare, type Plate } from './plate';
import type { MomentArrays } from './plate-elements';

/**
 * The curvatures of one rectangular element, at ξ and η from 0 to 1. One object is reused for each element.
 *
 * Each edge bends as a beam: its slope is linear between the nodes, plus a parabola whose mean is the edge's
 * `sway`. Slopes vary linearly between opposite edges. The thin element is the 12-term polynomial of Adini,
 * Clough and Melosh, written this way. The thick one is Katili's DKMQ, in which shear takes a part of each sway.
 */
export class Curvatures {
  /** The lengths of the sides along X and Y. Give them before each `set`. */
  a: Length = NaN;
  b: Length = NaN;
  private thin = true;
  /** The share of the sway that bends, for the edges along X and along Y. */
  private bendingX = NaN;
  private bendingY = NaN;
  /** The change of the slope ∂w/∂x along each edge, and likewise of ∂w/∂y. */
  private xSlopeBottom = NaN;
  private xSlopeTop = NaN;
  private xSlopeLeft = NaN;
  private xSlopeRight = NaN;
  private ySlopeBottom = NaN;
  private ySlopeTop = NaN;
  private ySlopeLeft = NaN;
  private ySlopeRight = NaN;
  /** The twist of the surface through the four corners. */
  private warp = NaN;
  /** The slope of an edge's chord less the mean of the slopes at its ends: the part due to bending. */
  swayBottom = NaN;
  swayTop = NaN;
  swayLeft = NaN;
  swayRight = NaN;

  /** `lower` and `upper` are the places in `u` of Dz at the two left corners. Each right corner is the next node. */
  set(plate: Plate, u: Float64Array, lower: number, upper: number): void {
    const { a, b } = this;
    const w0 = u[lower];
    const w1 = u[lower + 3];
    const w2 = u[upper + 3];
    const w3 = u[upper];
    this.thin = plate.shearFlexibility === 0;
    this.warp = (w0 - w1 + w2 - w3) / (a * b);

    // ∂w/∂x is -Ry, and ∂w/∂y is Rx.
    this.xSlopeBottom = u[lower + 2] - u[lower + 5];
    this.xSlopeTop = u[upper + 2] - u[upper + 5];
    this.xSlopeLeft = u[lower + 2] - u[upper + 2];
    this.xSlopeRight = u[lower + 5] - u[upper + 5];
    this.ySlopeBottom = u[lower + 4] - u[lower + 1];
    this.ySlopeTop = u[upper + 4] - u[upper + 1];
    this.ySlopeLeft = u[upper + 1] - u[lower + 1];
    this.ySlopeRight = u[upper + 4] - u[lower + 4];

    const alongX = this.thin ? 1 : bendingShare(plate, a);
    const alongY = this.thin ? 1 : bendingShare(plate, b);
    this.bendingX = alongX;
    this.bendingY = alongY;
    this.swayBottom = alongX * ((w1 - w0) / a + (u[lower + 2] + u[lower + 5]) / 2);
    this.swayTop = alongX * ((w2 - w3) / a + (u[upper + 2] + u[upper + 5]) / 2);
    this.swayLeft = alongY * ((w3 - w0) / b - (u[lower + 1] + u[upper + 1]) / 2);
    this.swayRight = alongY * ((w2 - w1) / b - (u[lower + 4] + u[upper + 4]) / 2);
  }

  xx(xi: number, eta: number): number {
    const slope = mix(this.xSlopeBottom, this.xSlopeTop, eta);
    return (slope + 6 * (1 - 2 * xi) * mix(this.swayBottom, this.swayTop, eta)) / this.a;
  }

  yy(xi: number, eta: number): number {
    const slope = mix(this.ySlopeLeft, this.ySlopeRight, xi);
    return (slope + 6 * (1 - 2 * eta) * mix(this.swayLeft, this.swayRight, xi)) / this.b;
  }

  /** ∂²w/∂x∂y. */
  xy(xi: number, eta: number): number {
    const ofXSlope =
      mix(this.xSlopeLeft, this.xSlopeRight, xi) + 6 * xi * (1 - xi) * (this.swayTop - this.swayBottom);
    const ofYSlope =
      mix(this.ySlopeBottom, this.ySlopeTop, eta) + 6 * eta * (1 - eta) * (this.swayRight - this.swayLeft);
    const sum = ofXSlope / this.b + ofYSlope / this.a;
    return this.thin ? sum - this.warp : sum / 2;
  }

  /** Writes an element's moments. These are `xx`, `yy` and `xy` at the corners, where each has only two edges' terms. */
  writeMoments({ rigidity, poisson }: Plate, cell: number, moments: MomentArrays): void {
    const { xx, yy, xy } = moments;
    const perA = -rigidity / this.a;
    const perB = -rigidity / this.b;
    const twistShare = this.thin ? 1 - poisson : (1 - poisson) / 2;
    const warp = this.thin ? rigidity * this.warp : 0;
    // The moment of the curvature along each edge, at its start and at its end.
    const bottomLeftX = perA * (this.xSlopeBottom + 6 * this.swayBottom);
    const bottomRightX = perA * (this.xSlopeBottom - 6 * this.swayBottom);
    const topLeftX = perA * (this.xSlopeTop + 6 * this.swayTop);
    const topRightX = perA * (this.xSlopeTop - 6 * this.swayTop);
    const bottomLeftY = perB * (this.ySlopeLeft + 6 * this.swayLeft);
    const topLeftY = perB * (this.ySlopeLeft - 6 * this.swayLeft);
    const bottomRightY = perB * (this.ySlopeRight + 6 * this.swayRight);
    const topRightY = perB * (this.ySlopeRight - 6 * this.swayRight);
    const first = 4 * cell;
    xx[first] = bottomLeftX + poisson * bottomLeftY;
    xx[first + 1] = bottomRightX + poisson * bottomRightY;
    xx[first + 2] = topRightX + poisson * topRightY;
    xx[first + 3] = topLeftX + poisson * topLeftY;
    yy[first] = bottomLeftY + poisson * bottomLeftX;
    yy[first + 1] = bottomRightY + poisson * bottomRightX;
    yy[first + 2] = topRightY + poisson * topRightX;
    yy[first + 3] = topLeftY + poisson * topLeftX;
    xy[first] = twistShare * (perB * this.xSlopeLeft + perA * this.ySlopeBottom + warp);
    xy[first + 1] = twistShare * (perB * this.xSlopeRight + perA * this.ySlopeBottom + warp);
    xy[first + 2] = twistShare * (perB * this.xSlopeRight + perA * this.ySlopeTop + warp);
    xy[first + 3] = twistShare * (perB * this.xSlopeLeft + perA * this.ySlopeTop + warp);
    const yyAlongX = (bottomRightY - bottomLeftY + topRightY - topLeftY) / 2;
    const xxAlongY = (topRightX - bottomLeftX - bottomRightX + topLeftX) / 2;
    const xxAlongX = -6 * perA * (this.swayBottom + this.swayTop);
    const yyAlongY = -6 * perB * (this.swayLeft + this.swayRight);
    moments.xxGradient[cell] = (xxAlongX + poisson * this.bendingX * yyAlongX) / this.a;
    moments.yyGradient[cell] = (yyAlongY + poisson * this.bendingY * xxAlongY) / this.b;
  }
}

function mix(start: number, end: number, share: number): number {
  return start + share * (end - start);
}
