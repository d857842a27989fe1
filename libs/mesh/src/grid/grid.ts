import type { Axis } from '@loadpath/contracts/mat';
import type { Point } from '@loadpath/geometry';
import type { Length } from '@loadpath/units';

/** A cell's corners, counter-clockwise from the lower left, each with the direction into the cell. */
export const CORNERS = [
  { inwardX: 1, inwardY: 1 },
  { inwardX: -1, inwardY: 1 },
  { inwardX: -1, inwardY: -1 },
  { inwardX: 1, inwardY: -1 },
] as const;

/** The grid as seen along one axis: `i` counts along it, and `j` across. */
export interface GridView {
  axis: Axis;
  along: Float64Array;
  across: Float64Array;
  /** -1 off the grid. */
  cell(i: number, j: number): number;
  point(along: Length, across: Length): Point;
  /** A point as [along, across]. */
  coordinates(point: Point): Point;
}

/** Lines along X and Y. Nodes and cells are numbered row by row, from the lower left. */
export class Grid {
  readonly nodeCount: number;
  readonly cellCount: number;
  readonly cellsInRow: number;

  constructor(
    readonly xs: Float64Array,
    readonly ys: Float64Array,
  ) {
    this.cellsInRow = xs.length - 1;
    this.nodeCount = xs.length * ys.length;
    this.cellCount = this.cellsInRow * (ys.length - 1);
  }

  node(i: number, j: number): number {
    return i + j * this.xs.length;
  }

  /** -1 off the grid. */
  cell(i: number, j: number): number {
    return i < 0 || j < 0 || i >= this.cellsInRow || j >= this.ys.length - 1 ? -1 : i + j * this.cellsInRow;
  }

  cellWidth(cell: number): Length {
    const i = cell % this.cellsInRow;
    return this.xs[i + 1] - this.xs[i];
  }

  cellHeight(cell: number): Length {
    const j = Math.floor(cell / this.cellsInRow);
    return this.ys[j + 1] - this.ys[j];
  }

  cellCentre(cell: number): Point {
    const i = cell % this.cellsInRow;
    const j = Math.floor(cell / this.cellsInRow);
    return [(this.xs[i] + this.xs[i + 1]) / 2, (this.ys[j] + this.ys[j + 1]) / 2];
  }

  view(axis: Axis): GridView {
    const { xs, ys } = this;
    return axis === 'x'
      ? {
          axis,
          along: xs,
          across: ys,
          cell: (i, j) => this.cell(i, j),
          point: (x, y) => [x, y],
          coordinates: (point) => point,
        }
      : {
          axis,
          along: ys,
          across: xs,
          cell: (i, j) => this.cell(j, i),
          point: (y, x) => [x, y],
          coordinates: ([x, y]) => [y, x],
        };
  }
}

/** The space between lines that holds a coordinate; the first or the last where it lies beyond them. */
export function spaceAt(lines: ArrayLike<number>, coordinate: Length): number {
  let low = 0;
  let high = lines.length - 1;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (lines[middle] <= coordinate) low = middle;
    else high = middle;
  }
  return low;
}

/** A tie goes to the line nearer the middle of the grid, so that a mirrored model gets the mirrored line. */
export function nearestLine(lines: ArrayLike<number>, coordinate: Length): number {
  const space = spaceAt(lines, coordinate);
  const pastMidway = (coordinate - lines[space]) / (lines[space + 1] - lines[space]) - 0.5;
  if (Math.abs(pastMidway) > 1e-6) return pastMidway > 0 ? space + 1 : space;
  return 2 * coordinate < lines[0] + lines[lines.length - 1] ? space + 1 : space;
}

/** The spaces that come within `tolerance` of a coordinate: two where it is on a line, none beyond the grid. */
export function spacesNear(lines: Float64Array, coordinate: Length, tolerance: Length): number[] {
  if (coordinate < lines[0] - tolerance || coordinate > lines[lines.length - 1] + tolerance) return [];
  const own = spaceAt(lines, coordinate);
  const before = coordinate - tolerance >= lines[own] ? own : spaceAt(lines, coordinate - tolerance);
  const after = coordinate + tolerance < lines[own + 1] ? own : spaceAt(lines, coordinate + tolerance);
  const spaces = [own];
  if (before !== own) spaces.push(before);
  if (after !== own) spaces.push(after);
  return spaces;
}
