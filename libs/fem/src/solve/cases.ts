import { addScaled, combine, readVertical } from '../vectors';
import { type Balance, balanceOf, type PreparedPlate } from './plate';
import { SuperposedResiduals } from './residual';
import { Spreading } from './spreading';
import { MOST_REFINEMENTS, REFINE_ABOVE, relativeError, type Stiffness, UNUSABLE_ABOVE } from './stiffness';
import type { Equilibrium, Loaded } from './uplift';

type SolvedCase = Loaded & Balance;

/** Each load case, solved with every spring attached. Combinations of them superpose. */
export class Cases {
  private readonly residuals: SuperposedResiduals;
  private readonly combinedDz: Float64Array;
  private readonly laneLoads: Float64Array[] = [];
  private readonly dz: Float64Array[];

  private constructor(
    private readonly plate: PreparedPlate,
    private readonly solved: SolvedCase[],
  ) {
    this.residuals = new SuperposedResiduals(plate, solved);
    this.combinedDz = new Float64Array(plate.springs.length);
    this.dz = solved.map(({ displacements }) =>
      readVertical(new Float64Array(plate.springs.length), displacements),
    );
  }

  /** Returns nothing if rounding swamps the answer. */
  static async solve(
    plate: PreparedPlate,
    stiffness: Stiffness,
    given: readonly Float64Array[],
  ): Promise<Cases | undefined> {
    const cases = plate.spreadSprings?.length ? given.map((loads) => loads.slice()) : given;
    const displacements = cases.map((loads) => loads.slice());
    const spreadings = cases.map(() => new Spreading(plate.spreadSprings));
    for (let open = [...cases.keys()]; open.length > 0;) {
      await stiffness.solve(open.map((index) => displacements[index]));
      open = open.filter((index) => spreadings[index].update(cases[index], displacements[index]));
      for (const index of open) displacements[index].set(cases[index]);
    }
    const solved = cases.map((loads, index) => ({
      loads,
      displacements: displacements[index],
      ...balanceOf(plate, loads, displacements[index]),
    }));
    const errorOf = (state: SolvedCase): number =>
      relativeError(state.loads, state.displacements, state.unbalanced);
    let rough = solved;
    for (let round = 0; round < MOST_REFINEMENTS && rough.length > 0; round++) {
      // Uplift magnifies the error of the cases that it starts from.
      rough = rough.filter((state) => errorOf(state) > REFINE_ABOVE / 100);
      await stiffness.solve(rough.map(({ unbalanced }) => unbalanced));
      for (const state of rough) {
        addScaled(state.displacements, 1, state.unbalanced);
        Object.assign(state, balanceOf(plate, state.loads, state.displacements));
      }
    }
    return solved.every((state) => errorOf(state) <= UNUSABLE_ABOVE) ? new Cases(plate, solved) : undefined;
  }

  /** Whether a combination raises any one-way spring above `threshold`. */
  lifts(factors: readonly number[], threshold: number): boolean {
    return raisesAny(this.plate.springs, combine(this.combinedDz, this.dz, factors), threshold);
  }

  /** The loads are written over by the next call with the same `lane`. */
  loaded(factors: readonly number[], lane: number): Loaded {
    const loads = (this.laneLoads[lane] ??= this.vector());
    return { loads: this.sum('loads', factors, loads), displacements: this.sum('displacements', factors) };
  }

  superpose(factors: readonly number[]): Equilibrium {
    const constraints = this.plate.slaved.reduce(
      (count, group) => count + group.length,
      this.plate.restrained.length,
    );
    return {
      displacements: this.sum('displacements', factors),
      constraintForces: this.sum('constraintForces', factors, new Float64Array(constraints)),
      residual: this.residuals.of(factors),
      iterations: 1,
    };
  }

  private vector(): Float64Array {
    return new Float64Array(this.plate.twoWaySprings.length);
  }

  private sum(field: keyof SolvedCase, factors: readonly number[], target = this.vector()): Float64Array {
    return combine(
      target,
      this.solved.map((state) => state[field]),
      factors,
    );
  }
}

function raisesAny(springs: Float64Array, dz: Float64Array, threshold: number): boolean {
  for (let node = 0; node < dz.length; node++) if (dz[node] > threshold && springs[node] > 0) return true;
  return false;
}
