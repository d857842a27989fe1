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
  const { elements, firstElements, elementSlots } = analysis;
  const size = elementSizeOf(pattern);
  const batches: Batch[] = [];
  const places = new Map<number, number>();
  const addElement = (index: number): void => {
    const at = (1 + size) * (index - firstElements[firstFront]);
    list[at] = matrices + 8 * size * size * placeOf(pattern.cells[elements[index]], places);
    numbering.write(elementSlots, size * index, size, list, at + 1);
  };
  for (let front = firstFront; front <= lastFront; front++) {
    for (let index = firstElements[front]; index < firstElements[front + 1]; index++) addElement(index);
    if (places.size < BATCH_MATRICES && front < lastFront) continue;
    batches.push({ endFront: front + 1 - firstFront, matrixNumbers: [...places.keys()] });
    places.clear();
  }
  return batches;
}

function placeOf(matrix: number, places: Map<number, number>): number {
  const place = places.get(matrix);
  return place ?? places.set(matrix, places.size).size - 1;
}
