import type { Bounds } from '@loadpath/geometry';
import type { MeshArrays } from './mesh';

/**
 * Finds the triangles whose boxes meet a given box. Each is filed in the square of a grid that holds the lower left
 * corner of its box. A mesh's triangles are much of a size, so this is quicker than a tree, to build and to search.
 */
export class CellIndex {
  /** By cell: minX, minY, maxX and maxY. */
  private readonly boxes: Float64Array;
  /** The cells of each square in turn, by rows, and where those of each square start. */
  private readonly filed: Int32Array;
  private readonly starts: Int32Array;
  private readonly found: Int32Array;
  private readonly grid: Grid;

  constructor(mesh: MeshArrays) {
    const count = mesh.zoneOf.length;
    const boxes = (this.boxes = boxesOf(mesh));
    const grid = (this.grid = gridOver(boxes));
    const squares = new Int32Array(count);
    const starts = (this.starts = new Int32Array(grid.columns * grid.rows + 1));
    for (let cell = 0; cell < count; cell++) {
      squares[cell] = grid.columns * rowAt(grid, boxes[4 * cell + 1]) + columnAt(grid, boxes[4 * cell]);
      starts[squares[cell]]++;
    }
    for (let square = 1; square < starts.length; square++) starts[square] += starts[square - 1];
    this.filed = new Int32Array(count);
    for (let cell = count - 1; cell >= 0; cell--) this.filed[--starts[squares[cell]]] = cell;
    this.found = new Int32Array(count);
  }

  /** Those that overlap or touch it, in order. */
  meeting({ minX, minY, maxX, maxY }: Bounds): number[] {
    const { boxes, filed, starts, found, grid } = this;
    const first = columnAt(grid, minX - grid.reach);
    const last = columnAt(grid, maxX);
    let count = 0;
    for (let row = rowAt(grid, minY - grid.reach), top = rowAt(grid, maxY); row <= top; row++) {
      const end = starts[grid.columns * row + last + 1];
      for (let place = starts[grid.columns * row + first]; place < end; place++) {
        const at = 4 * filed[place];
        if (boxes[at] <= maxX && boxes[at + 1] <= maxY && boxes[at + 2] >= minX && boxes[at + 3] >= minY)
          found[count++] = filed[place];
      }
    }
    return inOrder(found, count);
  }

  /** Whether a cell's box overlaps or touches any of some others. */
  meetsAny(cell: number, others: readonly Bounds[]): boolean {
    const { boxes } = this;
    for (let index = 0, at = 4 * cell; index < others.length; index++) {
      const { minX, minY, maxX, maxY } = others[index];
      if (boxes[at] <= maxX && boxes[at + 1] <= maxY && boxes[at + 2] >= minX && boxes[at + 3] >= minY)
        return true;
    }
    return false;
  }
}

/** Up to this many, insertion is quicker than a call to the built-in sort. */
const FEW = 48;

function inOrder(found: Int32Array, count: number): number[] {
  if (count > FEW) found.subarray(0, count).sort();
  const cells: number[] = [];
  for (let place = 0; place < count; place++) {
    const cell = found[place];
    let at = cells.push(cell) - 1;
    for (; at > 0 && cells[at - 1] > cell; at--) cells[at] = cells[at - 1];
    cells[at] = cell;
  }
  return cells;
}

interface Grid {
  left: number;
  bottom: number;
  side: number;
  columns: number;
  rows: number;
  /** A little more than the longest side of any box. */
  reach: number;
}

function columnAt({ left, side, columns }: Grid, x: number): number {
  return Math.max(0, Math.min(columns - 1, Math.floor((x - left) / side)));
}

function rowAt({ bottom, side, rows }: Grid, y: number): number {
  return Math.max(0, Math.min(rows - 1, Math.floor((y - bottom) / side)));
}

function boxesOf({ coordinates, cornerNodes, zoneOf }: MeshArrays): Float64Array {
  const boxes = new Float64Array(4 * zoneOf.length);
  for (let cell = 0; cell < zoneOf.length; cell++) {
    for (let axis = 0; axis < 2; axis++) {
      const a = coordinates[2 * cornerNodes[3 * cell] + axis];
      const b = coordinates[2 * cornerNodes[3 * cell + 1] + axis];
      const c = coordinates[2 * cornerNodes[3 * cell + 2] + axis];
      boxes[4 * cell + axis] = Math.min(a, b, c);
      boxes[4 * cell + 2 + axis] = Math.max(a, b, c);
    }
  }
  return boxes;
}

/** It has about as many squares as there are boxes. */
function gridOver(boxes: Float64Array): Grid {
  if (boxes.length === 0) return { left: 0, bottom: 0, side: 1, columns: 1, rows: 1, reach: 0 };
  let [left, bottom, right, top, longest] = [Infinity, Infinity, -Infinity, -Infinity, 0];
  for (let at = 0; at < boxes.length; at += 4) {
    left = Math.min(left, boxes[at]);
    bottom = Math.min(bottom, boxes[at + 1]);
    right = Math.max(right, boxes[at + 2]);
    top = Math.max(top, boxes[at + 3]);
    longest = Math.max(longest, boxes[at + 2] - boxes[at], boxes[at + 3] - boxes[at + 1]);
  }
  const side = Math.sqrt(((right - left) * (top - bottom)) / (boxes.length / 4)) || 1;
  const [columns, rows] = [right - left, top - bottom].map((length) => Math.floor(length / side) + 1);
  return { left, bottom, side, columns, rows, reach: 1.001 * longest };
}
