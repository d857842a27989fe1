import { orient2d } from 'robust-predicates';

export type Point = [x: number, y: number];

export function distance(a: Point, b: Point): number {
  return Math.hypot(b[0] - a[0], b[1] - a[1]);
}

/** Twice the triangle's area: positive where `c` lies to the left of the line from `a` to `b`. Its sign is exact. */
export function orientation(a: Point, b: Point, c: Point): number {
  // The library's y axis points down.
  return -orient2d(a[0], a[1], b[0], b[1], c[0], c[1]);
}

/** The point a fraction of the way from `a` to `b`. */
export function between(a: Point, b: Point, fraction: number): Point {
  return [a[0] + fraction * (b[0] - a[0]), a[1] + fraction * (b[1] - a[1])];
}

export function nearestOnSegment(point: Point, a: Point, b: Point): Point {
  const dx = b[0] - a[0];
  const dy = b[1] - a[1];
  const along = ((point[0] - a[0]) * dx + (point[1] - a[1]) * dy) / (dx * dx + dy * dy || 1);
  return between(a, b, Math.min(1, Math.max(0, along)));
}

/** Turned counter-clockwise about the origin, by an angle in radians. */
export function rotated(point: Point, angle: number): Point {
  const cos = Math.cos(angle);
  const sin = Math.sin(angle);
  return [point[0] * cos - point[1] * sin, point[0] * sin + point[1] * cos];
}

export function shifted(point: Point, dx: number, dy: number): Point {
  return [point[0] + dx, point[1] + dy];
}

/** The ends of a line, or opposite corners of a rectangle. */
export function endsOf([x0, y0, x1, y1]: readonly [number, number, number, number]): [Point, Point] {
  return [
    [x0, y0],
    [x1, y1],
  ];
}
