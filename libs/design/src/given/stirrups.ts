import { type Path, ratioOf } from '@loadpath/contracts';
import type { ProvidedStirrups } from '@loadpath/contracts/bars';
import {
  type Bar,
  type Derived,
  designStirrups,
  type StirrupDesign,
  strengthWithStirrups,
} from '@loadpath/provisions';
import { type AreaPerLength, type Force, greatestBy, type Length } from '@loadpath/units';
import type { DesignBasis } from '../basis';
import { givenShear, type ShearStation, type StirrupNeed } from '../shear/stirrups';
import { checkExtent } from './runs';
import { givenBar, spacingOf } from './sizes';

/** A run of given stirrups. */
export interface GivenStirrups {
  bar: Bar;
  legs: number;
  spacing: Length;
  from: Length;
  to: Length;
}

interface GivenBeam {
  from: Length;
  to: Length;
  stations: readonly ShearStation[];
  place: string;
  needs?: readonly StirrupNeed[];
}

/** A place in a beam, with the stirrups there. */
interface Point extends ShearStation {
  /** The station that it is at or next to. */
  station: number;
  zones: GivenStirrups[];
  area: AreaPerLength;
  spacing: Length;
}

/** Stretches that share less than this only touch. */
const OVERLAP: Length = 1;

/** `extent` is where they lie if the model does not say. */
export function givenStirrups(
  given: ProvidedStirrups,
  extent: readonly Length[],
  path: Path,
  { detailing }: DesignBasis,
): GivenStirrups {
  const { legs = 2, from = extent[0], to = extent[1] } = given;
  const bar = givenBar(detailing.set, given.size, [...path, 'size']);
  checkExtent(from, to, extent, path);
  return { bar, legs, spacing: spacingOf(given, () => to - from, bar, path), from, to };
}

/** Both ends of each stretch between the stations and the ends of the zones. */
function pointsOf({ from, to, stations }: GivenBeam, zones: readonly GivenStirrups[]): Point[] {
  const places = [from, to, ...stations.map(({ x }) => x), ...zones.flatMap((zone) => [zone.from, zone.to])]
    .filter((x) => x >= from && x <= to)
    .sort((a, b) => a - b);
  const at = (x: Length, toward: Length): ShearStation & { station: number } => {
    const after = stations.findIndex((station) => station.x > x + (Math.sign(toward - x) * OVERLAP) / 2);
    const [first, second] =
      after < 0 ? [stations.length - 1, stations.length - 1] : [Math.max(0, after - 1), after];
    const gap = stations[second].x - stations[first].x;
    const share = gap > 0 ? Math.max(0, Math.min(1, (x - stations[first].x) / gap)) : 0;
    const station = share < 0.5 ? first : second;
    const shear = stations[first].shear + share * (stations[second].shear - stations[first].shear);
    return { ...stations[station], x, shear, station };
  };
  return places.slice(1).flatMap((end, index) => {
    const start = places[index];
    if (end - start <= OVERLAP) return [];
    const holding = zones.filter((zone) => zone.from <= start + OVERLAP && zone.to >= end - OVERLAP);
    // A stirrup serves for half a space each way, as the first one from a support's face does.
    const beside = zones.filter(
      (zone) => zone.from - zone.spacing / 2 <= start && zone.to + zone.spacing / 2 >= end,
    );
    const own = holding.length > 0 ? holding : beside.slice(0, 1);
    const area = own.reduce((sum, { bar, legs, spacing }) => sum + (legs * bar.area) / spacing, 0);
    const spacing = 1 / own.reduce((sum, zone) => sum + 1 / zone.spacing, 0);
    return [at(start, end), at(end, start)].map((point) => ({ ...point, zones: own, area, spacing }));
  });
}

function strengthAt(
  { section, area, spacing, zones }: Point,
  { method, stirrupSteel }: DesignBasis,
): Derived<Force> {
  // A crack can pass between stirrups that are more than d apart.
  const counts = spacing <= section.depth;
  const describe = (): string =>
    counts
      ? zones.map(({ legs, bar }) => `${legs} legs of ${bar.name}`).join(' and ')
      : 'No stirrups lie within d of one another there.';
  const placed = counts ? { area: area * spacing, spacing } : { area: 0, spacing: section.depth };
  return strengthWithStirrups(section, { ...placed, steel: stirrupSteel, describe }, method.oneWayShear);
}

/** Checks a beam against its given stirrups. Gives what each station needs, and the least strength beside it. */
export function checkGivenStirrups(
  beam: GivenBeam,
  zones: readonly GivenStirrups[],
  basis: DesignBasis,
): { designs: StirrupDesign[]; capacities: Force[] } {
  const { findings, method, stirrupSteel } = basis;
  const { stations, place } = beam;
  const points = pointsOf(beam, zones).map((point) => ({ ...point, strength: strengthAt(point, basis) }));
  const designs = stations.map(({ shear, section }) =>
    designStirrups(shear, section, stirrupSteel, method.oneWayShear),
  );
  const capacities = designs.map((design, index) =>
    Math.min(
      design.greatestStrength.value,
      ...points.flatMap((one) => (one.station === index ? one.strength.value : [])),
    ),
  );
  if (points.length === 0) return { designs, capacities };
  const worst = greatestBy(points, ({ shear, strength }) => ratioOf(shear, strength.value));
  findings.check({
    code: 'beam-shear',
    title: 'Shear in the beam, with the stirrups given',
    place: `${place}, at ${findings.show(worst.x, 'distance')}`,
    combination: worst.combination,
    quantity: 'force',
    demand: worst.shear,
    capacity: worst.strength.value,
    clause: worst.strength.clause,
    working: (sheet) => worst.strength.working(givenShear(sheet, worst.shear)),
    remedy: 'Give closer or larger stirrups there, or enlarge the beam.',
  });
  checkTorsion(points, beam, basis);
  checkDetailing(points, beam, basis);
  return { designs, capacities };
}

const needsAt = ({ x }: Point, { needs = [] }: GivenBeam): StirrupNeed[] =>
  needs.filter(({ from, to }) => x > from + OVERLAP && x < to - OVERLAP);

function checkTorsion(
  points: readonly Point[],
  beam: GivenBeam,
  { findings, provisions }: DesignBasis,
): void {
  const checks = points.flatMap((point) =>
    needsAt(point, beam).flatMap(({ area = 0, leg }) => {
      const outer = point.zones.reduce((sum, { bar, spacing }) => sum + bar.area / spacing, 0);
      return leg === undefined
        ? []
        : [
            { point, title: '(Av + 2 At) / s', demand: area, capacity: point.area },
            { point, title: 'At / s', demand: leg, capacity: outer },
          ];
    }),
  );
  if (checks.length === 0) return;
  const { point, title, demand, capacity } = greatestBy(checks, (one) => ratioOf(one.demand, one.capacity));
  findings.check({
    code: 'torsion-stirrups',
    title: `${title} for torsion, against the stirrups given, which are taken as closed`,
    place: `${beam.place}, at ${findings.show(point.x, 'distance')}`,
    quantity: 'areaPerWidth',
    demand,
    capacity,
    clause: provisions.clauses('torsion'),
    working: (sheet) =>
      sheet
        .given('ar', demand, 'areaPerWidth', `${title}, which shear and torsion need there`)
        .given('ap', capacity, 'areaPerWidth', 'of the stirrups given'),
    remedy: 'Give closer or larger stirrups there.',
  });
}

function checkDetailing(points: readonly Point[], beam: GivenBeam, basis: DesignBasis): void {
  const { findings, method, stirrupSteel, detailing } = basis;
  const { show } = findings;
  const broken = new Set<string>();
  for (const point of points) {
    const { x, shear, section, area, spacing, zones } = point;
    const fail = (code: string, message: string): void => {
      if (!broken.has(code))
        findings.fail({ code, message, place: `${beam.place}, at ${show(x, 'distance')}` });
      broken.add(code);
    };
    const needs = needsAt(point, beam);
    // A shallow beam or a joist is spared these rules only while its concrete alone is enough.
    const { required } = designStirrups(shear, section, stirrupSteel, method.oneWayShear);
    if (needs.length === 0 && required === 0) continue;
    const least = Math.max(
      method.oneWayShear.minimumStirrups(section, stirrupSteel),
      ...needs.map((need) => (need.leg === undefined ? (need.area ?? 0) : 0)),
    );
    const greatest = Math.min(
      method.oneWayShear.greatestSpacing(shear, section),
      ...needs.map((need) => need.spacing ?? Infinity),
    );
    const widest = method.oneWayShear.greatestLegSpacing?.(shear, section) ?? Infinity;
    const across = Math.min(
      ...zones.map(
        ({ bar, legs }) => (section.width - 2 * detailing.beamCover - bar.diameter) / Math.max(1, legs - 1),
      ),
    );
    if (area < least * (1 - 1e-4))
      fail(
        'minimum-stirrups',
        `The stirrups give ${show(area, 'areaPerWidth')}, and the least is ${show(least, 'areaPerWidth')}.`,
      );
    else if (spacing > greatest * (1 + 1e-4))
      fail(
        'stirrup-spacing',
        `The stirrups are ${show(spacing, 'size')} apart, and the most allowed is ${show(greatest, 'size')}.`,
      );
    else if (required > 0 && across > widest * (1 + 1e-4))
      fail(
        'stirrup-spacing',
        `The legs are ${show(across, 'size')} apart across the beam, and the most allowed is ${show(widest, 'size')}.`,
      );
  }
}

/** As a result lists them. */
export function zonesOf(given: readonly GivenStirrups[]): (Omit<GivenStirrups, 'bar'> & { count: number })[] {
  return given.map(({ bar, ...zone }) => ({
    ...zone,
    count: Math.ceil((zone.to - zone.from) / zone.spacing - 1e-3),
  }));
}
