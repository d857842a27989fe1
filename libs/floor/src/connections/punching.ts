import { ratioOf } from '@loadpath/contracts';
import type { FloorPunching } from '@loadpath/contracts/floor';
import { type Point, shifted } from '@loadpath/geometry';
import type { Derived } from '@loadpath/provisions';
import { describeShadows, stressAt } from '@loadpath/punching';
import { greatestBy, type Moment, type Stress } from '@loadpath/units';
import type { ConnectionContext } from './context';
import type { DriftNeed } from './drift';
import type { Joint } from './joint';
import type { CheckedJoint, JointCheck } from './sections';
import { describeReinforcement, reinforce } from './studs';

const KINDS: Record<Joint['kind'], { code: string; where: string; remedy: string }> = {
  column: {
    code: 'punching-shear',
    where: '',
    remedy: 'Thicken the slab, enlarge the column, or add a drop',
  },
  'planted-column': {
    code: 'planted-punching-shear',
    where: ' under a column',
    remedy: 'Thicken the slab, enlarge the column, or put a beam under it',
  },
  load: {
    code: 'planted-punching-shear',
    where: ' under a load',
    remedy: 'Thicken the slab, or spread the load over a planted column or an area',
  },
  group: {
    code: 'group-punching-shear',
    where: ' on a joint perimeter',
    remedy: 'Thicken the slab, or add a drop',
  },
  drop: {
    code: 'drop-punching-shear',
    where: ' around a drop',
    remedy: 'Make the drop larger in plan, or thicken the slab',
  },
  step: {
    code: 'drop-punching-shear',
    where: ' beyond a step',
    remedy: 'Move the step away, or thicken the thinner slab',
  },
  'wall-end': {
    code: 'wall-punching-shear',
    where: ' at the end of a wall',
    remedy: 'Thicken the slab or the wall, or add a drop',
  },
  'wall-corner': {
    code: 'wall-punching-shear',
    where: ' at a corner of walls',
    remedy: 'Thicken the slab or the walls, or add a drop',
  },
};

/** Checks a joint's worst section, with the shear reinforcement that it needs and may have. */
export function checkPunching(
  site: CheckedJoint,
  drift: DriftNeed | undefined,
  context: ConnectionContext,
): FloorPunching {
  const { findings } = context.basis;
  const outcome = reinforce(site, drift?.least, context);
  const reinforced = outcome && 'layout' in outcome ? outcome : undefined;
  const obstacle = outcome && 'reason' in outcome ? outcome.reason(findings.show) : undefined;
  const check = reinforced?.check ?? greatestBy(site.checks, ({ ratio }) => ratio);
  const capacity = reinforced?.capacity ?? check.capacity;
  const { code, where, remedy } = KINDS[site.joint.kind];
  findings.check({
    code,
    title: `Punching shear${where}${reinforced ? ` with ${reinforced.layout.type}` : ''}`,
    place: site.joint.name,
    combination: check.load.state.name,
    quantity: 'shearStress',
    demand: check.stress,
    capacity: capacity.value,
    clause: capacity.clause,
    working(sheet) {
      const source = site.connection.hasMeasuredShear
        ? "the plate's shear, summed along the section"
        : `the reaction, less the load inside the section${check.demand.beams.length > 0 ? ' and the shear in beams' : ''}`;
      check.stressWorking(sheet.given('Vu', check.shear, 'force', source));
      capacity.working(sheet);
    },
    remedy: obstacle ? `${obstacle} ${remedy}.` : `${remedy}, or allow punching.reinforcement.`,
  });
  if (reinforced)
    findings.check({
      code: 'outer-punching-shear',
      place: site.joint.name,
      isSized: true,
      ...reinforced.outerCheck,
    });
  drift?.record({ isReinforced: reinforced !== undefined, obstacle });
  return {
    ...describe(check, capacity, site),
    reinforcement: reinforced && describeReinforcement(reinforced, site, context),
  };
}

function describe(
  check: JointCheck,
  capacity: Derived<Stress>,
  { joint, conditions }: CheckedJoint,
): FloorPunching {
  const { section, load, demand } = check;
  const inPlan = (point: Point): Point => shifted(point, ...joint.at);
  const stressOf = (point: Point): Stress =>
    stressAt(section, point, load, conditions.provisions.usesProductOfInertia);
  const unlessRoundOff = (moment: Moment): Moment =>
    Math.abs(moment) > 1e-9 * load.shear * section.perimeter ? moment : 0;
  return {
    combination: load.state.name,
    location: section.position,
    face: load.face,
    angle: (section.angle * 180) / Math.PI,
    shear: load.shear,
    beamShear: demand.beams.length > 0 ? load.beamShear : undefined,
    Mx: unlessRoundOff(check.towardY),
    My: unlessRoundOff(check.towardX),
    gammaVx: section.shearShare[1],
    gammaVy: section.shearShare[0],
    perimeter: section.perimeter,
    depth: section.depth,
    Jxx: section.Jxx,
    Jyy: section.Jyy,
    directStress: load.shear / section.area,
    stress: check.stress,
    peakAt: inPlan(check.at),
    capacity: capacity.value,
    ratio: ratioOf(check.stress, capacity.value),
    clause: capacity.clause,
    faces: section.segments.map(({ from, to, depth }) => ({
      from: inPlan(from),
      to: inPlan(to),
      depth,
      stress: [stressOf(from), stressOf(to)],
    })),
    shadows: describeShadows(section.shadows, inPlan),
  };
}
