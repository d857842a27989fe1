import type { FrameLoad } from '@loadpath/contracts/slab';
import { rectangleOf } from '@loadpath/geometry';
import { checkConnection, type SectionCheck, slabConnection } from '@loadpath/punching';
import { type Force, greatestBy, type Length } from '@loadpath/units';
import { group, min, sum } from 'd3-array';
import type { Context } from '../context';
import { concentratedLoads } from '../floor/concentrated-loads';
import { openingsAt } from '../floor/openings';
import { type Floor, LENGTH_TOLERANCE, type Member, type Side } from '../floor/types';
import { describeLoading, factorOn, type Loading } from '../frame/loadings';
import { NO_EDGE } from './connection';
import { conditionsOf } from './punching-sections';

type PointLoad = Extract<FrameLoad, { type: 'point' }>;
type Bearing = NonNullable<PointLoad['bearing']>;

/** The point loads at one place, under the loading that makes them greatest. */
interface Punching {
  at: Length;
  shear: Force;
  loading: Loading;
}

/** Stands for a load of no stated size. Any real bearing is stronger. */
const POINT: Bearing = { length: LENGTH_TOLERANCE, width: LENGTH_TOLERANCE };

/** Punching of a slab under its point loads. A load over a beam or a column cannot punch. */
export function checkPointLoads(
  member: Member,
  loadings: readonly Loading[],
  floor: Floor,
  context: Context,
): void {
  if (member.beam) return;
  const onSlab = concentratedLoads(member).filter((load) => canPunch(load, member));
  for (const [at, loads] of group(onSlab, (load) => load.at)) {
    const shearUnder = (loading: Loading): Force =>
      Math.abs(sum(loads, (load) => factorOn(loading, load.case) * load.P));
    const loading = greatestBy(loadings, shearUnder);
    const punching = { at, loading, shear: shearUnder(loading) };
    const bearing = leastBearing(loads);
    const check = worstSection(punching, bearing ?? POINT, member, floor, context);
    if (bearing || (check && check.ratio <= 1)) record(check, punching, member, context);
    else warnOfUnsizedLoad(punching, member, context);
  }
}

/** A load of no stated size at a tip is taken to lie along the edge. */
function canPunch({ at, bearing }: PointLoad, { faces, tip }: Member): boolean {
  const isWithin = (end: Side): boolean =>
    (end === 'left' ? at - faces.left : faces.right - at) > LENGTH_TOLERANCE ||
    (end === tip && bearing !== undefined);
  return isWithin('left') && isWithin('right');
}

function leastBearing(loads: readonly PointLoad[]): Bearing | undefined {
  const [length, width] = (['length', 'width'] as const).map((side) =>
    min(loads, ({ bearing }) => bearing?.[side]),
  );
  return length && width ? { length, width } : undefined;
}

/** On the slab's own thickness, with no help from a drop or from a waffle's ribs. */
function worstSection(
  { at, shear }: Punching,
  { length, width }: Bearing,
  { start, thickness, edges, widths }: Member,
  { members, supports }: Floor,
  context: Context,
): SectionCheck | undefined {
  const { model, detailing, method } = context;
  const last = members[members.length - 1];
  const toSide = (side: Side): Length => (edges[side] ? widths[side] : NO_EDGE);
  const outline = {
    minX: members[0].start,
    maxX: last.start + last.length,
    minY: -toSide('right'),
    maxY: toSide('left'),
  };
  const depth = thickness - (model.ribs ? thickness / 2 : detailing.slab.bottom.centroid);
  const connection = slabConnection(
    {
      at: [start + at, 0],
      support: { shape: 'rectangle', width: length, depth: width },
      depth,
      thickness,
      edges: [rectangleOf(outline)],
      openings: supports.flatMap(openingsAt).map(rectangleOf),
      // The load has no moment to pass to the slab, so only a shorter section can be worse.
      openWithin: 'shorter',
    },
    method.twoWayShear,
  );
  const checks = checkConnection(
    connection,
    () => [{ shear, towardX: 0, towardY: 0 }],
    conditionsOf(context),
  );
  return checks.length > 0 ? greatestBy(checks, ({ ratio }) => ratio) : undefined;
}

function placeOf({ at }: Punching, { place }: Member, { findings }: Context): string {
  return `${place}, at ${findings.show(at, 'distance')}`;
}

function record(check: SectionCheck | undefined, punching: Punching, member: Member, context: Context): void {
  const finding = { code: 'point-load-punching', place: placeOf(punching, member, context) };
  if (!check) {
    context.findings.fail({ ...finding, message: 'Openings and edges leave no slab around the load.' });
    return;
  }
  context.findings.check({
    ...finding,
    title: 'Punching under a point load',
    combination: describeLoading(punching.loading),
    quantity: 'shearStress',
    demand: check.stress,
    capacity: check.capacity.value,
    clause: check.capacity.clause,
    working(sheet) {
      check.stressWorking(sheet.given('Vu', check.shear, 'force', 'the factored load'));
      check.capacity.working(sheet);
    },
    remedy: 'Enlarge its bearing, or thicken the slab.',
  });
}

function warnOfUnsizedLoad(punching: Punching, member: Member, context: Context): void {
  const { findings } = context;
  findings.warn({
    code: 'point-load-punching',
    message: `The point load, ${findings.show(punching.shear, 'force')} under ${describeLoading(punching.loading)}, punches through the slab if it bears on a small area. Give its bearing to check that, unless it is a wall across the strip.`,
    place: placeOf(punching, member, context),
  });
}
