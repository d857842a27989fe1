import { Integers, List } from '@loadpath/wasm/assembly/arrays';
import { next, previous } from '@loadpath/wasm/assembly/sides';
import { BOX_CORNERS, NONE, Triangulation } from './triangulation';

/** The edges of the drawing: the two junctions of each in turn, the lower first. */
export class Edges {
  constructor(
    readonly ends: Integers,
    readonly count: i32,
  ) {}

  from(edge: i32): i32 {
    return this.ends[2 * edge];
  }

  to(edge: i32): i32 {
    return this.ends[2 * edge + 1];
  }
}

/** Makes a new triangulation the constrained Delaunay one of its junctions and edges. */
export function triangulate(mesh: Triangulation, edges: Edges): void {
  const junctions = mesh.vertexCount - BOX_CORNERS;
  mesh.place(0, junctions);
  // At ever smaller strides. Sorted points that are inserted in turn need many more flips.
  for (let stride = 1 << (32 - clz(junctions - 1)), last = 0; stride >= 1; stride >>= 1) {
    for (let vertex = stride; vertex < junctions; vertex += 2 * stride) last = mesh.place(vertex, last);
  }
  for (let edge = 0; edge < edges.count; edge++) {
    joinBySide(mesh, edges.from(edge), edges.to(edge));
    const side = mesh.sideBetween(edges.from(edge), edges.to(edge));
    mesh.edge[side] = edge;
    mesh.edge[mesh.twin[side]] = edge;
  }
  const sides = new List();
  for (let side = 0; side < 3 * mesh.triangleCount; side++) sides.push(side);
  mesh.restoreDelaunay(sides);
}

/** Flips the sides that cross a line until none does (Sloan, 1993). A side waits while its two triangles are not convex. */
export function joinBySide(mesh: Triangulation, from: i32, to: i32): void {
  if (mesh.sideBetween(from, to) !== NONE) return;
  const queue = sidesCrossing(mesh, from, to);
  for (let at = 0; at < queue.length; at += 2) {
    const a = queue[at];
    const b = queue[at + 1];
    // The corners of the box have the highest numbers, and cannot be circled.
    const side = mesh.sideBetween(min(a, b), max(a, b));
    const c = mesh.apex(side);
    const d = mesh.apex(mesh.twin[side]);
    if (!(offsetOf(mesh, c, d, a) * offsetOf(mesh, c, d, b) < 0)) {
      mesh.listEnds(side, queue);
      continue;
    }
    mesh.flip(side);
    if (offsetOf(mesh, from, to, c) * offsetOf(mesh, from, to, d) < 0) mesh.listEnds(previous(side), queue);
  }
}

function offsetOf(mesh: Triangulation, from: i32, to: i32, vertex: i32): f64 {
  return mesh.leftOf(from, to, mesh.x[vertex], mesh.y[vertex]);
}

/** Each as its two vertices. Snapping has left no vertex on the line. */
function sidesCrossing(mesh: Triangulation, from: i32, to: i32): List {
  let side = mesh.leaving[from];
  while (!(offsetOf(mesh, from, to, mesh.end(side)) < 0 && offsetOf(mesh, from, to, mesh.apex(side)) > 0))
    side = mesh.around(side);
  const crossing = new List();
  side = next(side);
  while (true) {
    mesh.listEnds(side, crossing);
    side = mesh.twin[side];
    if (mesh.apex(side) === to) return crossing;
    side = offsetOf(mesh, from, to, mesh.apex(side)) > 0 ? next(side) : previous(side);
  }
}

/** The vertices along an edge, from its lower junction to its higher. There are none unless it borders an element. */
export function chainOf(mesh: Triangulation, edges: Edges, edge: i32): List {
  const chain = new List();
  chain.push(edges.from(edge));
  let side = mesh.leaving[edges.from(edge)];
  while (true) {
    while (mesh.edge[side] !== edge) side = mesh.around(side);
    if (!mesh.isMeshed(side) && !mesh.isMeshed(mesh.twin[side])) return new List();
    chain.push(mesh.end(side));
    if (mesh.end(side) === edges.to(edge)) return chain;
    side = mesh.around(mesh.twin[side]);
  }
}
