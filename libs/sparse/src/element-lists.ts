import type { Analysis } from './analysis';
import type { LocalNumbering } from './local-numbering';
import { elementSizeOf, type Pattern } from './matrix';
import type { Piece } from './partition';

/**
 * A run of fronts whose element matrices are copied into the part's memory together, just before they are assembled.
 * A free mesh has a matrix for every element, and all of them at once would take half as much room as the factor.
 */
export interface Batch {
  /** One past its last front, counted from the part's first. */
  endFront: number;
  /** In the order in which they lie in memory. */
  matrixNumbers: number[];
}

/** A batch ends once it has this many matrices, so that they stay in the second-level cache. */
const BATCH_MATRICES = 256;

export interface ElementLists {
  /** Takes, for each element, the address of its matrix and then its slots. */
  list: Int32Array;
  /** The address of a batch's first matrix. */
  matrices: number;
  numbering: LocalNumbering;
}

export function listElements(
  pattern: Pattern,
  analysis: Analysis,
  { firstFront, lastFront }: Piece,
  { list, matrices, numbering }: ElementLists,
): Batch[] {
  const { elements, firstElements, slotsOfCell } = analysis;
  const matrixBytes = 8 * elementSizeOf(pattern) ** 2;
  const batches: Batch[] = [];
  const addresses = new Map<number, number>();
  for (let front = firstFront, at = 0; front <= lastFront; front++) {
    for (let index = firstElements[front]; index < firstElements[front + 1]; index++) {
      const number = pattern.cells[elements[index]];
      const address = addresses.get(number) ?? matrices + addresses.size * matrixBytes;
      addresses.set(number, address);
      list[at++] = address;
      const slots = slotsOfCell(elements[index]);
      numbering.write(slots, list, at);
      at += slots.length;
    }
    if (addresses.size < BATCH_MATRICES && front < lastFront) continue;
    batches.push({ endFront: front + 1 - firstFront, matrixNumbers: [...addresses.keys()] });
    addresses.clear();
  }
  return batches;
}
