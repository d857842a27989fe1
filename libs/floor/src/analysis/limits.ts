import { InputError } from '@loadpath/contracts';
import { boundsOf, endsOf } from '@loadpath/geometry';
import type { Mesh } from '@loadpath/mesh';
import type { Floor } from '../model/floor';

export const MOST_NODES = 500_000;
/** Nodes times solved vectors. Each takes about 170 bytes. */
const MOST_NODAL_RESULTS = 20e6;
const MOST_LOADED_CELLS = 5e6;

export function checkVectorCount({ nodeCount }: Mesh, vectors: number): void {
  if (nodeCount * vectors <= MOST_NODAL_RESULTS) return;
  const fit = Math.floor(MOST_NODAL_RESULTS / nodeCount);
  const cause = `need ${vectors} solutions, for their cases and patterns, and a mesh of ${nodeCount} nodes allows ${fit}. Join some cases, or use a larger mesh size`;
  throw InputError.at(['loads'], cause, 'too-large');
}

/** An estimate from the boxes of the area loads and the lengths of the line loads. */
export function checkLoadedCells({ loads, slab }: Floor, { cellCount }: Mesh): void {
  const density = cellCount / slab.area;
  let cells = 0;
  loads.forEach((load, index) => {
    if (load.type === 'point') return;
    const { minX, minY, maxX, maxY } = boundsOf(load.type === 'area' ? load.outline : endsOf(load.line));
    const [width, depth] = [maxX - minX, maxY - minY];
    cells += Math.min(cellCount, density * width * depth + Math.sqrt(density) * (width + depth));
    if (cells <= MOST_LOADED_CELLS) return;
    const cause = `brings the elements around line and area loads, counted once for each load, to more than ${MOST_LOADED_CELLS}`;
    throw InputError.at(['loads', index], cause, 'too-large');
  });
}
