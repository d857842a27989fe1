import { analyse, type Analysis } from './analysis';
import { kernelsFor } from './kernels';
import { layOut } from './layout';
import { LANES, SingularMatrixError, type Pattern } from './matrix';
import type { Reply, Task } from './part';
import { partition, type Piece } from './partition';
import { startThreads, type Thread } from './threads';

export interface CholeskyOptions {
  /** The most threads to use. A small matrix starts none. Default 1. */
  threads?: number;
  /** About how many times it will be factorised. Default 1. */
  factorisations?: number;
  signal?: AbortSignal;
}

export interface Values {
  /** By freedom: what is added to the diagonal. */
  diagonal: Float64Array;
  /** The element matrices, end to end. Left out, the last ones are read again, and must not have been changed. */
  matrices?: Float64Array;
}

/** A piece of the factor, wherever it lives. */
interface Branch {
  perform(task: Task): Promise<Reply>;
  work: number;
  children: Branch[];
}

/** A multifrontal Cholesky factor. Await each call before the next, and close it when done. */
export class Cholesky {
  private readonly tied: number[] = [];
  private readonly held: number[] = [];
  private readonly sharedLanes: Float64Array[] = [];

  private constructor(
    private readonly pattern: Pattern,
    private readonly diagonal: Float64Array,
    private readonly threads: Thread[],
    private readonly root: Branch,
  ) {
    const { masters } = pattern;
    for (let freedom = 0; freedom < masters.length; freedom++) {
      if (masters[freedom] !== freedom) (masters[freedom] < 0 ? this.held : this.tied).push(freedom);
    }
  }

  /** Orders the unknowns and takes the memory. Where threads cannot be started, it works without them. */
  static async create(
    pattern: Pattern,
    { threads = 1, factorisations = 1, signal }: CholeskyOptions = {},
  ): Promise<Cholesky> {
    const analysis = analyse(pattern);
    const root = partition(analysis);
    const kernels = kernelsFor(factorisations * totalWork(root));
    const diagonal = sharedVector(pattern.masters.length);
    for (let count = Math.min(threads, countLeaves(root)); ; count = 1) {
      const started: Thread[] = [];
      try {
        for await (const thread of startThreads(count, kernels, signal)) started.push(thread);
        return new Cholesky(
          pattern,
          diagonal,
          started,
          await place(root, started, { pattern, analysis, diagonal }),
        );
      } catch (error) {
        await Promise.all(started.map((thread) => thread.close()));
        if (count <= 1 || signal?.aborted) throw error;
      }
    }
  }

  /** Factorises the pieces whose values have changed, and those above them. Throws `SingularMatrixError`. */
  async factorise({ diagonal, matrices }: Values, progress?: (fraction: number) => void): Promise<void> {
    this.condense(diagonal, this.diagonal);
    const visible = matrices && this.threads.length > 1 ? shareCopy(matrices) : matrices;
    const work = totalWork(this.root);
    let done = 0;
    // A branch goes on above a bad pivot, so that every part still holds its children's latest updates.
    const visit = async (branch: Branch): Promise<Reply> => {
      const below = await Promise.all(branch.children.map(visit));
      const reply = await branch.perform({
        kind: 'factorise',
        updates: below.map(({ values }) => values.at(0)),
        matrices: visible,
      });
      done += branch.work;
      progress?.(work > 0 ? Math.min(1, done / work) : 1);
      // The first in the order of elimination, whichever thread came to its own first.
      return {
        ...reply,
        singularAt: [...below, reply].find((it) => it.singularAt !== undefined)?.singularAt,
      };
    };
    const { singularAt } = await visit(this.root);
    if (singularAt !== undefined) throw new SingularMatrixError(singularAt);
  }

  /** Replaces each right-hand side, by freedom, with its solution. */
  async solve(vectors: readonly Float64Array[]): Promise<void> {
    for (let first = 0; first < vectors.length; first += LANES) {
      const batch = vectors.slice(first, first + LANES);
      const lanes = this.threads.length > 1 ? batch.map((_, lane) => this.sharedLane(lane)) : batch;
      batch.forEach((vector, lane) => this.condense(vector, lanes[lane]));
      await forward(this.root, lanes);
      await backward(this.root, lanes);
      batch.forEach((vector, lane) => this.expand(lanes[lane], vector));
    }
  }

  /** Ends its threads. */
  async close(): Promise<void> {
    await Promise.all(this.threads.map((thread) => thread.close()));
  }

  private sharedLane(lane: number): Float64Array {
    return (this.sharedLanes[lane] ??= sharedVector(this.diagonal.length));
  }

  private condense(source: Float64Array, target: Float64Array): void {
    if (target !== source) target.set(source);
    for (const freedom of this.tied) target[this.pattern.masters[freedom]] += source[freedom];
  }

  private expand(source: Float64Array, target: Float64Array): void {
    if (target !== source) target.set(source);
    for (const freedom of this.tied) target[freedom] = source[this.pattern.masters[freedom]];
    for (const freedom of this.held) target[freedom] = 0;
  }
}

/** Gives each half of the tree half of the threads. The pieces of one thread share a memory where they fit in it. */
async function place(
  piece: Piece,
  threads: Thread[],
  whole: { pattern: Pattern; analysis: Analysis; diagonal: Float64Array },
): Promise<Branch> {
  const half = Math.ceil(threads.length / 2);
  const shares = threads.length > 1 ? [threads.slice(0, half), threads.slice(half)] : [threads, threads];
  const branchOf = ({ lastFront, work, children }: Piece): Branch => ({
    perform: (task) => threads[0].perform(lastFront, task),
    work,
    children: children.map(branchOf),
  });
  const branch = branchOf(piece);
  const isTogether = threads.length === 1 && piece.fitsOneMemory;
  const arena = layOut(whole.pattern, whole.analysis, isTogether ? fromBelow(piece) : [piece]);
  const [children] = await Promise.all([
    isTogether
      ? branch.children
      : Promise.all(piece.children.map((child, side) => place(child, shares[side], whole))),
    branch.perform({ kind: 'create', arena, diagonal: whole.diagonal }),
  ]);
  return { ...branch, children };
}

function fromBelow(piece: Piece): Piece[] {
  return [...piece.children.flatMap(fromBelow), piece];
}

async function forward(branch: Branch, lanes: Float64Array[]): Promise<Float64Array<ArrayBuffer>> {
  const fromChildren = await Promise.all(branch.children.map((child) => forward(child, lanes)));
  return (await branch.perform({ kind: 'forward', lanes, fromChildren })).values[0];
}

async function backward(
  branch: Branch,
  lanes: Float64Array[],
  fromParent?: Float64Array<ArrayBuffer>,
): Promise<void> {
  const { values } = await branch.perform({ kind: 'backward', lanes, fromParent });
  await Promise.all(branch.children.map((child, side) => backward(child, lanes, values[side])));
}

function sharedVector(length: number): Float64Array {
  return new Float64Array(new SharedArrayBuffer(8 * length));
}

function shareCopy(values: Float64Array): Float64Array {
  const copy = sharedVector(values.length);
  copy.set(values);
  return copy;
}

function countLeaves({ children }: Piece): number {
  return children.reduce((sum, child) => sum + countLeaves(child), 0) || 1;
}

function totalWork({ work, children }: Branch | Piece): number {
  return children.reduce((sum, child) => sum + totalWork(child), work);
}
