import { boundsOf, type Range, rectangleOf } from '@loadpath/geometry';
import { effectiveDepth } from '@loadpath/plan';
import { roundExtent, roundSpacing } from '@loadpath/plan/bars';
import type { Bar } from '@loadpath/provisions';
import { type AreaPerLength, greatestBy, type Length } from '@loadpath/units';
import { max, min } from 'd3-array';
import { anchoredShare, closestSpacing, costOf, type Pitch, sizesFor } from './mesh';
import { type BarContext, barsAt, greatestSpacing, leastProvided, type Need } from './needs';

interface Lack {
  need: Need;
  area: AreaPerLength;
  /** Of the bars that are there. */
  spacing: Length;
}

/** Bars are added again where the first did not serve, as near a sloping edge. */
const MOST_PASSES = 3;
/** Stretches that lack steel share one set if they are fewer than this many depths apart. */
const SHORTEST_GAP = 6;

function lackOf(need: Need, context: BarContext): Lack {
  if (need.strength + need.least === 0) return { need, area: 0, spacing: Infinity };
  const present = barsAt(need, context);
  const forLeast = need.least > 0 ? need.least - leastProvided(need, present, context) : 0;
  const area = Math.max(need.strength - present.area, forLeast);
  return { need, area: area > 1e-7 ? area : 0, spacing: present.spacing };
}

/** Adds bars to one face of each band, wherever its mesh is not enough. Each list is a band's sections, in order. */
export function addBars(
  bands: readonly (readonly Need[])[],
  mesh: Pitch | undefined,
  context: BarContext,
): void {
  const needs = bands.flat().filter(({ strength, least }) => strength + least > 0);
  if (needs.length === 0) return;
  const all = sizesFor(needs, context);
  const widest = min(needs, ({ section }) => greatestSpacing(section, context)) ?? 0;
  const base = mesh ?? {
    bar: all[0],
    spacing: roundSpacing(Math.min(widest, 2 * context.mat.bars.minSpacing), context.bars.basis),
  };
  const atFirst = bands.map((band) => band.map((need) => lackOf(need, context)));
  const most = max(atFirst.flat(), ({ area }) => area) ?? 0;
  if (most === 0) return;
  // Two sizes serve a layer: the mesh's, and the one that its worst section needs.
  const few = [base.bar, all.find(({ area }) => area / base.spacing >= most) ?? all[all.length - 1]];
  for (let lacks of atFirst) {
    for (let pass = 0; pass < MOST_PASSES; pass++) {
      // Added bars take nothing from a section that has enough.
      lacks = lacks.map((lack) => (lack.area > 0 ? lackOf(lack.need, context) : lack));
      const runs = runsOf(lacks, context);
      if (runs.length === 0) break;
      for (const run of runs) {
        const pitch = choosePitch(run, [few, all], base.spacing, context);
        if (pitch) placeRun(run, lacks, pitch, context);
      }
    }
  }
}

const depthAt = ({ section, face }: Need, { mat }: BarContext): Length =>
  effectiveDepth(mat.zones[section.zone], face, section.band.direction);

function runsOf(lacks: readonly Lack[], context: BarContext): Lack[][] {
  const runs: Lack[][] = [];
  let isBroken = true;
  for (const lack of lacks) {
    const last = runs.at(-1)?.at(-1);
    const gap = last ? lack.need.section.along - last.need.section.along : Infinity;
    if (lack.area === 0) isBroken = true;
    else {
      if (isBroken && gap > SHORTEST_GAP * depthAt(lack.need, context)) runs.push([]);
      runs[runs.length - 1].push(lack);
      isBroken = false;
    }
  }
  return runs;
}

/** The bars lie between those of the mesh: in every other gap, in each, or two to a gap. None, if no more fit. */
function choosePitch(
  run: readonly Lack[],
  sizes: readonly (readonly Bar[])[],
  meshSpacing: Length,
  context: BarContext,
): Pitch | undefined {
  const present = min(run, ({ spacing }) => spacing) ?? Infinity;
  const among = ({ spacing }: Pitch): Length => 1 / (1 / spacing + 1 / present);
  const isBare = run.some(({ spacing }) => spacing > meshSpacing * 1.001);
  const spacings = (isBare ? [1, 1 / 2] : [2, 1, 1 / 2]).map((times) => times * meshSpacing);
  const [few, all] = sizes.map((bars) =>
    bars
      .flatMap((bar) => spacings.map((spacing) => ({ bar, spacing })))
      .filter((pitch) => among(pitch) >= closestSpacing(pitch.bar, context) * (1 - 1e-9)),
  );
  const isEnough = (pitch: Pitch): boolean =>
    run.every(
      ({ need, area }) =>
        (pitch.bar.area / pitch.spacing) * anchoredShare(pitch, among(pitch), need, context) >= area,
    );
  const isRoomy = (pitch: Pitch): boolean =>
    pitch.spacing >= meshSpacing || among(pitch) >= context.mat.bars.minSpacing * (1 - 1e-9);
  const best = [few.filter(isRoomy), all.filter(isRoomy), all]
    .map((pitches) => pitches.filter(isEnough))
    .find(({ length }) => length > 0);
  if (best) return greatestBy(best, (pitch) => -costOf(pitch));
  return all.length > 0 ? greatestBy(all, costOf) : undefined;
}

/** Past the first section that does not need them by d or 12 diameters, and far enough past each to develop them. */
function placeRun(run: readonly Lack[], lacks: readonly Lack[], pitch: Pitch, context: BarContext): void {
  const { bars, mat } = context;
  const { bar, spacing } = pitch;
  const worst = greatestBy(run, ({ area }) => area);
  const { face, section } = worst.need;
  const { direction, name } = section.band;
  const among = 1 / (1 / spacing + 1 / (min(run, (lack) => lack.spacing) ?? Infinity));
  const development = max(run, ({ need }) =>
    bars.developmentOf(bar, among, { face, direction }, mat.zones[need.section.zone]),
  );
  const endAt = (side: 1 | -1): Length => {
    const { need } = run[side > 0 ? run.length - 1 : 0];
    const depth = depthAt(need, context);
    const own = need.section.along;
    const next = min(lacks, (other) => {
      const beyond = side * (other.need.section.along - own);
      return beyond > 1 ? beyond : undefined;
    });
    const extension = Math.max(bars.basis.provisions.barExtension(depth), 12 * bar.diameter);
    const developed = run.map((lack) => {
      const stress = lack === worst ? 1 : Math.min(1, (lack.area * spacing) / bar.area);
      return side * lack.need.section.along + stress * (development ?? 0);
    });
    return side * Math.max(side * own + (next ?? 0) + extension, ...developed);
  };
  const across = boundsOf(run.flatMap(({ need }) => need.section.range.map((v): [number, number] => [0, v])));
  const { minX, maxX } = boundsOf(
    bars.axes[direction].localLoops(section.band.footing?.outline ?? mat.outline).flat(),
  );
  const extent: Range = roundExtent([endAt(-1), endAt(1)], [minX, maxX], bars.basis);
  const area = [rectangleOf({ ...across, minX: extent[0], maxX: extent[1] })];
  bars.place({ name, purpose: 'flexure', face, direction, bar, spacing, area });
}
