// One instance meshes one drawing. src/free/triangulation.ts calls these, in this order.
import { Doubles, Integers } from '@loadpath/wasm/assembly/arrays';
import { Edges, triangulate } from './constrain';
import { fewestNodes, markFaces } from './faces';
import { finish } from './finish';
import { numbered, Numbered } from './numbering';
import { refine } from './refine';
import { divideEdges, fillWithLattice } from './seed';
import { SizeField } from './size-field';
import { keepBeside, Sector } from './symmetry';
import { Triangulation } from './triangulation';

export { allocate, free } from '@loadpath/wasm/assembly/heap';

let mesh!: Triangulation;
let edges!: Edges;
let junctionCount = 0;
const sizes = new SizeField();

/** Returns the fewest nodes that a mesh of the drawing can have. */
export function draw(junctions: Doubles, count: i32, box: Doubles, ends: Integers, edgeCount: i32): f64 {
  junctionCount = count;
  mesh = new Triangulation(junctions, count, box);
  edges = new Edges(ends, edgeCount);
  triangulate(mesh, edges);
  markFaces(mesh, junctionCount);
  return fewestNodes(mesh);
}

export function isMeshedLeftOf(from: i32, to: i32): bool {
  return mesh.isMeshed(mesh.sideBetween(from, to));
}

export function addLocalSize(x: f64, y: f64, size: f64): void {
  sizes.add(x, y, size);
}

export function addCornerSizes(size: f64): void {
  sizes.addReEntrantCorners(mesh, size);
}

export function keepSide(normalX: f64, normalY: f64): void {
  keepBeside(mesh, normalX, normalY);
}

/** Returns false, and gives up, once it has added more than `most` vertices inside the faces. */
export function fill(most: i32): bool {
  divideEdges(mesh, edges, sizes);
  const firstFree = mesh.vertexCount;
  fillWithLattice(mesh, sizes);
  if (!refine(mesh, sizes, firstFree + most)) return false;
  finish(mesh, firstFree);
  return true;
}

export function unfold(images: Integers, count: i32): void {
  new Sector(mesh, edges, junctionCount).unfold(images, count);
  markFaces(mesh, junctionCount);
}

export function elements(isReversed: bool): Numbered {
  return numbered(mesh, edges, isReversed);
}
