import type { FloorPunching } from '@loadpath/contracts/floor';
import {
  defaultStudSteel,
  pointOnArm,
  reinforceConnection,
  type ReinforcedConnection,
  type ShearReinforcement,
  type Unreinforceable,
} from '@loadpath/design/studs';
import { boundsOf, contains, type Point, rotated, shifted } from '@loadpath/geometry';
import { outlineAround, type Side, SIDES } from '@loadpath/punching';
import type { Length } from '@loadpath/units';
import { range } from 'd3-array';
import type { ConnectionContext } from './context';
import { demandOn } from './demand';
import { type CheckedJoint, type JointCheck, ultimateLoads } from './sections';

/** Studs may reach halfway along the usual span, and always this many thicknesses. */
const LEAST_ROOM = 6;

/** The studs or stirrups that a joint needs. It is undefined if it needs none, or the model allows none. */
export function reinforce(
  site: CheckedJoint,
  least: ShearReinforcement['least'],
  context: ConnectionContext,
): ReinforcedConnection<JointCheck> | Unreinforceable | undefined {
  const { floor, basis, provisions, analysis } = context;
  const type = floor.model.punching?.reinforcement ?? 'none';
  if (type === 'none' || (!least && site.checks.every(({ ratio }) => ratio <= 1))) return undefined;
  const { thickness } = site.joint.zone;
  const isUngraded = type === 'studs' && !floor.model.stirrupSteel;

  // A side with no room for an arm counts as open, so that it is given no legs.
  const blocked = SIDES.filter((side) => !hasRoom(side, site, context));
  const checks = site.checks.map((check) => ({
    ...check,
    section: { ...check.section, open: [...new Set([...check.section.open, ...blocked])] },
  }));
  if (checks.some(({ section }) => section.open.length === SIDES.length))
    return { reason: () => `Openings, edges and walls leave no room for ${type}.` };
  return reinforceConnection(site.connection, checks, {
    type,
    bar: basis.detailing.punchingBar,
    steel: isUngraded ? defaultStudSteel(basis.stirrupSteel, provisions) : basis.stirrupSteel,
    spacingStep: basis.detailing.spacingStep,
    thickness,
    greatestExtent: Math.max(analysis.layout.typicalSpan / 2, LEAST_ROOM * thickness),
    conditions: site.conditions,
    least,
    outerLoads: (section) => ultimateLoads(demandOn(section, site, context), context),
  });
}

/** The point of an arm in plan. `across` runs from 0 to 1 along the face, and `out` is the distance from it. */
function pointInPlan({ joint, checks }: CheckedJoint, side: Side, across: number, out: Length): Point {
  const { support } = joint;
  const angle = support.shape === 'circle' ? checks[checks.length - 1].section.angle : (support.angle ?? 0);
  const faces = outlineAround(support.shape === 'circle' ? { ...support, angle } : support);
  const own = boundsOf(faces.map((corner) => rotated(corner, -angle)));
  return shifted(rotated(pointOnArm(own, own, side, across, out), angle), ...joint.at);
}

function hasRoom(side: Side, site: CheckedJoint, { floor }: ConnectionContext): boolean {
  const point = pointInPlan(site, side, 0.5, site.connection.depth / 2);
  return (
    floor.slab.zoneAt(point) !== undefined && !site.interruptions.some((outline) => contains(outline, point))
  );
}

/** Each row ends at its last stud that is on the slab. */
export function describeReinforcement(
  { layout, arms, outerSection }: ReinforcedConnection<JointCheck>,
  site: CheckedJoint,
  { floor }: ConnectionContext,
): FloorPunching['reinforcement'] {
  const rails = [...arms].flatMap(([side, legs]) =>
    range(legs).flatMap((leg) => {
      const studs = range(layout.lines).map((line) =>
        pointInPlan(site, side, leg / (legs - 1), layout.firstSpacing + line * layout.spacing),
      );
      const onSlab = studs.filter((point) => floor.slab.zoneAt(point));
      return onSlab.length > 0 ? [{ from: onSlab[0], to: onSlab[onSlab.length - 1] }] : [];
    }),
  );
  const inPlan = (point: Point): Point => shifted(point, ...site.joint.at);
  const outerPerimeter = outerSection.segments.map(({ from, to }) => ({
    from: inPlan(from),
    to: inPlan(to),
  }));
  return { ...layout, rails, outerPerimeter };
}
