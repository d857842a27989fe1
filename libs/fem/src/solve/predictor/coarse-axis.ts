/** Gauss's four points on 0 to 1, with their weights: exact for the product of two cubics. */
const GAUSS = [
  { at: 0.06943184420297371, weight: 0.17392742256872692 },
  { at: 0.33000947820757187, weight: 0.32607257743127305 },
  { at: 0.6699905217924281, weight: 0.32607257743127305 },
  { at: 0.9305681557970262, weight: 0.17392742256872692 },
];

/** Hermite cubics along one side of the grid, on spans of several cells. */
export class CoarseAxis {
  /** By grid line: the span that starts at or before it. The last line is in the last span. */
  readonly spanOf: Int32Array;
  /** By grid line: the four cubics of its span. */
  readonly values: Float64Array;

  /** `ends` are the grid lines at which spans end, from the first line to the last. */
  constructor(
    private readonly lines: Float64Array,
    readonly ends: readonly number[],
  ) {
    this.spanOf = new Int32Array(lines.length);
    for (let span = 0; span < this.spans; span++) this.spanOf.fill(span, this.ends[span]);
    this.values = new Float64Array(4 * lines.length);
    for (let line = 0; line < lines.length; line++) this.values.set(this.cubics(line, 0), 4 * line);
  }

  get spans(): number {
    return this.ends.length - 1;
  }

  /** One past the last grid line that `spanOf` gives to a span. */
  lineEnd(span: number): number {
    return span === this.spans - 1 ? this.lines.length : this.ends[span + 1];
  }

  length(span: number): number {
    return this.lines[this.ends[span + 1]] - this.lines[this.ends[span]];
  }

  /** Writes the loads on the value and the slope at each span's ends, for the forces at the lines, from `first` on. */
  gather(forces: Float64Array, first: number, target: Float64Array): void {
    const { values } = this;
    target.fill(0);
    for (let span = 0, line = 0; span < this.spans; span++) {
      let nearValue = 0;
      let nearSlope = 0;
      let farValue = 0;
      let farSlope = 0;
      for (const end = this.lineEnd(span); line < end; line++) {
        const force = forces[first + line];
        nearValue += force * values[4 * line];
        nearSlope += force * values[4 * line + 1];
        farValue += force * values[4 * line + 2];
        farSlope += force * values[4 * line + 3];
      }
      target[2 * span] += nearValue;
      target[2 * span + 1] += nearSlope;
      target[2 * span + 2] += farValue;
      target[2 * span + 3] += farSlope;
    }
  }

  /** Writes the values at the lines, from `first` on, for the value and the slope at each span's ends. */
  interpolate(atEnds: Float64Array, target: Float64Array, first: number): void {
    const { values } = this;
    for (let span = 0, line = 0; span < this.spans; span++) {
      const nearValue = atEnds[2 * span];
      const nearSlope = atEnds[2 * span + 1];
      const farValue = atEnds[2 * span + 2];
      const farSlope = atEnds[2 * span + 3];
      for (const end = this.lineEnd(span); line < end; line++) {
        const near = nearValue * values[4 * line] + nearSlope * values[4 * line + 1];
        target[first + line] = near + farValue * values[4 * line + 2] + farSlope * values[4 * line + 3];
      }
    }
  }

  /** A derivative of the cubics for the value and the slope at each end, at a grid line or some way past it. */
  cubics(line: number, derivative: number, past = 0): number[] {
    const span = this.spanOf[line];
    const h = this.length(span);
    const t = (this.lines[line] + past - this.lines[this.ends[span]]) / h;
    if (derivative === 0)
      return [1 + t * t * (2 * t - 3), h * t * (1 - t) ** 2, t * t * (3 - 2 * t), h * t * t * (t - 1)];
    if (derivative === 1)
      return [(6 * t * (t - 1)) / h, (1 - t) * (1 - 3 * t), (6 * t * (1 - t)) / h, t * (3 * t - 2)];
    return [(12 * t - 6) / h ** 2, (6 * t - 4) / h, (6 - 12 * t) / h ** 2, (6 * t - 2) / h];
  }

  /** By cell: the 4 x 4 integrals over it of one derivative of the cubics times another. */
  integrals(first: number, second: number): Float64Array[] {
    return Array.from({ length: this.lines.length - 1 }, (_, cell) => {
      const width = this.lines[cell + 1] - this.lines[cell];
      const sums = new Float64Array(16);
      for (const { at, weight } of GAUSS) {
        const a = this.cubics(cell, first, at * width);
        const b = this.cubics(cell, second, at * width);
        for (let entry = 0; entry < 16; entry++) sums[entry] += weight * width * a[entry >> 2] * b[entry & 3];
      }
      return sums;
    });
  }

  /** By grid line: the 4 x 4 products of the cubics there. */
  products(): Float64Array[] {
    return Array.from(this.lines, (_, line) =>
      new Float64Array(16).map(
        (_, entry) => this.values[4 * line + (entry >> 2)] * this.values[4 * line + (entry & 3)],
      ),
    );
  }
}
