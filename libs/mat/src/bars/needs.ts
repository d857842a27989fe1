import type { Face } from '@loadpath/contracts/mat';
import { layerIndex } from '@loadpath/fields';
import { common, lengthOf, merged, middleOf, rangesInside } from '@loadpath/geometry';
import { AT_EDGE, type BarSet, type Crossing, type PlanBars } from '@loadpath/plan/bars';
import type { Worksheet } from '@loadpath/provisions';
import { needsLeastSteel } from '@loadpath/provisions/mat';
import type { AreaPerLength, Length } from '@loadpath/units';
import { pairs } from 'd3-array';
import type { LayerSteel } from '../design/steel';
import type { Mat } from '../model/mat';
import type { BarSection } from './sections';
import { stepBeside } from './steps';

/** What every step of a mat's bars works with. */
export interface BarContext {
  mat: Mat;
  bars: PlanBars;
  /** By layer, then by zone. */
  steels: readonly LayerSteel[][];
}

/** What one face of a section must have, for each unit of width. */
export interface Need {
  section: BarSection;
  face: Face;
  steel: LayerSteel;
  /** The moment is under a tenth of the cracking moment, so the face needs no bars for it. */
  isNegligible: boolean;
  /** Of developed bars. */
  strength: AreaPerLength;
  /** Of any bars. */
  least: AreaPerLength;
  /** The least steel may be in either face. */
  isShared: boolean;
  /** The column or the pile whose punching stress asks for `least`. */
  punching?: string;
}

export function needOf(section: BarSection, face: Face, { mat, steels }: BarContext): Need {
  const zone = mat.zones[section.zone];
  const steel = steels[layerIndex(face, section.band.direction)][section.zone];
  const isStressed = (one: Face): boolean => needsLeastSteel(section.moments[one].value, zone);
  const isNegligible = !isStressed(face);
  const forMoment = steel.areaFor(section.moments[face].value);
  const isShared = zone.minRatio === undefined && face === 'bottom' && isNegligible && !isStressed('top');
  return {
    section,
    face,
    steel,
    isNegligible,
    strength: isNegligible ? 0 : forMoment,
    least: zone.minRatio !== undefined || !isNegligible || isShared ? steel.minimum : 0,
    isShared,
  };
}

type Hooked = Pick<BarSet, 'bar' | 'spacing' | 'developmentLength' | 'plain'>;

/** `stressRatio` is the steel that is required over that provided. */
export function hookLengthOf(
  set: Hooked,
  stressRatio: number,
  { zone }: BarSection,
  context: BarContext,
  sheet?: Worksheet,
): Length {
  const { concrete, steel } = context.mat.zones[zone];
  const { provisions, detailing } = context.bars.basis;
  const hook = { bar: set.bar, spacing: set.spacing, isTied: false, stressRatio, epoxy: detailing.epoxy };
  const length = provisions.hookLength(hook, concrete, steel, sheet);
  if (!set.plain) return length;
  sheet?.derive('ℓdh,plain = 2 ℓdh', 2 * length, 'size');
  return 2 * length;
}

/** A hook that fits develops its bars. One that does not counts only where the edition credits spare steel. */
export function hookedShare(set: Hooked, toEdge: Length, section: BarSection, context: BarContext): number {
  const room = Math.max(0, toEdge - AT_EDGE);
  const hookAt = (stressRatio: number): Length => hookLengthOf(set, stressRatio, section, context);
  const share = Math.min(1, room / hookAt(1));
  const straight = Math.min(1, room / set.developmentLength);
  return Math.max(
    hookAt(share) <= room * (1 + 1e-9) ? share : 0,
    section.isAtNode ? Math.floor(straight) : straight,
  );
}

/** The bars of a thickening are anchored within it. Those of the thinner part run on, and give their own depth's share. */
export function shareInThickening(
  set: Hooked & Pick<BarSet, 'hooks'>,
  { section, face }: Pick<Need, 'section' | 'face'>,
  context: BarContext,
): number {
  const step = section.isAtFace && stepBeside(section, face, context);
  if (!step) return 1;
  const anchored =
    set.hooks === false
      ? (step.room - AT_EDGE) / set.developmentLength
      : hookedShare(set, step.room, section, context);
  return Math.min(1, Math.max(anchored, step.depthRatio));
}

/** From a section to the nearer edge, along its bars. */
export function roomAt({ band, along, range }: BarSection, { bars }: BarContext): Length {
  const [start, end] = bars.slabAlong(band.direction, along, middleOf(range)) ?? [-Infinity, Infinity];
  return Math.min(along - start, end - along);
}

/** The bars that cross a section, with their areas for each unit of width. */
export interface UnitCrossing extends Omit<Crossing, 'area' | 'wholeArea'> {
  area: AreaPerLength;
  wholeArea: AreaPerLength;
}

export function barsAt({ section, face }: Pick<Need, 'section' | 'face'>, context: BarContext): UnitCrossing {
  const { band, along, range, isAtFace } = section;
  const crossing = context.bars.crossing(
    face,
    band.direction,
    along,
    [range],
    isAtFace ? (set, room) => hookedShare(set, room, section, context) : undefined,
  );
  const width = lengthOf(range);
  const { wholeArea, count, spacing, bar, set } = crossing;
  const share = set && isAtFace ? shareInThickening(set, { section, face }, context) : 1;
  const area = Math.min(crossing.area, share * wholeArea);
  return { area: area / width, wholeArea: wholeArea / width, count, spacing, bar, set };
}

/** The widest stretch of a section that no bars cross. */
export function widestGap({ section: { band, along, range }, face }: Need, { bars }: BarContext): Length {
  const line = { minX: along, maxX: along, minY: range[0], maxY: range[1] };
  const sets = bars.setsMeeting(face, band.direction, line);
  const covered = common(merged(sets.flatMap(({ area }) => rangesInside(area, 0, along))), [range]);
  const ends = pairs([range[0], ...covered.flat(), range[1]]);
  return Math.max(...ends.filter((_, index) => index % 2 === 0).map(lengthOf));
}

/** The steel that counts toward the least. */
export function leastProvided(need: Need, own: UnitCrossing, context: BarContext): AreaPerLength {
  if (need.punching) return own.area;
  return (
    own.wholeArea + (need.isShared ? barsAt({ section: need.section, face: 'top' }, context).wholeArea : 0)
  );
}

/** The greatest spacing of bars in a zone. */
export function greatestSpacing({ zone }: Pick<BarSection, 'zone'>, { mat, bars }: BarContext): Length {
  return bars.basis.provisions.greatestSpacing(mat.zones[zone].thickness, 'two-way');
}

/** A rectangular footing gathers 2 / (β + 1) of its short bars under its column. ACI 318-19, 13.3.3.3. */
export function centralBand({ band }: BarSection): { width: Length; share: number } | undefined {
  const { minX, maxX, minY, maxY } = band.box;
  const isWhole = band.footing?.isIsolated && band.name === band.footing.name;
  const aspect = (maxY - minY) / (maxX - minX);
  return isWhole && aspect > 1.001 ? { width: maxX - minX, share: 2 / (aspect + 1) } : undefined;
}
