import { Cholesky } from '@loadpath/sparse';
import { combine, dot } from '../../vectors';
import type { Contact } from '../contact';
import type { CoarsePlate } from './coarse-plate';
import { TrialContact } from './trial-contact';

const MOST_STEPS = 80;
/** Steps stop once they gain less than this share of the first step's energy, which is the coarse model's accuracy. */
const LEAST_GAIN = 1e-4;
const ROUNDING = 1e-13;

/** Solves the contact problem on the coarse plate, to predict the final contact from a trial state. */
export class Predictor {
  private readonly trial: TrialContact;
  /** With the trial's attached springs. */
  private readonly matrices: Float64Array;
  /** By coarse freedom: the forces that the trial leaves unbalanced, and Newton's step. */
  private readonly unbalanced: Float64Array;
  private readonly step: Float64Array;
  /** That step, by node of the plate. */
  private readonly rise: Float64Array;
  private isFactorised = false;

  private constructor(
    private readonly coarse: CoarsePlate,
    private readonly factor: Cholesky,
    private readonly contact: Contact,
  ) {
    this.trial = new TrialContact(contact);
    this.matrices = coarse.matrices.slice();
    this.unbalanced = new Float64Array(coarse.diagonal.length);
    this.step = new Float64Array(coarse.diagonal.length);
    this.rise = new Float64Array(contact.dz.length);
  }

  static async create(coarse: CoarsePlate, contact: Contact, signal?: AbortSignal): Promise<Predictor> {
    return new Predictor(
      coarse,
      await Cholesky.create(coarse.grid.pattern, { factorisations: MOST_STEPS, signal }),
      contact,
    );
  }

  /**
   * Replaces the contact's residual, in `forces`, with the forces that would take the plate to the predicted state if
   * it stood on the `factorised` springs.
   */
  async predict(forces: Float64Array, factorised: Float64Array): Promise<void> {
    const { trial, coarse, matrices } = this;
    trial.reset();
    this.takeChanges();
    coarse.grid.gather(forces, this.unbalanced);
    for (let step = 0, firstGain = 0; step < MOST_STEPS; step++) {
      if (!this.isFactorised) await this.factor.factorise({ diagonal: coarse.diagonal, matrices });
      this.isFactorised = true;
      const gain = await this.newtonStep();
      firstGain ||= gain;
      if (!(gain > LEAST_GAIN * firstGain) || trial.gained.count === 0) break;
    }
    this.writeForces(forces, factorised);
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

  /** Returns the energy gained, roughly. */
  private async newtonStep(): Promise<number> {
    const { trial, unbalanced, step, rise } = this;
    const { grid } = this.coarse;
    step.set(unbalanced);
    await this.factor.solve([step]);
    grid.interpolate(step, rise);
    const work = dot(step, unbalanced);
    const taken = trial.descend(rise, work);
    grid.addForcesAt(combine(unbalanced, [unbalanced], [1 - taken]), trial.forces);
    this.takeChanges();
    return work * taken;
  }

  private takeChanges(): void {
    const { gained } = this.trial;
    this.coarse.grid.addSpringsAt(this.matrices, gained);
    if (gained.count > 0) this.isFactorised = false;
  }
}
