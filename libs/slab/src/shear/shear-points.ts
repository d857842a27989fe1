import { type Area, type Force, greatestBy, type Length } from '@loadpath/units';
import type { BarRun } from '../design/bar-runs';
import { isLoadedBetween } from '../floor/concentrated-loads';
import { fromEnd } from '../floor/sections';
import { LENGTH_TOLERANCE, type Member, type Side, SIDES } from '../floor/types';
import type { Loading } from '../frame/loadings';
import type { SlabBeam } from '../frame/slab-beam';
import { type Probe, probeAt } from '../frame/stations';

/** A member with what its shear checks need. */
export interface ShearSpan {
  beam: SlabBeam;
  loadings: readonly Loading[];
  /** All the bars that may pass through it. */
  bars: readonly BarRun[];
}

export interface ShearPoint {
  x: Length;
  loading: Loading;
  /** A magnitude. */
  shear: Force;
  probe: Probe;
}

/** The critical section is d from the face. It is at the face if a concentrated load lies within d, or the member hangs from its support. */
function criticalDistance(member: Member, end: Side, depth: Length): Length {
  const support = member.ends[end];
  if (!support) return 0;
  const face = support.c1 / 2;
  const ends = [face + 1e-6, face + depth].map((distance) => fromEnd(member, end, distance));
  const isNear = isLoadedBetween(member, Math.min(...ends), Math.max(...ends));
  return isNear || (support.above && !support.below) ? face : face + depth;
}

/** What a slab or its beam carries of the shear from loads on the slab, and from loads on the beam alone. */
export type CarriedShear = (shear: { onSlab: Force; onBeam: Force }, x: Length, loading: Loading) => Force;

/** The worst loading at the two critical sections and at every station between them. */
export function shearPoints(
  { beam: { member, x }, loadings }: ShearSpan,
  depthAt: (x: Length) => Length,
  carried: CarriedShear,
): ShearPoint[] {
  let [from, to] = SIDES.map((end) =>
    fromEnd(member, end, criticalDistance(member, end, depthAt(member.faces[end]))),
  );
  if (from > to - LENGTH_TOLERANCE && member.tip) return [];
  if (from > to - LENGTH_TOLERANCE) [from, to] = [member.faces.left, member.faces.right];
  const between = x.flatMap((position, index): [Length, Side][] =>
    position > from + 1e-6 && position < to - 1e-6
      ? [[position, x[index + 1] === position ? 'left' : 'right']]
      : [],
  );
  const places: [Length, Side][] = [[from, 'right'], ...between, [to, 'left']];
  return places.map(([position, side]) => {
    const probe = probeAt(x, position, side);
    const shearUnder = (loading: Loading): Force => {
      const onBeam = member.beam && loading.onBeam ? probe.shear(loading.onBeam) : 0;
      return Math.abs(carried({ onSlab: probe.shear(loading) - onBeam, onBeam }, position, loading));
    };
    const loading = greatestBy(loadings, shearUnder);
    return { x: position, loading, shear: shearUnder(loading), probe };
  });
}

/** The bars at the face in tension. Within d of a point of inflection, either face's may count. */
export function tensionSteel(
  { beam, bars }: ShearSpan,
  point: ShearPoint,
  depth: Length,
  inBeam: boolean,
): Area {
  const position = beam.member.start + point.x;
  const areas = { top: 0, bottom: 0 };
  for (const { strip, face, from, to, count, bar } of bars) {
    if ((strip === 'beam') === inBeam && from <= position && position <= to) areas[face] += count * bar.area;
  }
  const moment = point.probe.moment(point.loading);
  const [own, other] = moment > 0 ? [areas.bottom, areas.top] : [areas.top, areas.bottom];
  return own === 0 && Math.abs(moment) <= point.shear * depth ? other : own;
}
