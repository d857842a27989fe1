import { leastSpacingOf, unconfinedSpacing } from '@loadpath/design';
import { lengthOf } from '@loadpath/geometry';
import { roundSpacings } from '@loadpath/plan/bars';
import type { Bar } from '@loadpath/provisions';
import { type AreaPerLength, greatestBy, INCH, type Length } from '@loadpath/units';
import { max, median, min, quantile } from 'd3-array';
import { keepsCover } from '../model/cover';
import {
  type BarContext,
  centralBand,
  greatestSpacing,
  hookedShare,
  type Need,
  roomAt,
  shareInThickening,
} from './needs';

/** Bars of one size at one spacing. */
export interface Pitch {
  bar: Bar;
  spacing: Length;
}

/** The mesh serves everywhere if no section needs this many times the usual steel. */
const WORTH_ADDING = 1.3;
/** Bars shorter than this are too short to curtail. */
const SHORTEST_TO_CURTAIL: Length = 4000;
/** The mesh gives the least steel of this share of the sections, which leaves out a small thickening. */
const MOSTLY = 0.8;
/** The bars of a tie are counted as if smeared over its band, so they must be close enough to lie over its piles. */
const WIDEST_IN_A_TIE: Length = 12 * INCH;
/** Added bars give at most about twice what the mesh does. */
const LEAST_OF_PEAK = 1 / 3;
/** Placing a bar costs as much as this area of steel, which favours fewer, larger bars. */
const COST_OF_A_BAR = 40;

export const costOf = ({ bar, spacing }: Pitch): number => (bar.area + COST_OF_A_BAR) / spacing;

export const closestSpacing = (bar: Bar, { bars: { basis } }: BarContext): Length =>
  Math.max(leastSpacingOf(bar, basis), unconfinedSpacing(basis));

/** The sizes that keep their cover, and the smallest whatever its cover. */
export function sizesFor(needs: readonly Need[], { mat }: BarContext): Bar[] {
  const zones = [...new Set(needs.map(({ section }) => mat.zones[section.zone]))];
  return mat.bars.sizes.filter(
    (bar, size) => size === 0 || zones.every((zone) => keepsCover(mat, zone, needs[0].face, bar)),
  );
}

/** The share of their strength that bars have at a section. `among` is the spacing of all the bars there. */
export function anchoredShare(
  pitch: Pitch,
  among: Length,
  { section, face }: Need,
  context: BarContext,
): number {
  if (!section.isAtFace) return 1;
  const layer = { face, direction: section.band.direction };
  const developmentLength = context.bars.developmentOf(
    pitch.bar,
    among,
    layer,
    context.mat.zones[section.zone],
  );
  const set = { ...pitch, developmentLength };
  return Math.min(
    hookedShare(set, roomAt(section, context), section, context),
    shareInThickening(set, { section, face }, context),
  );
}

/** Even bars across the long side of a footing must be close enough for its central band. */
function evenStrength({ section, strength }: Need): AreaPerLength {
  const central = centralBand(section);
  return central ? (strength * central.share * lengthOf(section.range)) / central.width : strength;
}

/** The uniform bars of one layer of a footing, given the sections that need any. */
export function chooseMesh(needs: readonly Need[], context: BarContext): Pitch {
  const { mat, bars } = context;
  const amountOf = (need: Need): AreaPerLength => Math.max(evenStrength(need), need.least);
  const peak = max(needs, amountOf) ?? 0;
  const usual = Math.max(median(needs, amountOf) ?? 0, quantile(needs, MOSTLY, ({ least }) => least) ?? 0);
  const { box, footing } = needs[0].section.band;
  const isSmall = footing?.isIsolated === true || box.maxX - box.minX <= SHORTEST_TO_CURTAIL;
  const hasOneZone = needs.every(({ section }) => section.zone === needs[0].section.zone);
  const isAlone = (isSmall && hasOneZone) || peak <= WORTH_ADDING * usual;
  const amount = isAlone ? peak : Math.max(usual, LEAST_OF_PEAK * peak);
  const atFaces = isAlone ? needs.filter(({ section }) => section.isAtFace) : [];
  const widest = Math.min(
    mat.bars.maxSpacing,
    needs.some(({ section }) => section.isAtNode) ? WIDEST_IN_A_TIE : Infinity,
    min(needs, ({ section }) => greatestSpacing(section, context)) ?? 0,
  );
  const round = roundSpacings(bars.basis).filter((spacing) => spacing <= widest * (1 + 1e-9));
  const all = sizesFor(needs, context).flatMap((bar) =>
    (round.length > 0 ? round : [widest]).map((spacing) => ({ bar, spacing })),
  );
  const fitting = all.filter(({ bar, spacing }) => spacing >= closestSpacing(bar, context) * (1 - 1e-9));
  const enough = fitting.filter(({ bar, spacing }) => bar.area / spacing >= amount * (1 - 1e-9));
  const anchored = enough.filter((pitch) =>
    atFaces.every(
      (need) =>
        (pitch.bar.area / pitch.spacing) * anchoredShare(pitch, pitch.spacing, need, context) >=
        evenStrength(need),
    ),
  );
  const wide = (pitches: Pitch[], times: number): Pitch[] =>
    pitches.filter(({ spacing }) => spacing >= times * mat.bars.minSpacing * (1 - 1e-9));
  // A mesh that takes added bars leaves room for one between each two of its own.
  const choices = [isAlone ? [] : wide(anchored, 2), wide(anchored, 1), anchored, wide(enough, 1), enough];
  const best = choices.find(({ length }) => length > 0);
  return best
    ? greatestBy(best, (pitch) => -costOf(pitch))
    : greatestBy(fitting.length > 0 ? fitting : all, costOf);
}
