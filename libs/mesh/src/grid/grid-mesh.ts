import type { Point, Polygon } from '@loadpath/geometry';
import type { Area, Length } from '@loadpath/units';
import { Mesh, type MeshArrays, type OverlapVisitor } from '../mesh';
import { forCellsOverlapping } from './coverage';
import { CORNERS, type Grid, nearestLine, spaceAt, spacesNear } from './grid';

/** The step along X and along Y to the cell across each side, counter-clockwise from the bottom. */
const STEP_X = [0, 1, 0, -1];
const STEP_Y = [-1, 0, 1, 0];

/** The rectangles between the lines of a grid. Each cell's corners start at its lower left. */
export class GridMesh extends Mesh {
  constructor(
    readonly grid: Grid,
    zoneOf: Int32Array,
    tolerance: Length,
  ) {
    super(arraysOf(grid, zoneOf), 4, tolerance);
  }

  cellArea(cell: number): Area {
    return this.grid.cellWidth(cell) * this.grid.cellHeight(cell);
  }

  cellCentre(cell: number): Point {
    return this.grid.cellCentre(cell);
  }

  neighbour(cell: number, side: number): number {
    const { grid } = this;
    return grid.cell(
      (cell % grid.cellsInRow) + STEP_X[side],
      Math.floor(cell / grid.cellsInRow) + STEP_Y[side],
    );
  }

  cornersAt(node: number): number[] {
    const { grid } = this;
    const [i, j] = [node % grid.xs.length, Math.floor(node / grid.xs.length)];
    return CORNERS.flatMap(({ inwardX, inwardY }, corner) => {
      const cell = grid.cell(inwardX > 0 ? i : i - 1, inwardY > 0 ? j : j - 1);
      return this.isElement(cell) ? [4 * cell + corner] : [];
    });
  }

  weightsAt(cell: number, point: Point): number[] {
    const first = this.cornerNode(cell, 0);
    const alongX = (point[0] - this.x(first)) / this.grid.cellWidth(cell);
    const alongY = (point[1] - this.y(first)) / this.grid.cellHeight(cell);
    return [(1 - alongX) * (1 - alongY), alongX * (1 - alongY), alongX * alongY, (1 - alongX) * alongY];
  }

  nearestNode([x, y]: Point): number {
    const { grid } = this;
    return grid.node(nearestLine(grid.xs, x), nearestLine(grid.ys, y));
  }

  elementsAt(point: Point, tolerance = this.tolerance): number[] {
    const { grid } = this;
    const rows = spacesNear(grid.ys, point[1], tolerance);
    const cells: number[] = [];
    for (const i of spacesNear(grid.xs, point[0], tolerance)) {
      for (const j of rows) if (this.isElement(grid.cell(i, j))) cells.push(grid.cell(i, j));
    }
    return cells;
  }

  forCellsOverlapping(polygon: Polygon, visit: OverlapVisitor): void {
    forCellsOverlapping(this.grid, polygon, visit);
  }

  crossings(start: Point, end: Point): number[] {
    const { xs, ys } = this.grid;
    const shares = sharesAtLines(xs, start[0], end[0]).concat(sharesAtLines(ys, start[1], end[1]));
    return [0, ...shares.sort((a, b) => a - b), 1];
  }
}

function sharesAtLines(lines: Float64Array, from: Length, to: Length): number[] {
  const shares: number[] = [];
  const last = spaceAt(lines, Math.max(from, to)) + 1;
  for (let line = spaceAt(lines, Math.min(from, to)); line <= last; line++) {
    const share = (lines[line] - from) / (to - from);
    if (share > 0 && share < 1) shares.push(share);
  }
  return shares;
}

function arraysOf({ xs, ys, nodeCount, cellCount }: Grid, zoneOf: Int32Array): MeshArrays {
  const coordinates = new Float64Array(2 * nodeCount);
  const cornerNodes = new Int32Array(4 * cellCount);
  for (let j = 0, node = 0, corner = 0; j < ys.length; j++) {
    for (let i = 0; i < xs.length; i++, node++) {
      coordinates[2 * node] = xs[i];
      coordinates[2 * node + 1] = ys[j];
      if (i === xs.length - 1 || j === ys.length - 1) continue;
      cornerNodes[corner++] = node;
      cornerNodes[corner++] = node + 1;
      cornerNodes[corner++] = node + 1 + xs.length;
      cornerNodes[corner++] = node + xs.length;
    }
  }
  return { coordinates, cornerNodes, zoneOf };
}
