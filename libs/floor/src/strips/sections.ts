import type { Axis, Face } from '@loadpath/contracts/mat';
import { boundsOf, clipToBounds, type Loops } from '@loadpath/geometry';
import { greatestBy, type Length } from '@loadpath/units';
import { lengthOf, middleOf, type Range, rangesInside, type StripAxes } from '../layout/axes';
import type { Segment } from '../model/shapes';
import type { Zone } from '../model/zones';
import { common } from './bars';
import type { StripContext } from './context';
import type { Obstacle } from './obstacles';
import { faceStations, type Features, spanStations, type Station } from './stations';

/** A straight cut across a strip, in the strip's axes. */
export interface Section extends Station {
  /** The concrete that it cuts, in order. Openings, walls and the webs of beams are left out. */
  pieces: Range[];
  /** From its first piece to its last. */
  range: Range;
  width: Length;
  /** The thinnest zone that it cuts, with the weakest concrete. */
  zone: Zone;
  /** The mean over its width, as far as it counts for the bars of each face. */
  thickness: Record<Face, Length>;
  /** It is within d of a support, where shear is not checked. */
  isNearSupport: boolean;
}

/** There are about this many sections in a typical span. */
const SECTIONS_IN_A_SPAN = 10;
/** A section narrower than this many thicknesses borrows slab from its neighbours, as a slab cannot fail over less. */
const LEAST_WIDTH = 3;
/** Less concrete than this is the tip of a corner. */
const TIP: Length = 50;
/** A section is in a wall or a beam if that takes more than this share of its width. */
const IN_SUPPORT = 0.25;
/** A section with less than this share of the width at d is a neck. */
const NARROW_NECK = 0.75;
/** A drop counts for no more depth than a quarter of the distance to its edge. ACI 318-19, 8.5.2.2. */
const DROP_SLOPE = 1 / 4;

export const widthOf = (pieces: readonly Range[]): Length =>
  pieces.reduce((sum, piece) => sum + lengthOf(piece), 0);

export const segmentOf = (axes: StripAxes, along: Length, range: Range): Segment => [
  axes.plan([along, range[0]]),
  axes.plan([along, range[1]]),
];

/** The sections of a strip whose outline is local, in order. */
export function sectionsOf(
  outline: Loops,
  direction: Axis,
  features: Features,
  context: StripContext,
): Section[] {
  const { layout, bars, obstacles } = context;
  const bounds = boundsOf(outline.flat());
  const near = obstacles.near(bars.axes[direction], bounds, layout.typicalSpan / 4);
  const cut = (station: Station): Section[] =>
    sectionAt(station, rangesInside(outline, 0, station.along), direction, near, context);
  const faces = faceStations(outline, near);
  const atFaces = faces.flatMap(cut);
  // A load within d of a wall or a beam brings the critical section to its face. At a column, punching covers it.
  for (const section of atFaces) {
    const { along, face, range } = section;
    if (face?.support.lie !== 'crossing') continue;
    const ends = [along, along + face.side * shearReach(section, direction, context)];
    const box = { minX: Math.min(...ends), maxX: Math.max(...ends), minY: range[0], maxY: range[1] };
    if (features.hasLoadIn(box)) section.isNearSupport = false;
  }
  // Where a thickening ends within d of the face, the thinner slab has its own, nearer, critical section.
  const critical = atFaces.flatMap((atFace) => {
    const beyond = (section: Section): Section[] =>
      cut({ along: atFace.along + (atFace.face?.side ?? 0) * shearReach(section, direction, context) });
    const atDepth = beyond(atFace);
    return [
      ...atDepth,
      ...atDepth.filter(({ zone }) => zone.thickness < atFace.zone.thickness).flatMap(beyond),
    ];
  });
  const stations: Station[] = [
    ...spanStations([bounds.minX, bounds.maxX], faces, layout.typicalSpan / SECTIONS_IN_A_SPAN),
    ...features.within(outline, bounds).map((along) => ({ along })),
  ];
  const sections = [...atFaces, ...critical, ...stations.flatMap(cut)]
    .sort((a, b) => a.along - b.along)
    .filter(
      (section, index, all) => section.face ?? section.along - (all[index - 1]?.along ?? -Infinity) > 1e-3,
    );
  uncoverNecks(sections);
  const cutOffs = features
    .cutOffsWithin(outline, bounds)
    .filter((along) => sections.every((section) => Math.abs(section.along - along) > 1e-3))
    .flatMap((along) => cut({ along, isEven: true, isCutOff: true }));
  if (cutOffs.length > 0) {
    sections.push(...cutOffs);
    sections.sort((a, b) => a.along - b.along);
  }
  taper(sections);
  return sections;
}

/** An opening or a recess within d of a wall or a beam stops the struts to it, so shear is checked on what it leaves. */
function uncoverNecks(sections: readonly Section[]): void {
  sections.forEach(({ face }, index) => {
    if (face?.support.lie !== 'crossing') return;
    const outward = face.side > 0 ? sections.slice(index) : sections.slice(0, index + 1).toReversed();
    const clear = outward.findIndex((section, place) => place > 0 && !section.isNearSupport);
    for (const section of outward.slice(0, Math.max(0, clear)))
      if (isNeck(section, outward[clear])) section.isNearSupport = false;
  });
}

const isNeck = (section: Section, atDepth: Section): boolean =>
  section.width < NARROW_NECK * atDepth.width || section.thickness.top < atDepth.thickness.top - 1;

/** From a support's face to the critical section for shear. */
function shearReach({ zone }: Pick<Section, 'zone'>, direction: Axis, { basis }: StripContext): Length {
  const { thickness: height, distances } = zone;
  return basis.method.oneWayShear.shearDepth({
    member: 'slab',
    depth: height - distances.top[direction],
    height,
  });
}

/** None where the station is inside a support. */
export function sectionAt(
  station: Station,
  own: readonly Range[],
  direction: Axis,
  obstacles: readonly Obstacle[],
  context: StripContext,
): Section[] {
  if (own.length === 0) return [];
  const { along } = station;
  const { slab, zones } = context.floor;
  const axes = context.bars.axes[direction];
  const first = zones.length === 1 ? zones[0] : slab.zoneAt(axes.plan([along, middleOf(own[0])]), 1);
  const least = LEAST_WIDTH * (first ?? zones[0]).thickness;
  const whole =
    widthOf(own) < least
      ? widened(own, least, rangesInside(context.bars.slab[direction], 0, along))
      : [...own];
  const crossed = obstacles.filter(({ bounds }) => along > bounds.minX && along < bounds.maxX);
  const pieces = crossed.length > 0 ? clearOf(crossed, along, whole) : whole;
  const width = widthOf(pieces);
  if (width < TIP) return [];
  const concrete = concreteOf(
    pieces.map((piece) => segmentOf(axes, along, piece)),
    context,
  );
  if (!concrete) return [];
  const { zone, thickness } = concrete;
  const range: Range = [pieces[0][0], pieces[pieces.length - 1][1]];
  const reach = shearReach({ zone }, direction, context) - 1;
  const isNearSupport = obstacles.some((obstacle) => isWithin(obstacle, along, reach, range));
  return [
    {
      along,
      isEven: station.isEven,
      isCutOff: station.isCutOff,
      face: station.face,
      pieces,
      range,
      width,
      zone,
      thickness: { top: thickness, bottom: thickness },
      isNearSupport,
    },
  ];
}

/** What the supports leave of a section's pieces: nothing, where it is inside one. */
function clearOf(supports: readonly Obstacle[], along: Length, whole: Range[]): Range[] {
  let pieces = whole;
  let inSupports = 0;
  for (const { footprint, lie } of supports) {
    const taken = common(rangesInside([footprint], 0, along), pieces);
    if (lie === 'point' && taken.length > 0) return [];
    if (lie === 'crossing') inSupports += widthOf(taken);
    pieces = without(pieces, taken);
  }
  return inSupports > IN_SUPPORT * widthOf(whole) ? [] : pieces;
}

export function concreteOf(
  segments: readonly Segment[],
  { floor: { zones, slab } }: StripContext,
): { zone: Zone; thickness: Length } | undefined {
  if (zones.length === 1) return { zone: zones[0], thickness: zones[0].thickness };
  const slices = segments.flatMap(([a, b]) =>
    slab
      .stretchesOf([a, b])
      .map(({ from, to, zone }) => ({ zone, width: (to - from) * Math.hypot(b[0] - a[0], b[1] - a[1]) })),
  );
  const real = slices.filter(({ width }) => width > 1);
  if (real.length === 0) return undefined;
  const thinnest = greatestBy(real, ({ zone }) => -zone.thickness).zone;
  const { concrete } = greatestBy(real, ({ zone }) => -zone.concrete.fc).zone;
  const area = real.reduce((sum, { zone, width }) => sum + zone.thickness * width, 0);
  return {
    zone: concrete.fc === thinnest.concrete.fc ? thinnest : { ...thinnest, concrete },
    thickness: area / real.reduce((sum, { width }) => sum + width, 0),
  };
}

function isWithin(
  { bounds, footprint, lie, kind }: Obstacle,
  along: Length,
  reach: Length,
  range: Range,
): boolean {
  const minY = range[0];
  const maxY = range[1];
  if (along + reach < bounds.minX || along - reach > bounds.maxX || bounds.minY > maxY || bounds.maxY < minY)
    return false;
  if (lie === 'point') return true;
  if (lie === 'along')
    return kind !== 'beam' && Math.min(Math.abs(along - bounds.minX), Math.abs(along - bounds.maxX)) < reach;
  return clipToBounds(footprint, { minX: along - reach, maxX: along + reach, minY, maxY }).length > 0;
}

/** Spreads each piece over the slab that it lies in, until together they are `least` wide or the slab ends. */
function widened(own: readonly Range[], least: Length, slab: readonly Range[]): Range[] {
  return slab.flatMap(([start, end]): Range[] => {
    const inside = common(own, [[start, end]]);
    if (widthOf(inside) < 1) return [];
    const hull: Range = [inside[0][0], inside[inside.length - 1][1]];
    const width = Math.min(end - start, Math.max(least, lengthOf(hull)));
    const from = Math.max(start, Math.min(end - width, middleOf(hull) - width / 2));
    return [[from, from + width]];
  });
}

export function without(pieces: readonly Range[], taken: readonly Range[]): Range[] {
  return taken.reduce<Range[]>(
    (left, [from, to]) =>
      common(left, [
        [-Infinity, from],
        [to, Infinity],
      ]).filter((piece) => lengthOf(piece) > 1),
    [...pieces],
  );
}

function taper(sections: readonly Section[]): void {
  for (const order of [sections, sections.toReversed()]) {
    order.slice(1).forEach(({ along, thickness }, before) => {
      const limit = order[before].thickness.top + DROP_SLOPE * Math.abs(along - order[before].along);
      thickness.top = thickness.bottom = Math.min(thickness.top, limit);
    });
  }
}
