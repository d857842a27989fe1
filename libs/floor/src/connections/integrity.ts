import type { ConnectionIntegrity } from '@loadpath/contracts/floor';
import { AXES, type Axis } from '@loadpath/contracts/mat';
import { barsFor, integrityBars, leastSpacingOf } from '@loadpath/design';
import { boundsOf } from '@loadpath/geometry';
import { type Force, greatestBy } from '@loadpath/units';
import { max, sum } from 'd3-array';
import type { LoadState } from '../analysis/states';
import { lengthOf, StripAxes } from '../layout/axes';
import { facesOf } from '../layout/spans';
import { REGION_CASES } from '../model/loads';
import type { FloorBars } from '../strips/bars';
import { bandOf } from './band';
import type { ConnectionContext } from './context';
import type { CheckedJoint, JointCheck } from './sections';

const LEAST_BARS = 2;
/** Slab that reaches less than this share of the typical span past a column is an overhang. */
const SHORTEST_SPAN = 0.4;

/** The bottom bars through a column's core, each way that has a span with no beam. A column in a wall needs none. */
export function designIntegrity(
  site: CheckedJoint,
  bars: FloorBars,
  context: ConnectionContext,
): ConnectionIntegrity[] {
  const { joint, connection } = site;
  if (joint.kind !== 'column' || connection.hasMeasuredShear) return [];
  const { basis } = context;
  const { name, zone } = joint;
  const check = greatestBy(site.checks, ({ ratio }) => ratio);
  const beamed = AXES.map((direction) => beamedFaces(direction, site, check, context));
  // The beams' own shear is already taken off, so the faces that get bars share all that is left.
  const carried = {
    serviceShear: max(serviceStates(context), (state) => check.demand.under(state).shear) ?? 0,
    selfWeight: weightCarried(check, site, context),
    faces: Math.max(1, 4 - check.section.open.length - sum(beamed)),
  };

  return AXES.filter((_, axis) => beamed[axis] === 0).flatMap((direction) => {
    const core =
      bandOf(joint, direction, -basis.detailing.beamCover, bars) ?? bandOf(joint, direction, 0, bars);
    if (!core) return [];
    const crossing = bars.across('bottom', direction, core.centre, core.span);
    const own = crossing.bar ?? basis.detailing.slab.bottom.bars[0];
    const isGiven = bars.isGiven('bottom', direction);
    // Chosen bars count only if they must fall in the core. Given bars are taken as set out from the column.
    const through = crossing.bar ? Math.floor(crossing.count + 1e-6) + (isGiven ? 1 : 0) : 0;
    const provided = through > 0 ? (through * crossing.area) / crossing.count : 0;
    const { required } = integrityBars(own, carried, basis);
    if (isGiven) {
      basis.findings.check({
        code: 'integrity-steel',
        title: `Bottom ${direction} bars through the column, for integrity`,
        place: name,
        quantity: 'area',
        demand: Math.max(required, LEAST_BARS * own.area),
        capacity: provided,
        working: (sheet) =>
          sheet
            .given(
              'As,min',
              Math.max(required, LEAST_BARS * own.area),
              'area',
              required > LEAST_BARS * own.area ? "this way's share of 2 Vse / fy" : `two ${own.name} bars`,
            )
            .given('As', provided, 'area', `${through} bars through the core`),
        clause: basis.provisions.clauses('integrity'),
        remedy: "Give more bottom bars through the column's core.",
      });
      return { direction, required, provided, extraBars: 0, size: own.name };
    }
    const extraOf = (size: typeof own): number =>
      Math.max(LEAST_BARS - through, barsFor(required - provided - 1e-6, size));
    const fits = (size: typeof own): boolean =>
      (through + extraOf(size) - 1) * leastSpacingOf(size, basis) <= core.width;
    const sizes = [own, ...basis.detailing.slab.bottom.bars.filter(({ area }) => area > own.area)];
    const bar = sizes.find(fits) ?? sizes[sizes.length - 1];
    const extraBars = extraOf(bar);
    if (extraBars > 0) {
      const layer = { face: 'bottom', direction } as const;
      const length =
        lengthOf(core.faces) + 4 * bars.developmentOf(bar, core.width / (through + extraBars), layer, zone);
      bars.add({
        ...layer,
        name,
        purpose: 'integrity',
        bar,
        centre: core.centre,
        width: core.span,
        length,
        count: extraBars,
      });
    }
    if (!fits(bar)) {
      const message = `The ${through + extraBars} bottom ${direction} bars for integrity do not fit through the column's core. Raise maxBar, or widen the column.`;
      basis.findings.fail({
        code: 'integrity-steel',
        message,
        place: name,
        clause: basis.provisions.clauses('integrity'),
      });
    }
    return { direction, required, provided, extraBars, size: bar.name };
  });
}

/** The faces that beams leave from in one direction. None count if a span that way has no beam. */
function beamedFaces(
  direction: Axis,
  { joint }: CheckedJoint,
  { demand }: JointCheck,
  { floor, analysis: { layout } }: ConnectionContext,
): number {
  const axes = new StripAxes(layout.angle, direction);
  const [along, across] = axes.local(joint.at);
  const [start, end] = facesOf(joint.columns[0].footprint.map(axes.local));
  const reaches = demand.beams
    .map(({ ends }) => boundsOf(ends.map(axes.local)))
    .filter(({ minX, maxX, minY, maxY }) => maxX - minX >= maxY - minY);
  const sides = [-1, 1].map((side) => ({
    hasBeam: reaches.some(({ minX, maxX }) => (side < 0 ? minX < start - 1 : maxX > end + 1)),
    hasSpan: floor.slab.zoneAt(axes.plan([along + side * SHORTEST_SPAN * layout.typicalSpan, across])),
  }));
  return sides.some(({ hasBeam, hasSpan }) => hasSpan && !hasBeam)
    ? 0
    : sum(sides, ({ hasBeam }) => Number(hasBeam));
}

/**
 * Vse is of the specified loads, so dead and live load count in full, whatever the service combinations take. A model
 * with none takes all its gravity loads together.
 */
function serviceStates({ floor: { loadCases }, analysis }: ConnectionContext): Pick<LoadState, 'factors'>[] {
  const whole =
    analysis.service.length > 0
      ? [...loadCases.ofType('dead'), ...loadCases.ofType('live')]
      : loadCases.names.filter((name) => !loadCases.isLateral(name));
  return [
    ...analysis.service,
    { factors: analysis.factorsOf(Object.fromEntries(whole.map((name) => [name, 1]))) },
  ];
}

/** The slab's own weight is solved together with the other dead load, so it takes its share by pressure. */
function weightCarried(
  { demand }: JointCheck,
  { joint: { zone } }: CheckedJoint,
  { floor, analysis }: ConnectionContext,
): Force {
  const { shear } = demand.under({ factors: analysis.factorsOf({ [REGION_CASES.dead]: 1 }) });
  const weight = zone.concrete.density * zone.thickness;
  return (shear * weight) / Math.max(weight, zone.dead + (floor.model.selfWeight ? weight : 0));
}
