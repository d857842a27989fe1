import { TILE } from './tiles';

// These records are written by src/layout.ts, field for field. A slot is a row of the part's own numbering.

/** A dense matrix: the pivots that it eliminates, then the boundary of later unknowns that they touch. */
@unmanaged
export class Front {
  firstSlot: i32;
  pivotPanels: i32;
  boundaryPanels: i32;
  /** Without the rows that pad the last panel. */
  boundaryRows: i32;
  /** The slot of each boundary row, ascending. */
  boundary: usize;
  /** The columns of L: a triangle of panels for the pivots, then a full panel for every four boundary rows. */
  factor: usize;
  /** The Schur complement on the boundary, a triangle of panels, kept until the parent has added it. */
  update: usize;
  /** A child's record, or 0. */
  firstChild: usize;
  secondChild: usize;
  /** For each element, the address of its matrix and then the slot of each of its rows, or -1. */
  elements: usize;
  elementCount: i32;
}

/** A piece of the elimination tree, children before their parents. */
@unmanaged
export class Part {
  fronts: usize;
  elementSize: i32;
  /** By slot: what is added to the diagonal. */
  diagonal: usize;
  /** By slot: four right-hand sides. */
  vectors: usize;
  /** Scratch, by slot: its row in the front at hand. */
  positions: usize;
  /** Scratch: the rows of that front to which a child or an element adds. */
  targets: usize;
}

export function frontAt(part: Part, index: i32): Front {
  return changetype<Front>(part.fronts + index * offsetof<Front>());
}

export function triangle(panels: i32): usize {
  return ((panels * (panels + 1)) >> 1) * TILE;
}

/** Where a panel of L starts, counting through the pivots and on into the boundary. */
export function factorPanel(front: Front, panel: i32): usize {
  const pivots = front.pivotPanels;
  return front.factor + triangle(min(panel, pivots)) + max(panel - pivots, 0) * pivots * TILE;
}

export function integerAt(list: usize, index: i32): i32 {
  return load<i32>(list + (index << 2));
}

export function setInteger(list: usize, index: i32, value: i32): void {
  store<i32>(list + (index << 2), value);
}
