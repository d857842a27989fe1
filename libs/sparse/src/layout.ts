import type { Analysis } from './analysis';
import { type Batch, listElements } from './element-lists';
import { LocalNumbering } from './local-numbering';
import { elementSizeOf, type Pattern } from './matrix';
import type { Piece } from './partition';
import { panelsFor, placeUpdates, Space, TILE_BYTES, triangleBytes } from './space';

/** What passes between a part and its parent. */
export interface Border {
  /** The slots of the lower part's boundary, in the numbering of the part that holds this record. */
  slots: Int32Array;
  /** The address of the update on that boundary, and how much of it to copy: nothing, within one memory. */
  update: number;
  updateLength: number;
}

/** One part's share of a memory. Its slots are its own pivots, then its boundary, then one that padding reads. */
export interface Layout {
  /** The part's number, which is that of its last front. */
  part: number;
  record: number;
  /** The records of assembly/factor/layout.ts and their lists, to be copied to `record`. */
  tables: Int32Array<ArrayBuffer>;
  /** By pivot slot: its freedom, or -1 for padding. */
  freedoms: Int32Array;
  frontCount: number;
  slotCount: number;
  diagonal: number;
  vectors: number;
  matrices: number;
  matrixLength: number;
  batches: Batch[];
  parent: Border;
  children: Border[];
}

/** One WebAssembly memory, and the parts in it. */
export interface Arena {
  bytes: number;
  layouts: Layout[];
}

const PART_FIELDS = 6;
const FRONT_FIELDS = 11;

/** `pieces` share the memory. Each comes after those below it, and the last is above them all. */
export function layOut(pattern: Pattern, analysis: Analysis, pieces: readonly Piece[]): Arena {
  const space = new Space();
  const updates = placeUpdates(analysis, pieces, space);
  const layouts = pieces.map((piece) => layOutPart(pattern, analysis, piece, space, updates));
  for (const { parent } of layouts.slice(0, -1)) parent.updateLength = 0;
  return { bytes: space.end, layouts };
}

function layOutPart(
  pattern: Pattern,
  analysis: Analysis,
  piece: Piece,
  space: Space,
  updates: Int32Array,
): Layout {
  const { firstSlots, boundaries, firstElements } = analysis;
  const { firstFront, lastFront } = piece;
  const own = Array.from({ length: lastFront + 1 - firstFront }, (_, index) => firstFront + index);
  const imported = piece.children.map((child) => child.lastFront);
  const fronts = [...own, ...imported];
  const freedoms = analysis.freedoms.slice(firstSlots[firstFront], firstSlots[lastFront + 1]);
  const slotCount = freedoms.length + boundaries[lastFront].length + 1;
  const numbering = new LocalNumbering(firstSlots[firstFront], freedoms.length, boundaries[lastFront]);
  const elementSize = elementSizeOf(pattern);
  const elementCount = firstElements[lastFront + 1] - firstElements[firstFront];

  const firstList = PART_FIELDS + FRONT_FIELDS * fronts.length;
  const firstElement = fronts.reduce(
    (end, front) => end + 4 * panelsFor(boundaries[front].length),
    firstList,
  );
  const tables = new Int32Array(firstElement + elementCount * (elementSize + 1));
  const record = space.take(tables.byteLength);
  const addressOf = (word: number): number => record + 4 * word;
  const recordOf = (front: number | undefined): number => {
    if (front === undefined) return 0;
    const index = front >= firstFront ? front - firstFront : own.length + imported.indexOf(front);
    return addressOf(PART_FIELDS + FRONT_FIELDS * index);
  };

  const [diagonal, vectors, positions] = [8, 32, 4].map((bytes) => space.take(bytes * slotCount));
  const targets = space.take(4 * (slotCount + 3 * elementSize));
  tables.set([recordOf(firstFront), elementSize, diagonal, vectors, positions, targets]);

  let list = firstList;
  fronts.forEach((front, index) => {
    const boundary = boundaries[front];
    const pivotPanels = index < own.length ? panelsFor(firstSlots[front + 1] - firstSlots[front]) : 0;
    const boundaryPanels = panelsFor(boundary.length);
    const fields = [
      firstSlots[front] - firstSlots[firstFront],
      pivotPanels,
      boundaryPanels,
      boundary.length,
      addressOf(list),
      space.take(triangleBytes(pivotPanels) + pivotPanels * boundaryPanels * TILE_BYTES),
      updates[front],
      index < own.length ? recordOf(analysis.children[front].at(0)) : 0,
      index < own.length ? recordOf(analysis.children[front].at(1)) : 0,
      addressOf(firstElement + (firstElements[front] - firstElements[firstFront]) * (elementSize + 1)),
      firstElements[front + 1] - firstElements[front],
    ];
    tables.set(fields, PART_FIELDS + FRONT_FIELDS * index);
    numbering.write(boundary, 0, boundary.length, tables, list);
    tables.fill(slotCount - 1, list + boundary.length, (list += 4 * boundaryPanels));
  });

  const matrices = space.end;
  const batches = listElements(pattern, analysis, piece, {
    list: tables.subarray(list),
    matrices,
    numbering,
  });
  const mostMatrices = batches.reduce((most, { matrixNumbers }) => Math.max(most, matrixNumbers.length), 0);
  space.take(8 * elementSize ** 2 * mostMatrices);

  const borderOf = (front: number): Border => ({
    slots: boundaries[front].map((slot) => numbering.of(slot)),
    update: updates[front],
    updateLength: triangleBytes(panelsFor(boundaries[front].length)) / 8,
  });
  return {
    part: lastFront,
    record,
    tables,
    freedoms,
    frontCount: own.length,
    slotCount,
    diagonal,
    vectors,
    matrices,
    matrixLength: elementSize ** 2,
    batches,
    parent: borderOf(lastFront),
    children: imported.map(borderOf),
  };
}
