import {
  between,
  type Bounds,
  boundsOf,
  centredBox,
  centreOf,
  clipToBounds,
  edgesOf,
  type Loops,
  type Point,
  rectangleOf,
} from '@loadpath/geometry';
import { LONGEST_PATCH } from '@loadpath/punching';
import type { Length } from '@loadpath/units';
import { type Nearby, nearby } from '../connections/nearby';
import { lengthOf, middleOf, type Range, rangesInside, type StripAxes } from '../layout/axes';
import type { Floor } from '../model/floor';
import { patchesOf } from '../model/patches';
import { Obstacles } from './obstacles';

/** A point load is given this size. */
const PIN: Length = 0.2;
/** A load no longer than this has one section, at its middle. */
const THIN: Length = 80;

/** The loads that are short along a span, however they are given. A pressure over a whole bay is not one. */
export class ConcentratedLoads {
  private readonly patches: Loops[];
  private readonly near: Nearby<Loops>;
  private obstacles?: Obstacles;

  constructor(private readonly floor: Floor) {
    const { loads, columns, walls } = floor;
    this.patches = [
      ...loads.flatMap((load) =>
        load.type === 'point' ? [[rectangleOf(centredBox(load.at, PIN, PIN))]] : [],
      ),
      ...[...columns, ...walls].filter(({ below }) => !below).map(({ footprint }) => [footprint]),
      ...patchesOf(floor),
    ];
    this.near = nearby(this.patches, (outline) => outline.flat());
  }

  /** Whether any lies in a local box. */
  isAnyIn(box: Bounds, axes: StripAxes): boolean {
    return this.near(rectangleOf(box).map(axes.plan)).some((patch) => {
      const outline = axes.localLoops(patch);
      return outline.some((loop) => {
        const part = clipToBounds(loop, box);
        if (part.length === 0) return false;
        const [, across] = centreOf(boundsOf(part));
        return this.shortChords(outline, across, axes).some(([from, to]) => from < box.maxX && to > box.minX);
      });
    });
  }

  /** Local lines across the span, at the ends and the middle of each. The moment peaks between those. */
  sections(axes: StripAxes): Bounds[] {
    return this.patches.flatMap((patch) => {
      const outline = axes.localLoops(patch);
      return outline.flatMap(edgesOf).flatMap((edge) => {
        const { minX, maxX, minY, maxY } = boundsOf(edge);
        // A sum across a long, slanting load has no sharp peak.
        if (maxY <= minY || maxX - minX > Math.max(0.2 * (maxY - minY), this.thicknessAt(edge[0], axes)))
          return [];
        const [along, across] = between(...edge, 0.5);
        return this.shortChords(outline, across, axes)
          .filter(([from, to]) => along > from - 1 && along < to + 1)
          .flatMap((chord) => (lengthOf(chord) > THIN ? [along, middleOf(chord)] : middleOf(chord)))
          .map((at) => ({ minX: at, maxX: at, minY, maxY }));
      });
    });
  }

  private shortChords(outline: Loops, across: Length, axes: StripAxes): Range[] {
    return rangesInside(outline, 1, across).filter((chord) => {
      const thickness = this.thicknessAt([middleOf(chord), across], axes);
      if (lengthOf(chord) <= 2 * thickness) return true;
      if (lengthOf(chord) > LONGEST_PATCH * thickness) return false;
      const isBounded = (along: Length): boolean => this.isAtBoundary([along, across], thickness, axes);
      return !chord.every(isBounded) || isBounded(middleOf(chord));
    });
  }

  /** Whether a support or an edge lies within `reach` of a local point, along the span. */
  private isAtBoundary([along, across]: Point, reach: Length, axes: StripAxes): boolean {
    const box = centredBox([along, across], 2 * reach, PIN);
    this.obstacles ??= new Obstacles(this.floor);
    return (
      [box.minX, box.maxX].some((end) => !this.floor.slab.zoneAt(axes.plan([end, across]), 1)) ||
      this.obstacles
        .near(axes, box, 0)
        .some(({ footprint, lie }) => lie !== 'along' && clipToBounds(footprint, box).length > 0)
    );
  }

  private thicknessAt(local: Point, axes: StripAxes): Length {
    const { slab, zones } = this.floor;
    return (zones.length === 1 ? zones[0] : (slab.zoneAt(axes.plan(local), 1) ?? zones[0])).thickness;
  }
}
