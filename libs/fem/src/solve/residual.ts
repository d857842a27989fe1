import type { PreparedPlate } from './plate';

/** A sum of loads that is shorter than this share of its terms has cancelled, and its length is rounding. */
const CANCELLED = 1e-7;

/** Nodal forces, by freedom. */
interface Forces {
  loads: Float64Array;
  unbalanced: Float64Array;
}

/** The length of the forces that are out of balance, over that of the loads. */
export function residualOf(plate: PreparedPlate, { loads, unbalanced }: Forces): number {
  const outOfBalance = forceProduct(plate, unbalanced, unbalanced);
  return outOfBalance && Math.sqrt(outOfBalance / forceProduct(plate, loads, loads));
}

/** The residuals of sums of solved cases, from the products of the cases in pairs: no sum need be formed. */
export class SuperposedResiduals {
  private readonly products = new Map<number, Record<keyof Forces, number>>();

  constructor(
    private readonly plate: PreparedPlate,
    private readonly cases: readonly Forces[],
  ) {}

  of(factors: readonly number[]): number {
    const used = [...factors.keys()].filter((index) => factors[index] !== 0);
    const squares = { loads: 0, unbalanced: 0, terms: 0 };
    for (const first of used) {
      for (const second of used) {
        const { loads, unbalanced } = this.productOf(Math.min(first, second), Math.max(first, second));
        const factor = factors[first] * factors[second];
        squares.loads += factor * loads;
        squares.unbalanced += factor * unbalanced;
        if (first === second) squares.terms += factor * loads;
      }
    }
    if (squares.unbalanced <= 0) return 0;
    return Math.sqrt(squares.unbalanced / Math.max(squares.loads, CANCELLED ** 2 * squares.terms));
  }

  private productOf(first: number, second: number): Record<keyof Forces, number> {
    const { plate, cases, products } = this;
    const key = first * cases.length + second;
    const product = products.get(key) ?? {
      loads: forceProduct(plate, cases[first].loads, cases[second].loads),
      unbalanced: forceProduct(plate, cases[first].unbalanced, cases[second].unbalanced),
    };
    products.set(key, product);
    return product;
  }
}

/** The scalar product of two vectors of nodal forces, with their moments taken over a mean cell. */
function forceProduct({ meanCellSize }: PreparedPlate, a: Float64Array, b: Float64Array): number {
  let vertical = 0;
  let moments = 0;
  for (let at = 0; at < a.length; at += 3) {
    vertical += a[at] * b[at];
    moments += a[at + 1] * b[at + 1] + a[at + 2] * b[at + 2];
  }
  return vertical + moments / meanCellSize ** 2;
}
