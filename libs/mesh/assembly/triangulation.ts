import { Doubles, Integers, List } from '@loadpath/wasm/assembly/arrays';
import { next, previous } from '@loadpath/wasm/assembly/sides';

/** Twice the area of a triangle, with its exact sign. */
declare function orientation(ax: f64, ay: f64, bx: f64, by: f64, cx: f64, cy: f64): f64;

export const NONE = -1;
export const BOX_CORNERS = 4;

/** A bound on the round-off of the circle test. A vertex that is on the circle within it causes no flip. */
const IN_CIRCLE_ERROR = 1e-14;
/** Likewise for the side of a line that a point is on, as a share of the two products. */
const SIDE_ERROR = 4e-16;

export function triangleOf(side: i32): i32 {
  return side / 3;
}

/**
 * A constrained Delaunay triangulation that takes one vertex at a time (Lawson's flips).
 * Triangle `t` has the sides `3t` to `3t + 2`, counter-clockwise. It fills a box, whose corners are vertices too.
 */
export class Triangulation {
  vertexCount: i32 = 0;
  triangleCount: i32 = 0;
  /** By vertex. */
  x: Doubles = Doubles.create(0);
  y: Doubles = Doubles.create(0);
  /** By vertex: one of the sides that start there. */
  leaving: Integers = Integers.create(0);
  /** By side: the vertex where it starts. */
  start: Integers = Integers.create(0);
  /** By side: the same side in the neighbouring triangle, where it runs the other way. */
  twin: Integers = Integers.create(0);
  /** By side: the edge of the drawing that it lies on. Such a side is never flipped. */
  edge: Integers = Integers.create(0);
  /** By triangle: the face of the drawing that it lies in, if that face is meshed. */
  face: Integers = Integers.create(0);
  /** No flip makes a side longer than this, even where Delaunay's rule asks for it. */
  longestFlip: f64 = Infinity;
  private readonly suspects: List = new List();
  private room: i32 = 0;
  private steps: i32 = 0;

  /** The first vertices are left for the caller to `insert`; the box's corners follow them. `box` is minX, minY, maxX and maxY. */
  constructor(points: Doubles, count: i32, box: Doubles) {
    for (let point = 0; point < count; point++) this.addVertex(points[2 * point], points[2 * point + 1]);
    const a = this.addVertex(box[0], box[1]);
    const b = this.addVertex(box[2], box[1]);
    const c = this.addVertex(box[2], box[3]);
    const d = this.addVertex(box[0], box[3]);
    const lower = this.addTriangle(NONE);
    const upper = this.addTriangle(NONE);
    this.setCorners(lower, a, b, c);
    this.setCorners(upper, c, d, a);
    for (let side = 0; side < 2; side++) {
      this.join(lower + side, NONE, NONE);
      this.join(upper + side, NONE, NONE);
    }
    this.join(lower + 2, upper + 2, NONE);
  }

  end(side: i32): i32 {
    return this.start[next(side)];
  }

  /** The corner of a side's triangle that is not on the side. */
  apex(side: i32): i32 {
    return this.start[previous(side)];
  }

  /** The next side counter-clockwise that starts at the same vertex. */
  around(side: i32): i32 {
    return this.twin[previous(side)];
  }

  isMeshed(side: i32): bool {
    return this.face[triangleOf(side)] !== NONE;
  }

  sideBetween(from: i32, to: i32): i32 {
    const first = this.leaving[from];
    let side = first;
    do {
      if (this.end(side) === to) return side;
      side = this.around(side);
    } while (side !== first);
    return NONE;
  }

  /** Adds a side to a list as its two vertices, since flips renumber sides. */
  listEnds(side: i32, list: List): void {
    list.push(this.start[side]);
    list.push(this.end(side));
  }

  squaredLength(side: i32): f64 {
    const from = this.start[side];
    const to = this.end(side);
    const dx = this.x[to] - this.x[from];
    const dy = this.y[to] - this.y[from];
    return dx * dx + dy * dy;
  }

  /** Positive if the point is left of the line from one vertex to another. The sign is exact. */
  leftOf(from: i32, to: i32, x: f64, y: f64): f64 {
    const first = (this.x[from] - x) * (this.y[to] - y);
    const second = (this.y[from] - y) * (this.x[to] - x);
    if (abs(first - second) >= SIDE_ERROR * abs(first + second)) return first - second;
    return orientation(this.x[from], this.y[from], this.x[to], this.y[to], x, y);
  }

  /** The triangle that holds a point. The walk tries sides in a scrambled order, since a fixed one can go in circles. */
  locate(x: f64, y: f64, nearVertex: i32): i32 {
    let entry = this.leaving[nearVertex];
    for (let tried = 0, side = entry; tried < 3;) {
      if (this.leftOf(this.start[side], this.end(side), x, y) < 0) {
        entry = this.twin[side];
        side = scrambled(++this.steps) & 1 ? next(entry) : previous(entry);
        tried = 1;
      } else {
        side = next(side) === entry ? previous(side) : next(side);
        tried++;
      }
    }
    return triangleOf(entry);
  }

  addVertex(x: f64, y: f64): i32 {
    if (this.vertexCount === this.room) this.reserve(2 * this.vertexCount + 1024);
    this.x[this.vertexCount] = x;
    this.y[this.vertexCount] = y;
    return this.vertexCount++;
  }

  /** Connects a vertex wherever it lies, and returns it. */
  place(vertex: i32, nearVertex: i32): i32 {
    this.insert(vertex, this.locate(this.x[vertex], this.y[vertex], nearVertex));
    return vertex;
  }

  /** Connects a vertex that lies in a triangle, or on one of its sides. */
  insert(vertex: i32, triangle: i32): void {
    for (let side = 3 * triangle; side < 3 * triangle + 3; side++) {
      if (this.leftOf(this.start[side], this.end(side), this.x[vertex], this.y[vertex]) !== 0) continue;
      this.split(side, vertex);
      return;
    }
    const first = 3 * triangle;
    const second = this.fanOut(first + 1, vertex);
    const third = this.fanOut(first + 2, vertex);
    this.setCorners(first, this.start[first], this.start[first + 1], vertex);
    this.join(first + 1, second + 2, NONE);
    this.join(second + 1, third + 2, NONE);
    this.join(third + 1, first + 2, NONE);
    this.suspects.push(first);
    this.suspects.push(second);
    this.suspects.push(third);
    this.flipSuspects();
  }

  /** Connects a vertex that lies on a side. Both halves stay on the side's edge. */
  split(side: i32, vertex: i32): void {
    const twin = this.twin[side];
    const edge = this.edge[side];
    const ahead = this.halve(side, vertex);
    const behind = this.halve(twin, vertex);
    this.join(side, behind + 2, edge);
    this.join(twin, ahead + 2, edge);
    this.suspects.push(ahead);
    this.suspects.push(previous(side));
    this.suspects.push(behind);
    this.suspects.push(previous(twin));
    this.flipSuspects();
  }

  /** Connects the vertices that lie along the side from the first to the last. Halving keeps the flips few. */
  splitAlong(chain: List, first: i32 = 0, last: i32 = chain.length - 1): void {
    if (last - first < 2) return;
    const middle = (first + last) >> 1;
    this.split(this.sideBetween(chain[first], chain[last]), chain[middle]);
    this.splitAlong(chain, first, middle);
    this.splitAlong(chain, middle, last);
  }

  /** Adds a vertex at a share of a side's length, and returns it. */
  splitAt(side: i32, share: f64): i32 {
    const x = this.x;
    const y = this.y;
    const from = this.start[side];
    const to = this.end(side);
    const vertex = this.addVertex(x[from] + share * (x[to] - x[from]), y[from] + share * (y[to] - y[from]));
    this.split(side, vertex);
    return vertex;
  }

  /** Whether a side may be flipped, and its triangle's circumcircle holds the vertex across it. */
  wantsFlip(side: i32): bool {
    if (this.edge[side] !== NONE || this.twin[side] === NONE) return false;
    const x = this.x;
    const y = this.y;
    const across = this.apex(this.twin[side]);
    const ax = x[this.start[side]] - x[across];
    const ay = y[this.start[side]] - y[across];
    const bx = x[this.end(side)] - x[across];
    const by = y[this.end(side)] - y[across];
    const cx = x[this.apex(side)] - x[across];
    const cy = y[this.apex(side)] - y[across];
    const a = ax * ax + ay * ay;
    const b = bx * bx + by * by;
    const c = cx * cx + cy * cy;
    if (c > this.longestFlip * this.longestFlip) return false;
    const inside = a * (bx * cy - cx * by) + b * (cx * ay - ax * cy) + c * (ax * by - bx * ay);
    return inside > IN_CIRCLE_ERROR * (a * b + b * c + c * a);
  }

  /** Swaps the diagonal of two triangles. Afterwards `side` starts at the apex that was across it, and the diagonal comes before it. */
  flip(side: i32): void {
    const twin = this.twin[side];
    const before = previous(side);
    const twinBefore = previous(twin);
    const outer = this.twin[before];
    const outerEdge = this.edge[before];
    this.leaving[this.start[side]] = next(twin);
    this.leaving[this.start[twin]] = next(side);
    this.start[side] = this.start[twinBefore];
    this.start[twin] = this.start[before];
    this.join(side, this.twin[twinBefore], this.edge[twinBefore]);
    this.join(twin, outer, outerEdge);
    this.join(before, twinBefore, NONE);
  }

  /** Flips the given sides where they want it, and then the sides that this disturbs. */
  restoreDelaunay(sides: List): void {
    while (sides.length > 0) {
      const side = sides.pop();
      if (!this.wantsFlip(side)) continue;
      const twin = this.twin[side];
      this.flip(side);
      sides.push(side);
      sides.push(next(side));
      sides.push(twin);
      sides.push(next(twin));
    }
  }

  /** Every suspect side has the new vertex as its apex. */
  private flipSuspects(): void {
    const suspects = this.suspects;
    while (suspects.length > 0) {
      const side = suspects.pop();
      if (!this.wantsFlip(side)) continue;
      const twin = this.twin[side];
      this.flip(side);
      suspects.push(side);
      suspects.push(next(twin));
    }
  }

  /** Ends a side at the vertex. Returns the first side of the new triangle that takes the rest. */
  private halve(side: i32, vertex: i32): i32 {
    const added = this.fanOut(next(side), vertex);
    this.start[next(side)] = vertex;
    this.join(next(side), added + 1, NONE);
    return added;
  }

  /** Moves a side into a new triangle with the vertex as its apex, and returns its new number. */
  private fanOut(side: i32, vertex: i32): i32 {
    const added = this.addTriangle(this.face[triangleOf(side)]);
    this.setCorners(added, this.start[side], this.end(side), vertex);
    this.join(added, this.twin[side], this.edge[side]);
    return added;
  }

  private addTriangle(face: i32): i32 {
    this.face[this.triangleCount] = face;
    return 3 * this.triangleCount++;
  }

  private setCorners(first: i32, a: i32, b: i32, c: i32): void {
    this.start[first] = a;
    this.start[first + 1] = b;
    this.start[first + 2] = c;
    this.leaving[a] = first;
    this.leaving[b] = first + 1;
    this.leaving[c] = first + 2;
  }

  private join(side: i32, twin: i32, edge: i32): void {
    this.twin[side] = twin;
    this.edge[side] = edge;
    if (twin === NONE) return;
    this.twin[twin] = side;
    this.edge[twin] = edge;
  }

  /** A triangulation has fewer than twice as many triangles as vertices. */
  private reserve(vertices: i32): void {
    const used = this.room;
    this.room = vertices;
    this.x = this.x.grown(used, vertices);
    this.y = this.y.grown(used, vertices);
    this.leaving = this.leaving.grown(used, vertices);
    this.start = this.start.grown(6 * used, 6 * vertices);
    this.twin = this.twin.grown(6 * used, 6 * vertices);
    this.edge = this.edge.grown(6 * used, 6 * vertices);
    this.face = this.face.grown(2 * used, 2 * vertices);
  }
}

function scrambled(value: u32): u32 {
  const mixed = (value ^ (value >>> 16)) * 0x45d9f3b;
  const again = (mixed ^ (mixed >>> 16)) * 0x45d9f3b;
  return again ^ (again >>> 16);
}
