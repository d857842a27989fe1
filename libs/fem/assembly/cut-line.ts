import { Doubles, Integers, List } from '@loadpath/wasm/assembly/arrays';
import { next } from '@loadpath/wasm/assembly/sides';
import { NONE, SolvedPlate } from './solved-plate';

/** Whether a point is on no element. */
declare function isOffPlate(x: f64, y: f64): bool;

/** As in `@loadpath/mesh`, in millimetres. */
export const ROUND_OFF = 1e-3;
/** A node of a rigid body this near to the line counts as on it: snapping may have moved a face. */
const NEAR_A_FACE = 2.0;

/** A triangle with nodes on both sides of a line. Positions are along the line, from its start. */
@unmanaged
export class Crossing {
  /** Where the line enters the triangle and leaves it, and through which sides. */
  enters: f64;
  leaves: f64;
  /** The share of that chord that lies between the line's ends. A rigid body's cells all have that of the body. */
  share: f64;
  entrySide: i32;
  exitSide: i32;

  get cell(): i32 {
    return this.entrySide / 3;
  }
}

/** Sorts the nodes to the left and the right of a line, and finds the triangles that it parts. It is used for line after line. */
@unmanaged
export class CutLine {
  startX: f64 = 0;
  startY: f64 = 0;
  /** The unit vector along it. */
  alongX: f64 = 0;
  alongY: f64 = 0;
  length: f64 = 0;
  /** The addresses of the crossings, in order along the line. Only the first `count` are this line's. */
  private readonly crossings: List = new List();
  count: i32 = 0;
  /** The rigid bodies that it meets. */
  readonly bodies: List = new List();
  /** By body, and by cell: the share of its chord that lies between the line's ends, or 0. */
  readonly bodyShares: Doubles;
  readonly cellShares: Doubles;

  constructor(private readonly solved: SolvedPlate) {
    this.bodyShares = Doubles.create(solved.bodyCount);
    this.cellShares = Doubles.create(solved.cellCount);
  }

  @inline crossing(place: i32): Crossing {
    return changetype<Crossing>(this.crossings[place]);
  }

  /** `cells` holds every cell that it may cross. */
  lay(
    startX: f64,
    startY: f64,
    alongX: f64,
    alongY: f64,
    length: f64,
    cells: Integers,
    cellCount: i32,
  ): void {
    for (; this.count > 0; this.count--) this.cellShares[this.crossing(this.count - 1).cell] = 0;
    while (this.bodies.length > 0) this.bodyShares[this.bodies.pop()] = 0;
    this.startX = startX;
    this.startY = startY;
    this.alongX = alongX;
    this.alongY = alongY;
    this.length = length;
    for (let index = 0; index < cellCount; index++) this.addCell(cells[index]);
    for (let place = 0; place < this.count; place++) {
      this.cellShares[this.crossing(place).cell] = this.crossing(place).share;
      this.sortIn(place);
    }
  }

  /** To the right of the line. */
  offsetAt(x: f64, y: f64): f64 {
    return this.alongY * (x - this.startX) - this.alongX * (y - this.startY);
  }

  offsetOf(node: i32): f64 {
    return this.offsetAt(this.solved.x(node), this.solved.y(node));
  }

  /** A node on the line is on the right. One of a rigid body goes with the body, so that a cut can follow a face. */
  isRight(node: i32): bool {
    const offset = this.offsetOf(node);
    const body = abs(offset) <= NEAR_A_FACE ? this.solved.bodyOfNode[node] : NONE;
    const centres = this.solved.bodyCentres;
    return (body === NONE ? offset : this.offsetAt(centres[2 * body], centres[2 * body + 1])) > -ROUND_OFF;
  }

  /** The share of the way from a node on the left to one on the right at which the line passes. */
  shareBetween(left: i32, right: i32): f64 {
    const before = max(0.0, -this.offsetOf(left));
    const after = max(0.0, this.offsetOf(right));
    return before + after > ROUND_OFF ? before / (before + after) : 0.5;
  }

  /** Where the line passes between them. */
  positionBetween(left: i32, right: i32): f64 {
    const share = this.shareBetween(left, right);
    return (1 - share) * this.positionOf(left) + share * this.positionOf(right);
  }

  /** Whether a position is between the line's ends, as 1 or 0. The end counts only where no other cut can follow on. */
  shareOfPoint(position: f64): f64 {
    if (position <= -ROUND_OFF || position >= this.length + ROUND_OFF) return 0;
    if (position < this.length - ROUND_OFF) return 1;
    const beyond = this.length + NEAR_A_FACE;
    return isOffPlate(this.startX + beyond * this.alongX, this.startY + beyond * this.alongY) ? 1 : 0;
  }

  /** The share of a chord that lies between the line's ends. */
  private shareWithin(from: f64, to: f64): f64 {
    if (to - from <= ROUND_OFF) return this.shareOfPoint(from);
    const first = from > -ROUND_OFF ? from : 0;
    const last = to < this.length + ROUND_OFF ? to : this.length;
    return last - first > ROUND_OFF ? (last - first) / (to - from) : 0;
  }

  private positionOf(node: i32): f64 {
    return (
      this.alongX * (this.solved.x(node) - this.startX) + this.alongY * (this.solved.y(node) - this.startY)
    );
  }

  private addCell(cell: i32): void {
    if (!this.findCrossing(cell) || this.crossing(this.count).share === 0) return;
    const body = this.solved.bodyOfCell[cell];
    if (body === NONE) this.count++;
    else if (!this.hasBody(body)) this.addBody(body);
  }

  private hasBody(body: i32): bool {
    for (let place = 0; place < this.bodies.length; place++) if (this.bodies[place] === body) return true;
    return false;
  }

  private addBody(body: i32): void {
    const solved = this.solved;
    const first = this.count;
    let from = Infinity;
    let to = -Infinity;
    for (let at = solved.firstBodyCells[body]; at < solved.firstBodyCells[body + 1]; at++) {
      if (!this.findCrossing(solved.bodyCells[at])) continue;
      from = min(from, this.crossing(this.count).enters);
      to = max(to, this.crossing(this.count++).leaves);
    }
    this.bodies.push(body);
    this.bodyShares[body] = this.shareWithin(from, to);
    for (let place = first; place < this.count; place++) this.crossing(place).share = this.bodyShares[body];
  }

  /**
   * Writes a cell's crossing, if it has one, after the last. The corners run counter-clockwise, so the line enters
   * through the side that runs from its left to its right.
   */
  private findCrossing(cell: i32): bool {
    const nodes = this.solved.elementNodes;
    const a = this.isRight(nodes[3 * cell]);
    const b = this.isRight(nodes[3 * cell + 1]);
    const c = this.isRight(nodes[3 * cell + 2]);
    if (a === b && b === c) return false;
    if (this.count === this.crossings.length) this.crossings.push(changetype<i32>(new Crossing()));
    const crossing = this.crossing(this.count);
    crossing.entrySide = 3 * cell + (b && !a ? 0 : c && !b ? 1 : 2);
    crossing.exitSide = 3 * cell + (a && !b ? 0 : b && !c ? 1 : 2);
    crossing.enters = this.positionBetween(nodes[crossing.entrySide], nodes[next(crossing.entrySide)]);
    crossing.leaves = this.positionBetween(nodes[next(crossing.exitSide)], nodes[crossing.exitSide]);
    crossing.share = this.shareWithin(crossing.enters, crossing.leaves);
    return true;
  }

  /** Moves a crossing back to its place among those before it, which are in order. */
  private sortIn(place: i32): void {
    const crossing = this.crossing(place);
    const middle = crossing.enters + crossing.leaves;
    for (; place > 0 && this.crossing(place - 1).enters + this.crossing(place - 1).leaves > middle; place--)
      this.crossings[place] = this.crossings[place - 1];
    this.crossings[place] = changetype<i32>(crossing);
  }
}
