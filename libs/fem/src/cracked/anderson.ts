import type { Address } from '@loadpath/wasm';
import type { LongVectors } from './long-vectors';

/** How many earlier steps are mixed with the latest. */
const DEPTH = 5;
/** Keeps the least-squares problem regular when the steps are nearly alike. */
const REGULARISATION = 1e-10;

/** Forces, and the displacements that they give the gross structure. */
export interface Iterate {
  forces: Address;
  displacements: Address;
}

interface Step extends Iterate {
  /** The forces that were out of balance. */
  residual: Address;
}

/**
 * Anderson's acceleration of a fixed point. The next trial is the mix of the latest outcomes whose residuals, mixed
 * alike, have the least energy. Energy as the measure makes it independent of units and of the direction of the axes.
 */
export class Anderson {
  private readonly steps: Step[] = [];
  /** The work of each step's residual on the displacements of each other's. */
  private work: number[][] = [];
  /** Less than `DEPTH` only where so many steps would not fit in the workspace. */
  private readonly depth: number;

  constructor(private readonly vectors: LongVectors) {
    this.depth = Math.min(DEPTH, Math.floor(vectors.room / 3) - 1);
  }

  /** Vectors to write the next outcome in. They are the oldest step's, once there are enough. */
  begin(): Step {
    const { vectors } = this;
    const oldest = this.steps.length > this.depth ? this.steps.shift() : undefined;
    if (oldest) this.work = this.work.slice(1).map((row) => row.slice(1));
    const step = oldest ?? {
      forces: vectors.create(),
      displacements: vectors.create(),
      residual: vectors.create(),
    };
    this.steps.push(step);
    return step;
  }

  /** Overwrites the trial with the next. `correction` is the displacements that the latest residual gives. */
  advance(trial: Iterate, correction: Address): void {
    const { steps, vectors } = this;
    const all = (key: keyof Step): Address[] => steps.map((step) => step[key]);
    const row = vectors.dots(correction, all('residual'));
    this.work.forEach((earlier, index) => earlier.push(row[index]));
    this.work.push(row);
    const weights = leastWeights(this.work);
    for (const key of ['forces', 'displacements'] as const) vectors.combine(trial[key], all(key), weights);
  }
}

/** The weights w that sum to 1 and make wᵀ A w least. If A is too near singular, the last alone has weight. */
function leastWeights(matrix: readonly number[][]): number[] {
  const count = matrix.length;
  const rows = matrix.map((row, index) => [...row.with(index, row[index] * (1 + REGULARISATION)), 1]);
  const lastAlone = rows.map((_, index) => (index === count - 1 ? 1 : 0));
  for (let pivot = 0; pivot < count; pivot++) {
    if (!(rows[pivot][pivot] > 0)) return lastAlone;
    rows.forEach((row, index) => {
      const factor = index === pivot ? 0 : row[pivot] / rows[pivot][pivot];
      for (let column = pivot; column <= count; column++) row[column] -= factor * rows[pivot][column];
    });
  }
  const weights = rows.map((row, index) => row[count] / row[index]);
  const sum = weights.reduce((a, b) => a + b);
  return weights.map((weight) => weight / sum);
}
