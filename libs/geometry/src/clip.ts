import { type Bounds, boundsOf } from './bounds';
import { between, type Point } from './point';
import type { Polygon } from './polygon';

/**
 * The part of a polygon where `normal · point ≤ limit`. The pieces of a concave polygon stay joined by
 * edges along the line, which add nothing to its area or moments.
 */
export function clipToHalfPlane(polygon: Polygon, normal: Point, limit: number): Point[] {
  const kept: Point[] = [];
  for (let index = 0; index < polygon.length; index++) {
    const a = polygon[index];
    const b = polygon[(index + 1) % polygon.length];
    const atA = normal[0] * a[0] + normal[1] * a[1] - limit;
    const atB = normal[0] * b[0] + normal[1] * b[1] - limit;
    if (atA <= 0) kept.push(a);
    if (atA * atB < 0) kept.push(between(a, b, atA / (atA - atB)));
  }
  return kept;
}

export function clipToBounds(polygon: Polygon, { minX, minY, maxX, maxY }: Bounds): Point[] {
  const own = boundsOf(polygon);
  let kept = polygon.slice();
  if (own.maxX > maxX) kept = clipToHalfPlane(kept, [1, 0], maxX);
  if (own.minX < minX) kept = clipToHalfPlane(kept, [-1, 0], -minX);
  if (own.maxY > maxY) kept = clipToHalfPlane(kept, [0, 1], maxY);
  return own.minY < minY ? clipToHalfPlane(kept, [0, -1], -minY) : kept;
}
