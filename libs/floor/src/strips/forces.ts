import type { Face } from '@loadpath/contracts/mat';
import { FORCES, PIECE_HEAD } from '@loadpath/fem/framed';
import { woodArmer } from '@loadpath/fields';
import type { Force, Length, Moment } from '@loadpath/units';
import type { Analysis } from '../analysis/analysis';
import { type LoadState, under } from '../analysis/states';
import type { Segment } from '../model/shapes';

/** The greatest of a force over all combinations and patterns, as a magnitude. */
export interface Worst<Value> {
  value: Value;
  combination: string;
}

/** The sums over a section under each ultimate load state in turn. */
export interface SectionForces {
  /** Tension on top is positive. */
  moment: Float64Array;
  shear: Float64Array;
}

export function nodalSums(segments: readonly Segment[], { ultimate, gross }: Analysis): SectionForces {
  const moment = new Float64Array(ultimate.length);
  const shear = new Float64Array(ultimate.length);
  for (const segment of segments) {
    const { slab } = gross.cut(segment);
    for (let state = 0; state < ultimate.length; state++) {
      moment[state] += under(ultimate[state], slab.moment);
      shear[state] += under(ultimate[state], slab.shear);
    }
  }
  return { moment, shear };
}

/** By load state: the Wood-Armer sums for the bars of each face, and the plain forces along those bars. */
export type SmoothedSums = Record<Face, Float64Array> & SectionForces;

/** Sums the smoothed forces along some lines, for bars that lie at `angle`. */
export function smoothedSums(
  segments: readonly Segment[],
  angle: number,
  { ultimate, gross: { responses } }: Analysis,
): SmoothedSums {
  const zeros = (): Float64Array => new Float64Array(ultimate.length);
  const sums = { top: zeros(), bottom: zeros(), moment: zeros(), shear: zeros() };
  for (const segment of segments)
    responses.line
      .lay(segment[0], segment[1])
      .readPieces(angle, (pieces, count) => addPieces(pieces, count, ultimate, sums));
  return sums;
}

function addPieces(
  pieces: Float64Array,
  count: number,
  states: readonly LoadState[],
  sums: SmoothedSums,
): void {
  const { top, bottom, moment, shear } = sums;
  for (let state = 0; state < states.length; state++) {
    const { factors } = states[state];
    for (let piece = 0, at = 0; piece < count; piece++) {
      const length = Math.max(0, pieces[at + 2] - pieces[at + 1]);
      let own = 0;
      let other = 0;
      let twist = 0;
      at += PIECE_HEAD;
      for (let vector = 0; vector < factors.length; vector++, at += FORCES) {
        if (factors[vector] === 0) continue;
        const factor = factors[vector] * length;
        own += factor * pieces[at];
        other += factor * pieces[at + 1];
        twist += factor * pieces[at + 2];
        shear[state] += factor * pieces[at + 3];
      }
      moment[state] += own;
      top[state] += woodArmer(own, other, twist);
      bottom[state] += woodArmer(-own, -other, twist);
    }
  }
}

export function worstOf(values: ArrayLike<number>, { ultimate }: Analysis): Worst<number> {
  let worst = 0;
  for (let index = 1; index < values.length; index++)
    if (values[index] > values[worst] * (1 + 1e-9)) worst = index;
  return { value: Math.max(0, values[worst]), combination: ultimate[worst].name };
}

/**
 * The Wood-Armer sum, and no less than the sum from nodal forces, which keeps statics. `lever` carries a hogging
 * moment on from the section to a column's design face.
 */
export function designMoments(
  sums: Record<Face, Float64Array>,
  { moment, shear }: SectionForces,
  lever: Length,
  analysis: Analysis,
): Record<Face, Worst<Moment>> {
  const carried = (force: Force): Moment => Math.abs(force) * lever;
  return {
    top: worstOf(
      sums.top.map((sum, state) => Math.max(sum, moment[state]) + carried(shear[state])),
      analysis,
    ),
    bottom: worstOf(
      sums.bottom.map((sum, state) => Math.max(sum, -moment[state])),
      analysis,
    ),
  };
}
