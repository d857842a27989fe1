import { type Face, FACES } from '@loadpath/contracts/mat';
import { type DesignSection, type RequiredSteel, requiredSteel, slabSection } from '@loadpath/design';
import type { Loops } from '@loadpath/geometry';
import { needsLeastSteel } from '@loadpath/provisions/mat';
import { greatestBy, type Length, type Moment } from '@loadpath/units';
import type { Strip, StripSupport } from '../layout/types';
import type { StripContext } from './context';
import { designMoments, nodalSums, type SectionForces, smoothedSums, type Worst } from './forces';
import { type Section, sectionsOf, segmentOf } from './sections';
import type { SkewFaces } from './skew-supports';
import type { Features } from './stations';

/** What one face of a section must resist. */
export interface Demand {
  section: Section;
  steel: RequiredSteel;
  /** The moment is under a tenth of the cracking moment, so the face needs no bars. */
  isNegligible: boolean;
  /** It needs the most steel in its region, so the least steel and the greatest spacing apply to it. */
  isCritical: boolean;
}

/** The sections at one support, for top bars, or in one span, for bottom bars. */
export interface Region {
  face: Face;
  name: string;
  demands: Demand[];
  critical: Demand;
  /** The place in the strip's supports of this support, or of the one after this span. */
  support: number;
}

export interface LoadedStrip extends Strip {
  /** In the strip's own axes. */
  local: Loops;
  sections: Section[];
  /** These are by section. */
  forces: SectionForces[];
  demands: Record<Face, Demand[]>;
  regions: Region[];
}

export function loadStrip(
  strip: Strip,
  features: Features,
  skew: SkewFaces,
  context: StripContext,
): LoadedStrip {
  const { direction } = strip;
  const { analysis, bars } = context;
  const axes = bars.axes[direction];
  const local = axes.localLoops(strip.outline);
  const sections = sectionsOf(local, direction, features, context);
  const segments = sections.map(({ along, pieces }) => pieces.map((piece) => segmentOf(axes, along, piece)));
  const sums = segments.map((own) => smoothedSums(own, Math.atan2(axes.sin, axes.cos), analysis));
  const forces = sections.map(({ isEven }, index) =>
    isEven ? sums[index] : nodalSums(segments[index], analysis),
  );
  const momentsAt = (index: number): Record<Face, Worst<Moment>> =>
    designMoments(sums[index], forces[index], sections[index].face?.lever ?? 0, analysis);
  const moments = sections.map((_, index) => momentsAt(index));
  const members = { top: byRegion(strip, sections, 'top'), bottom: byRegion(strip, sections, 'bottom') };
  for (const face of FACES) {
    for (const [, indexes] of members[face]) {
      const peak = greatestBy(indexes, (index) =>
        sections[index].isCutOff ? -1 : moments[index][face].value / sections[index].width,
      );
      const { isEven, width, zone, thickness } = sections[peak];
      const smoothed = moments[peak][face].value;
      // Nodal sums are slow. Between the supports they are taken at the peak, and the other sections rise with it.
      if (isEven && needsLeastSteel((2 * smoothed) / width, zone)) {
        forces[peak] = nodalSums(segments[peak], analysis);
        const rise = Math.max(1, momentsAt(peak)[face].value / smoothed);
        for (const index of indexes) if (sections[index].isEven) moments[index][face].value *= rise;
      }
      // Bottom bars run straight through a drop, at the depth that they have where the span sags most.
      if (face === 'bottom')
        for (const index of indexes)
          sections[index].thickness.bottom = Math.min(sections[index].thickness.bottom, thickness.bottom);
    }
  }
  sections.forEach((section, index) => {
    moments[index].top = greatestBy([moments[index].top, ...skew.momentsAt(section)], ({ value }) => value);
  });
  interpolateAtCutOffs(sections, moments);
  const [top, bottom] = FACES.map((face) =>
    sections.map((section, index) => demandOf(section, face, moments[index][face], strip, context)),
  );
  const demands = { top, bottom };
  const regions = FACES.flatMap((face) =>
    members[face].map(([support, indexes]): Region => {
      const own = indexes.map((index) => demands[face][index]);
      const critical = greatestBy(own, ({ steel, section, isNegligible }) =>
        isNegligible ? -1 / (1 + steel.flexure) : steel.flexure / Math.sqrt(section.width),
      );
      critical.isCritical = !critical.isNegligible;
      return { face, name: regionName(strip.supports, support, face), demands: own, critical, support };
    }),
  );
  return { ...strip, local, sections, forces, demands, regions };
}

/** The moment runs straight between the other sections, as it does when the ends of bars are chosen. */
function interpolateAtCutOffs(sections: readonly Section[], moments: Record<Face, Worst<Moment>>[]): void {
  sections.forEach(({ isCutOff, along, width }, index) => {
    if (!isCutOff) return;
    const before = sections.findLastIndex((other, place) => place < index && !other.isCutOff);
    const after = sections.findIndex((other, place) => place > index && !other.isCutOff);
    if (before < 0 || after < 0) return;
    const share = (along - sections[before].along) / (sections[after].along - sections[before].along);
    for (const face of FACES) {
      const [first, last] = [before, after].map(
        (place) => moments[place][face].value / sections[place].width,
      );
      const { combination } = moments[first > last ? before : after][face];
      moments[index][face] = { value: (first + share * (last - first)) * width, combination };
    }
  });
}

/** The places of a strip's sections, which are in order, by the support of their region. */
function byRegion(
  { supports }: Strip,
  sections: readonly Section[],
  face: Face,
): [support: number, sections: number[]][] {
  const ends = supports.map(({ start, end }, index) =>
    face === 'bottom' ? (start + end) / 2 : (end + (supports[index + 1]?.start ?? Infinity)) / 2,
  );
  const regions: [number, number[]][] = [];
  for (let index = 0, support = 0; index < sections.length; index++) {
    while (support < ends.length && sections[index].along >= ends[support]) support++;
    if (regions.at(-1)?.[0] !== support) regions.push([support, []]);
    regions[regions.length - 1][1].push(index);
  }
  return regions;
}

function regionName(supports: readonly StripSupport[], support: number, face: Face): string {
  const [before, after] = [supports[support - 1]?.name, supports[support]?.name];
  if (supports.length === 0) return 'in the span';
  if (face === 'top') return `at ${after}`;
  return before && after ? `from ${before} to ${after}` : `beyond ${before ?? after}`;
}

export const stripName = ({ kind, name }: Pick<Strip, 'kind' | 'name'>): string => `${kind} strip ${name}`;

export const placeOf = (strip: Strip, { face, name }: Region): string =>
  `${stripName(strip)}, ${face} ${name}`;

export function demandOf(
  section: Section,
  face: Face,
  { value: moment, combination }: Worst<Moment>,
  { direction }: Pick<Strip, 'direction'>,
  context: StripContext,
): Demand {
  const { zone, width } = section;
  const design = designSectionOf(zone, face, direction, width, section.thickness[face], context);
  return {
    section,
    steel: requiredSteel({ section: design, moment, combination }, context.basis),
    isNegligible: !needsLeastSteel(moment / width, zone),
    isCritical: false,
  };
}

export function designSectionOf(
  { concrete, distances, thickness }: Section['zone'],
  face: Face,
  direction: Strip['direction'],
  width: Length,
  height: Length,
  { basis, layout }: StripContext,
): DesignSection {
  // A slab spans one way where it has no columns, and all its walls and beams cross these bars.
  const action = layout.oneWay === direction ? 'one-way' : 'two-way';
  const section = slabSection(
    { action, face, width, thickness, dropDepth: height - thickness, concrete },
    basis,
  );
  const centroid = distances[face][direction];
  section.shape = { width, depth: height - centroid };
  section.layer = { ...section.layer, centroid };
  return section;
}
