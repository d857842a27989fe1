import type { MatResult } from '@loadpath/contracts/mat';
import { zoneOfCell } from '@loadpath/fem';
import { type Area, type Length, STEEL_DENSITY } from '@loadpath/units';
import type { Mat } from '../model/mat';

/** `areas` is the steel of each layer, by cell. The formwork is that of the edges and of the steps in thickness. */
export function quantitiesOf(mat: Mat, areas: readonly Float64Array[]): MatResult['quantities'] {
  const { mesh } = mat;
  let concrete = 0;
  let formwork = 0;
  let steel = 0;
  for (let element = 0; element < mesh.elements.length; element++) {
    const cell = mesh.elements[element];
    const area = mesh.cellArea(cell);
    concrete += thicknessAt(mat, cell) * area;
    formwork += formworkOf(mat, cell);
    for (let layer = 0; layer < areas.length; layer++) steel += STEEL_DENSITY * areas[layer][cell] * area;
  }
  return { concrete, formwork, steel };
}

function formworkOf(mat: Mat, cell: number): Area {
  const { mesh } = mat;
  let formwork = 0;
  for (let side = 0; side < mesh.cornersPerCell; side++) {
    const step = thicknessAt(mat, cell) - thicknessAt(mat, mesh.neighbour(cell, side));
    if (step > 0) formwork += step * mesh.sideLength(cell, side);
  }
  return formwork;
}

function thicknessAt(mat: Mat, cell: number): Length {
  return mat.mesh.isElement(cell) ? zoneOfCell(mat, cell).thickness : 0;
}
