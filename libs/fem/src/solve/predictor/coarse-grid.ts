import type { GridPattern } from '@loadpath/sparse';
import { addScaled } from '../../vectors';
import type { GridLines } from '../problem';
import { CoarseAxis } from './coarse-axis';
import { coarseLines } from './coarse-lines';

/** A corner has w, ∂w/∂x, ∂w/∂y and ∂²w/∂x∂y, and a spare freedom through which to link distant elements. */
const PER_CORNER = 5;
const SPARE = 4;
export const ELEMENT_ROWS = 4 * PER_CORNER;
export const MATRIX_LENGTH = ELEMENT_ROWS ** 2;

/** For cubic `a` along X and `b` along Y, at `4 * a + b`: the row of a coarse element's matrix. */
const ROWS = Int32Array.from({ length: 16 }, (_, at) => {
  const [a, b] = [at >> 2, at & 3];
  const corner = b < 2 ? a >> 1 : 3 - (a >> 1);
  return PER_CORNER * corner + (a & 1) + 2 * (b & 1);
});

/** A value at each of a few of the plate's nodes, which are in order. Only the first `count` entries hold. */
export interface NodeValues {
  count: number;
  nodes: Int32Array;
  values: Float64Array;
}

/** Bicubic elements, each over several cells of the plate. */
export class CoarseGrid {
  readonly x: CoarseAxis;
  readonly y: CoarseAxis;
  readonly pattern: GridPattern;
  private readonly columns: number;
  private readonly products: Float64Array[][];

  constructor({ xs, ys }: GridLines, cells: Int32Array, elementSize: number) {
    const isElement = (i: number, j: number): boolean => cells[i + j * (xs.length - 1)] >= 0;
    const transposed = (j: number, i: number): boolean => isElement(i, j);
    this.x = new CoarseAxis(xs, coarseLines({ lines: xs, across: ys, isElement }, elementSize));
    this.y = new CoarseAxis(ys, coarseLines({ lines: ys, across: xs, isElement: transposed }, elementSize));
    this.columns = xs.length;
    this.products = [this.x.products(), this.y.products()];
    const [columns, rows] = [this.x.spans + 1, this.y.spans + 1];
    const count = (length: number): Int32Array => new Int32Array(length).map((_, index) => index);
    this.pattern = {
      columns,
      rows,
      perNode: PER_CORNER,
      cells: count(this.x.spans * this.y.spans),
      masters: count(PER_CORNER * columns * rows).map((at) => (at % PER_CORNER === SPARE ? -1 : at)),
    };
  }

  elementOf(node: number): number {
    return this.x.spanOf[node % this.columns] + this.x.spans * this.y.spanOf[Math.floor(node / this.columns)];
  }

  /** Gives the elements one unknown in common. Returns its shape in each, or nothing where no corner is spare. */
  link(elements: number[]): (Float64Array | undefined)[] {
    const { columns, masters } = this.pattern;
    let master: number | undefined;
    return elements.map((element) => {
      const node = element + Math.floor(element / this.x.spans);
      const spares = [0, 1, columns + 1, columns].map((step) => PER_CORNER * (node + step) + SPARE);
      const spare = spares.find((at) => masters[at] === master) ?? spares.find((at) => masters[at] < 0);
      if (spare === undefined) return undefined;
      masters[spare] = master ??= spare;
      const shape = new Float64Array(ELEMENT_ROWS);
      shape[PER_CORNER * spares.indexOf(spare) + SPARE] = 1;
      return shape;
    });
  }

  /** How one of the plate's freedoms follows those of its coarse element. */
  shapeAt(node: number, kind: number): Float64Array {
    const alongX = this.x.cubics(node % this.columns, kind === 2 ? 1 : 0);
    const alongY = this.y.cubics(Math.floor(node / this.columns), kind === 1 ? 1 : 0);
    const shape = new Float64Array(ELEMENT_ROWS);
    ROWS.forEach((row, at) => (shape[row] = (kind === 2 ? -1 : 1) * alongX[at >> 2] * alongY[at & 3]));
    return shape;
  }

  /**
   * Adds to the elements' matrices the sum, over the plate's cells or nodes, of a weight times a product of 4 x 4
   * matrices along X and Y. Summing each row of an element first makes this cheap.
   */
  addSeparable(
    matrices: Float64Array,
    weights: Float64Array,
    alongX: Float64Array[],
    alongY: Float64Array[],
  ): void {
    const { x, y } = this;
    const row = new Float64Array(16);
    const column = new Float64Array(16);
    for (let span = 0; span < x.spans; span++) {
      const [first, end] = [x.ends[span], Math.min(x.lineEnd(span), alongX.length)];
      for (let j = 0; j < alongY.length;) {
        const start = j * alongX.length;
        const element = span + x.spans * y.spanOf[j];
        const isAlike = (other: number): boolean =>
          span + x.spans * y.spanOf[other] === element &&
          areEqual(weights, start + first, other * alongX.length + first, end - first);
        // Rows with the same weights, as most are, share one product.
        for (column.fill(0); j < alongY.length && isAlike(j); j++) addScaled(column, 1, alongY[j]);
        row.fill(0);
        for (let i = first; i < end; i++) addScaled(row, weights[start + i], alongX[i]);
        addProduct(matrices, MATRIX_LENGTH * element, row, column);
      }
    }
  }

  /** Adds vertical springs, by node of the plate. */
  addSprings(matrices: Float64Array, springs: Float64Array): void {
    this.addSeparable(matrices, springs, this.products[0], this.products[1]);
  }

  /** Adds vertical springs at a few nodes. */
  addSpringsAt(matrices: Float64Array, { count, nodes, values }: NodeValues): void {
    const { x, y, columns } = this;
    const [alongX, alongY] = this.products;
    const row = new Float64Array(16);
    for (let at = 0; at < count;) {
      const j = Math.floor(nodes[at] / columns);
      const span = x.spanOf[nodes[at] - j * columns];
      for (const end = j * columns + x.lineEnd(span); at < count && nodes[at] < end; at++)
        addScaled(row, values[at], alongX[nodes[at] - j * columns]);
      addProduct(matrices, MATRIX_LENGTH * (span + x.spans * y.spanOf[j]), row, alongY[j]);
      row.fill(0);
    }
  }

  /** Adds the coarse loads that do the same work as vertical forces at a few nodes. */
  addForcesAt(target: Float64Array, { count, nodes, values }: NodeValues): void {
    const { x, y, columns } = this;
    for (let at = 0; at < count; at++) {
      const j = Math.floor(nodes[at] / columns);
      const i = nodes[at] - j * columns;
      for (let b = 0; b < 4; b++) {
        const start = this.firstFreedom(j, b) + PER_CORNER * x.spanOf[i];
        const force = values[at] * y.values[4 * j + b];
        for (let a = 0; a < 4; a++)
          target[start + PER_CORNER * (a >> 1) + (a & 1)] += force * x.values[4 * i + a];
      }
    }
  }

  /** Writes the coarse loads that do the same work as vertical forces at the plate's nodes. */
  gather(forces: Float64Array, target: Float64Array): void {
    const line = new Float64Array(2 * this.pattern.columns);
    target.fill(0);
    for (let j = 0; j < this.y.spanOf.length; j++) {
      this.x.gather(forces, j * this.columns, line);
      for (let b = 0; b < 4; b++) {
        const start = this.firstFreedom(j, b);
        const share = this.y.values[4 * j + b];
        for (let at = 0; at < line.length; at++)
          target[start + PER_CORNER * (at >> 1) + (at & 1)] += share * line[at];
      }
    }
  }

  /** Writes the Dz of the plate's nodes. */
  interpolate(coarse: Float64Array, target: Float64Array): void {
    const line = new Float64Array(2 * this.pattern.columns);
    for (let j = 0; j < this.y.spanOf.length; j++) {
      line.fill(0);
      for (let b = 0; b < 4; b++) {
        const start = this.firstFreedom(j, b);
        const share = this.y.values[4 * j + b];
        for (let at = 0; at < line.length; at++)
          line[at] += share * coarse[start + PER_CORNER * (at >> 1) + (at & 1)];
      }
      this.x.interpolate(line, target, j * this.columns);
    }
  }

  /** The first coarse freedom that goes with cubic `b` of grid line `j`. */
  private firstFreedom(j: number, b: number): number {
    return PER_CORNER * this.pattern.columns * (this.y.spanOf[j] + (b >> 1)) + 2 * (b & 1);
  }
}

function areEqual(values: Float64Array, first: number, second: number, length: number): boolean {
  for (let at = 0; at < length; at++) if (!Object.is(values[first + at], values[second + at])) return false;
  return true;
}

function addProduct(matrices: Float64Array, start: number, alongX: Float64Array, alongY: Float64Array): void {
  for (let first = 0; first < 16; first++) {
    const row = start + ELEMENT_ROWS * ROWS[first];
    const inY = 4 * (first & 3);
    for (let a = 0; a < 4; a++) {
      const x = alongX[(first & 12) + a];
      const at = row + ROWS[4 * a];
      const far = row + ROWS[4 * a + 2];
      matrices[at] += x * alongY[inY];
      matrices[at + 2] += x * alongY[inY + 1];
      matrices[far] += x * alongY[inY + 2];
      matrices[far + 2] += x * alongY[inY + 3];
    }
  }
}
