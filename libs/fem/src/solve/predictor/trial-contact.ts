import { addScaled } from '../../vectors';
import type { Contact } from '../contact';
import { type Derivatives, leastEnergyStep } from '../line-search';
import type { NodeValues } from './coarse-grid';

/** No step is longer than this multiple of Newton's own, so only a few springs can change in it. */
const LONGEST_STEP = 4;
/** The next step mends what a rough line search leaves. */
const ROUGH_STEP = 0.05;

/**
 * The plate's Dz as the predictor moves it, and the springs that are then attached. Until a spring changes, Newton's
 * step removes the same share of every unbalanced force, so only the springs that change need be looked at.
 */
export class TrialContact {
  /** These are by node. */
  readonly dz: Float64Array;
  readonly attached: Float64Array;
  /** At the springs that the last move changed: the stiffness gained, and the force that the change leaves. */
  readonly gained: NodeValues;
  readonly forces: NodeValues;
  /** The springs that the longest step would change. */
  private readonly crossing: Int32Array;
  private crossings = 0;

  constructor(private readonly contact: Contact) {
    const { length } = contact.dz;
    const nodes = new Int32Array(length);
    this.dz = new Float64Array(length);
    this.attached = contact.springs.slice();
    this.gained = { count: 0, nodes, values: new Float64Array(length) };
    this.forces = { count: 0, nodes, values: new Float64Array(length) };
    this.crossing = new Int32Array(length);
  }

  /** Goes back to the contact that is being searched for. */
  reset(): void {
    const { springs, levels, dz } = this.contact;
    const { attached } = this;
    this.dz.set(dz);
    this.gained.count = this.forces.count = 0;
    for (let node = 0; node < dz.length; node++)
      if ((dz[node] > levels[node] ? 0 : springs[node]) !== attached[node]) this.change(node);
  }

  /** Moves along Newton's step, on which the unbalanced forces do `work`. Returns the multiple of it that was taken. */
  descend(rise: Float64Array, work: number): number {
    const { crossing, dz, attached } = this;
    const { levels } = this.contact;
    this.findCrossings(rise);
    const best = leastEnergyStep((trial) => this.derivatives(rise, work, trial), ROUGH_STEP);
    const step = Math.min(LONGEST_STEP, Math.max(0, best));
    addScaled(dz, step, rise);
    this.gained.count = this.forces.count = 0;
    for (let at = 0; at < this.crossings; at++) {
      const node = crossing[at];
      if (dz[node] > levels[node] === attached[node] > 0) this.change(node);
    }
    return step;
  }

  private findCrossings(rise: Float64Array): void {
    const { crossing, dz } = this;
    const { springs, levels } = this.contact;
    let count = 0;
    for (let node = 0; node < dz.length; node++) {
      const level = levels[node];
      const from = dz[node];
      if (from > level !== from + LONGEST_STEP * rise[node] > level && springs[node] > 0)
        crossing[count++] = node;
    }
    this.crossings = count;
  }

  private derivatives(rise: Float64Array, work: number, step: number): Derivatives {
    const { crossing, dz, attached } = this;
    const { springs, levels } = this.contact;
    let slope = (step - 1) * work;
    let curvature = work;
    for (let at = 0; at < this.crossings; at++) {
      const node = crossing[at];
      const moved = dz[node] + step * rise[node];
      const gain = (moved > levels[node] ? 0 : springs[node]) - attached[node];
      slope += gain * rise[node] * moved;
      curvature += gain * rise[node] * rise[node];
    }
    return { slope, curvature };
  }

  private change(node: number): void {
    const { attached, gained, forces } = this;
    const gain = attached[node] > 0 ? -attached[node] : this.contact.springs[node];
    attached[node] += gain;
    gained.nodes[gained.count] = node;
    gained.values[gained.count++] = gain;
    forces.values[forces.count++] = -gain * this.dz[node];
  }
}
