import { Integers } from '@loadpath/wasm/assembly/arrays';
import { findBoundaries } from './boundaries';
import { Dissection } from './dissection';
import { dissectGrid } from './grid-dissection';
import { Groups } from './groups';
import { dissectMesh } from './mesh-dissection';
import { Pattern } from './pattern';

export { allocate, free } from '@loadpath/wasm/assembly/heap';

/** An `Analysis` of src/analysis.ts, which reads this record field for field. */
@unmanaged
class Analysis {
  frontCount: i32;
  children: Integers;
  firstSlots: Integers;
  freedoms: Integers;
  firstElements: Integers;
  elements: Integers;
  elementSlots: Integers;
  firstBoundaries: Integers;
  boundaries: Integers;
}

export function analyse(pattern: Pattern): Analysis {
  const tree = pattern.columns > 0 ? dissectGrid(pattern) : dissectMesh(pattern);
  const frontCount = tree.parents.length;
  const frontOf = frontsOfUnknowns(pattern, tree);
  const pivots = Groups.of(frontOf, pattern.nodeCount * pattern.perNode, frontCount, 4);
  const slotOf = slotsOfFreedoms(pattern, pivots.members, pivots.starts[frontCount]);

  const size = pattern.nodesPerElement * pattern.perNode;
  const slots = Integers.create(size);
  const frontOfCell = Integers.unset(pattern.cellCount);
  for (let cell = 0; cell < pattern.cellCount; cell++) {
    const first = pattern.cells[cell] < 0 ? -1 : writeSlots(pattern, slotOf, cell, slots);
    if (first >= 0) frontOfCell[cell] = frontOf[pivots.members[first]];
  }
  const elements = Groups.of(frontOfCell, pattern.cellCount, frontCount, 1);
  const elementSlots = Integers.create(size * elements.starts[frontCount]);
  for (let at = 0; at < elements.starts[frontCount]; at++)
    writeSlots(pattern, slotOf, elements.members[at], elementSlots.from(size * at));

  const boundaries = findBoundaries(tree, pivots.starts, elements.starts, elementSlots, size);
  return {
    frontCount,
    children: tree.children.values,
    firstSlots: pivots.starts,
    freedoms: pivots.members,
    firstElements: elements.starts,
    elements: elements.members,
    elementSlots,
    firstBoundaries: boundaries.starts,
    boundaries: boundaries.members,
  };
}

/** By freedom. An unknown that tied freedoms share goes to the lowest front that is over all of them. */
function frontsOfUnknowns(pattern: Pattern, tree: Dissection): Integers {
  const frontOf = Integers.unset(pattern.nodeCount * pattern.perNode);
  for (let freedom = 0; freedom < pattern.nodeCount * pattern.perNode; freedom++) {
    const master = pattern.masters[freedom];
    if (master < 0) continue;
    let front = tree.frontOfNode[freedom / pattern.perNode];
    let other = frontOf[master];
    while (other >= 0 && other !== front) {
      if (other < front) other = tree.parents[other];
      else front = tree.parents[front];
    }
    frontOf[master] = front;
  }
  return frontOf;
}

function slotsOfFreedoms(pattern: Pattern, freedoms: Integers, slotCount: i32): Integers {
  const count = pattern.nodeCount * pattern.perNode;
  const slots = Integers.unset(count);
  for (let slot = 0; slot < slotCount; slot++) if (freedoms[slot] >= 0) slots[freedoms[slot]] = slot;
  for (let freedom = 0; freedom < count; freedom++) {
    if (pattern.masters[freedom] >= 0) slots[freedom] = slots[pattern.masters[freedom]];
  }
  return slots;
}

/** Writes the slot of each row of a cell's matrix, or -1. Returns the first of them, or -1. */
function writeSlots(pattern: Pattern, slotOf: Integers, cell: i32, slots: Integers): i32 {
  const perNode = pattern.perNode;
  // Without its sign, -1 is the greatest of numbers.
  let first = u32(-1);
  for (let corner = 0, row = 0; corner < pattern.nodesPerElement; corner++) {
    const node = pattern.nodeOf(cell, corner);
    for (let own = 0; own < perNode; own++, row++) {
      slots[row] = node < 0 ? -1 : slotOf[node * perNode + own];
      first = min(first, u32(slots[row]));
    }
  }
  return i32(first);
}
