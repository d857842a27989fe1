import { facesOf } from '@loadpath/fem';
import { type Band, type Section, sectionAt } from '@loadpath/fields';
import { boundsOf, endsOf, rectangleOf } from '@loadpath/geometry';
import { ROUND_OFF } from '@loadpath/mesh';
import type { Length } from '@loadpath/units';
import type { Mat } from '../model/mat';
import {
  type Bearing,
  type CriticalPlace,
  criticalPlaces,
  isShielded,
  isSolid,
  isSquareTo,
  shieldsOf,
} from './bearings';
import type { Pulls } from './pulls';

/** A section that is checked for shear, under the combinations `when`, or under all. */
export interface ShearSection {
  section: Section;
  when?: Pulls;
}

/**
 * A section within d of a column, a wall or a support gives way to the one at d from its face, over the same width.
 * Where that leaves none, the sections beside a support are checked themselves.
 */
export function shearSectionsOf(
  mat: Mat,
  band: Band,
  own: readonly Section[],
  bearings: readonly Bearing[],
): ShearSection[] {
  const { sweep, start, end } = band;
  const [low, high] = [band.from - ROUND_OFF, band.to + ROUND_OFF];
  const inBand = bearings.filter((bearing) => bearing.low <= high && bearing.high >= low);
  const loads = inBand.filter(({ role }) => role === 'load');
  const isNeeded = (bearing: Bearing, { side, face, position }: CriticalPlace): boolean => {
    if (position > start - ROUND_OFF && position < end + ROUND_OFF) return true;
    // Beyond the band, it stands for an end that lies between it and the bearing's middle.
    const [tip, middle] = [side > 0 ? end : start, (bearing.start + bearing.end) / 2];
    const reach = side * (face - tip) + bearing.reach;
    return isSolid(bearing.role) && side * (tip - middle) > -ROUND_OFF && reach > ROUND_OFF;
  };
  const clearOf = (shields: readonly Bearing[]): ShearSection[] =>
    own
      .filter(({ station }) => !isShielded(shields, station.position, low, high))
      .map((section) => ({ section }));
  const sections: ShearSection[] = [
    ...clearOf(inBand),
    ...inBand.flatMap((bearing) =>
      criticalPlaces(bearing, sweep)
        .filter((place) => isNeeded(bearing, place))
        .filter(
          ({ position, isLoaded }) =>
            isLoaded === true || !isShielded(shieldsOf(bearing, loads), position, low, high),
        )
        .flatMap((place) => sectionAt(mat, band, place).map((section) => ({ section, when: place.when }))),
    ),
  ];
  return sections.some(({ when }) => !when) ? sections : [...sections, ...clearOf(loads)];
}

/**
 * The sections that size the steel. A strip is designed at the faces of a spread column or pile, and of
 * a wall that crosses it, whether or not the mesh has a line there, and not between them.
 */
export function flexureSectionsOf(
  mat: Mat,
  band: Band,
  own: readonly Section[],
  bearings: readonly Bearing[],
): readonly Section[] {
  const { sweep, start, end } = band;
  if (start === end) return own;
  // The moment under a load that is level with a pile would be lost between the pile's faces.
  const loads = bearings.filter(
    ({ role, low, high }) => role === 'load' && low <= band.to && high >= band.from,
  );
  const piles = mat.piles
    .filter(({ spread }) => spread)
    .map((pile) => rectangleOf(facesOf(pile)))
    .filter((outline) => {
      const { minX, maxX } = boundsOf(outline.map((corner) => sweep.heading.coordinates(corner)));
      return loads.every((load) => load.end < minX || load.start > maxX);
    });
  const outlines = [
    ...piles,
    ...mat.columns.filter(({ spread }) => spread).map((column) => rectangleOf(facesOf(column))),
    ...mat.walls
      .filter(({ line }) => isSquareTo(sweep.heading, endsOf(line)))
      .map(({ footprint }) => footprint),
  ];
  const spans = outlines.flatMap((outline) => {
    const { minX, maxX, minY, maxY } = boundsOf(outline.map((corner) => sweep.heading.coordinates(corner)));
    return minY < band.to - ROUND_OFF && maxY > band.from + ROUND_OFF ? [{ from: minX, to: maxX }] : [];
  });
  const isClear = (position: Length): boolean =>
    spans.every(({ from, to }) => position < from - ROUND_OFF || position > to + ROUND_OFF);
  const besideFaces = new Map(
    spans.flatMap(({ from, to }) => [
      [from - ROUND_OFF, from],
      [to + ROUND_OFF, to],
    ]),
  );
  const sections = [
    ...own.filter(({ station }) => isClear(station.position)),
    ...[...besideFaces]
      .filter(([beside]) => beside > start && beside < end)
      .flatMap(([beside, position]) =>
        sectionAt(mat, band, sweep.placeAt(position, Math.sign(beside - position))),
      ),
  ];
  return sections.length > 0 ? sections : own;
}
