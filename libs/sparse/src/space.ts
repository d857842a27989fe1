import type { Analysis } from './analysis';
import type { Piece } from './partition';

export const TILE_BYTES = 128;
/** The kernels keep their own data below this address. */
const FIRST_ADDRESS = 4096;

export const panelsFor = (rows: number): number => (rows + 3) >> 2;
export const triangleBytes = (panels: number): number => ((panels * (panels + 1)) / 2) * TILE_BYTES;

/** Hands out the addresses of one WebAssembly memory, each on a cache line. */
export class Space {
  end = FIRST_ADDRESS;

  take(bytes: number): number {
    const start = this.end;
    this.end += Math.ceil(bytes / 64) * 64;
    return start;
  }
}

/**
 * By front: the address of its update, for pieces that share a memory. The last piece is above the others.
 *
 * Alternate levels of the tree use two stacks, so that a parent never writes over its children, and the pieces use
 * those in turn. The update of a child piece has room of its own, for when only its sibling changes.
 */
export function placeUpdates(
  { children, boundaries }: Analysis,
  pieces: readonly Piece[],
  space: Space,
): Int32Array {
  const bytesOf = (front: number): number => triangleBytes(panelsFor(boundaries[front].length));
  const addresses = new Int32Array(children.length);
  for (const { lastFront } of pieces.flatMap((piece) => piece.children))
    addresses[lastFront] = space.take(bytesOf(lastFront));

  const stacked: number[][] = [[], []];
  const peaks = [0, 0];
  for (const piece of pieces) {
    const heights = [0, 0];
    const visit = (front: number, stack: number): void => {
      const height = heights[1 - stack];
      for (const child of children[front]) if (child >= piece.firstFront) visit(child, 1 - stack);
      if (front === piece.lastFront && piece !== pieces.at(-1)) return;
      stacked[stack].push(front);
      addresses[front] = heights[stack];
      heights[stack] += bytesOf(front);
      peaks[stack] = Math.max(peaks[stack], heights[stack]);
      heights[1 - stack] = height;
    };
    visit(piece.lastFront, 0);
  }
  stacked.forEach((fronts, stack) => {
    const start = space.take(peaks[stack]);
    for (const front of fronts) addresses[front] += start;
  });
  return addresses;
}
