import type { Point } from '@loadpath/geometry';
import type { Pattern } from '@loadpath/sparse';
import type { PlateSystem } from './problem';

/** A plate system, with what the solver works out from it once. */
export interface PreparedPlate extends PlateSystem {
  pattern: Pattern;
  /** By node: the one-way springs that can let go. Those of a group slaved in Dz are summed at its first node. */
  springs: Float64Array;
  meanCellSize: number;
  /** Of the box around the nodes. */
  diagonal: number;
}

/** How far a state is from equilibrium. All of it is linear in the loads and displacements. */
export interface Balance {
  /** By freedom; zero where restrained. A slaved group's sum is at its first member. */
  unbalanced: Float64Array;
  /** What the restraints exert, and then the members of the slaved groups. */
  constraintForces: Float64Array;
}

export function preparePlate(system: PlateSystem): PreparedPlate {
  const { coordinates, nodesPerElement, elementNodes, cells, grid } = system;
  const masters = freedomsInUse(system);
  for (const group of system.slaved) for (const freedom of group) masters[freedom] = group[0];
  for (const freedom of system.restrained) masters[freedom] = -1;

  const springs = new Float64Array(system.oneWaySprings.length);
  for (let node = 0; node < springs.length; node++) {
    if (masters[3 * node] >= 0) springs[masters[3 * node] / 3] += system.oneWaySprings[node];
  }
  const pattern = grid
    ? { columns: grid.xs.length, rows: grid.ys.length, perNode: 3, cells, masters }
    : { nodesPerElement, elementNodes, coordinates, perNode: 3, cells, masters };
  const { width, height } = boxOfNodes(system, springs.keys());
  const meanCellSize = Math.sqrt((width * height) / cells.length);
  // The spread comes last so that every plate has the same hidden class in V8.
  return { pattern, springs, meanCellSize, diagonal: Math.hypot(width, height), ...system };
}

export function elementCount(cells: Int32Array): number {
  return cells.reduce((count, matrix) => (matrix < 0 ? count : count + 1), 0);
}

/** By freedom: itself, or -1 at a node of no element. */
function freedomsInUse({ nodesPerElement, elementNodes, cells, twoWaySprings }: PlateSystem): Int32Array {
  const freedoms = new Int32Array(twoWaySprings.length).fill(-1);
  for (let place = 0; place < elementNodes.length; place++) {
    const first = 3 * elementNodes[place];
    if (first < 0 || freedoms[first] >= 0 || cells[Math.floor(place / nodesPerElement)] < 0) continue;
    for (let freedom = first; freedom < first + 3; freedom++) freedoms[freedom] = freedom;
  }
  return freedoms;
}

export function pointOf({ coordinates }: PlateSystem, node: number): Point {
  return [coordinates[2 * node], coordinates[2 * node + 1]];
}

/** The centre and the size of the box around some nodes. */
export function boxOfNodes(
  { coordinates }: PlateSystem,
  nodes: Iterable<number>,
): { x: number; y: number; width: number; height: number } {
  let [minX, minY, maxX, maxY] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const node of nodes) {
    minX = Math.min(minX, coordinates[2 * node]);
    maxX = Math.max(maxX, coordinates[2 * node]);
    minY = Math.min(minY, coordinates[2 * node + 1]);
    maxY = Math.max(maxY, coordinates[2 * node + 1]);
  }
  return { x: (minX + maxX) / 2, y: (minY + maxY) / 2, width: maxX - minX, height: maxY - minY };
}

/** By freedom: the two-way springs, and the one-way springs given by node. */
export function springDiagonal({ twoWaySprings }: PreparedPlate, oneWay: Float64Array): Float64Array {
  const diagonal = twoWaySprings.slice();
  for (let node = 0; node < oneWay.length; node++) diagonal[3 * node] += oneWay[node];
  return diagonal;
}

/** It writes over `unbalanced`. */
export function balanceOf(
  plate: PreparedPlate,
  loads: Float64Array,
  displacements: Float64Array,
  lifted?: Uint8Array,
  unbalanced: Float64Array = new Float64Array(loads.length),
): Balance {
  const { restrained, slaved } = plate;
  writeLessSprings(plate, loads, displacements, lifted, unbalanced);
  subtractElementForces(plate, displacements, unbalanced);
  const constrained = [...restrained, ...slaved.flat()];
  const constraintForces = Float64Array.from(constrained, (freedom) => -unbalanced[freedom]);
  const sums = slaved.map((group) => group.reduce((sum, freedom) => sum + unbalanced[freedom], 0));
  for (const freedom of constrained) unbalanced[freedom] = 0;
  slaved.forEach((group, index) => (unbalanced[group[0]] = sums[index]));
  return { unbalanced, constraintForces };
}

function writeLessSprings(
  { oneWaySprings, twoWaySprings }: PreparedPlate,
  loads: Float64Array,
  u: Float64Array,
  lifted: Uint8Array | undefined,
  target: Float64Array,
): void {
  for (let at = 0; at < target.length; at++) target[at] = loads[at] - twoWaySprings[at] * u[at];
  for (let node = 0; node < oneWaySprings.length; node++)
    if (!lifted?.[node]) target[3 * node] -= oneWaySprings[node] * u[3 * node];
}

/**
 * Subtracts K u, element by element. Displacements are taken relative to the rigid motion of the element's first node:
 * in a stiff plate on soft springs that motion is nearly all of u, and rounding in K would turn it into force.
 */
function subtractElementForces(plate: PreparedPlate, u: Float64Array, forces: Float64Array): void {
  const { coordinates, nodesPerElement, elementNodes, cells, stiffnesses: k } = plate;
  const size = 3 * nodesPerElement;
  const relative = new Float64Array(12);
  for (let cell = 0, start = 0; cell < cells.length; cell++, start += nodesPerElement) {
    if (cells[cell] < 0) continue;
    const first = elementNodes[start];
    const x = coordinates[2 * first];
    const y = coordinates[2 * first + 1];
    const Dz = u[3 * first];
    const Rx = u[3 * first + 1];
    const Ry = u[3 * first + 2];
    let count = 1;
    for (; count < nodesPerElement && elementNodes[start + count] >= 0; count++) {
      const node = elementNodes[start + count];
      relative[3 * count] =
        u[3 * node] - Dz + Ry * (coordinates[2 * node] - x) - Rx * (coordinates[2 * node + 1] - y);
      relative[3 * count + 1] = u[3 * node + 1] - Rx;
      relative[3 * count + 2] = u[3 * node + 2] - Ry;
    }
    // Held apart from the array, they are read once for all the rows.
    const secondDz = relative[3];
    const secondRx = relative[4];
    const secondRy = relative[5];
    const thirdDz = relative[6];
    const thirdRx = relative[7];
    const thirdRy = relative[8];
    const fourthDz = relative[9];
    const fourthRx = relative[10];
    const fourthRy = relative[11];
    for (let corner = 0, at = size * size * cells[cell]; corner < count; corner++) {
      const end = 3 * elementNodes[start + corner] + 3;
      for (let freedom = end - 3; freedom < end; freedom++, at += size) {
        let force = k[at + 3] * secondDz + k[at + 4] * secondRx + k[at + 5] * secondRy;
        if (count > 2) force += k[at + 6] * thirdDz + k[at + 7] * thirdRx + k[at + 8] * thirdRy;
        if (count > 3) force += k[at + 9] * fourthDz + k[at + 10] * fourthRx + k[at + 11] * fourthRy;
        forces[freedom] -= force;
      }
    }
  }
}
