import { between, boxAround, distance, type Point } from '@loadpath/geometry';
import { ROUND_OFF, type TriangleMesh } from '@loadpath/mesh';
import type { Length } from '@loadpath/units';
import type { Bodies } from './bodies';

/** A triangle with nodes on both sides of a line. Positions are along the line, from its start. */
export interface Crossing {
  cell: number;
  /** Where the line enters the triangle and leaves it, and through which sides. */
  enters: Length;
  leaves: Length;
  entrySide: number;
  exitSide: number;
  /** The share of that chord that lies between the line's ends. A rigid body's cells all have that of the body. */
  share: number;
}

/** A node of a rigid body this near to the line, in millimetres, counts as on it: snapping may have moved a face. */
const NEAR_A_FACE: Length = 2;
/** A sloping line is searched in stretches, whose boxes hold few elements. */
const MOST_STRETCHES = 64;
const SHORTEST_STRETCH: Length = 1000;

/** Sorts the nodes to the left and the right of a line, and finds the triangles that it parts. */
export class CutLine {
  readonly length: Length;
  /** Unit vectors: along the line, and to its right. */
  readonly along: Point;
  readonly normal: Point;
  /** In order along the line. */
  readonly crossings: Crossing[] = [];
  /** By rigid body that the line meets: the share of its chord that lies between the line's ends. */
  readonly bodyShares = new Map<number, number>();

  constructor(
    private readonly mesh: TriangleMesh,
    private readonly bodies: Bodies,
    readonly start: Point,
    readonly end: Point,
  ) {
    this.length = distance(start, end);
    this.along = [(end[0] - start[0]) / this.length, (end[1] - start[1]) / this.length];
    this.normal = [this.along[1], -this.along[0]];
    for (const cell of this.cellsNear()) {
      const crossing = this.crossingOf(cell);
      if (!crossing || crossing.share === 0) continue;
      if (bodies.ofCell[cell] < 0) this.crossings.push(crossing);
      else if (!this.bodyShares.has(bodies.ofCell[cell])) this.addBody(bodies.ofCell[cell]);
    }
    this.crossings.sort((a, b) => a.enters + a.leaves - b.enters - b.leaves);
  }

  /** Undefined for a cell that is not crossed. `likely` is where to look first in `crossings`. */
  shareOfCell(cell: number, likely: number): number | undefined {
    const { crossings } = this;
    if (likely >= 0 && likely < crossings.length && crossings[likely].cell === cell)
      return crossings[likely].share;
    return crossings.find((crossing) => crossing.cell === cell)?.share;
  }

  /** To the right of the line. */
  offsetOf(node: number): Length {
    const { coordinates } = this.mesh;
    return this.offsetAt(coordinates[2 * node], coordinates[2 * node + 1]);
  }

  offsetAt(x: number, y: number): Length {
    return this.normal[0] * (x - this.start[0]) + this.normal[1] * (y - this.start[1]);
  }

  /** A node on the line is on the right. One of a rigid body goes with the body, so that a cut can follow a face. */
  isRight(node: number): boolean {
    const offset = this.offsetOf(node);
    const body = Math.abs(offset) <= NEAR_A_FACE ? this.bodies.bodyAt(node) : undefined;
    return (body ? this.offsetAt(body.centre[0], body.centre[1]) : offset) > -ROUND_OFF;
  }

  /** The share of the way from a node on the left to one on the right at which the line passes. */
  shareBetween(left: number, right: number): number {
    const before = Math.max(0, -this.offsetOf(left));
    const after = Math.max(0, this.offsetOf(right));
    return before + after > ROUND_OFF ? before / (before + after) : 0.5;
  }

  /** Where the line passes between two nodes on its two sides. */
  positionBetween(first: number, second: number): Length {
    return this.isRight(first) ? this.positionFrom(second, first) : this.positionFrom(first, second);
  }

  private positionFrom(left: number, right: number): Length {
    const share = this.shareBetween(left, right);
    return (1 - share) * this.positionOf(left) + share * this.positionOf(right);
  }

  /** Whether a position is between the line's ends, as 1 or 0. The end counts only where no other cut can follow on. */
  shareOfPoint(position: Length): number {
    if (position <= -ROUND_OFF || position >= this.length + ROUND_OFF) return 0;
    if (position < this.length - ROUND_OFF) return 1;
    const beyond = between(this.start, this.end, 1 + NEAR_A_FACE / this.length);
    return this.mesh.elementsAt(beyond, ROUND_OFF).length === 0 ? 1 : 0;
  }

  /** The share of a chord that lies between the line's ends. */
  private shareWithin(from: Length, to: Length): number {
    if (to - from <= ROUND_OFF) return this.shareOfPoint(from);
    const first = from > -ROUND_OFF ? from : 0;
    const last = to < this.length + ROUND_OFF ? to : this.length;
    return last - first > ROUND_OFF ? (last - first) / (to - from) : 0;
  }

  private positionOf(node: number): Length {
    const { mesh, along, start } = this;
    return along[0] * (mesh.x(node) - start[0]) + along[1] * (mesh.y(node) - start[1]);
  }

  private cellsNear(): Iterable<number> {
    const { mesh, start, end } = this;
    const sideways = Math.min(Math.abs(end[0] - start[0]), Math.abs(end[1] - start[1]));
    const count = Math.min(MOST_STRETCHES, Math.ceil(sideways / SHORTEST_STRETCH));
    if (count <= 1) return mesh.cellsMeeting(boxAround([start, end], NEAR_A_FACE));
    const cells = new Set<number>();
    for (let stretch = 0; stretch < count; stretch++) {
      const ends = [between(start, end, stretch / count), between(start, end, (stretch + 1) / count)];
      for (const cell of mesh.cellsMeeting(boxAround(ends, NEAR_A_FACE))) cells.add(cell);
    }
    return cells;
  }

  private addBody(body: number): void {
    const crossings = this.bodies.list[body].cells.flatMap((cell) => this.crossingOf(cell) ?? []);
    const from = Math.min(...crossings.map(({ enters }) => enters));
    const share = this.shareWithin(from, Math.max(...crossings.map(({ leaves }) => leaves)));
    this.bodyShares.set(body, share);
    for (const crossing of crossings) this.crossings.push({ ...crossing, share });
  }

  /** The corners run counter-clockwise, so the line enters through the side that runs from its left to its right. */
  private crossingOf(cell: number): Crossing | undefined {
    const { mesh } = this;
    let entrySide = -1;
    let exitSide = -1;
    const firstIsRight = this.isRight(mesh.cornerNode(cell, 0));
    for (let side = 0, isRight = firstIsRight; side < 3; side++) {
      const nextIsRight = side === 2 ? firstIsRight : this.isRight(mesh.cornerNode(cell, side + 1));
      if (nextIsRight && !isRight) entrySide = side;
      if (isRight && !nextIsRight) exitSide = side;
      isRight = nextIsRight;
    }
    if (entrySide < 0) return undefined;
    const enters = this.positionFrom(
      mesh.cornerNode(cell, entrySide),
      mesh.cornerNode(cell, (entrySide + 1) % 3),
    );
    const leaves = this.positionFrom(
      mesh.cornerNode(cell, (exitSide + 1) % 3),
      mesh.cornerNode(cell, exitSide),
    );
    return { cell, enters, leaves, entrySide, exitSide, share: this.shareWithin(enters, leaves) };
  }
}
