import { Integers } from '@loadpath/wasm/assembly/arrays';
import { costOfCut, Dissection, NO_FRONT } from './dissection';
import { Pattern } from './pattern';

const LEAF_NODES = 9;
/** A box that has the grid's edge on one side has a shorter boundary there, so that side takes more of its nodes. */
const SHARE_AT_EDGE = 0.65;

/** Nested dissection: a grid line cuts the nodes in two, and is eliminated after both halves. */
export function dissectGrid(pattern: Pattern): Dissection {
  const rows = pattern.nodeCount / pattern.columns;
  const dissector = new Dissector(pattern, summedAreas(pattern, rows), new Dissection(pattern.nodeCount));
  dissector.divide(0, 0, pattern.columns, rows);
  return dissector.tree;
}

/** For each corner of the grid's nodes: how many with unknowns lie before it both ways. */
function summedAreas(pattern: Pattern, rows: i32): Integers {
  const width = pattern.columns + 1;
  const sums = Integers.create(width * (rows + 1));
  for (let j = 0; j < rows; j++) {
    for (let i = 0, inRow = 0; i < pattern.columns; i++) {
      inRow += i32(pattern.hasUnknown(i + j * pattern.columns));
      sums[i + 1 + (j + 1) * width] = sums[i + 1 + j * width] + inRow;
    }
  }
  return sums;
}

/** The line that cuts those from `first` up to `end`, of so many in all. */
function cutOf(first: i32, end: i32, lines: i32): i32 {
  if ((first === 0) === (end === lines)) return (first + end) >> 1;
  const atEdge = i32(SHARE_AT_EDGE * f64(end - first));
  return first === 0 ? atEdge : end - 1 - atEdge;
}

/** A box is the nodes from (i0, j0) up to, but without, (i1, j1). */
class Dissector {
  constructor(
    private readonly pattern: Pattern,
    private readonly sums: Integers,
    readonly tree: Dissection,
  ) {}

  /** Returns the front at the top of the box. */
  divide(i0: i32, j0: i32, i1: i32, j1: i32): i32 {
    const all = this.count(i0, j0, i1, j1);
    if (all <= LEAF_NODES) return this.addFront(i0, j0, i1, j1, NO_FRONT, NO_FRONT);
    while (this.count(i0, j0, i0 + 1, j1) === 0) i0++;
    while (this.count(i1 - 1, j0, i1, j1) === 0) i1--;
    while (this.count(i0, j0, i1, j0 + 1) === 0) j0++;
    while (this.count(i0, j1 - 1, i1, j1) === 0) j1--;

    // Across the longer side; among holes, the line that is shortest for the nodes that it parts.
    let isColumn = i1 - i0 >= j1 - j0;
    const columns = this.pattern.columns;
    let at = isColumn ? cutOf(i0, i1, columns) : cutOf(j0, j1, this.pattern.nodeCount / columns);
    let least = Infinity;
    const hasHoles = all < (i1 - i0) * (j1 - j0);
    for (let i = i0 + 1; hasHoles && i < i1 - 1; i++) {
      const cost = costOfCut(
        this.count(i0, j0, i, j1),
        this.count(i, j0, i + 1, j1),
        this.count(i + 1, j0, i1, j1),
      );
      if (cost >= least) continue;
      isColumn = true;
      at = i;
      least = cost;
    }
    for (let j = j0 + 1; hasHoles && j < j1 - 1; j++) {
      const cost = costOfCut(
        this.count(i0, j0, i1, j),
        this.count(i0, j, i1, j + 1),
        this.count(i0, j + 1, i1, j1),
      );
      if (cost >= least) continue;
      isColumn = false;
      at = j;
      least = cost;
    }
    return isColumn
      ? this.addFront(at, j0, at + 1, j1, this.divide(i0, j0, at, j1), this.divide(at + 1, j0, i1, j1))
      : this.addFront(i0, at, i1, at + 1, this.divide(i0, j0, i1, at), this.divide(i0, at + 1, i1, j1));
  }

  private count(i0: i32, j0: i32, i1: i32, j1: i32): i32 {
    const sums = this.sums;
    const width = this.pattern.columns + 1;
    return sums[i1 + j1 * width] - sums[i0 + j1 * width] - sums[i1 + j0 * width] + sums[i0 + j0 * width];
  }

  private addFront(i0: i32, j0: i32, i1: i32, j1: i32, first: i32, second: i32): i32 {
    const front = this.tree.addFront(first, second);
    const columns = this.pattern.columns;
    for (let j = j0; j < j1; j++) {
      for (let node = i0 + j * columns; node < i1 + j * columns; node++) {
        if (this.pattern.hasUnknown(node)) this.tree.frontOfNode[node] = front;
      }
    }
    return front;
  }
}
