import type { Length } from '@loadpath/units';

/** A deflection must pass the greatest so far by more than rounding. */
const ROUNDING: Length = 1e-9;

/** Keeps the greatest downward deflection among some places and loadings. */
export class Greatest {
  deflection: Length = 0;
  /** -1 while nothing has gone down. */
  place = -1;
  loading = 0;
  private readonly factors: Float64Array;

  /** `factors` is by loading, and then by group of loads. */
  constructor(factors: readonly Float64Array[]) {
    const groups = factors[0].length;
    this.factors = new Float64Array(groups * factors.length);
    factors.forEach((own, loading) => this.factors.set(own, groups * loading));
  }

  add(place: number, byGroup: Float64Array): void {
    const { factors } = this;
    for (let loading = 0, at = 0; at < factors.length; loading++) {
      let deflection = 0;
      for (let group = 0; group < byGroup.length; group++) deflection += factors[at++] * byGroup[group];
      if (deflection <= this.deflection + ROUNDING) continue;
      this.deflection = deflection;
      this.place = place;
      this.loading = loading;
    }
  }
}
