import { facesOf, type Moments } from '@loadpath/fem';
import { between, type Point } from '@loadpath/geometry';
import { needsLeastSteel } from '@loadpath/provisions/mat';
import type { Length } from '@loadpath/units';
import { pairs, sum } from 'd3-array';
import type { Mat } from '../model/mat';
import type { DeepCap } from './caps';

/** The corners of elements along a cut across a cap, each with its share of the mean there. */
interface Cut {
  moment: 'xx' | 'yy';
  shares: { corner: number; share: number }[];
}

/** A cut lies this far to each side of a pile or a face, so that it is within one row of elements. */
const NUDGE: Length = 0.5;

/**
 * Tells whether a cap hogs over its whole width, as under a load on an overhang. That is statics, which its truss cannot
 * carry. The hogging that a plate has around each pile sums to nothing.
 */
export class CapHogging {
  private readonly cuts: Cut[];

  constructor(
    mat: Mat,
    private readonly cap: DeepCap,
  ) {
    const { minX, minY, maxX, maxY } = cap.footing.bounds;
    const members = [cap.column, ...cap.piles.map((pile) => mat.piles[pile])];
    const faces = members.map(facesOf);
    const beside = (places: Length[]): Length[] =>
      [...new Set(places)].flatMap((at) => [at - NUDGE, at + NUDGE]);
    const xs = beside([...members.map(({ at }) => at[0]), ...faces.flatMap((one) => [one.minX, one.maxX])]);
    const ys = beside([...members.map(({ at }) => at[1]), ...faces.flatMap((one) => [one.minY, one.maxY])]);
    const own = new Set(cap.cells);
    this.cuts = [
      ...xs.map((x): Cut => ({ moment: 'xx', shares: sharesAlong(mat, own, [x, minY], [x, maxY]) })),
      ...ys.map((y): Cut => ({ moment: 'yy', shares: sharesAlong(mat, own, [minX, y], [maxX, y]) })),
    ];
  }

  occursUnder(moments: Moments): boolean {
    return this.cuts.some(({ moment, shares }) => {
      const mean = sum(shares, ({ corner, share }) => share * moments[moment][corner]);
      return mean > 0 && needsLeastSteel(mean, this.cap.zone);
    });
  }
}

function sharesAlong({ mesh }: Mat, cells: ReadonlySet<number>, start: Point, end: Point): Cut['shares'] {
  const pieces = pairs(mesh.crossings(start, end)).flatMap(([from, to]) => {
    const point = between(start, end, (from + to) / 2);
    const cell = mesh.elementsUnder(point).find((one) => cells.has(one));
    return cell === undefined ? [] : { cell, point, length: to - from };
  });
  const width = sum(pieces, ({ length }) => length);
  return pieces.flatMap(({ cell, point, length }) =>
    Array.from(mesh.weightsAt(cell, point), (weight, place) => ({
      corner: mesh.cornersPerCell * cell + place,
      share: (weight * length) / width,
    })),
  );
}
