import { type Check, ratioOf } from '@loadpath/contracts';
import { AXES, type Face, FACES } from '@loadpath/contracts/mat';
import { givenShear } from '@loadpath/design';
import { between, type Point } from '@loadpath/geometry';
import { showPoint } from '@loadpath/plan';
import { needsLeastSteel } from '@loadpath/provisions/mat';
import { type Area, type Force, greatestBy, type Length } from '@loadpath/units';
import { middleOf } from '../layout/axes';
import type { Zone } from '../model/zones';
import { ConcentratedLoads } from './concentrated-loads';
import type { StripContext } from './context';
import { type LoadedStrip, stripName } from './demands';
import type { StripSteel } from './flexure';
import { nodalSums, type SectionForces } from './forces';
import { concreteOf } from './sections';
import { angleOf, criticalCuts, lengthOfCut, skewSupports } from './skew-supports';

interface ShearCut {
  width: Length;
  zone: Zone;
  faces: Record<Face, { height: Length; inset: Length; steel: Area }>;
  forces: SectionForces;
}

export type ShearAtSection = Pick<Check, 'combination' | 'clause' | 'working'> & {
  demand: Force;
  capacity: Force;
};

/** Under each load state the strength rests on the face that is in tension. Near no moment, either face will do. */
function shearOn(
  { width, zone, faces, forces }: ShearCut,
  { basis, analysis }: StripContext,
): ShearAtSection {
  const [top, bottom] = FACES.map((face) => {
    const { height, inset, steel } = faces[face];
    const depth = height - inset;
    const steelRatio = steel / (width * depth);
    return basis.method.oneWayShear.concreteStrength(
      { width, depth, height, steelRatio, concrete: zone.concrete, member: 'slab', steel: basis.steel },
      false,
    );
  });
  const either = faces.top.steel > faces.bottom.steel ? top : bottom;
  const strengthUnder = (state: number): typeof top => {
    const moment = forces.moment[state];
    return !needsLeastSteel(Math.abs(moment) / width, zone) ? either : moment > 0 ? top : bottom;
  };
  const state = greatestBy([...analysis.ultimate.keys()], (one) =>
    ratioOf(Math.abs(forces.shear[one]), strengthUnder(one).value),
  );
  const strength = strengthUnder(state);
  return {
    demand: Math.abs(forces.shear[state]),
    capacity: strength.value,
    combination: analysis.ultimate[state].name,
    clause: strength.clause,
    working: (sheet) => strength.working(givenShear(sheet, Math.abs(forces.shear[state]))),
  };
}

function record(
  shear: ShearAtSection,
  where: string,
  at: Point,
  { basis: { findings } }: StripContext,
): void {
  findings.check({
    code: 'one-way-shear',
    title: 'One-way shear in the slab',
    place: `${where}, at ${showPoint(at, findings.show)}`,
    quantity: 'force',
    remedy: 'Thicken the slab, add a drop, or use stronger concrete.',
    ...shear,
  });
}

const severity = (shear?: ShearAtSection): number => (shear ? ratioOf(shear.demand, shear.capacity) : -1);

/** Checks each section that is d or more from a support. The result is by section. */
export function checkStripShear(
  strip: LoadedStrip,
  steel: StripSteel,
  context: StripContext,
): (ShearAtSection | undefined)[] {
  const { sections, direction } = strip;
  const shears = sections.map(({ width, zone, thickness, isNearSupport, isCutOff }, index) => {
    if (isNearSupport || isCutOff) return undefined;
    const [top, bottom] = FACES.map((face) => ({
      height: thickness[face],
      inset: zone.distances[face][direction],
      steel: steel[face][index].area,
    }));
    return shearOn({ width, zone, faces: { top, bottom }, forces: strip.forces[index] }, context);
  });
  const worst = shears.length > 0 ? greatestBy(shears, severity) : undefined;
  if (worst) {
    const { along, range } = sections[shears.indexOf(worst)];
    record(worst, stripName(strip), context.bars.axes[direction].plan([along, middleOf(range)]), context);
  }
  return shears;
}

/** A strip's section across a skew support adds shears of opposite signs, so shear is checked on cuts beside it. */
export function checkShearBesideSkewSupports(context: StripContext): void {
  const { floor, layout, bars, analysis } = context;
  let loads: ConcentratedLoads | undefined;
  for (const line of skewSupports(context)) {
    // Bars count across the cut by the square of the sine of their angle to it.
    const shares = {
      x: Math.sin(angleOf(line) - layout.angle) ** 2,
      y: Math.cos(angleOf(line) - layout.angle) ** 2,
    };
    loads ??= new ConcentratedLoads(floor);
    const checks = criticalCuts(line, loads, context).flatMap((segments) => {
      const concrete = concreteOf(segments, context);
      if (!concrete) return [];
      const width = lengthOfCut(segments);
      const points = segments.flatMap((ends) =>
        [0.1, 0.3, 0.5, 0.7, 0.9].map((part) => between(...ends, part)),
      );
      const [top, bottom] = FACES.map((face) => {
        const mixed = (value: (axis: 'x' | 'y') => number): number =>
          AXES.reduce((sum, axis) => sum + shares[axis] * value(axis), 0);
        const steel = mixed(
          (axis) => points.reduce((sum, point) => sum + bars.at(point, face, axis).area, 0) / points.length,
        );
        return {
          height: concrete.thickness,
          inset: mixed((axis) => concrete.zone.distances[face][axis]),
          steel: steel * width,
        };
      });
      const cut = {
        width,
        zone: concrete.zone,
        faces: { top, bottom },
        forces: nodalSums(segments, analysis),
      };
      return [{ shear: shearOn(cut, context), at: points[Math.floor(points.length / 2)] }];
    });
    if (checks.length === 0) continue;
    const { shear, at } = greatestBy(checks, (one) => severity(one.shear));
    record(shear, `beside ${line.kind} ${line.name}`, at, context);
  }
}
