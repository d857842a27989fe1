import { addScaled } from '../vectors';
import { type Derivatives, leastEnergyStep } from './line-search';

/** A change of the nodes' Dz, and the change of the reactions that the plate needs for it. */
export interface Direction {
  rise: Float64Array;
  reactions: Float64Array;
}

/** The last correction of a step is exact unless a spring changes within it. */
const STEP_TOLERANCE = 1e-2;

/**
 * A trial state of the contact problem, all by node: the plate's Dz, and the `reactions` that would hold it there
 * under its loads. It is the answer when the one-way springs give just those reactions. The energy is convex, so a
 * step that lowers it leads toward the answer.
 */
export class Contact {
  readonly dz: Float64Array;
  readonly reactions: Float64Array;
  /** Two running sums. Node 20 would allocate a number at each turn of a long loop that kept them in variables. */
  private readonly sums = new Float64Array(2);

  /** A spring is lifted where Dz exceeds its entry in `levels`: zero, Infinity to keep it attached, or -Infinity to release it. */
  constructor(
    readonly springs: Float64Array,
    readonly levels: Float64Array,
  ) {
    this.dz = new Float64Array(springs.length);
    this.reactions = new Float64Array(springs.length);
  }

  /** Writes the unbalanced force at each node: the spring's force less the reaction that the plate needs. */
  residual(target: Float64Array): Float64Array {
    const { springs, levels, dz, reactions } = this;
    for (let node = 0; node < dz.length; node++) {
      target[node] = (dz[node] > levels[node] ? 0 : -springs[node] * dz[node]) - reactions[node];
    }
    return target;
  }

  /** Writes the stiffness in contact at each node. Returns whether `target` held anything else. */
  attached(target: Float64Array): boolean {
    const { springs, levels, dz } = this;
    let changed = false;
    for (let node = 0; node < dz.length; node++) {
      const stiffness = dz[node] > levels[node] ? 0 : springs[node];
      if (stiffness !== target[node]) changed = true;
      target[node] = stiffness;
    }
    return changed;
  }

  /** The multiple of `earlier` that makes a direction conjugate to it, with the present contact. */
  conjugatingShare(direction: Direction, earlier: Direction): number {
    const { springs, levels, dz } = this;
    const sums = this.sums.fill(0);
    for (let node = 0; node < dz.length; node++) {
      const force =
        earlier.reactions[node] + (dz[node] > levels[node] ? 0 : springs[node] * earlier.rise[node]);
      sums[0] += direction.rise[node] * force;
      sums[1] += earlier.rise[node] * force;
    }
    const [across, along] = sums;
    return along > 0 ? -across / along : 0;
  }

  /** Moves to the least energy along a direction, and returns the multiple of it that was taken. */
  descend(direction: Direction): number {
    const step = leastEnergyStep((trial) => this.derivatives(direction, trial), STEP_TOLERANCE);
    addScaled(this.dz, step, direction.rise);
    addScaled(this.reactions, step, direction.reactions);
    return step;
  }

  private derivatives({ rise, reactions: added }: Direction, step: number): Derivatives {
    const { springs, levels, dz, reactions } = this;
    const sums = this.sums.fill(0);
    for (let node = 0; node < dz.length; node++) {
      const moved = dz[node] + step * rise[node];
      const stiffness = moved > levels[node] ? 0 : springs[node];
      sums[0] += rise[node] * (reactions[node] + step * added[node] + stiffness * moved);
      sums[1] += rise[node] * (added[node] + stiffness * rise[node]);
    }
    return { slope: sums[0], curvature: sums[1] };
  }
}

/** Takes from `forces`, which moved the plate on `springs` by `rise`, the share that went into the springs. */
export function subtractSpringForces(forces: Float64Array, springs: Float64Array, rise: Float64Array): void {
  for (let node = 0; node < rise.length; node++) forces[node] -= springs[node] * rise[node];
}
