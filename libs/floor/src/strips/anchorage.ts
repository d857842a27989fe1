import type { Axis } from '@loadpath/contracts/mat';
import { PLAIN_BAR_FACTOR } from '@loadpath/design/given';
import type { Bar, Worksheet } from '@loadpath/provisions';
import type { Force, Length, Moment } from '@loadpath/units';
import { middleOf, rangesInside } from '../layout/axes';
import type { Crossing } from './bars';
import type { StripContext } from './context';
import type { Demand } from './demands';

interface Anchorage {
  /** From the support's face to the ends of the bars. */
  room: Length;
  straight: Length;
  hooked: Length;
  hookWorking(sheet: Worksheet): void;
}

/** Of the top bars at a support's face, back through the support to the slab's edge. */
function anchorageOf(
  { section, steel, isNegligible }: Demand,
  bar: Bar,
  spacing: Length,
  direction: Axis,
  { bars, basis }: StripContext,
  isPlain = false,
): Anchorage | undefined {
  const { face, along, range, zone, width } = section;
  if (!face || isNegligible || steel.demand.section.face !== 'top' || face.support.lie === 'along')
    return undefined;
  const { minY, maxY } = face.support.bounds;
  const across = middleOf([Math.max(range[0], minY), Math.min(range[1], maxY)]);
  const slab = bars.slabAlong(direction, along, across);
  if (!slab) return undefined;
  // A support may stand out past the slab's edge.
  const [body = slab] = rangesInside([face.support.footprint], 1, across);
  const toEdge = face.side > 0 ? along - Math.min(slab[0], body[0]) : Math.max(slab[1], body[1]) - along;
  const stressRatio = Math.min(1, steel.flexure / ((bar.area * width) / spacing));
  const hook = { bar, spacing, isTied: false, stressRatio, epoxy: basis.detailing.epoxy };
  const factor = isPlain ? PLAIN_BAR_FACTOR : 1;
  const hooked = factor * basis.provisions.hookLength(hook, zone.concrete, basis.steel);
  return {
    room: toEdge + face.lever - basis.provisions.leastCover('slab', bar.diameter, false),
    straight: factor * bars.developmentOf(bar, spacing, { face: 'top', direction }, zone),
    hooked,
    hookWorking(sheet) {
      basis.provisions.hookLength(hook, zone.concrete, basis.steel, sheet);
      if (isPlain) sheet.derive(`ℓdh,plain = ${factor} ℓdh`, hooked, 'size');
    },
  };
}

export function canAnchor(
  demand: Demand,
  bar: Bar,
  spacing: Length,
  direction: Axis,
  context: StripContext,
): boolean {
  const anchorage = anchorageOf(demand, bar, spacing, direction, context);
  return !anchorage || Math.min(anchorage.straight, anchorage.hooked) <= anchorage.room;
}

export function checkAnchorage(
  demand: Demand,
  { bar, spacing, set }: Crossing,
  direction: Axis,
  place: string,
  context: StripContext,
): void {
  const anchorage = bar && anchorageOf(demand, bar, spacing, direction, context, set?.plain);
  if (!bar || !anchorage || anchorage.straight <= anchorage.room) return;
  const { findings, provisions } = context.basis;
  const finding = { code: 'end-anchorage', place, clause: provisions.clauses('hook') };
  const { room, hooked } = anchorage;
  const support = demand.section.face?.support;
  if (support?.kind !== 'restraint') {
    if (context.bars.isGiven('top', direction)) {
      const message =
        'Given top bars that reach an edge are taken to end in standard hooks. They would not be developed straight.';
      findings.notChecked({ ...finding, place: 'provided', message });
    }
    findings.check({
      ...finding,
      title: `Development of hooked ${bar.name} bars`,
      quantity: 'size',
      demand: hooked,
      capacity: Math.max(0, room),
      working(sheet) {
        anchorage.hookWorking(sheet);
        sheet.given('ℓa', Math.max(0, room), 'size', "from the support's face to the edge, less the cover");
      },
      remedy: 'Allow smaller bars, widen the support, or run the slab on past it.',
    });
  } else if (hooked > room) {
    const message = `Anchorage of top bars at a restraint, which has no size. Model it as a wall or a column to have it checked.`;
    findings.notChecked({ ...finding, place: `restraint ${support.name}`, message });
  }
}

/**
 * Bottom bars end straight at an edge. They need hooks where the slab sags at a column there, or where a short span
 * leaves them less than Mn / Vu and their embedment to develop in.
 */
export function checkBottomEnds(
  { section, steel, isNegligible }: Demand,
  { bar, spacing, set, capacity }: Crossing & { capacity: Moment },
  shear: Force,
  direction: Axis,
  place: string,
  { bars, basis }: StripContext,
): void {
  const { face, along, pieces, zone } = section;
  const slab = face && face.support.lie !== 'along' && bars.slabAlong(direction, along, middleOf(pieces[0]));
  if (!bar || !slab) return;
  const room = face.side > 0 ? along - slab[0] : slab[1] - along;
  const straight =
    (set?.plain ? PLAIN_BAR_FACTOR : 1) *
    bars.developmentOf(bar, spacing, { face: 'bottom', direction }, zone);
  const sags =
    !isNegligible && face.support.kind === 'column' && (straight * steel.demand.moment) / capacity > room;
  if (!sags && straight <= capacity / shear + room) return;
  const { findings, provisions } = basis;
  const message = `The bottom ${bar.name} bars need ${findings.show(straight, 'size')} to develop, and must be hooked beyond ${face.support.name}.`;
  findings.warn({ code: 'hooks-needed', message, place, clause: provisions.clauses('bottomBarBond') });
}
