import { type Bounds, boundsOf, boxAround } from './bounds';
import { BoxIndex } from './box-index';
import { distance, nearestOnSegment, orientation, type Point } from './point';
import { edgesOf, type Polygon } from './polygon';

type Edge = readonly [Point, Point];

/** So few are quicker to try than to search. */
const FEW_EDGES = 32;

/** Whether a point is inside a polygon of either winding, or within `tolerance` of its edge. */
export function contains(polygon: Polygon, point: Point, tolerance = 0): boolean {
  if (windingAround(polygon, point) !== 0) return true;
  for (let index = 0; index < polygon.length; index++) {
    const nearest = nearestOnSegment(point, polygon[index], polygon[(index + 1) % polygon.length]);
    if (distance(point, nearest) <= tolerance) return true;
  }
  return false;
}

/** How many times a polygon runs counter-clockwise around a point. */
export function windingAround(polygon: Polygon, point: Point): number {
  let winding = 0;
  for (let index = 0; index < polygon.length; index++)
    winding += windingOf(polygon[index], polygon[(index + 1) % polygon.length], point);
  return winding;
}

/** 1 for an edge that crosses a ray from the point toward +x upward, -1 for one that does so downward, or else 0. */
function windingOf(a: Point, b: Point, point: Point): number {
  if (a[1] <= point[1] === b[1] <= point[1]) return 0;
  const way = b[1] > a[1] ? 1 : -1;
  return way * orientation(a, b, point) > 0 ? way : 0;
}

/** The edges of several rings, indexed for testing many points. */
export class EdgeIndex {
  private readonly edges: Edge[];
  private readonly boxes: BoxIndex;

  constructor(rings: readonly Polygon[]) {
    this.edges = rings.flatMap(edgesOf);
    this.boxes = new BoxIndex(this.edges.map(boundsOf));
  }

  /** The counter-clockwise rings around a point, less the clockwise ones. */
  windingAt(point: Point): number {
    const ray = { minX: point[0], minY: point[1], maxX: Infinity, maxY: point[1] };
    let winding = 0;
    for (const edge of this.edges.length > FEW_EDGES ? this.edgesMeeting(ray) : this.edges)
      winding += windingOf(edge[0], edge[1], point);
    return winding;
  }

  /** The nearest point of each edge that comes closer than `reach`. */
  edgePointsNear(point: Point, reach: number): Point[] {
    return this.edgesMeeting(boxAround([point], reach))
      .map(([a, b]) => nearestOnSegment(point, a, b))
      .filter((nearest) => distance(point, nearest) < reach);
  }

  private edgesMeeting(box: Bounds): Edge[] {
    return this.boxes.meeting(box).map((index) => this.edges[index]);
  }
}
