import type { Bounds } from './bounds';
import { distance, type Point } from './point';

/** Corners in order, in either winding. The last joins the first. */
export type Polygon = readonly Point[];

/** Second moments are about the centroid: Ix = ∫y² dA, Iy = ∫x² dA, Ixy = ∫xy dA. */
export interface AreaProperties {
  area: number;
  centroid: Point;
  Ix: number;
  Iy: number;
  Ixy: number;
}

export function edgesOf(polygon: Polygon): [Point, Point][] {
  return polygon.map((point, index) => [point, polygon[(index + 1) % polygon.length]]);
}

/** Positive when the corners run counter-clockwise. */
export function signedArea(polygon: Polygon): number {
  let twice = 0;
  for (let index = 2; index < polygon.length; index++) {
    const first = polygon[0];
    const a = polygon[index - 1];
    const b = polygon[index];
    twice += (a[0] - first[0]) * (b[1] - first[1]) - (b[0] - first[0]) * (a[1] - first[1]);
  }
  return twice / 2;
}

export function areaOf(polygon: Polygon): number {
  return Math.abs(signedArea(polygon));
}

export function perimeterOf(polygon: Polygon): number {
  return edgesOf(polygon).reduce((sum, [a, b]) => sum + distance(a, b), 0);
}

export function counterClockwise(polygon: Polygon): Point[] {
  return signedArea(polygon) < 0 ? polygon.toReversed() : [...polygon];
}

export function clockwise(polygon: Polygon): Point[] {
  return counterClockwise(polygon).reverse();
}

/** Drops each corner that repeats the one before, and a last corner that repeats the first. */
export function withoutRepeats(polygon: Polygon): Point[] {
  const corners = polygon.filter((point, index) => index === 0 || distance(point, polygon[index - 1]) > 0);
  return corners.length > 1 && distance(corners[0], corners[corners.length - 1]) === 0
    ? corners.slice(0, -1)
    : corners;
}

export function rectangleOf({ minX, minY, maxX, maxY }: Bounds): Point[] {
  return [
    [minX, minY],
    [maxX, minY],
    [maxX, maxY],
    [minX, maxY],
  ];
}

/** Corners on a circle, counter-clockwise from `start` radians. */
export function regularPolygon([x, y]: Point, radius: number, corners: number, start = 0): Point[] {
  return Array.from({ length: corners }, (_, index) => {
    const angle = start + (2 * Math.PI * index) / corners;
    return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
  });
}

/** The properties of solids less openings, whatever their windings. With no area, all are 0. */
export function propertiesOf(solids: readonly Polygon[], openings: readonly Polygon[] = []): AreaProperties {
  // Measuring from a corner keeps the digits of a shape that lies far from the origin.
  const origin = solids[0]?.[0] ?? [0, 0];
  const sums = { area: 0, Sx: 0, Sy: 0, xx: 0, yy: 0, xy: 0 };
  for (const solid of solids) addIntegrals(sums, solid, origin, 1);
  for (const opening of openings) addIntegrals(sums, opening, origin, -1);
  const { area, Sx, Sy, xx, yy, xy } = sums;
  const x = area === 0 ? 0 : Sx / area;
  const y = area === 0 ? 0 : Sy / area;
  return {
    area,
    centroid: [origin[0] + x, origin[1] + y],
    Ix: yy - area * y * y,
    Iy: xx - area * x * x,
    Ixy: xy - area * x * y,
  };
}

function addIntegrals(
  sums: Record<'area' | 'Sx' | 'Sy' | 'xx' | 'yy' | 'xy', number>,
  ring: Polygon,
  origin: Point,
  sign: 1 | -1,
): void {
  const way = signedArea(ring) < 0 ? -sign : sign;
  for (let index = 0; index < ring.length; index++) {
    const next = ring[(index + 1) % ring.length];
    const ax = ring[index][0] - origin[0];
    const ay = ring[index][1] - origin[1];
    const bx = next[0] - origin[0];
    const by = next[1] - origin[1];
    const cross = way * (ax * by - bx * ay);
    sums.area += cross / 2;
    sums.Sx += ((ax + bx) * cross) / 6;
    sums.Sy += ((ay + by) * cross) / 6;
    sums.xx += ((ax * ax + ax * bx + bx * bx) * cross) / 12;
    sums.yy += ((ay * ay + ay * by + by * by) * cross) / 12;
    sums.xy += ((2 * ax * ay + ax * by + bx * ay + 2 * bx * by) * cross) / 24;
  }
}

export function circleProperties(diameter: number): AreaProperties {
  const inertia = (Math.PI * diameter ** 4) / 64;
  return { area: (Math.PI * diameter ** 2) / 4, centroid: [0, 0], Ix: inertia, Iy: inertia, Ixy: 0 };
}

/** The counter-clockwise rectangle of this width along a line. */
export function bandAlong([from, to]: readonly [Point, Point], width: number): Point[] {
  const scale = width / 2 / Math.hypot(to[0] - from[0], to[1] - from[1]);
  const [dx, dy] = [scale * (from[1] - to[1]), scale * (to[0] - from[0])];
  return [
    [from[0] - dx, from[1] - dy],
    [to[0] - dx, to[1] - dy],
    [to[0] + dx, to[1] + dy],
    [from[0] + dx, from[1] + dy],
  ];
}
