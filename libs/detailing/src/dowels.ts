import type { Findings } from '@loadpath/contracts';
import type { MatPlan } from '@loadpath/contracts/mat';
import {
  between,
  contains,
  distance,
  edgesOf,
  type Point,
  rectangleOf,
  regularPolygon,
  shifted,
  signedArea,
} from '@loadpath/geometry';
import { type Bar, type Concrete, resolveConcrete, type Worksheet } from '@loadpath/provisions';
import type { Length } from '@loadpath/units';
import { columnLap, type Verticals } from './column-bars';
import { type Detailer, roundUp } from './detailer';
import { runPiece } from './pieces';
import type { CutSet } from './schedule';

/** The foundation under one column. */
export interface ColumnBase {
  name: string;
  at: Point;
  /** From the top of the foundation to the top of its bottom bars, on which the dowels stand. */
  embedment: Length;
  concrete: Concrete;
}

/** From a column's face to the centre of a bar whose place is not known. */
const USUAL_INSET: Length = 65;

/** Half of a usual bottom bar, above its centre. */
const HALF_BAR: Length = 13;

export function baseOn(zones: MatPlan['zones'], name: string, at: Point, { model }: Detailer): ColumnBase {
  const isUnder = ({ outline }: MatPlan['zones'][number]): boolean =>
    outline.filter((loop) => signedArea(loop) < 0 && contains(loop, at)).length <
    outline.filter((loop) => signedArea(loop) > 0 && contains(loop, at, 1)).length;
  const { thickness, reinforcement, concrete } = zones.find(isUnder) ?? zones[0];
  const embedment = thickness - Math.max(reinforcement.bottom.x, reinforcement.bottom.y) - HALF_BAR;
  return { name, at, embedment, concrete: resolveConcrete(concrete, model) };
}

export function warnOfDowels(
  bar: Bar,
  base: ColumnBase,
  detailer: Detailer,
  findings: Pick<Findings, 'warn'>,
): void {
  const { show, model } = detailer;
  const needed = dowelEmbedment(bar, base, detailer);
  if (needed <= base.embedment) return;
  findings.warn({
    code: 'dowel-embedment',
    message: `${bar.name} dowels need ${show(needed, 'size')} to develop in compression, and have ${show(base.embedment, 'size')} above the bottom bars. Thicken the foundation, or use more and smaller dowels.`,
    place: `column ${base.name}`,
    clause: model.code,
  });
}

/** A hook does not help a bar in compression, so this is measured to the bend. */
export function dowelEmbedment(
  bar: Bar,
  { concrete }: ColumnBase,
  detailer: Detailer,
  sheet?: Worksheet,
): Length {
  const { rules, steel } = detailer;
  const bend = detailer.bendOf(bar, false);
  const embedment = rules.compressionDevelopment(bar, concrete, steel, sheet) + bend / 2 + bar.diameter;
  sheet
    ?.given('D', bend, 'size', 'inside the bend')
    .derive('ℓe = ℓdc + D / 2 + db', embedment, 'size', 'with the bend below it');
  return embedment;
}

/** Hooked dowels that match a column's bars and lap with them. */
export function dowelSet({ bar, places, lap }: Verticals, base: ColumnBase, detailer: Detailer): CutSet {
  if (lap === 0) detailer.noteCouplers(bar);
  const overall = roundUp(base.embedment + lap, detailer.steps.length);
  const each = places.map((place) => [shifted(place, ...base.at)]);
  return {
    group: base.name,
    piece: runPiece(bar, overall, 1, 90, detailer),
    layer: 'dowel',
    purpose: 'splice',
    count: each.length,
    bar: each[0],
    each,
    projection: overall - base.embedment,
    lap: lap || undefined,
  };
}

/** The section of a column whose bars are not known. */
export interface ColumnSize {
  width: Length;
  depth: Length;
  isRound: boolean;
}

/** An even number of dowels, about the column's centre: one in each corner, and the rest as evenly as the faces allow. */
export function dowelPlaces({ width, depth, isRound }: ColumnSize, count: number): Point[] {
  const [x, y] = [width, depth].map((size) => Math.max(size / 4, size / 2 - USUAL_INSET));
  if (isRound) return regularPolygon([0, 0], x, count, Math.PI / 4);
  const alongX = Math.min(count / 2 - 1, Math.max(1, Math.round(((count / 2) * x) / (x + y))));
  return edgesOf(rectangleOf({ minX: -x, maxX: x, minY: -y, maxY: y })).flatMap(([from, to], side) => {
    const spaces = side % 2 === 0 ? alongX : count / 2 - alongX;
    return Array.from({ length: spaces }, (_, at) => between(from, to, at / spaces));
  });
}

/** Between the closest two of the places that `dowelPlaces` gives. */
export function dowelSpacing(places: readonly Point[]): Length {
  return Math.min(...edgesOf(places).map((pair) => distance(...pair)));
}

/** The lap lies in the column, so `concrete` must be no stronger than the column's. */
export function dowelsAt(places: Point[], bar: Bar, concrete: Concrete, detailer: Detailer): Verticals {
  return { bar, places, lap: columnLap(bar, USUAL_INSET, dowelSpacing(places), concrete, detailer) };
}
