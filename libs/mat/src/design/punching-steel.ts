import type { Findings } from '@loadpath/contracts';
import type { PunchingSteel } from '@loadpath/contracts/mat';
import { LAYERS } from '@loadpath/fields';
import { type Bounds, boundsOf, clipToBounds, rectangleOf } from '@loadpath/geometry';
import { twoWayShearProvisions } from '@loadpath/provisions';
import { listed } from '@loadpath/units';
import type { Mat } from '../model/mat';
import { layerSteels } from './steel';

/** The least steel each way around a support whose punching stress is high. */
export interface SteelBand extends Omit<PunchingSteel, 'rect'> {
  bounds: Bounds;
}

/** Both by layer, then by cell. */
interface Flexure {
  moments: readonly Float64Array[];
  areas: readonly Float64Array[];
}

/** Lays the bands over the elements. `areas` is by layer, then by cell; `raising` are those that ask for more than flexure. */
export function placePunchingSteel(
  mat: Mat,
  bands: readonly SteelBand[],
  flexure: Flexure,
): { areas: Float64Array[]; raising: PunchingSteel[] } {
  const { mesh } = mat;
  const steels = layerSteels(mat);
  const areas = LAYERS.map(() => new Float64Array(mesh.cellCount));
  const plan = boundsOf(mat.outline.flat());
  const raising = bands.flatMap(({ bounds, ...band }): PunchingSteel[] => {
    const outline = clipToBounds(rectangleOf(bounds), plan);
    let raises = false;
    mesh.forCellsOverlapping(outline, (cell) => {
      if (!mesh.isElement(cell)) return;
      LAYERS.forEach(({ face }, layer) => {
        const inTension = steels[layer][mesh.zoneOf[cell]].isInTension(flexure.moments[layer][cell]);
        if (band.face === 'in tension' ? !inTension : band.face !== face) return;
        areas[layer][cell] = Math.max(areas[layer][cell], band.area);
        raises ||= band.area > flexure.areas[layer][cell];
      });
    });
    const { minX, minY, maxX, maxY } = boundsOf(outline);
    return raises ? [{ ...band, rect: [minX, minY, maxX, maxY] }] : [];
  });
  return { areas, raising };
}

/** By cell: the more of what flexure and punching ask of one layer. */
export function greaterAreas(flexure: Float64Array, punching: Float64Array): Float64Array {
  const areas = new Float64Array(flexure.length);
  for (let cell = 0; cell < areas.length; cell++) areas[cell] = Math.max(flexure[cell], punching[cell]);
  return areas;
}

export function warnOfPunchingSteel(mat: Mat, bands: readonly PunchingSteel[], findings: Findings): void {
  if (bands.length === 0) return;
  const most = bands.reduce((greatest, { area }) => Math.max(greatest, area), 0);
  findings.warn({
    code: 'punching-minimum-steel',
    message: `A high punching stress asks for up to ${findings.show(most, 'areaPerWidth')} each way, which is more than flexure needs in some elements. The design includes it: provide it over the bands that design.punchingSteel lists, and develop it beyond them.`,
    place: listed(bands.map(({ support, name }) => `${support} ${name}`)),
    clause: twoWayShearProvisions(mat.model).leastSteel?.clause,
  });
}
