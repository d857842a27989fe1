import { addScaled, readVertical, sumOfMagnitudes, writeVertical } from '../vectors';
import { Contact, type Direction, subtractSpringForces } from './contact';
import type { Fault } from './faults';
import type { PreparedPlate } from './plate';

/** The out-of-balance spring forces, over the loads, at which the search ends. */
const TOLERANCE = 1e-9;
/** How many earlier directions each new one is made conjugate to. */
const REMEMBERED = 2;
/** A step that leaves less than this share of the residual needs no help from earlier directions in the next. */
const QUICK_RATE = 0.01;

interface FullDirection extends Direction {
  /** By freedom. */
  displacements: Float64Array;
}

/** The search for one combination's contact: nonlinear conjugate gradients with an exact line search. */
export class Search {
  readonly contact: Contact;
  loads: Float64Array = new Float64Array();
  displacements: Float64Array = new Float64Array();
  iterations = 1;
  fault?: Fault;
  /** The residual divided by its tolerance. */
  error = Infinity;
  private readonly directions: FullDirection[];
  private remembered = 0;
  private loadScale = 0;

  constructor(private readonly plate: PreparedPlate) {
    const vector = (perNode: number): Float64Array => new Float64Array(perNode * plate.springs.length);
    this.contact = new Contact(plate.springs, vector(1));
    this.directions = Array.from({ length: REMEMBERED + 1 }, () => ({
      rise: vector(1),
      reactions: vector(1),
      displacements: vector(3),
    }));
  }

  get isOpen(): boolean {
    return !this.fault && !(this.error <= 1);
  }

  /** By node: the forces that drive the next step. They are the residual, unless a predictor overwrites them. */
  get forces(): Float64Array {
    return this.directions[0].reactions;
  }

  /** Starts from the displacements with every spring attached. Set the contact's levels, then call `restart`. */
  begin(loads: Float64Array, displacements: Float64Array): void {
    [this.loads, this.displacements, this.iterations, this.fault] = [loads, displacements, 1, undefined];
    this.loadScale = scaleOf(this.plate, loads);
    readVertical(this.contact.dz, displacements);
    subtractSpringForces(this.contact.reactions.fill(0), this.plate.springs, this.contact.dz);
  }

  /** Forgets the earlier directions, after a change of the factor or of the problem. */
  restart(): void {
    this.remembered = 0;
    this.measure();
  }

  /** `forces` by freedom, for the factor to solve in place before `step`. */
  rightHandSide(): Float64Array {
    return writeVertical(this.directions[0].displacements, this.forces);
  }

  /** `springs` are the one-way springs in the factor. */
  step(springs: Float64Array): void {
    const { contact, directions } = this;
    const [direction, ...earlier] = directions;
    readVertical(direction.rise, direction.displacements);
    subtractSpringForces(direction.reactions, springs, direction.rise);
    for (const other of earlier.slice(0, this.remembered)) {
      const share = contact.conjugatingShare(direction, other);
      addScaled(direction.rise, share, other.rise);
      addScaled(direction.reactions, share, other.reactions);
      addScaled(direction.displacements, share, other.displacements);
    }
    addScaled(this.displacements, contact.descend(direction), direction.displacements);
    directions.unshift(...directions.splice(-1));
    const before = this.error;
    this.measure();
    this.remembered = this.error < QUICK_RATE * before ? 0 : this.remembered + 1;
  }

  /**
   * Iterative refinement. Adds the displacements that a factor with these `springs` gave for the forces left
   * unbalanced by the elements themselves, which include rounding. At least one more step then follows.
   */
  correct(displacements: Float64Array, springs: Float64Array): void {
    const { dz, reactions } = this.contact;
    addScaled(reactions, 1, this.forces);
    subtractSpringForces(reactions, springs, readVertical(dz, displacements));
    addScaled(this.displacements, 1, displacements);
    readVertical(dz, this.displacements);
    this.restart();
    if (this.error > 0) this.error = Math.max(this.error, 2);
  }

  /** By node: 1 where one-way springs are out of contact, counting those that act at a slaved group's first node. */
  lifted(): Uint8Array {
    const { dz, levels } = this.contact;
    const { oneWaySprings, springs, pattern } = this.plate;
    const lifted = new Uint8Array(dz.length);
    for (let node = 0; node < dz.length; node++) {
      const master = pattern.masters[3 * node];
      const hasSprings = oneWaySprings[node] > 0 || springs[node] > 0;
      if (hasSprings && master >= 0 && dz[node] > levels[master / 3]) lifted[node] = 1;
    }
    return lifted;
  }

  private measure(): void {
    const residual = sumOfMagnitudes(this.contact.residual(this.forces));
    this.error = residual && residual / (TOLERANCE * this.loadScale);
  }
}

/** The sum of the loads' magnitudes, with moments taken over the plate's diagonal. */
function scaleOf({ diagonal }: PreparedPlate, loads: Float64Array): number {
  let sum = 0;
  for (let at = 0; at < loads.length; at += 3) {
    sum += Math.abs(loads[at]) + (Math.abs(loads[at + 1]) + Math.abs(loads[at + 2])) / diagonal;
  }
  return sum;
}
