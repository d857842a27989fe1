import { facesOf } from '@loadpath/fem';
import type { Heading, Place, Sweep } from '@loadpath/fields';
import {
  type Bounds,
  boundsOf,
  centredBox,
  centreOf,
  distance,
  endsOf,
  type Point,
  type Polygon,
  rectangleOf,
} from '@loadpath/geometry';
import { ROUND_OFF, TYPING_TOLERANCE } from '@loadpath/mesh';
import { effectiveDepth, loadLabel, wallWidthOf } from '@loadpath/plan';
import { oneWayShearProvisions } from '@loadpath/provisions';
import type { Length } from '@loadpath/units';
import { AXES, FACES } from '@loadpath/contracts/mat';
import { isOnWall, type Mat, zoneAt } from '../model/mat';
import { isWithin } from '../model/shapes';
import { groupName, wallGroups } from '../model/walls';
import type { Zone } from '../model/zones';
import { LoadsByPlace, type Pulls } from './pulls';

/** Something that bears on the mat, seen along one heading. The critical sections for shear are at d from its faces. */
export interface Bearing {
  name: string;
  /** A column, a wall or a point load; an area load; joined walls as a whole; or a pile, a spring or a restraint. */
  role: 'load' | 'patch' | 'core' | 'support';
  /** A point of it that is on the mat, and the piece of the mat there. */
  at: Point;
  part: number;
  /** A wall or a line of restraint. */
  isLine: boolean;
  /** Its faces along the heading, its sides across it, and the distance from each face to the critical section. */
  start: Length;
  end: Length;
  low: Length;
  high: Length;
  reach: Length;
  /** Of the mat. */
  thickness: Length;
  /** Absent where it only ever presses on the mat. */
  pulls?: Pulls;
  /** The sides of a line of support that have a concentrated load within d. */
  loadedSides?: number[];
}

/** Where a bearing's shear is checked. */
export interface CriticalPlace extends Place {
  side: number;
  face: Length;
  /** The combinations that it is checked under; all if absent. */
  when?: Pulls;
  /** It is the face of a support with a load within d, so it does not give way to that load's sections. */
  isLoaded?: boolean;
}

interface Footprint extends Pick<Bearing, 'name' | 'role' | 'at' | 'pulls'> {
  /** A column or a pile has `faces`. A wall or a line of restraint counts only for spans across it. */
  shape: { faces: Bounds } | { outline: Polygon } | { ends: [Point, Point]; width: Length };
  /** For the tip of a wall: that wall, whose own sections cover the span across it. */
  tipOf?: [Point, Point];
}

/** All that bears on a mat. */
export class Bearings {
  private readonly footprints: (Footprint & { zone: Zone; part: number })[];
  private readonly known = new Map<string, Bearing[]>();

  constructor(private readonly mat: Mat) {
    this.footprints = footprintsOf(mat).map((footprint) => ({
      ...footprint,
      zone: zoneAt(mat, footprint.at),
      part: mat.parts.ofNode[mat.mesh.nearestNode(footprint.at)],
    }));
  }

  /** The ends of each wall and line of restraint. */
  lines(): [Point, Point][] {
    return this.footprints.flatMap(({ shape }) => ('ends' in shape ? [shape.ends] : []));
  }

  along(heading: Heading): Bearing[] {
    if (heading.isSkew) return this.seenAlong(heading);
    const bearings = this.known.get(heading.axis) ?? this.seenAlong(heading);
    this.known.set(heading.axis, bearings);
    return bearings;
  }

  private seenAlong(heading: Heading): Bearing[] {
    const bearings = this.footprints.flatMap(({ shape, zone, tipOf, ...bearing }): Bearing[] => {
      if (tipOf && isSquareTo(heading, tipOf)) return [];
      if ('ends' in shape && !isSquareTo(heading, shape.ends)) return [];
      const { minX: start, maxX: end, minY: low, maxY: high } = boundsAlong(heading, shape);
      const reach = reachIn(this.mat, zone, heading);
      return [
        { start, end, low, high, reach, thickness: zone.thickness, isLine: 'ends' in shape, ...bearing },
      ];
    });
    for (const bearing of bearings)
      if (bearing.role === 'support' && bearing.isLine)
        bearing.loadedSides = loadedSidesOf(bearing, bearings);
    return bearings;
  }
}

/** From a face to its critical section. */
export function reachIn({ model }: Mat, zone: Zone, heading: Heading): Length {
  const axes = heading.isSkew ? AXES : [heading.axis];
  const depth = Math.min(...FACES.flatMap((face) => axes.map((axis) => effectiveDepth(zone, face, axis))));
  return oneWayShearProvisions(model).shearDepth({ depth, height: zone.thickness });
}

/** In effective depths. A longer area load is a distributed one. */
const LONGEST_PATCH = 4;

/** A column or a wall that stands over the support sends its load straight down. */
function loadedSidesOf({ start, end, low, high, reach }: Bearing, bearings: readonly Bearing[]): number[] {
  const loads = bearings.filter(
    (other) =>
      other.low <= high &&
      other.high >= low &&
      (other.role === 'load'
        ? other.start > end + TYPING_TOLERANCE || other.end < start - TYPING_TOLERANCE
        : other.role === 'patch' && other.end - other.start <= LONGEST_PATCH * reach),
  );
  return [-1, 1].filter((side) => {
    const [from, to] = side > 0 ? [end, end + reach] : [start - reach, start];
    return loads.some(
      (load) => load.start <= to && load.end >= from && (side > 0 ? load.end > from : load.start < to),
    );
  });
}

export function isSquareTo(heading: Heading, [from, to]: readonly [Point, Point]): boolean {
  return Math.abs(heading.coordinates(from)[0] - heading.coordinates(to)[0]) <= TYPING_TOLERANCE;
}

/** In the heading's coordinates. */
function boundsAlong(heading: Heading, shape: Footprint['shape']): Bounds {
  const around = (points: Polygon, [padAlong, padAcross]: Point): Bounds => {
    const { minX, minY, maxX, maxY } = boundsOf(points.map((point) => heading.coordinates(point)));
    return { minX: minX - padAlong, maxX: maxX + padAlong, minY: minY - padAcross, maxY: maxY + padAcross };
  };
  if ('outline' in shape) return around(shape.outline, [0, 0]);
  if ('ends' in shape) return around(shape.ends, [shape.width / 2, 0]);
  const { faces } = shape;
  if (!heading.isSkew) return around(rectangleOf(faces), [0, 0]);
  return around([centreOf(faces)], heading.halfSizes([faces.maxX - faces.minX, faces.maxY - faces.minY]));
}

/** At d from each face. A pull makes no strut to the face, so under it the face itself is checked as well, as it is beside a near load. */
export function criticalPlaces(
  { start, end, reach, pulls, loadedSides }: Bearing,
  sweep: Sweep,
): CriticalPlace[] {
  return [-1, 1]
    .flatMap((side): CriticalPlace[] => {
      const face = side > 0 ? end : start;
      const position = face + side * reach;
      // Between two elements, each takes the one that lies toward the other.
      const atDepth = { side, face, ...sweep.placeAt(position, -side) };
      const atFace = { side, face, ...sweep.placeAt(face, side) };
      if (loadedSides?.includes(side)) return [atDepth, { ...atFace, isLoaded: true }];
      return pulls ? [atDepth, { ...atFace, when: pulls }] : [atDepth];
    })
    .filter(({ position, side, isLoaded }) => {
      // A support may lie along an edge.
      const inside = isLoaded ? position + 2 * side * ROUND_OFF : position;
      return inside > sweep.start + ROUND_OFF && inside < sweep.end - ROUND_OFF;
    });
}

/** Whether it bears on the whole of its outline, so that the load near it goes straight to it. */
export function isSolid(role: Bearing['role']): boolean {
  return role === 'load' || role === 'support';
}

/** Whether a section, between two coordinates across, passes nearer to a bearing than its critical sections. */
export function isShielded(
  bearings: readonly Bearing[],
  position: Length,
  from: Length,
  to: Length,
): boolean {
  return bearings.some(
    ({ role, start, end, low, high, reach }) =>
      isSolid(role) &&
      position > start - reach + ROUND_OFF &&
      position < end + reach - ROUND_OFF &&
      low <= to + ROUND_OFF &&
      high >= from - ROUND_OFF,
  );
}

/** The critical sections of a load always count. Others give way to a load's, as its force goes straight down. */
export function shieldsOf({ role }: Bearing, loads: readonly Bearing[]): readonly Bearing[] {
  return role === 'load' || role === 'core' ? [] : loads;
}

function footprintsOf(mat: Mat): Footprint[] {
  const byPlace = new LoadsByPlace(mat);
  const atPoint = (name: string, role: Bearing['role'], at: Point): Footprint => ({
    name,
    role,
    at,
    shape: { outline: [at] },
  });
  const columns = mat.columns.map((column): Footprint => ({
    name: `column ${column.name}`,
    role: 'load',
    at: column.at,
    shape: { faces: facesOf(column) },
    pulls: byPlace.pullsAt([column.at]),
  }));
  const columnFaces = mat.columns.map(facesOf);
  const loads = mat.loads.flatMap((load, index): Footprint[] => {
    if (load.type === 'point')
      return load.wall !== undefined ||
        columnFaces.some((faces) => isWithin(faces, load.at)) ||
        isOnWall(mat, [load.at])
        ? []
        : [{ ...atPoint(loadLabel(index), 'load', load.at), pulls: byPlace.pullsAt([load.at]) }];
    if (load.type === 'area') return patch(mat, loadLabel(index), load.outline);
    const ends = endsOf(load.line);
    if (isOnWall(mat, ends)) return [];
    const walls = wall(loadLabel(index), 'load', ends, wallWidthOf(mat.model, index));
    // The end of a sloping wall can lie between the steps of a grid.
    const at = [...ends, centreOf(boundsOf(ends))].find((point) => mat.mesh.elementsAt(point).length > 0);
    return at ? walls.map((footprint) => ({ ...footprint, at, pulls: byPlace.pullsAt(ends) })) : [];
  });
  const restraints = mat.restraints.flatMap(({ name, fix, nodes }, index) => {
    if (!fix.includes('Dz')) return [];
    const { line, rect } = mat.model.restraints[index];
    const [label, points] = [`restraint ${name}`, nodes.map((node) => mat.mesh.point(node))];
    if (line) return wall(label, 'support', [points[0], points[points.length - 1]], 0);
    return rect
      ? [{ ...atPoint(label, 'support', points[0]), shape: { outline: rectangleOf(boundsOf(points)) } }]
      : points.map((point) => atPoint(label, 'support', point));
  });
  return [
    ...columns,
    ...footprintsOfWalls(mat, byPlace),
    ...loads,
    ...mat.piles.map((pile, index): Footprint => ({
      name: `pile ${pile.name}`,
      role: 'support',
      at: pile.at,
      shape: { faces: facesOf(pile) },
      pulls: pile.tension ? ({ reactions }) => reactions[index] < 0 : undefined,
    })),
    ...mat.springs.map(({ name, at }) => atPoint(`spring ${name}`, 'support', at)),
    ...restraints,
  ];
}

/** Each wall, each of its free ends, and each set of joined walls. */
function footprintsOfWalls({ walls }: Mat, byPlace: LoadsByPlace): Footprint[] {
  const own = walls.flatMap(({ name, line, thickness, at, tips }): Footprint[] => {
    const ends = endsOf(line);
    const common = { name: `wall ${name}`, role: 'load', at, pulls: byPlace.pullsAt(ends) } as const;
    return [
      { ...common, shape: { ends, width: thickness } },
      ...tips.map((tip) => ({
        ...common,
        at: tip,
        tipOf: ends,
        shape: { faces: centredBox(tip, thickness, thickness) },
      })),
    ];
  });
  const cores = wallGroups(walls)
    .filter(({ length }) => length > 1)
    .map((group): Footprint => ({
      name: `wall ${groupName(group)}`,
      role: 'core',
      at: group[0].at,
      shape: { outline: group.flatMap(({ footprint }) => footprint) },
    }));
  return [...own, ...cores];
}

function patch({ mesh }: Mat, name: string, outline: Polygon): Footprint[] {
  const bounds = boundsOf(outline);
  const at = [centreOf(bounds), ...outline].find((point) => mesh.elementsAt(point).length > 0);
  return at ? [{ name, role: 'patch', at, shape: { outline } }] : [];
}

function wall(name: string, role: Bearing['role'], ends: [Point, Point], width: Length): Footprint[] {
  return distance(...ends) > TYPING_TOLERANCE ? [{ name, role, at: ends[0], shape: { ends, width } }] : [];
}
