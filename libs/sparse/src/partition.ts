import type { Analysis } from './analysis';

/** A run of fronts that one thread works through: a whole subtree, or the one front above two other pieces. */
export interface Piece {
  firstFront: number;
  lastFront: number;
  children: Piece[];
  /** Floating-point operations to factorise its own fronts. */
  work: number;
  /** Whether one memory can hold it with all the pieces below it. */
  fitsOneMemory: boolean;
}

/** Less work than this takes about as long as starting a thread. */
const WORK_FOR_ONE_THREAD = 1e9;
/** Above this, the copies at a third level of cuts cost less than further threads gain. */
const WORK_FOR_EIGHT_THREADS = 3e10;
/** Well within what one WebAssembly memory can address, with the updates beside it. */
const MOST_FACTOR_BYTES = 1e9;

/**
 * Cuts the tree by its size alone, so that the answer is the same to the last bit with any number of threads.
 */
export function partition(analysis: Analysis): Piece {
  const { children, firstSlots, boundaries } = analysis;
  const workBefore = [0];
  const bytesBefore = [0];
  const firstBelow: number[] = [];
  for (let front = 0; front < children.length; front++) {
    const pivots = firstSlots[front + 1] - firstSlots[front];
    const boundary = boundaries[front].length;
    workBefore.push(workBefore[front] + pivots * (pivots ** 2 / 3 + pivots * boundary + boundary ** 2));
    bytesBefore.push(bytesBefore[front] + 8 * pivots * (pivots / 2 + boundary));
    firstBelow.push(children[front].length > 0 ? firstBelow[children[front][0]] : front);
  }

  const pieceAt = (lastFront: number, levels: number): Piece => {
    const bytes = bytesBefore[lastFront + 1] - bytesBefore[firstBelow[lastFront]];
    const fitsOneMemory = bytes <= MOST_FACTOR_BYTES;
    const below = levels > 0 || !fitsOneMemory ? children[lastFront] : [];
    const firstFront = below.length > 0 ? lastFront : firstBelow[lastFront];
    const work = workBefore[lastFront + 1] - workBefore[firstFront];
    return {
      firstFront,
      lastFront,
      work,
      fitsOneMemory,
      children: below.map((child) => pieceAt(child, levels - 1)),
    };
  };
  const work = workBefore[children.length];
  return pieceAt(children.length - 1, work < WORK_FOR_ONE_THREAD ? 0 : work < WORK_FOR_EIGHT_THREADS ? 2 : 3);
}
