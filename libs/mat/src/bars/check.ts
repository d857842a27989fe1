import { asChosen, type Findings, ratioOf } from '@loadpath/contracts';
import { type Bent, checkConfinement, leastSpacingOf, withBars } from '@loadpath/design';
import { lengthOf, middleOf, type Range } from '@loadpath/geometry';
import { effectiveDepth, showPoint } from '@loadpath/plan';
import { AT_EDGE, describeCrossing } from '@loadpath/plan/bars';
import { cite, FlexuralSection, twoWayShearProvisions } from '@loadpath/provisions';
import { greatestBy, type Length, type MomentPerLength, type Show } from '@loadpath/units';
import { keepsCover } from '../model/cover';
import {
  type BarContext,
  barsAt,
  centralBand,
  greatestSpacing,
  leastProvided,
  type Need,
  roomAt,
  type UnitCrossing,
  widestGap,
} from './needs';
import { stepBeside } from './steps';

/** A face of a section with the bars that cross it. */
export interface Reinforced extends UnitCrossing {
  need: Need;
  capacity: MomentPerLength;
  ratio: number;
}

export function reinforced(need: Need, context: BarContext): Reinforced {
  const crossing = barsAt(need, context);
  const capacity = need.steel.strength(crossing.area);
  const ratio = need.isNegligible ? 0 : ratioOf(need.section.moments[need.face].value, capacity);
  // With the spread first, V8 would give each of these a shape of its own.
  return { need, capacity, ratio, ...crossing };
}

function placeOf({ section, face }: Need, { bars }: BarContext, show: Show): string {
  const { band, along, range } = section;
  const at = showPoint(bars.axes[band.direction].plan([along, middleOf(range)]), show);
  return `${face} bars along ${band.direction.toUpperCase()}, ${band.name}, at ${at}`;
}

/** Checks one face of a band against its bars. `names` are those of the combinations, by their places. */
export function checkBand(
  sections: readonly Reinforced[],
  names: ReadonlyMap<number, string>,
  context: BarContext,
  findings: Findings,
): void {
  const worst = greatestBy(sections, ({ ratio }) => ratio);
  if (worst.ratio > 0) {
    checkStrength(worst, names, context, findings);
    checkCentralBand(worst, context, findings);
  }
  checkLeast(sections, context, findings);
  checkPlacing(sections, context, findings);
  noteHooks(sections, context, findings);
}

function checkStrength(
  { need, ...crossing }: Reinforced,
  names: ReadonlyMap<number, string>,
  context: BarContext,
  findings: Findings,
): void {
  const { section, face } = need;
  const { flexure, method } = context.bars.basis;
  const zone = context.mat.zones[section.zone];
  const [width, depth] = [lengthOf(section.range), effectiveDepth(zone, face, section.band.direction)];
  const solver = new FlexuralSection({ width, depth }, zone.concrete, zone.steel, flexure);
  const bent: Bent = {
    ...{ solver, depth, height: zone.thickness },
    moment: section.moments[face].value * width,
    momentWorking: (sheet) =>
      sheet.given(
        'Mu',
        bent.moment,
        'moment',
        `from the analysis, summed over ${sheet.show(width, 'distance')}`,
      ),
  };
  const { area, wholeArea } = crossing;
  const isGiven = context.bars.isGiven(face, section.band.direction);
  const bars = (): string =>
    describeCrossing({ ...crossing, area: area * width, wholeArea: wholeArea * width }, findings.show);
  findings.check(
    asChosen(
      {
        code: 'flexure',
        title: `Flexure, with the bars ${isGiven ? 'given' : 'chosen'}`,
        place: placeOf(need, context, findings.show),
        combination: names.get(section.moments[face].combination),
        ...withBars(bent, area * width, bars),

        clause: method.flexureClauses.strength,
        remedy:
          area < wholeArea * 0.99
            ? 'The bars are not fully developed there. Lengthen them, hook them, or use smaller ones.'
            : 'Add bars there, or thicken the mat.',
      },
      !isGiven,
    ),
  );
}

function checkCentralBand({ need }: Reinforced, context: BarContext, findings: Findings): void {
  const { section, face, strength } = need;
  const central = centralBand(section);
  const { footing, direction } = section.band;
  if (!central || !footing) return;
  const { faces } = footing.stems[0];
  const [, centre] = context.bars.axes[direction].local([
    middleOf([faces.minX, faces.maxX]),
    middleOf([faces.minY, faces.maxY]),
  ]);
  const from = Math.max(
    section.range[0],
    Math.min(centre - central.width / 2, section.range[1] - central.width),
  );
  const range: Range = [from, Math.min(section.range[1], from + central.width)];
  const whole = strength * lengthOf(section.range);
  const provided = barsAt({ face, section: { ...section, range } }, context).wholeArea * lengthOf(range);
  findings.check({
    code: 'central-band',
    title: "Short bars in a rectangular footing's central band",
    place: placeOf(need, context, findings.show),
    quantity: 'area',
    demand: central.share * whole,
    capacity: provided,
    clause: cite(context.mat.model, 'bars of a rectangular footing'),
    working: (sheet) =>
      sheet
        .factor('β', 2 / central.share - 1, "the footing's long side over its short side")
        .given('As,req', whole, 'area', 'over the whole width')
        .derive('As,band = 2 As,req / (β + 1)', central.share * whole, 'area')
        .given('As', provided, 'area', `within a band ${sheet.show(lengthOf(range), 'distance')} wide`),
    remedy: 'Put more of the bars within a band as wide as the short side, under the column.',
  });
}

function checkLeast(sections: readonly Reinforced[], context: BarContext, findings: Findings): void {
  const { show } = findings;
  const shortfalls = sections
    .filter(({ need }) => need.least > 0)
    .map((one) => ({ need: one.need, provided: leastProvided(one.need, one, context) }));
  if (shortfalls.length === 0) return;
  const { need, provided } = greatestBy(shortfalls, (one) => ratioOf(one.need.least, one.provided));
  const place = placeOf(need, context, show);
  if (need.punching) {
    findings.check({
      code: 'punching-minimum-steel',
      title: `Least steel for a high punching stress at ${need.punching}, against the bars given`,
      place,
      quantity: 'areaPerWidth',
      demand: need.least,
      capacity: provided,
      working: (sheet) =>
        sheet
          .given(
            'as,min',
            need.least,
            'areaPerWidth',
            '5 vuv b0 / (φ αs fy), from the check of punching there',
          )
          .given('as', provided, 'areaPerWidth', 'of the bars, as far as they are developed'),
      clause: twoWayShearProvisions(context.mat.model).leastSteel?.clause,
      remedy: 'Give more bars there.',
    });
  } else if (provided < need.least * (1 - 1e-6)) {
    const message = `${need.isShared ? 'Both faces together have' : 'The bars give'} ${show(provided, 'areaPerWidth')}, and the least is ${show(need.least, 'areaPerWidth')}.`;
    findings.fail({
      code: 'minimum-steel',
      message,
      place,
      clause: context.bars.basis.flexure.clauses.slabMinimum,
    });
  }
}

/** Each rule is reported once for a band, at the first section that breaks it. */
function checkPlacing(sections: readonly Reinforced[], context: BarContext, findings: Findings): void {
  const { mat, bars } = context;
  const basis = { ...bars.basis, findings };
  const { show } = findings;
  const broken = new Set<string>();
  for (const { need, bar, set, spacing, count, area, ratio } of sections) {
    if (!bar) continue;
    const fail = (code: string, message: () => string, clause?: string): void => {
      if (!broken.has(code))
        findings.fail({ code, message: message(), place: placeOf(need, context, show), clause });
      broken.add(code);
    };
    const [greatest, least] = [greatestSpacing(need.section, context), leastSpacingOf(bar, basis)];
    const apart = (): string => `The bars are ${show(spacing, 'size')} apart`;
    if (!need.isNegligible && spacing > greatest * (1 + 1e-6))
      fail('bar-spacing', () => `${apart()}, and the most allowed is ${show(greatest, 'size')}.`);
    // The mean spacing hides a gap between sets. A chosen mesh has none.
    const gap = set?.purpose === 'given' && !need.isNegligible ? widestGap(need, context) : 0;
    if (gap > greatest * (1 + 1e-6))
      fail(
        'bar-spacing',
        () =>
          `A width of ${show(gap, 'size')} has no bars, and they may be at most ${show(greatest, 'size')} apart.`,
      );
    if (count > 1.5 && spacing < least * (1 - 1e-6))
      fail(
        'bar-spacing',
        () => `${apart()}, and ${bar.name} bars need ${show(least, 'size')}.`,
        basis.provisions.clauses('barSpacing'),
      );
    const { maxArea } = need.steel;
    if (ratio > 0 && ratio <= 1 && area > maxArea * (1 + 1e-9))
      fail(
        'steel-above-maximum',
        () =>
          `The bars give ${show(area, 'areaPerWidth')}, above the ${show(maxArea, 'areaPerWidth')} that keeps the section ductile.`,
        basis.method.flexureClauses.twoWayMaximum,
      );
    if (need.section.isAtFace && !keepsCover(mat, mat.zones[need.section.zone], need.face, bar))
      fail('cover', () => `${bar.name} bars lack the least cover. Raise reinforcement.${need.face}.`);
  }
  const closest = greatestBy(sections, ({ spacing, count }) => (count > 1.5 ? -spacing : -Infinity));
  if (closest.count > 1.5) checkConfinement(closest.spacing, placeOf(closest.need, context, show), basis);
}

function noteHooks(sections: readonly Reinforced[], context: BarContext, findings: Findings): void {
  const roomFor = ({ section, face }: Need): Length =>
    Math.min(roomAt(section, context), stepBeside(section, face, context)?.room ?? Infinity) - AT_EDGE;
  const hooked = sections.find(
    ({ need, set, ratio }) =>
      set &&
      set.hooks === undefined &&
      need.section.isAtFace &&
      ratio * set.developmentLength > roomFor(need),
  );
  if (!hooked?.set) return;
  findings.notChecked({
    code: 'end-anchorage',
    message:
      'These bars are taken to end in standard hooks, since they would not be developed straight. Give hooks: true or false.',
    place: hooked.set.name,
    clause: context.bars.basis.provisions.clauses('hook'),
  });
}
