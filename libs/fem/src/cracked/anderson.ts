import { combine, dot } from '../vectors';

/** How many earlier steps are mixed with the latest. */
const DEPTH = 5;
/** Keeps the least-squares problem regular when the steps are nearly alike. */
const REGULARISATION = 1e-10;
/** This many values stay in the first-level cache. */
const BLOCK = 2048;

/** Forces, and the displacements that they give the gross structure. */
export interface Iterate {
  forces: Float64Array;
  displacements: Float64Array;
}

interface Step extends Iterate {
  /** The forces that were out of balance. */
  residual: Float64Array;
}

/**
 * Anderson's acceleration of a fixed point. The next trial is the mix of the latest outcomes whose residuals, mixed
 * alike, have the least energy. Energy as the measure makes it independent of units and of the direction of the axes.
 */
export class Anderson {
  private readonly steps: Step[] = [];
  /** The work of each step's residual on the displacements of each other's. */
  private work: number[][] = [];
  private readonly correction: Float64Array;

  constructor(private readonly size: number) {
    this.correction = new Float64Array(size);
  }

  /** Arrays to write the next outcome in. They are the oldest step's, once there are enough. */
  begin(): Iterate {
    const oldest = this.steps.length > DEPTH ? this.steps.shift() : undefined;
    if (oldest) this.work = this.work.slice(1).map((row) => row.slice(1));
    const vector = (): Float64Array => new Float64Array(this.size);
    const step = oldest ?? { forces: vector(), displacements: vector(), residual: vector() };
    this.steps.push(step);
    return step;
  }

  /** Compares the outcome with the trial that gave it, and returns by how much the displacements differ. */
  compare(trial: Iterate): Float64Array {
    const { steps, correction } = this;
    const { forces, displacements, residual } = steps[steps.length - 1];
    subtract(residual, forces, trial.forces);
    subtract(correction, displacements, trial.displacements);
    const row = dotsWith(
      correction,
      steps.map((step) => step.residual),
    );
    this.work.forEach((earlier, index) => earlier.push(row[index]));
    this.work.push(row);
    return correction;
  }

  /** Overwrites the trial with the next. */
  advance(trial: Iterate): void {
    const weights = leastWeights(this.work);
    for (const key of ['forces', 'displacements'] as const)
      combine(
        trial[key],
        this.steps.map((step) => step[key]),
        weights,
      );
  }
}

/** A block at a time, so that `vector` is fetched from memory only once. */
function dotsWith(vector: Float64Array, others: readonly Float64Array[]): number[] {
  const sums = others.map(() => 0);
  for (let first = 0; first < vector.length; first += BLOCK) {
    const block = vector.subarray(first, first + BLOCK);
    for (let other = 0; other < others.length; other++)
      sums[other] += dot(block, others[other].subarray(first));
  }
  return sums;
}

function subtract(target: Float64Array, from: Float64Array, other: Float64Array): void {
  for (let at = 0; at < target.length; at++) target[at] = from[at] - other[at];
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
