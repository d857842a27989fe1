import type { Contact } from './contact';
import { ContactIteration } from './contact-iteration';
import { type Fault, ILL_CONDITIONED, NOT_CONVERGED } from './faults';
import { type Balance, balanceOf, type PreparedPlate } from './plate';
import type { SolveOptions } from './problem';
import { residualOf } from './residual';
import { Search } from './search';
import { Spreading } from './spreading';
import type { Stability } from './stability';
import { MOST_REFINEMENTS, REFINE_ABOVE, relativeError, type Stiffness, UNUSABLE_ABOVE } from './stiffness';

/** Loads and the displacements under them, by freedom. */
export interface Loaded {
  loads: Float64Array;
  displacements: Float64Array;
}

export interface Equilibrium extends Pick<Loaded, 'displacements'>, Pick<Balance, 'constraintForces'> {
  residual: number;
  lifted?: Uint8Array;
  iterations: number;
}

const DEFAULT_MAX_ITERATIONS = 100;

/** Finds the contact of combinations that pull on one-way springs. */
export class Uplift {
  private readonly searches: Search[] = [];
  private readonly iteration: ContactIteration;
  private readonly unbalanced: Float64Array;
  private readonly threshold: number;
  private readonly maxIterations: number;

  constructor(
    private readonly plate: PreparedPlate,
    private readonly stiffness: Stiffness,
    private readonly stability: Stability,
    options: SolveOptions,
  ) {
    this.iteration = new ContactIteration(plate, stiffness, stability, options.signal);
    this.unbalanced = new Float64Array(plate.twoWaySprings.length);
    this.threshold = options.upliftThreshold ?? 0;
    this.maxIterations = options.maxIterations ?? DEFAULT_MAX_ITERATIONS;
  }

  /** Solves a few combinations side by side, each from its displacements with every spring attached. */
  async solve(combinations: Loaded[]): Promise<(Equilibrium | Fault)[]> {
    const spreadings = combinations.map(
      ({ displacements }) => new Spreading(this.plate.spreadSprings, displacements),
    );
    const searches = combinations.map(({ loads, displacements }, lane) => {
      const search = (this.searches[lane] ??= new Search(this.plate));
      search.begin(loads, displacements);
      return search;
    });
    await (this.threshold > 0 ? this.releasePastThreshold(searches) : this.releaseAtZero(searches));
    const outcomes: (Equilibrium | Fault)[] = [];
    for (const [lane, search] of searches.entries())
      outcomes.push(await this.conclude(search, spreadings[lane]));
    return outcomes;
  }

  private async releaseAtZero(searches: Search[]): Promise<void> {
    for (const search of searches) {
      search.fault = this.stability.overturning(search.loads);
      // A piece that does not lift is solved already. Left free, an unloaded one could drift off its springs.
      search.contact.levels.fill(Infinity);
      for (const nodes of this.stability.pieces) releaseIfLifting(search.contact, nodes);
      this.countIteration(search);
    }
    await this.converge(searches, true);
  }

  /**
   * A spring that snaps at a threshold makes the answer depend on the path. This takes the plain one: from full
   * contact, release every spring past the threshold, attach every other, solve, and repeat until none changes.
   */
  private async releasePastThreshold(searches: Search[]): Promise<void> {
    for (const search of searches) search.contact.levels.fill(Infinity);
    for (let open = searches; open.length > 0; await this.converge(open, false)) {
      open = open.filter((search) => !search.fault && this.fixContact(search));
      for (const search of open) {
        const mechanism = this.stability.mechanism(search.lifted());
        search.fault = mechanism && this.stability.overturning(search.loads);
        // Too many springs were released, though equilibrium is possible. Restart from a threshold of zero.
        if (mechanism) search.contact.levels.fill(0);
        this.countIteration(search);
      }
    }
  }

  /** Returns whether any spring has changed. */
  private fixContact({ contact: { springs, levels, dz } }: Search): boolean {
    let changed = false;
    for (let node = 0; node < dz.length; node++) {
      const level = springs[node] > 0 && dz[node] > this.threshold ? -Infinity : Infinity;
      if (level !== levels[node]) changed = true;
      levels[node] = level;
    }
    return changed;
  }

  private countIteration(search: Search): void {
    if (++search.iterations > this.maxIterations) search.fault ??= NOT_CONVERGED;
    search.restart();
  }

  /** The predicted search has been counted as one iteration. With `counts`, each further factorisation adds one. */
  private async converge(searches: Search[], counts: boolean): Promise<void> {
    await this.iteration.byPrediction(searches);
    const counted = this.iteration.predicts ? 0 : 1;
    for (const search of searches) {
      const allowed = counts ? this.maxIterations - search.iterations + counted : DEFAULT_MAX_ITERATIONS;
      const factorisations = await this.iteration.byFactorising(search, allowed);
      if (counts) search.iterations += Math.max(factorisations - counted, 0);
    }
  }

  /** Checks equilibrium with the element matrices, and refines the displacements until the error is small. */
  private async conclude(search: Search, spreading: Spreading): Promise<Equilibrium | Fault> {
    const { loads, displacements } = search;
    for (let refinements = 0; !search.fault;) {
      const lifted = search.lifted();
      const isSettled = !spreading.update(loads, displacements, lifted);
      const balance = balanceOf(this.plate, loads, displacements, lifted, this.unbalanced);
      const error = relativeError(loads, displacements, balance.unbalanced);
      if (isSettled && (error <= REFINE_ABOVE || refinements++ === MOST_REFINEMENTS)) {
        const fault =
          this.stability.mechanism(lifted) ?? (error <= UNUSABLE_ABOVE ? undefined : ILL_CONDITIONED);
        const { constraintForces, unbalanced } = balance;
        const residual = residualOf(this.plate, { loads, unbalanced });
        return fault ?? { displacements, constraintForces, residual, lifted, iterations: search.iterations };
      }
      await this.stiffness.solve([balance.unbalanced]);
      search.correct(balance.unbalanced, this.stiffness.springs);
      await this.converge([search], false);
    }
    return search.fault;
  }
}

function releaseIfLifting({ springs, levels, dz }: Contact, nodes: readonly number[]): void {
  let place = 0;
  while (place < nodes.length && !(springs[nodes[place]] > 0 && dz[nodes[place]] > 0)) place++;
  if (place === nodes.length) return;
  for (place = 0; place < nodes.length; place++) levels[nodes[place]] = 0;
}
