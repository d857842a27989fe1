import { Doubles, Integers, List } from '@loadpath/wasm/assembly/arrays';
import { sortByRank } from '@loadpath/wasm/assembly/sorting';
import { chainOf, Edges } from './constrain';
import { NONE, triangleOf, Triangulation } from './triangulation';

/** Nodes are numbered along bands this many mesh sizes high, so that neighbours are near each other in memory. */
const BAND = 8.0;
/** Bands, and steps along them, wrap round at this. */
const STEPS = 1 << 13;

/** The meshed triangles as elements. src/free/triangulation.ts reads this record, field for field. */
@unmanaged
export class Numbered {
  nodeCount: i32;
  elementCount: i32;
  /** By vertex: its node, or NONE if it is in no element. */
  nodeOf: Integers;
  /** The x and y of each node. */
  points: Doubles;
  /** These two are by element. Elements are in the order of their lowest nodes. */
  cornerNodes: Integers;
  faces: Integers;
  /** The nodes along each edge in turn, and where each edge's start, with one more for the end. */
  chains: Integers;
  chainStarts: Integers;
}

/** With `isReversed` the corners run clockwise, for a frame that is a mirror image of the plan. */
export function numbered(mesh: Triangulation, edges: Edges, isReversed: bool): Numbered {
  const vertices = verticesInOrder(mesh);
  const nodeOf = Integers.unset(mesh.vertexCount);
  const points = Doubles.create(2 * vertices.length);
  for (let node = 0; node < vertices.length; node++) {
    nodeOf[vertices[node]] = node;
    points[2 * node] = mesh.x[vertices[node]];
    points[2 * node + 1] = mesh.y[vertices[node]];
  }
  const triangles = trianglesInOrder(mesh, nodeOf);
  const cornerNodes = Integers.create(3 * triangles.length);
  const faces = Integers.create(triangles.length);
  for (let element = 0; element < triangles.length; element++) {
    const corners = mesh.start.from(3 * triangles[element]);
    cornerNodes[3 * element] = nodeOf[corners[0]];
    cornerNodes[3 * element + 1] = nodeOf[corners[isReversed ? 2 : 1]];
    cornerNodes[3 * element + 2] = nodeOf[corners[isReversed ? 1 : 2]];
    faces[element] = mesh.face[triangles[element]];
  }
  const chains = new List();
  const chainStarts = Integers.create(edges.count + 1);
  for (let edge = 0; edge < edges.count; edge++) {
    const chain = chainOf(mesh, edges, edge);
    for (let place = 0; place < chain.length; place++) chains.push(nodeOf[chain[place]]);
    chainStarts[edge + 1] = chains.length;
  }
  const nodeCount = vertices.length;
  const elementCount = triangles.length;
  return { nodeCount, elementCount, nodeOf, points, cornerNodes, faces, chains: chains.values, chainStarts };
}

function verticesInOrder(mesh: Triangulation): List {
  const isUsed = Integers.create(mesh.vertexCount);
  for (let side = 0; side < 3 * mesh.triangleCount; side++) {
    if (mesh.face[triangleOf(side)] !== NONE) isUsed[mesh.start[side]] = 1;
  }
  const vertices = new List();
  const ranks = Integers.create(mesh.vertexCount);
  for (let vertex = 0; vertex < mesh.vertexCount; vertex++) {
    if (!isUsed[vertex]) continue;
    vertices.push(vertex);
    ranks[vertex] = wrapped(mesh.y[vertex] / BAND) * STEPS + wrapped(mesh.x[vertex]);
  }
  sortByRank(vertices.values, vertices.length, ranks);
  return vertices;
}

function wrapped(position: f64): i32 {
  return i32(Math.floor(position + STEPS / 2)) & (STEPS - 1);
}

function trianglesInOrder(mesh: Triangulation, nodeOf: Integers): List {
  const triangles = new List();
  const lowest = Integers.create(mesh.triangleCount);
  for (let triangle = 0; triangle < mesh.triangleCount; triangle++) {
    if (mesh.face[triangle] === NONE) continue;
    const corners = mesh.start.from(3 * triangle);
    triangles.push(triangle);
    lowest[triangle] = min(nodeOf[corners[0]], min(nodeOf[corners[1]], nodeOf[corners[2]]));
  }
  sortByRank(triangles.values, triangles.length, lowest);
  return triangles;
}
