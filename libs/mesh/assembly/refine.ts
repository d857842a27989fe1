import { Doubles, List, squared } from '@loadpath/wasm/assembly/arrays';
import { next, previous } from '@loadpath/wasm/assembly/sides';
import { orderOf } from '@loadpath/wasm/assembly/sorting';
import { SizeField } from './size-field';
import { NONE, triangleOf, Triangulation } from './triangulation';

/**
 * Refinement leaves sides up to this long, for `finish` to shorten. A vertex beside the lattice can make a side of
 * 2/√3 there, and refining that would do the same to the next triangle, and so on across the plan.
 */
const LONGEST_SIDE = 1.2;
/** Where the mesh is graded, a side may be this many times the local size. */
const SIZE_SLACK = 1.4;
/** New sides aim a little short, which leaves smoothing room to move. */
const AIM = 0.9;
/** The circumradius of a triangle whose least angle is 26 degrees, over its shortest side. */
const MOST_RADIUS_RATIO = 1 / (2 * Math.sin((26 * Math.PI) / 180));
/** A new vertex stands at most this many times a side's length from it, which gives an apex angle of 31 degrees. */
const MOST_HEIGHT_RATIO = 1.8;
/** A new vertex that would stand nearer to an edge than this share of the side there splits that side instead. */
const EDGE_CLEARANCE = 0.3;
/**
 * A triangle whose circumradius is below this is left whatever its shape. A sharp corner or a sliver of the drawing
 * cannot be given good angles, and this is what makes refinement end there.
 */
const LEAST_RADIUS = 1.0 / 32;

/**
 * Delaunay refinement (Ruppert, Chew) with off-centres (Üngör): a triangle that is too large or too thin gets a vertex
 * opposite its shortest side, placed to make a triangle of the local size. Small triangles go first, so the mesh grows
 * outward from the fine places in even rows. Gives up, and returns false, past `mostVertices`.
 */
export function refine(mesh: Triangulation, sizes: SizeField, mostVertices: i32): bool {
  new Refinement(mesh, sizes).run(mostVertices);
  return mesh.vertexCount <= mostVertices;
}

class Refinement {
  private readonly leastRadius: f64;
  /** By vertex. */
  private readonly localSizes: f64[] = [];
  /** The triangles that this pass has changed, which wait for the next. */
  private changed: List = new List();
  private pass: i32 = 1;
  /** By triangle: the last pass that changed it. */
  private readonly changedIn: List = new List();
  /** The point that `offCentre` last found. */
  private newX: f64 = 0;
  private newY: f64 = 0;
  /** Whether the last `walk` ended at an edge of the drawing. */
  private isBlocked: bool = false;

  constructor(
    private readonly mesh: Triangulation,
    private readonly sizes: SizeField,
  ) {
    this.leastRadius = min(LEAST_RADIUS, sizes.least / 4);
    for (let vertex = 0; vertex < mesh.vertexCount; vertex++)
      this.localSizes.push(sizes.at(mesh.x[vertex], mesh.y[vertex]));
  }

  run(mostVertices: i32): void {
    const mesh = this.mesh;
    for (let triangle = 0; triangle < mesh.triangleCount; triangle++) this.noteChange(triangle);
    let poor = this.poorAmong(this.changed);
    for (; poor.length > 0 && mesh.vertexCount <= mostVertices; poor = this.poorAmong(this.changed)) {
      this.changed.length = 0;
      this.pass++;
      for (let index = 0; index < poor.length; index++) {
        const triangle = poor[index];
        if (this.changedIn[triangle] !== this.pass && this.improve(triangle)) this.noteChange(triangle);
      }
    }
  }

  /** In the order of their shortest sides. */
  private poorAmong(triangles: List): List {
    const poor = new List();
    for (let index = 0; index < triangles.length; index++)
      if (this.isPoor(triangles[index])) poor.push(triangles[index]);
    const shortest = Doubles.create(poor.length);
    for (let index = 0; index < poor.length; index++)
      shortest[index] = this.mesh.squaredLength(this.shortestSide(poor[index]));
    const order = orderOf(shortest, poor.length);
    for (let index = 0; index < poor.length; index++) order[index] = poor[order[index]];
    for (let index = 0; index < poor.length; index++) poor[index] = order[index];
    return poor;
  }

  private noteChange(triangle: i32): void {
    while (this.changedIn.length <= triangle) this.changedIn.push(0);
    if (this.changedIn[triangle] !== this.pass) this.changed.push(triangle);
    this.changedIn[triangle] = this.pass;
  }

  private isPoor(triangle: i32): bool {
    const mesh = this.mesh;
    const localSizes = this.localSizes;
    if (mesh.face[triangle] === NONE) return false;
    const first = 3 * triangle;
    const a = mesh.squaredLength(first);
    const b = mesh.squaredLength(first + 1);
    const c = mesh.squaredLength(first + 2);
    const size =
      (localSizes[mesh.start[first]] +
        localSizes[mesh.start[first + 1]] +
        localSizes[mesh.start[first + 2]]) /
      3;
    if (max(a, max(b, c)) > squared(min(LONGEST_SIDE, SIZE_SLACK * size))) return true;
    // Heron's formula, in squared sides.
    const squaredRadius = (a * b * c) / max(0.0, 4 * a * b - squared(a + b - c));
    return squaredRadius > max(squared(this.leastRadius), squared(MOST_RADIUS_RATIO) * min(a, min(b, c)));
  }

  private shortestSide(triangle: i32): i32 {
    const mesh = this.mesh;
    let shortest = 3 * triangle;
    for (let side = shortest + 1; side < 3 * triangle + 3; side++)
      if (mesh.squaredLength(side) < mesh.squaredLength(shortest)) shortest = side;
    return shortest;
  }

  /** Returns whether it added a vertex. */
  private improve(triangle: i32): bool {
    const mesh = this.mesh;
    const base = this.shortestSide(triangle);
    this.offCentre(base);
    const reached = this.walk(base, this.newX, this.newY);
    const obstacle = this.isBlocked ? reached : this.crowdedSide(triangleOf(reached), this.newX, this.newY);
    if (obstacle === NONE) {
      const vertex = mesh.addVertex(this.newX, this.newY);
      mesh.insert(vertex, triangleOf(reached));
      return this.noteVertex(vertex);
    }
    if (mesh.squaredLength(obstacle) > squared(2 * this.leastRadius)) return this.bisect(obstacle);
    if (mesh.squaredLength(next(base)) > squared(LONGEST_SIDE)) return this.bisect(next(base));
    return mesh.squaredLength(previous(base)) > squared(LONGEST_SIDE) && this.bisect(previous(base));
  }

  /** A point on the perpendicular bisector of a side, no further from it than the circumcentre. */
  private offCentre(base: i32): void {
    const x = this.mesh.x;
    const y = this.mesh.y;
    const a = this.mesh.start[base];
    const b = this.mesh.end(base);
    const c = this.mesh.apex(base);
    const length = Math.sqrt(this.mesh.squaredLength(base));
    const midX = (x[a] + x[b]) / 2;
    const midY = (y[a] + y[b]) / 2;
    const normalX = (y[a] - y[b]) / length;
    const normalY = (x[b] - x[a]) / length;
    const toApexX = x[c] - midX;
    const toApexY = y[c] - midY;
    const toCentre =
      (squared(toApexX) + squared(toApexY) - squared(length) / 4) /
      (2 * (toApexX * normalX + toApexY * normalY));
    const size = min(AIM, this.sizes.at(midX + (normalX * length) / 2, midY + (normalY * length) / 2));
    const toSize = Math.sqrt(max(squared(size) - squared(length) / 4, squared(length) / 4));
    const height = min(min(toCentre, toSize), max(MOST_HEIGHT_RATIO * length, this.leastRadius));
    this.newX = midX + height * normalX;
    this.newY = midY + height * normalY;
  }

  /**
   * Goes straight from the middle of a side toward a point on its left, as far as the first edge of the drawing.
   * Returns the last side that it reached.
   */
  private walk(base: i32, x: f64, y: f64): i32 {
    const mesh = this.mesh;
    const fromX = (mesh.x[mesh.start[base]] + mesh.x[mesh.end(base)]) / 2;
    const fromY = (mesh.y[mesh.start[base]] + mesh.y[mesh.end(base)]) / 2;
    let entry = base;
    while (true) {
      const apex = mesh.apex(entry);
      const apexOnLeft = (x - fromX) * (mesh.y[apex] - fromY) > (y - fromY) * (mesh.x[apex] - fromX);
      const ahead = apexOnLeft ? next(entry) : previous(entry);
      const other = apexOnLeft ? previous(entry) : next(entry);
      const exit = this.isBeyond(ahead, x, y) ? ahead : this.isBeyond(other, x, y) ? other : NONE;
      this.isBlocked = exit !== NONE && mesh.edge[exit] !== NONE;
      if (exit === NONE) return entry;
      if (this.isBlocked) return exit;
      entry = mesh.twin[exit];
    }
  }

  private isBeyond(side: i32, x: f64, y: f64): bool {
    return this.mesh.leftOf(this.mesh.start[side], this.mesh.end(side), x, y) < 0;
  }

  /** A side on an edge of the drawing that the point is too near, among those of a triangle and its neighbours. */
  private crowdedSide(triangle: i32, x: f64, y: f64): i32 {
    const mesh = this.mesh;
    for (let side = 3 * triangle; side < 3 * triangle + 3; side++) {
      if (this.crowds(side, x, y)) return side;
      if (mesh.edge[side] !== NONE) continue;
      if (this.crowds(next(mesh.twin[side]), x, y)) return next(mesh.twin[side]);
      if (this.crowds(previous(mesh.twin[side]), x, y)) return previous(mesh.twin[side]);
    }
    return NONE;
  }

  private crowds(side: i32, x: f64, y: f64): bool {
    const mesh = this.mesh;
    if (mesh.edge[side] === NONE) return false;
    const a = mesh.start[side];
    const b = mesh.end(side);
    const isBeside = (mesh.x[a] - x) * (mesh.x[b] - x) + (mesh.y[a] - y) * (mesh.y[b] - y) < 0;
    return isBeside && mesh.leftOf(a, b, x, y) < EDGE_CLEARANCE * mesh.squaredLength(side);
  }

  private bisect(side: i32): bool {
    return this.noteVertex(this.mesh.splitAt(side, 0.5));
  }

  /** Every triangle that an insertion changes has the new vertex as a corner. */
  private noteVertex(vertex: i32): bool {
    const mesh = this.mesh;
    this.localSizes.push(this.sizes.at(mesh.x[vertex], mesh.y[vertex]));
    let side = mesh.leaving[vertex];
    do {
      this.noteChange(triangleOf(side));
      side = mesh.around(side);
    } while (side !== mesh.leaving[vertex]);
    return true;
  }
}
