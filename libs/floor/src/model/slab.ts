import {
  between,
  type Bounds,
  boundsOf,
  boxAround,
  BoxIndex,
  distance,
  EdgeIndex,
  edgesOf,
  nearestOnSegment,
  orientation,
  type Point,
  type Polygon,
  propertiesOf,
  signedArea,
  withoutSlits,
} from '@loadpath/geometry';
import { ROUND_OFF } from '@loadpath/mesh';
import type { Area, Length } from '@loadpath/units';
import { least } from 'd3-array';
import { withoutSlivers } from './regions';
import { DRAWING_TOLERANCE, type Segment } from './shapes';
import type { Zone } from './zones';

/** Zones share their edges to within round-off, and a slit this wide between them is closed. */
const SEAM: Length = 0.1;

/** A stretch of a line that lies in one zone. `from` and `to` are shares of the line's length. */
export interface Stretch {
  from: number;
  to: number;
  zone: Zone;
}

/** The concrete in plan: its edges, its openings and its zones, indexed for many questions. */
export class Slab {
  /** Edges are counter-clockwise, and openings clockwise. */
  readonly outline: Point[][];
  /** One for each separate piece of the floor. */
  readonly edges: Point[][];
  /** Those that the slab surrounds. One that breaks an edge is a part of that edge. */
  readonly openings: Point[][];
  readonly area: Area;
  readonly centroid: Point;
  readonly bounds: Bounds;
  private readonly sides: { ends: Segment; zone: Zone }[];
  private readonly sideBoxes: BoxIndex;
  private readonly zoneBoxes: BoxIndex;
  private readonly zoneEdges: EdgeIndex[];
  private loopBoxes?: BoxIndex;

  constructor(private readonly zones: readonly Zone[]) {
    const loops = zones.flatMap(({ outline }) => outline);
    this.outline = zones.length === 1 ? loops : withoutSlivers(withoutSlits(loops, SEAM));
    this.edges = this.outline.filter((loop) => signedArea(loop) > 0);
    this.openings = this.outline.filter((loop) => signedArea(loop) < 0);
    ({ area: this.area, centroid: this.centroid } = propertiesOf(this.edges, this.openings));
    this.bounds = boundsOf(this.edges.flat());
    this.sides = zones.flatMap((zone) => zone.outline.flatMap(edgesOf).map((ends) => ({ ends, zone })));
    this.sideBoxes = new BoxIndex(this.sides.map(({ ends }) => boundsOf(ends)));
    this.zoneBoxes = new BoxIndex(zones.map(({ outline }) => boundsOf(outline.flat())));
    this.zoneEdges = zones.map(({ outline }) => new EdgeIndex(outline));
  }

  /** The place in `zones` of the zone that holds a point, or -1. On a boundary it is either of the two. */
  zoneIndexAt(point: Point): number {
    const near = this.zones.length === 1 ? [0] : this.zoneBoxes.meeting(boundsOf([point]));
    return near.find((index) => this.zoneEdges[index].windingAt(point) !== 0) ?? -1;
  }

  /** The thinnest of the zones that a point lies in, or within `reach` of. Undefined off the slab. */
  zoneAt(point: Point, reach: Length = ROUND_OFF): Zone | undefined {
    const holding = this.zoneIndexAt(point);
    if (holding >= 0 && this.zones.length === 1) return this.zones[0];
    const near = this.sidesMeeting(boxAround([point], reach))
      .filter(({ ends }) => distance(point, nearestOnSegment(point, ...ends)) <= reach)
      .map(({ zone }) => zone);
    return least(holding < 0 ? near : [this.zones[holding], ...near], ({ thickness }) => thickness);
  }

  /** The point itself if it is on the slab, or else the nearest point of an edge within `reach`. */
  nearestPoint(point: Point, reach: Length = DRAWING_TOLERANCE): Point | undefined {
    if (this.zoneAt(point)) return point;
    const onEdges = this.sidesMeeting(boxAround([point], reach)).map(({ ends }) =>
      nearestOnSegment(point, ...ends),
    );
    const nearest = least(onEdges, (other) => distance(point, other));
    return nearest && distance(point, nearest) <= reach ? nearest : undefined;
  }

  /** The stretches of a line that are on the slab, in order. A line along an edge is on it. */
  stretchesOf([start, end]: Segment): Stretch[] {
    const length = distance(start, end);
    const shares = [0, 1];
    for (const { ends } of this.sidesMeeting(boxAround([start, end], DRAWING_TOLERANCE))) {
      const [first, second] = ends.map((point) => orientation(start, end, point) / length);
      const touches = Math.abs(first) <= DRAWING_TOLERANCE;
      if (!touches && (first * second > 0 || Math.abs(second) <= DRAWING_TOLERANCE)) continue;
      const meeting = touches ? ends[0] : between(...ends, first / (first - second));
      shares.push(distance(start, nearestOnSegment(meeting, start, end)) / length);
    }
    shares.sort((a, b) => a - b);
    const stretches: Stretch[] = [];
    shares.slice(1).forEach((to, index) => {
      const from = shares[index];
      if ((to - from) * length <= ROUND_OFF) return;
      const middle = between(start, end, (from + to) / 2);
      const zone = this.zoneAt(middle) ?? this.zoneAt(middle, DRAWING_TOLERANCE);
      const last = stretches.at(-1);
      if (last && last.zone === zone && (from - last.to) * length <= 2 * ROUND_OFF) last.to = to;
      else if (zone) stretches.push({ from, to, zone });
    });
    return stretches;
  }

  /** The middle of the first stretch of a line that is off the slab. */
  firstPointOff(segment: Segment): Point | undefined {
    const slack = DRAWING_TOLERANCE / distance(...segment);
    let reached = 0;
    for (const { from, to } of [...this.stretchesOf(segment), { from: 1, to: 1 }]) {
      if (from - reached > slack) return between(...segment, (reached + from) / 2);
      reached = to;
    }
    return undefined;
  }

  /** The loops of the outline that come within the box of a polygon, or surround it. */
  loopsNear(polygon: Polygon): Point[][] {
    this.loopBoxes ??= new BoxIndex(this.outline.map(boundsOf));
    return this.loopBoxes.meeting(boundsOf(polygon)).map((index) => this.outline[index]);
  }

  private sidesMeeting(box: Bounds): { ends: Segment; zone: Zone }[] {
    return this.sideBoxes.meeting(box).map((index) => this.sides[index]);
  }
}
