import { Cholesky } from '@loadpath/sparse';
import { dot } from '../../vectors';
import { Contact, type Direction, subtractSpringForces } from '../contact';
import type { CoarsePlate } from './coarse-plate';

const MOST_STEPS = 80;
/** Steps stop once they gain less than this share of the first step's energy, which is the coarse model's accuracy. */
const LEAST_GAIN = 1e-4;
/** The next step mends what a rough line search leaves. */
const ROUGH_STEP = 0.05;
const ROUNDING = 1e-13;

/** Solves the contact problem on the coarse plate, to predict the final contact from a trial state. */
export class Predictor {
  private readonly trial: Contact;
  private readonly direction: Direction;
  /** By node: the one-way springs that are in `matrices`, and so in the factor. */
  private readonly attached: Float64Array;
  private readonly matrices: Float64Array;
  private readonly vector: Float64Array;
  private isFactorised = false;

  private constructor(
    private readonly coarse: CoarsePlate,
    private readonly factor: Cholesky,
    private readonly contact: Contact,
  ) {
    const byNode = (): Float64Array => new Float64Array(contact.dz.length);
    this.trial = new Contact(contact.springs, contact.levels);
    this.direction = { rise: byNode(), reactions: byNode() };
    this.attached = contact.springs.slice();
    this.matrices = coarse.matrices.slice();
    this.vector = new Float64Array(coarse.diagonal.length);
  }

  static async create(coarse: CoarsePlate, contact: Contact, signal?: AbortSignal): Promise<Predictor> {
    return new Predictor(coarse, await Cholesky.create(coarse.grid.pattern, { signal }), contact);
  }

  /** Writes the forces that would take the plate to the predicted state if it stood on the `factorised` springs. */
  async predict(target: Float64Array, factorised: Float64Array): Promise<void> {
    const { trial, contact } = this;
    trial.dz.set(contact.dz);
    trial.reactions.set(contact.reactions);
    await this.updateFactor();
    for (let step = 0, firstGain = 0; step < MOST_STEPS; step++) {
      const gain = await this.newtonStep();
      firstGain ||= gain;
      if (!(gain > LEAST_GAIN * firstGain) || !(await this.updateFactor())) break;
    }
    this.writeForces(target, factorised);
  }

  private writeForces(target: Float64Array, factorised: Float64Array): void {
    const { springs, levels, dz, reactions } = this.contact;
    const predicted = this.trial.dz;
    for (let node = 0; node < dz.length; node++) {
      const given = predicted[node] > levels[node] ? 0 : -springs[node] * predicted[node];
      const force = given - reactions[node] + factorised[node] * (predicted[node] - dz[node]);
      // Where a spring stays attached the force is only rounding, and the solver skips the parts that have none.
      target[node] = Math.abs(force) > ROUNDING * (Math.abs(given) + Math.abs(reactions[node])) ? force : 0;
    }
  }

  /** Factorises again for the trial's contact. Returns whether that had changed. */
  private async updateFactor(): Promise<boolean> {
    const { attached, matrices, coarse } = this;
    const change = this.direction.reactions;
    change.set(attached);
    if (!this.trial.attached(attached) && this.isFactorised) return false;
    subtractFrom(attached, change);
    coarse.grid.addSprings(matrices, change);
    this.isFactorised = false;
    await this.factor.factorise({ diagonal: coarse.diagonal, matrices });
    this.isFactorised = true;
    return true;
  }

  /** Returns the energy gained, roughly. */
  private async newtonStep(): Promise<number> {
    const { trial, direction, vector } = this;
    const forces = trial.residual(direction.reactions);
    this.coarse.grid.gather(forces, vector);
    await this.factor.solve([vector]);
    this.coarse.grid.interpolate(vector, direction.rise);
    const work = dot(direction.rise, forces);
    subtractSpringForces(forces, this.attached, direction.rise);
    return work * trial.descend(direction, ROUGH_STEP);
  }
}

/** target = source - target. Apart from its caller, since V8 does badly with a long loop in an async function. */
function subtractFrom(source: Float64Array, target: Float64Array): void {
  for (let at = 0; at < target.length; at++) target[at] = source[at] - target[at];
}
