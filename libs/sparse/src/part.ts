import type { Arena, Border, Layout } from './layout';
import { LANES } from './matrix';

type Values = Float64Array<ArrayBuffer>;

/** `diagonal` and `lanes` are by freedom, and every thread sees them. Each part reads and writes its own freedoms only. */
export type Task =
  | { kind: 'create'; arena: Arena; diagonal: Float64Array }
  | { kind: 'factorise'; matrices?: Float64Array; updates: (Values | undefined)[] }
  | { kind: 'forward'; lanes: Float64Array[]; fromChildren: Values[] }
  | { kind: 'backward'; lanes: Float64Array[]; fromParent?: Values };

export interface Reply {
  /**
   * For the parent, or on the way back for each child. From a factorisation it is a view of the part's memory,
   * good until the next one, or empty if nothing changed.
   */
  values: Values[];
  singularAt?: number;
}

/** A factorisation takes one front, and a substitution those from `front` up to `end`. */
type Kernel = (part: number, front: number, end?: number, lanes?: number) => number;
const FRONTS_IN_A_CALL = 128;
const PAGE_BYTES = 65536;

/** The parts that one thread holds, by number. */
export class PartHost {
  private readonly parts: Record<number, Part> = {};

  constructor(private readonly kernels: WebAssembly.Module) {}

  perform(part: number, task: Task): Reply {
    switch (task.kind) {
      case 'create':
        this.create(task.arena, task.diagonal);
        return { values: [] };
      case 'factorise':
        return this.parts[part].factorise(task.updates, task.matrices);
      case 'forward':
        return this.parts[part].forward(task.lanes, task.fromChildren);
      case 'backward':
        return this.parts[part].backward(task.lanes, task.fromParent);
    }
  }

  private create({ bytes, layouts }: Arena, diagonal: Float64Array): void {
    const pages = Math.ceil(bytes / PAGE_BYTES);
    const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
    const { exports } = new WebAssembly.Instance(this.kernels, { env: { memory } });
    for (const layout of layouts)
      this.parts[layout.part] = new Part(exports as Record<string, Kernel>, memory, layout, diagonal);
  }
}

/** One piece of the factor, in a WebAssembly memory. */
class Part {
  private readonly heap: Values;
  private readonly vectors: Values;
  /** The caller's element matrices. */
  private table: Float64Array = new Float64Array(0);
  private upToDate = false;

  constructor(
    private readonly kernels: Record<string, Kernel>,
    memory: WebAssembly.Memory,
    private readonly layout: Layout,
    private readonly diagonal: Float64Array,
  ) {
    new Int32Array(memory.buffer).set(layout.tables, layout.record / 4);
    this.heap = new Float64Array(memory.buffer);
    this.vectors = this.view(layout.vectors, LANES * layout.slotCount);
  }

  factorise(updates: (Values | undefined)[], matrices?: Float64Array): Reply {
    const { layout } = this;
    if (matrices) this.table = matrices;
    updates.forEach((update, child) => update && this.heap.set(update, layout.children[child].update / 8));
    const changed = this.readDiagonal() || matrices !== undefined || updates.some(Boolean);
    if (this.upToDate && !changed) return { values: [] };
    this.upToDate = false;
    let front = 0;
    for (const { endFront, matrixNumbers } of layout.batches) {
      this.readMatrices(matrixNumbers);
      for (; front < endFront; front++) {
        const badSlot = this.kernels.factorise(layout.record, front);
        if (badSlot >= 0) return { values: [], singularAt: layout.freedoms[badSlot] };
      }
    }
    this.upToDate = true;
    return { values: [this.view(layout.parent.update, layout.parent.updateLength)] };
  }

  forward(lanes: Float64Array[], fromChildren: Values[]): Reply {
    const { vectors, layout } = this;
    gather(vectors, layout.freedoms, lanes);
    fromChildren.forEach((values, child) => this.addAt(layout.children[child], values));
    for (let front = 0; front < layout.frontCount; front += FRONTS_IN_A_CALL)
      this.kernels.forward(
        layout.record,
        front,
        Math.min(layout.frontCount, front + FRONTS_IN_A_CALL),
        lanes.length,
      );
    return { values: [this.valuesAt(layout.parent)] };
  }

  backward(lanes: Float64Array[], fromParent?: Values): Reply {
    const { vectors, layout } = this;
    if (fromParent) vectors.set(fromParent, LANES * layout.freedoms.length);
    for (let end = layout.frontCount; end > 0; end -= FRONTS_IN_A_CALL)
      this.kernels.backward(layout.record, Math.max(0, end - FRONTS_IN_A_CALL), end, lanes.length);
    scatter(vectors, layout.freedoms, lanes);
    return { values: layout.children.map((border) => this.valuesAt(border)) };
  }

  private readMatrices(matrixNumbers: readonly number[]): void {
    const { table } = this;
    const { matrices, matrixLength: length } = this.layout;
    // Matrices that follow one another in the table are copied together.
    for (let first = 0, end = 1; first < matrixNumbers.length; first = end++) {
      while (end < matrixNumbers.length && matrixNumbers[end] === matrixNumbers[end - 1] + 1) end++;
      const run = table.subarray(matrixNumbers[first] * length, (matrixNumbers[end - 1] + 1) * length);
      this.heap.set(run, matrices / 8 + first * length);
    }
  }

  /** Returns whether it has changed. Padding is a row of the identity. */
  private readDiagonal(): boolean {
    const { freedoms } = this.layout;
    const diagonal = this.view(this.layout.diagonal, freedoms.length);
    let changed = false;
    for (let slot = 0; slot < freedoms.length; slot++) {
      const value = freedoms[slot] < 0 ? 1 : this.diagonal[freedoms[slot]];
      changed ||= value !== diagonal[slot];
      diagonal[slot] = value;
    }
    return changed;
  }

  private valuesAt({ slots }: Border): Values {
    const values = new Float64Array(LANES * slots.length);
    for (let at = 0; at < values.length; at++) values[at] = this.vectors[LANES * slots[at >> 2] + (at & 3)];
    return values;
  }

  private addAt({ slots }: Border, values: Values): void {
    for (let at = 0; at < values.length; at++) this.vectors[LANES * slots[at >> 2] + (at & 3)] += values[at];
  }

  private view(address: number, length: number): Values {
    return this.heap.subarray(address / 8, address / 8 + length);
  }
}

/** Interleaves up to four lanes by slot. Every other entry becomes zero. */
function gather(vectors: Values, freedoms: Int32Array, lanes: Float64Array[]): void {
  const [a, b, c, d] = lanes;
  const count = lanes.length;
  vectors.fill(0);
  for (let slot = 0; slot < freedoms.length; slot++) {
    const freedom = freedoms[slot];
    if (freedom < 0) continue;
    vectors[LANES * slot] = a[freedom];
    if (count > 1) vectors[LANES * slot + 1] = b[freedom];
    if (count > 2) vectors[LANES * slot + 2] = c[freedom];
    if (count > 3) vectors[LANES * slot + 3] = d[freedom];
  }
}

function scatter(vectors: Values, freedoms: Int32Array, lanes: Float64Array[]): void {
  const [a, b, c, d] = lanes;
  const count = lanes.length;
  for (let slot = 0; slot < freedoms.length; slot++) {
    const freedom = freedoms[slot];
    if (freedom < 0) continue;
    a[freedom] = vectors[LANES * slot];
    if (count > 1) b[freedom] = vectors[LANES * slot + 1];
    if (count > 2) c[freedom] = vectors[LANES * slot + 2];
    if (count > 3) d[freedom] = vectors[LANES * slot + 3];
  }
}
