import { type LoadOf, Resultant, zoneOfCell } from '@loadpath/fem';
import type { Point } from '@loadpath/geometry';
import { greatest, rollup, sum } from 'd3-array';
import { seatsOf } from '../loads/place-loads';
import type { Mat } from '../model/mat';

/** What one load case puts on one footing. */
export interface FootingLoads {
  /** Of all its loads, about the footing's centroid. */
  total: Resultant;
  points: LoadOf<'point'>[];
}

/** A piece of the mat that touches no other, as a rigid body. */
export interface Footing {
  /** Its place among the mat's parts. */
  part: number;
  name: string;
  centroid: Point;
  cells: number[];
  /** By case. */
  loads: FootingLoads[];
}

export function footingsOf(mat: Mat): Footing[] {
  const { mesh, parts, cases } = mat;
  const cells = Array.from({ length: parts.count }, (): number[] => []);
  for (const cell of mesh.elements) cells[parts.ofNode[mesh.cornerNode(cell, 0)]].push(cell);
  const footings = cells.map((own, part): Footing => {
    const { centroid } = mesh.planArea(own);
    return {
      part,
      name: parts.count === 1 ? 'the mat' : largestZoneName(mat, own),
      centroid,
      cells: own,
      loads: cases.map(() => ({ total: new Resultant(centroid), points: [] })),
    };
  });

  cases.forEach(({ vector }, index) =>
    addByPart(
      mat,
      vector,
      footings.map(({ loads }) => loads[index].total),
    ),
  );
  const byName = new Map(cases.map(({ name }, index) => [name, index]));
  for (const load of mat.loads) {
    if (load.type !== 'point') continue;
    const { loads } = footings[parts.ofNode[mesh.nearestNode(seatsOf(load, mat.walls)[0])]];
    loads[byName.get(load.case) ?? 0].points.push(load);
  }
  return footings;
}

function addByPart({ mesh, parts }: Mat, vector: Float64Array, totals: readonly Resultant[]): void {
  for (let freedom = 0; freedom < vector.length; freedom++)
    if (vector[freedom] !== 0)
      totals[parts.ofNode[Math.floor(freedom / 3)]].addOnFreedom(mesh, freedom, vector[freedom]);
}

function largestZoneName(mat: Mat, cells: readonly number[]): string {
  const areas = rollup(
    cells,
    (own) => sum(own, (cell) => mat.mesh.cellArea(cell)),
    (cell) => zoneOfCell(mat, cell).name,
  );
  return greatest(areas, ([, area]) => area)?.[0] ?? '';
}
