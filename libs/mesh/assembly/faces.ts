import { Integers, List } from '@loadpath/wasm/assembly/arrays';
import { NONE, triangleOf, Triangulation } from './triangulation';

/** The methods of `Faces` in src/free/faces.ts. */
declare function across(face: i32, edge: i32): i32;
declare function isMeshed(face: i32): bool;

/** Sets the face of each triangle, by spreading from face 0, which holds the vertex `outside`. */
export function markFaces(mesh: Triangulation, outside: i32): void {
  const faceOf = Integers.unset(mesh.triangleCount);
  const reached = new List();
  reached.push(triangleOf(mesh.leaving[outside]));
  faceOf[reached[0]] = 0;
  for (let index = 0; index < reached.length; index++) {
    const triangle = reached[index];
    const face = faceOf[triangle];
    mesh.face[triangle] = isMeshed(face) ? face : NONE;
    for (let side = 3 * triangle; side < 3 * triangle + 3; side++) {
      const neighbour = triangleOf(mesh.twin[side]);
      if (mesh.twin[side] === NONE || faceOf[neighbour] !== NONE) continue;
      faceOf[neighbour] = mesh.edge[side] === NONE ? face : across(face, mesh.edge[side]);
      reached.push(neighbour);
    }
  }
}

/** The sides between a meshed triangle, on their left, and one that is not meshed. */
export function outlineSides(mesh: Triangulation): List {
  const sides = new List();
  for (let side = 0; side < 3 * mesh.triangleCount; side++) {
    if (mesh.isMeshed(side) && !mesh.isMeshed(mesh.twin[side])) sides.push(side);
  }
  return sides;
}

/** No mesh has fewer nodes than one of equilateral triangles with sides of 1, and edges take about one for each unit of length. */
export function fewestNodes(mesh: Triangulation): f64 {
  let twiceArea = 0.0;
  let twiceLength = 0.0;
  for (let side = 0; side < 3 * mesh.triangleCount; side++) {
    if (!mesh.isMeshed(side)) continue;
    const apex = mesh.apex(side);
    if (side % 3 === 0)
      twiceArea += mesh.leftOf(mesh.start[side], mesh.end(side), mesh.x[apex], mesh.y[apex]);
    if (mesh.edge[side] !== NONE) twiceLength += Math.sqrt(mesh.squaredLength(side));
  }
  return max(twiceArea / Math.sqrt(3), twiceLength / 3);
}
