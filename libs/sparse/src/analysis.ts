import type { Dissection } from './dissection';
import { dissectGrid } from './grid-dissection';
import { elementSizeOf, type GridPattern, isGrid, type MeshPattern, type Pattern } from './matrix';
import { dissectMesh } from './mesh-dissection';

/**
 * The structure of the factor. Unknowns are numbered in the order of their elimination, as slots; each front's
 * slots are padded to a whole number of panels of four.
 */
export interface Analysis {
  children: number[][];
  /** By front, and one more for the end. */
  firstSlots: Int32Array;
  /** By front: the later slots that its pivots touch, ascending. */
  boundaries: Int32Array[];
  /** By slot: its freedom, or -1 for padding. */
  freedoms: Int32Array;
  /** The cells, front by front: an element is assembled where its first unknown is eliminated. */
  elements: Int32Array;
  /** By front, and one more for the end: where its cells start in `elements`. */
  firstElements: Int32Array;
  /** The slot of each row of a cell's matrix, or -1. The next call writes over the answer. */
  slotsOfCell: (cell: number) => Int32Array;
}

export function analyse(pattern: Pattern): Analysis {
  const tree = isGrid(pattern) ? dissectGrid(pattern) : dissectMesh(pattern);
  const fronts = tree.parents.length;
  const frontOf = frontsOfUnknowns(pattern, tree);
  const { starts: firstSlots, members: freedoms } = groupBy(frontOf, fronts, 4);
  const slotOf = slotsOfFreedoms(pattern.masters, freedoms);
  const slotsOfCell = isGrid(pattern) ? gridCellReader(pattern, slotOf) : meshCellReader(pattern, slotOf);

  const frontOfCell = new Int32Array(pattern.cells.length).fill(-1);
  for (let cell = 0; cell < frontOfCell.length; cell++) {
    const first = pattern.cells[cell] < 0 ? -1 : firstSlot(slotsOfCell(cell));
    if (first >= 0) frontOfCell[cell] = frontOf[freedoms[first]];
  }
  const { starts: firstElements, members: elements } = groupBy(frontOfCell, fronts, 1);

  const known = { children: tree.children, firstSlots, freedoms, elements, firstElements, slotsOfCell };
  // With the spread first, V8 would compile its readers again for each matrix.
  return { boundaries: findBoundaries(known), ...known };
}

/** The order in which the factorisation eliminates the freedoms that are unknowns. */
export function eliminationOrder(pattern: Pattern): Int32Array {
  return analyse(pattern).freedoms.filter((freedom) => freedom >= 0);
}

/** By freedom. An unknown that tied freedoms share goes to the lowest front that is over all of them. */
function frontsOfUnknowns({ masters, perNode }: Pattern, { parents, frontOfNode }: Dissection): Int32Array {
  const frontOf = new Int32Array(masters.length).fill(-1);
  for (let freedom = 0; freedom < masters.length; freedom++) {
    const master = masters[freedom];
    if (master < 0) continue;
    let front = frontOfNode[Math.floor(freedom / perNode)];
    let other = frontOf[master];
    while (other >= 0 && other !== front) {
      if (other < front) other = parents[other];
      else front = parents[front];
    }
    frontOf[master] = front;
  }
  return frontOf;
}

/** Lists the indices of `keys` key by key, padding each group with -1 to a multiple. Negative keys are left out. */
function groupBy(
  keys: Int32Array,
  groups: number,
  multiple: number,
): { starts: Int32Array; members: Int32Array } {
  const starts = new Int32Array(groups + 1);
  for (let index = 0; index < keys.length; index++) if (keys[index] >= 0) starts[keys[index] + 1]++;
  for (let group = 0; group < groups; group++) {
    starts[group + 1] = starts[group] + Math.ceil(starts[group + 1] / multiple) * multiple;
  }
  const members = new Int32Array(starts[groups]).fill(-1);
  const next = starts.slice();
  for (let index = 0; index < keys.length; index++)
    if (keys[index] >= 0) members[next[keys[index]]++] = index;
  return { starts, members };
}

function slotsOfFreedoms(masters: Int32Array, freedoms: Int32Array): Int32Array {
  const slots = new Int32Array(masters.length).fill(-1);
  for (let slot = 0; slot < freedoms.length; slot++) if (freedoms[slot] >= 0) slots[freedoms[slot]] = slot;
  for (let freedom = 0; freedom < slots.length; freedom++) {
    if (masters[freedom] >= 0) slots[freedom] = slots[masters[freedom]];
  }
  return slots;
}

function gridCellReader({ columns, perNode }: GridPattern, slotOf: Int32Array): Analysis['slotsOfCell'] {
  const corners = [0, 1, columns + 1, columns];
  const slots = new Int32Array(4 * perNode);
  const offsets = slots.map((_, row) => corners[Math.floor(row / perNode)] * perNode + (row % perNode));
  return (cell) => readSlots(slots, slotOf, (cell + ((cell / (columns - 1)) | 0)) * perNode, offsets);
}

function readSlots(slots: Int32Array, slotOf: Int32Array, first: number, offsets: Int32Array): Int32Array {
  for (let row = 0; row < slots.length; row++) slots[row] = slotOf[first + offsets[row]];
  return slots;
}

function meshCellReader(pattern: MeshPattern, slotOf: Int32Array): Analysis['slotsOfCell'] {
  const { perNode, nodesPerElement, elementNodes } = pattern;
  const slots = new Int32Array(elementSizeOf(pattern));
  return (cell) => {
    for (let corner = 0, row = 0; corner < nodesPerElement; corner++) {
      const node = elementNodes[cell * nodesPerElement + corner];
      for (let own = 0; own < perNode; own++) slots[row++] = node < 0 ? -1 : slotOf[node * perNode + own];
    }
    return slots;
  };
}

function firstSlot(slots: Int32Array): number {
  let first = -1;
  for (let row = 0; row < slots.length; row++) {
    if (slots[row] >= 0 && (first < 0 || slots[row] < first)) first = slots[row];
  }
  return first;
}

/** A front's boundary is whatever its elements and its children touch beyond its own pivots. */
function findBoundaries(analysis: Omit<Analysis, 'boundaries'>): Int32Array[] {
  const { children, firstSlots, freedoms, elements, firstElements, slotsOfCell } = analysis;
  const boundaries: Int32Array[] = [];
  const found = new SlotSet(freedoms.length);
  for (let front = 0; front < children.length; front++) {
    found.clear(firstSlots[front + 1]);
    for (const child of children[front]) found.add(boundaries[child]);
    for (let at = firstElements[front]; at < firstElements[front + 1]; at++)
      found.add(slotsOfCell(elements[at]));
    boundaries.push(found.sorted());
  }
  return boundaries;
}

/** The distinct slots from some least one on. */
class SlotSet {
  private readonly slots: Int32Array;
  /** By slot: the last filling that held it. */
  private readonly heldIn: Int32Array;
  private filling = 0;
  private count = 0;
  private least = 0;

  constructor(slotCount: number) {
    this.slots = new Int32Array(slotCount);
    this.heldIn = new Int32Array(slotCount);
  }

  clear(least: number): void {
    this.filling++;
    this.count = 0;
    this.least = least;
  }

  add(slots: Int32Array): void {
    const { heldIn, filling, least } = this;
    for (let row = 0; row < slots.length; row++) {
      const slot = slots[row];
      if (slot < least || heldIn[slot] === filling) continue;
      heldIn[slot] = filling;
      this.slots[this.count++] = slot;
    }
  }

  sorted(): Int32Array {
    return this.slots.slice(0, this.count).sort();
  }
}
