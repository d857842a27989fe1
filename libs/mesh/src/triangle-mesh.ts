import {
  areaOf,
  type Bounds,
  boundsOf,
  boxAround,
  clipToHalfPlane,
  contains,
  distance,
  edgesOf,
  orientation,
  type Point,
  type Polygon,
  windingAround,
} from '@loadpath/geometry';
import type { Area, Length } from '@loadpath/units';
import { CellIndex } from './cell-index';
import { Mesh, type MeshArrays, type OverlapVisitor } from './mesh';
import { NEGLIGIBLE_OVERLAP, ROUND_OFF } from './tolerances';

/** An area coordinate above this is not rounding. */
const CLEARLY_INSIDE = 1e-6;

/** Triangles of any shape, each counter-clockwise. Neighbours must share whole sides. */
export class TriangleMesh extends Mesh {
  /** The corners at each node, as linked lists that end in -1: the first by node, and the next by corner. */
  private readonly firstCorner: Int32Array;
  private readonly nextCorner: Int32Array;
  private index?: CellIndex;

  constructor(arrays: MeshArrays, tolerance: Length) {
    super(arrays, 3, tolerance);
    this.firstCorner = new Int32Array(this.nodeCount).fill(-1);
    this.nextCorner = new Int32Array(this.cornerNodes.length);
    for (let corner = this.cornerNodes.length - 1; corner >= 0; corner--) {
      this.nextCorner[corner] = this.firstCorner[this.cornerNodes[corner]];
      this.firstCorner[this.cornerNodes[corner]] = corner;
    }
  }

  cellArea(cell: number): Area {
    const { coordinates, cornerNodes } = this;
    const a = 2 * cornerNodes[3 * cell];
    const b = 2 * cornerNodes[3 * cell + 1];
    const c = 2 * cornerNodes[3 * cell + 2];
    const first = (coordinates[b] - coordinates[a]) * (coordinates[c + 1] - coordinates[a + 1]);
    const second = (coordinates[c] - coordinates[a]) * (coordinates[b + 1] - coordinates[a + 1]);
    return (first - second) / 2;
  }

  cellCentre(cell: number): Point {
    const { coordinates, cornerNodes } = this;
    const a = 2 * cornerNodes[3 * cell];
    const b = 2 * cornerNodes[3 * cell + 1];
    const c = 2 * cornerNodes[3 * cell + 2];
    return [
      (coordinates[a] + coordinates[b] + coordinates[c]) / 3,
      (coordinates[a + 1] + coordinates[b + 1] + coordinates[c + 1]) / 3,
    ];
  }

  override nodesOf(cell: number): number[] {
    return [this.cornerNode(cell, 0), this.cornerNode(cell, 1), this.cornerNode(cell, 2)];
  }

  override cellOutline(cell: number): Point[] {
    return [
      this.point(this.cornerNode(cell, 0)),
      this.point(this.cornerNode(cell, 1)),
      this.point(this.cornerNode(cell, 2)),
    ];
  }

  /** The neighbour has the same side, running the other way. */
  neighbour(cell: number, side: number): number {
    const start = this.cornerNode(cell, side);
    const end = this.cornerNode(cell, (side + 1) % 3);
    for (let corner = this.firstCorner[end]; corner >= 0; corner = this.nextCorner[corner]) {
      const other = this.cellOfCorner(corner);
      if (this.cornerNode(other, (corner + 1) % 3) === start) return other;
    }
    return -1;
  }

  cornersAt(node: number): number[] {
    const corners: number[] = [];
    for (let corner = this.firstCorner[node]; corner >= 0; corner = this.nextCorner[corner]) {
      if (this.isElement(this.cellOfCorner(corner))) corners.push(corner);
    }
    return corners;
  }

  weightsAt(cell: number, point: Point): number[] {
    const { coordinates, cornerNodes } = this;
    const ax = coordinates[2 * cornerNodes[3 * cell]] - point[0];
    const ay = coordinates[2 * cornerNodes[3 * cell] + 1] - point[1];
    const bx = coordinates[2 * cornerNodes[3 * cell + 1]] - point[0];
    const by = coordinates[2 * cornerNodes[3 * cell + 1] + 1] - point[1];
    const cx = coordinates[2 * cornerNodes[3 * cell + 2]] - point[0];
    const cy = coordinates[2 * cornerNodes[3 * cell + 2] + 1] - point[1];
    const twiceArea = (bx - ax) * (cy - ay) - (cx - ax) * (by - ay);
    return [
      (bx * cy - cx * by) / twiceArea,
      (cx * ay - ax * cy) / twiceArea,
      (ax * by - bx * ay) / twiceArea,
    ];
  }

  /** Searches ever larger boxes, until the nearest node found is within the box's reach. */
  nearestNode(point: Point): number {
    let nearest = { node: -1, gap: Infinity };
    for (let reach = ROUND_OFF; Number.isFinite(reach); reach = Math.min(nearest.gap, 8 * reach)) {
      for (const node of this.cellsMeeting(boxAround([point], reach)).flatMap((cell) => this.nodesOf(cell))) {
        const gap = distance(this.point(node), point);
        if (gap < nearest.gap) nearest = { node, gap };
      }
      if (nearest.gap <= reach) break;
    }
    return nearest.node;
  }

  elementsAt(point: Point, tolerance = this.tolerance): number[] {
    return this.cellsMeeting(boxAround([point], tolerance)).filter(
      (cell) => this.isElement(cell) && this.holds(cell, point, tolerance),
    );
  }

  forCellsOverlapping(polygon: Polygon, visit: OverlapVisitor): void {
    const sides = edgesOf(polygon).map(boundsOf);
    for (const cell of this.cellsMeeting(boundsOf(polygon))) {
      // A cell whose box no side meets is wholly in the polygon, or wholly out of it.
      if (!this.cellIndex().meetsAny(cell, sides)) {
        if (windingAround(polygon, this.cellCentre(cell)) > 0) visit(cell);
        continue;
      }
      const corners = this.cellOutline(cell);
      let piece = polygon;
      for (let side = 0; side < 3; side++)
        piece = clipToLeftOf(piece, corners[side], corners[(side + 1) % 3]);
      const share = areaOf(piece) / this.cellArea(cell);
      if (share > 1 - NEGLIGIBLE_OVERLAP) visit(cell);
      else if (share >= NEGLIGIBLE_OVERLAP) visit(cell, piece);
    }
  }

  crossings(start: Point, end: Point): number[] {
    const slack = ROUND_OFF / distance(start, end);
    const found = this.cellsMeeting(boxAround([start, end], ROUND_OFF))
      .flatMap((cell) => edgesOf(this.cellOutline(cell)))
      .filter(([a, b]) => orientation(start, end, a) * orientation(start, end, b) <= 0)
      .map(([a, b]) => orientation(a, b, start) / (orientation(a, b, start) - orientation(a, b, end)))
      .filter((share) => share > slack && share < 1 - slack)
      .sort((a, b) => a - b);
    return [0, ...found.filter((share, index) => index === 0 || share - found[index - 1] > slack), 1];
  }

  /** The cells whose boxes meet a box, in order. */
  cellsMeeting(bounds: Bounds): number[] {
    return this.cellIndex().meeting(bounds);
  }

  /** It is built on first use: drawing a field does not need it. */
  private cellIndex(): CellIndex {
    return (this.index ??= new CellIndex(this));
  }

  /** Only a point near a side needs the exact test. */
  private holds(cell: number, point: Point, tolerance: Length): boolean {
    const weights = this.weightsAt(cell, point);
    const least = Math.min(weights[0], weights[1], weights[2]);
    if (least > CLEARLY_INSIDE) return true;
    const side = (weights.indexOf(least) + 1) % 3;
    const beyond = (-least * 2 * this.cellArea(cell)) / this.sideLength(cell, side);
    return !(beyond > tolerance + ROUND_OFF) && contains(this.cellOutline(cell), point, tolerance);
  }
}

function clipToLeftOf(polygon: Polygon, a: Point, b: Point): Polygon {
  const outward: Point = [b[1] - a[1], a[0] - b[0]];
  return clipToHalfPlane(polygon, outward, outward[0] * a[0] + outward[1] * a[1]);
}
