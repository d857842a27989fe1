import { zoneOfCell } from '@loadpath/fem';
import type { Station, Stretch, Sweep } from '@loadpath/fields';
import type { Length } from '@loadpath/units';
import type { Mat } from '../model/mat';
import { type Bearing, type CriticalPlace, criticalPlaces, isShielded, reachIn, shieldsOf } from './bearings';
import { necksOf } from './necks';
import type { Span } from './spans';
import { stationsAtSteps } from './steps';

/** A section across the whole width of the mat, and why it is checked. */
export interface CriticalStation extends Station, Pick<CriticalPlace, 'when' | 'isLoaded'> {
  name: string;
  /** From the loaded face to the mat's edge beyond the section. */
  shearSpan?: Length;
  /** Absent at a step in thickness, and at a neck. */
  bearing?: Bearing;
}

/** The sections beside each bearing, on the thin side of each step in thickness, and at each neck. */
export function criticalStations(
  mat: Mat,
  sweep: Sweep,
  { parts }: Span,
  bearings: readonly Bearing[],
): CriticalStation[] {
  const loads = bearings.filter(({ role }) => role === 'load');
  const shieldedBy = (others: readonly Bearing[], { position, from, to }: Station): boolean =>
    isShielded(others, position, from, to);
  const atBearings = bearings
    .filter(({ isLine, part }) => isLine || parts.has(part))
    .flatMap((bearing) =>
      criticalPlaces(bearing, sweep)
        .flatMap((place) => stationBeside(mat, sweep, bearing, place))
        .filter((station) => station.isLoaded === true || !shieldedBy(shieldsOf(bearing, loads), station)),
    );
  const atSteps = stationsAtSteps(mat, sweep, parts).flatMap((station) =>
    shieldedBy(loads, station) ? pastStep(mat, sweep, station, loads) : station,
  );
  // A throat stops the struts to a column or a wall, so it counts within d of them too.
  const faces = loads.map((load) => ({ ...load, reach: 0 }));
  const atNecks = necksOf(mat, sweep, parts).filter(
    (neck) => !shieldedBy(neck.isThroat ? faces : loads, neck),
  );
  return [
    ...atBearings,
    ...atSteps.map((station) => ({ name: 'step in thickness', ...station })),
    ...atNecks.map((station) => ({ name: 'neck beside an opening or a notch', ...station })),
  ];
}

/** A thickening that ends within d of a load acts as a pedestal. The section is then at the thin part's own d from it. */
function pastStep(mat: Mat, sweep: Sweep, step: Station, loads: readonly Bearing[]): Station[] {
  const { position, from, to } = step;
  const overlapsStep = (run: Stretch): boolean => run.from < to && run.to > from;
  return loads.flatMap((load) => {
    if (!isShielded([load], position, from, to)) return [];
    const side = position > (load.start + load.end) / 2 ? 1 : -1;
    const face = side > 0 ? load.end : load.start;
    const start = side * Math.max(side * face, side * position);
    const cells = [from + 1, (from + to) / 2, to - 1].flatMap((across) =>
      mat.mesh.elementsAt(sweep.heading.point(start + side, across), 0),
    );
    // Where the section is thick anywhere, that part carries the load to its own d.
    const reach = Math.max(0, ...cells.map((cell) => reachIn(mat, zoneOfCell(mat, cell), sweep.heading)));
    const at = start + side * reach;
    if (reach === 0 || at <= sweep.start || at >= sweep.end || !isShielded([load], at, from, to)) return [];
    const place = sweep.placeAt(at, -side);
    const runs = sweep.runsAt(place).filter(overlapsStep);
    const others = loads.filter((other) => other.thickness < load.thickness);
    return runs.length === 0 || isShielded(others, at, from, to)
      ? []
      : { ...place, from: runs[0].from, to: runs[runs.length - 1].to };
  });
}

function stationBeside(
  { mesh, parts }: Mat,
  sweep: Sweep,
  bearing: Bearing,
  { side, face, position, space, when, isLoaded }: CriticalPlace,
): CriticalStation[] {
  const { name, at, part, low, high } = bearing;
  // The section takes in all of the mat that lies across from the width which the bearing stands in.
  const [along] = sweep.heading.coordinates(at);
  const own = [-1, 1]
    .flatMap((way) => sweep.runsAt(sweep.placeAt(along + way * mesh.tolerance, way)))
    .filter(({ from, to }) => from <= high + mesh.tolerance && to >= low - mesh.tolerance);
  const overlapsOwn = (run: Stretch): boolean => own.some(({ from, to }) => run.from < to && run.to > from);
  const runs = sweep
    .runsAt({ position, space })
    .filter((run) => overlapsOwn(run) && parts.ofNode[mesh.cornerNode(run.cell, 0)] === part);
  if (runs.length === 0) return [];
  const station = { bearing, position, space, from: runs[0].from, to: runs[runs.length - 1].to };
  if (when ?? isLoaded) return [{ name: `the face of ${name}`, ...station, when, isLoaded }];
  return [{ name, ...station, shearSpan: side * (sweep.endBeyond(station, side, parts, part) - face) }];
}
