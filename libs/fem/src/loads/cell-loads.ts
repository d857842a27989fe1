import type { Point, Polygon } from '@loadpath/geometry';
import type { Mesh } from '@loadpath/mesh';
import { elementsOf } from '../elements/elements-of';
import type { PlateElements } from '../elements/plate-elements';
import { forPointsOf, type LoadPiece, piecesWithin } from './pieces';
import { Resultant } from './resultant';

/** Loads as they lie on the elements, before they are moved to the nodes. */
export interface CellLoads {
  /** By cell: the upward pressure that covers all of it. */
  uniform: Float64Array;
  /** By cell: its other loads. */
  pieces: ReadonlyMap<number, readonly LoadPiece[]>;
}

/** By freedom. */
export function nodalLoadsOf(mesh: Mesh, { uniform, pieces }: CellLoads): Float64Array {
  const elements = elementsOf(mesh);
  const vector = new Float64Array(3 * mesh.nodeCount);
  addPressures(elements, vector, uniform);
  for (const [cell, list] of pieces)
    for (const piece of list)
      forPointsOf(piece, (at, load) => elements.addConcentrated(vector, cell, at, load));
  return vector;
}

/** `pressures` is by cell, and zero where there is no element. */
export function addPressures(elements: PlateElements, vector: Float64Array, pressures: Float64Array): void {
  for (let cell = 0; cell < pressures.length; cell++)
    if (pressures[cell] !== 0) elements.addUniform(vector, cell, pressures[cell]);
}

/** The loads on some of the cells. */
export function loadsOnCells({ uniform, pieces }: CellLoads, isKept: (cell: number) => boolean): CellLoads {
  return {
    uniform: uniform.map((pressure, cell) => (isKept(cell) ? pressure : 0)),
    pieces: new Map([...pieces].filter(([cell]) => isKept(cell))),
  };
}

/** For each set of loads: the sum of what lies inside a counter-clockwise polygon, about a point. */
export function loadsWithin(
  mesh: Mesh,
  loads: readonly CellLoads[],
  polygon: Polygon,
  origin: Point,
): Resultant[] {
  const sums = loads.map(() => new Resultant(origin));
  mesh.forCellsOverlapping(polygon, (cell, overlap) => {
    const unit = new Resultant(origin);
    unit.addPressure(1, overlap ?? mesh.cellOutline(cell));
    for (let index = 0; index < loads.length; index++) {
      sums[index].add(unit, loads[index].uniform[cell]);
      const pieces = loads[index].pieces.get(cell);
      if (pieces)
        addPieces(sums[index], overlap ? pieces.flatMap((piece) => piecesWithin(piece, polygon)) : pieces);
    }
  });
  return sums;
}

function addPieces(sum: Resultant, pieces: readonly LoadPiece[]): void {
  for (const piece of pieces) sum.addPiece(piece);
}
