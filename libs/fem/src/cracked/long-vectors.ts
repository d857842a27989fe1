import type { Address } from '@loadpath/wasm';
import { inBlocks, type PlateWorkspace } from '../kernels';

/** The most vectors in one sum. */
const MOST_TERMS = 8;
/** The kernels read this many values a turn, and so may pass a vector's end. */
const TURN = 8;

/** Vectors in a workspace, each of which holds some vectors by freedom, end to end. */
export class LongVectors {
  private readonly length: number;
  private readonly addresses: Address;
  private readonly numbers: Address;

  constructor(
    private readonly workspace: PlateWorkspace,
    private readonly parts: number,
    private readonly freedoms: number,
  ) {
    this.length = parts * freedoms;
    [this.addresses, this.numbers] = [workspace.take(MOST_TERMS), workspace.take(MOST_TERMS)];
  }

  /** How many more the workspace can hold. */
  get room(): number {
    return Math.floor(this.workspace.room / (this.length + 2 * TURN));
  }

  /** Zeros, but for the parts that are given. */
  create(parts: readonly Float64Array[] = []): Address {
    const vector = this.workspace.take(this.length + TURN);
    this.partsOf(vector).forEach((part, index) => part.set(parts[index] ?? []));
    return vector;
  }

  /** Views of it. */
  partsOf(vector: Address): Float64Array[] {
    const { workspace, parts, freedoms } = this;
    return Array.from({ length: parts }, (_, part) =>
      workspace.doubles(vector + 8 * freedoms * part, freedoms),
    );
  }

  /** Writes the sum of the vectors, each times its factor, over `target`, which may be one of them. */
  combine(target: Address, vectors: readonly Address[], factors: readonly number[]): void {
    const { workspace, addresses, numbers } = this;
    workspace.integers(addresses, MOST_TERMS).set(vectors);
    workspace.doubles(numbers, MOST_TERMS).set(factors);
    inBlocks(this.length, (first, end) =>
      workspace.kernels.combine(target, addresses, numbers, vectors.length, first, end),
    );
  }

  dots(vector: Address, others: readonly Address[]): number[] {
    const { workspace, addresses, numbers } = this;
    workspace.integers(addresses, MOST_TERMS).set(others);
    const sums = workspace.doubles(numbers, others.length).fill(0);
    inBlocks(this.length, (first, end) =>
      workspace.kernels.addDots(vector, addresses, numbers, others.length, first, end),
    );
    return [...sums];
  }

  greatestDeflection(vector: Address): number {
    let greatest = 0;
    inBlocks(this.length / 3, (first, end) => {
      greatest = Math.max(greatest, this.workspace.kernels.greatestDeflection(vector, first, end));
    });
    return greatest;
  }
}
