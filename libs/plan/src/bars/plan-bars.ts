import type { BarPurpose } from '@loadpath/contracts/bars';
import { AXES, type Axis, type Face } from '@loadpath/contracts/mat';
import { type DesignBasis, leastSpacingOf } from '@loadpath/design';
import { PLAIN_BAR_FACTOR } from '@loadpath/design/given';
import {
  type Bounds,
  boundsOf,
  boxesOverlap,
  common,
  intersectionOf,
  lengthOf,
  type Loops,
  middleOf,
  type Point,
  type Range,
  rangesInside,
} from '@loadpath/geometry';
import { type Bar, type Concrete, developmentLength, type Steel } from '@loadpath/provisions';
import type { Area, AreaPerLength, Length } from '@loadpath/units';
import type { BarDistances } from '../zones';
import { StripAxes } from './axes';

/** The concrete that bars lie in. */
export interface BarZone {
  thickness: Length;
  concrete: Concrete;
  /** The model's, if absent. */
  steel?: Steel;
  distances: BarDistances;
}

/** The slab or the mat. */
export interface BarPlan {
  outline: Loops;
  zones: readonly (BarZone & { outline: Loops })[];
  /** Of the x bars from X, in radians. */
  angle: number;
  /** About the size of a set of added bars. */
  usualSize: Length;
  /** No bar may be added to any layer, or bars may be added to every one. Otherwise only given layers are closed. */
  adding?: 'none' | 'all';
}

/** Straight, parallel bars of one size and spacing. They stop where the concrete does. */
export interface BarSet {
  /** The place that they serve. */
  name: string;
  purpose: BarPurpose;
  face: Face;
  direction: Axis;
  bar: Bar;
  spacing: Length;
  /** Local to the direction's axes. It may pass the edges. */
  area: Loops;
  bounds: Bounds;
  /** Its area fills its bounds. */
  isRectangle: boolean;
  developmentLength: Length;
  /** Whether ends at an edge are hooked. Absent where given bars do not say. */
  hooks?: boolean;
  plain?: boolean;
}

export type BarLayer = Pick<BarSet, 'face' | 'direction'>;

/** The bars that cross a section. */
export interface Crossing {
  /** Bars near their ends count in proportion to how far they are developed. */
  area: Area;
  /** Developed or not. */
  wholeArea: Area;
  /** Not a whole number, as the bars are smeared over their spacing. */
  count: number;
  /** The mean, which is infinite without bars. */
  spacing: Length;
  /** The size that gives the most area. */
  bar?: Bar;
  /** The set that has those bars. */
  set?: BarSet;
}

/** The share of their strength that hooked bars have, `room` from an edge. */
export type HookedShare = (set: BarSet, room: Length) => number;

/** Bars that end this near an edge are taken to reach it. */
export const AT_EDGE: Length = 75;

/** All the bars of a plan: those given, and those chosen so far. */
export class PlanBars {
  readonly sets: BarSet[] = [];
  readonly axes: Record<Axis, StripAxes>;
  /** The plan's outline in each direction's axes. */
  readonly slab: Record<Axis, Loops>;
  /** The sets that meet each square of a grid, by layer. Sets are added between questions, so no packed tree will do. */
  private readonly squares = new Map<number, BarSet[]>();
  private readonly givenLayers = new Set<string>();
  private readonly zonesOf = new Map<BarSet, BarZone[]>();
  private readonly zoneBounds: Bounds[];

  constructor(
    readonly plan: BarPlan,
    readonly basis: DesignBasis,
  ) {
    const [x, y] = AXES.map((direction) => new StripAxes(plan.angle, direction));
    this.axes = { x, y };
    this.slab = { x: x.localLoops(plan.outline), y: y.localLoops(plan.outline) };
    this.zoneBounds = plan.zones.map(({ outline }) => boundsOf(outline.flat()));
  }

  /** Whether a layer's bars are the model's own, so that they are checked and none may be added. */
  isGiven(face: Face, direction: Axis): boolean {
    const { adding } = this.plan;
    return adding ? adding === 'none' : this.givenLayers.has(face + direction);
  }

  /** The steel at a point in plan. With `developed`, bars near their ends count for less. */
  areaAt(point: Point, { face, direction }: BarLayer, developed = false): AreaPerLength {
    const local = this.axes[direction].local(point);
    const u = local[0];
    const v = local[1];
    const sets = this.squares.get(this.keyOf(face, direction, u, v)) ?? [];
    let area = 0;
    for (let index = 0; index < sets.length; index++) {
      const set = sets[index];
      const { minX, maxX, minY, maxY } = set.bounds;
      if (u < minX || u > maxX || v < minY || v >= maxY) continue;
      if (set.isRectangle || passesThrough(set.area, u, v))
        area += (set.bar.area / set.spacing) * (developed ? this.developed(set, u, v) : 1);
    }
    return area;
  }

  /** The bars that cross pieces of a section, which are in order and in the direction's own axes. */
  crossing(
    face: Face,
    direction: Axis,
    along: Length,
    pieces: readonly Range[],
    hooked?: HookedShare,
  ): Crossing {
    const found: Crossing = {
      area: 0,
      wholeArea: 0,
      count: 0,
      spacing: Infinity,
      bar: undefined,
      set: undefined,
    };
    if (pieces.length === 0) return found;
    const box = { minX: along, maxX: along, minY: pieces[0][0], maxY: pieces[pieces.length - 1][1] };
    let most = 0;
    for (const set of this.setsMeeting(face, direction, box)) {
      const { minY, maxY } = set.bounds;
      for (const part of common(
        set.isRectangle ? [[minY, maxY]] : rangesInside(set.area, 0, along),
        pieces,
      )) {
        const count = lengthOf(part) / set.spacing;
        const area = count * set.bar.area * this.developed(set, along, middleOf(part), hooked);
        found.area += area;
        found.wholeArea += count * set.bar.area;
        found.count += count;
        if (area <= most) continue;
        most = area;
        found.bar = set.bar;
        found.set = set;
      }
    }
    found.spacing = pieces.reduce((sum, piece) => sum + lengthOf(piece), 0) / found.count;
    return found;
  }

  /** Adds a set whose area is local. Chosen bars are hooked wherever they reach an edge. */
  place(bars: Omit<BarSet, 'bounds' | 'isRectangle' | 'developmentLength'>): BarSet {
    const { name, purpose, face, direction, bar, spacing, area, plain } = bars;
    const bounds = boundsOf(area.flat());
    // Spreading would give each set a shape of its own in V8, and slow every later look at the sets.
    const hooks = purpose === 'given' ? bars.hooks : true;
    const set = {
      name,
      purpose,
      face,
      direction,
      bar,
      spacing,
      area,
      hooks,
      plain,
      bounds,
      isRectangle: fills(area, bounds),
      developmentLength: 0,
    };
    this.sets.push(set);
    this.zonesOf.set(set, this.zonesUnder(this.axes[direction].planLoops(area)));
    if (purpose === 'given') this.givenLayers.add(face + direction);
    for (const key of this.keysOf(face, direction, set.bounds)) {
      const square = this.squares.get(key);
      if (square) square.push(set);
      else this.squares.set(key, [set]);
    }
    this.develop(set);
    return set;
  }

  /** Finds each set's development length again, so that it allows for the bars placed after it. */
  settle(): void {
    for (const set of this.sets) this.develop(set);
  }

  /** The straight length that develops bars which lie `spacing` from their neighbours. */
  developmentOf(bar: Bar, spacing: Length, { face, direction }: BarLayer, zone: BarZone): Length {
    const { basis } = this;
    const inset = zone.distances[face][direction];
    const anchorage = {
      bar,
      centreCover: inset,
      spacing: Math.max(spacing, leastSpacingOf(bar, basis)),
      concreteBelow: face === 'top' ? zone.thickness - inset - bar.diameter / 2 : 0,
      epoxy: basis.detailing.epoxy,
      withinStirrups: false,
    };
    return developmentLength(anchorage, zone.concrete, zone.steel ?? basis.steel, basis.edition);
  }

  /** The zones that an area in plan overlaps. */
  zonesUnder(area: Loops): BarZone[] {
    const { zones } = this.plan;
    if (zones.length === 1) return [...zones];
    const box = boundsOf(area.flat());
    return zones.filter(
      ({ outline }, index) =>
        boxesOverlap(box, this.zoneBounds[index]) && intersectionOf(area, outline).length > 0,
    );
  }

  /** How far the concrete runs along the bars that pass a local point. */
  slabAlong(direction: Axis, along: Length, across: Length): Range | undefined {
    return rangeHolding(rangesInside(this.slab[direction], 1, across), along, 1);
  }

  setsMeeting(face: Face, direction: Axis, box: Bounds): BarSet[] {
    const found = new Set<BarSet>();
    for (const key of this.keysOf(face, direction, box))
      for (const set of this.squares.get(key) ?? []) if (boxesOverlap(set.bounds, box)) found.add(set);
    return [...found];
  }

  /** The longest that any of its zones needs, at the spacing of all the bars at its middle. */
  private develop(set: BarSet): void {
    const { face, direction, bar, bounds } = set;
    const among = this.setsMeeting(face, direction, bounds).filter(
      (other) => other === set || covers(other, bounds),
    );
    const spacing = 1 / among.reduce((sum, other) => sum + 1 / other.spacing, 0);
    const zones = this.zonesOf.get(set) ?? [];
    const lengths = (zones.length > 0 ? zones : this.plan.zones).map((zone) =>
      this.developmentOf(bar, spacing, set, zone),
    );
    set.developmentLength = Math.max(...lengths) * (set.plain ? PLAIN_BAR_FACTOR : 1);
  }

  /** The share of their strength that a set's bars have at a point. Without `hooked`, a hook is checked apart. */
  private developed(set: BarSet, along: Length, across: Length, hooked?: HookedShare): number {
    const { minX, maxX, minY, maxY } = set.bounds;
    const isWithin = set.isRectangle && across >= minY && across < maxY;
    const own = rangeHolding(isWithin ? [[minX, maxX]] : rangesInside(set.area, 1, across), along, 0);
    if (!own) return 0;
    const slab = this.slabAlong(set.direction, along, across) ?? own;
    const shareOf = (length: Length, toEdge: Length): number => {
      if (length < toEdge - AT_EDGE) return length / set.developmentLength;
      if (set.hooks !== false) return hooked?.(set, toEdge) ?? 1;
      return Math.max(0, toEdge - AT_EDGE) / set.developmentLength;
    };
    return Math.min(1, shareOf(along - own[0], along - slab[0]), shareOf(own[1] - along, slab[1] - along));
  }

  private keyOf(face: Face, direction: Axis, along: Length, across: Length): number {
    const layer = (face === 'top' ? 0 : 2) + (direction === 'x' ? 0 : 1);
    const side = this.plan.usualSize;
    // Squares far apart may share a key, which only lengthens their lists.
    const i = Math.floor(along / side) & 1023;
    const j = Math.floor(across / side) & 1023;
    return (layer << 20) | (i << 10) | j;
  }

  private keysOf(face: Face, direction: Axis, { minX, maxX, minY, maxY }: Bounds): number[] {
    const side = this.plan.usualSize;
    const left = Math.floor(minX / side);
    const bottom = Math.floor(minY / side);
    const columns = Math.min(1024, Math.floor(maxX / side) - left + 1);
    const rows = Math.min(1024, Math.floor(maxY / side) - bottom + 1);
    const keys: number[] = [];
    for (let i = 0; i < columns; i++)
      for (let j = 0; j < rows; j++)
        keys.push(this.keyOf(face, direction, (left + i + 0.5) * side, (bottom + j + 0.5) * side));
    return keys;
  }
}

const passesThrough = (area: Loops, along: Length, across: Length): boolean =>
  rangesInside(area, 0, along).some((range) => across >= range[0] && across < range[1]);

function rangeHolding(ranges: readonly Range[], at: Length, margin: Length): Range | undefined {
  for (const range of ranges) if (at >= range[0] - margin && at <= range[1] + margin) return range;
  return undefined;
}

const fills = (area: Loops, { minX, maxX, minY, maxY }: Bounds): boolean =>
  area.length === 1 &&
  area[0].length === 4 &&
  area[0].every((at) => (at[0] === minX || at[0] === maxX) && (at[1] === minY || at[1] === maxY));

/** Whether a set lies at the middle of a box. The point is a little off centre, since sets often end there. */
function covers({ area }: BarSet, { minX, maxX, minY, maxY }: Bounds): boolean {
  const across = (minY + maxY) / 2 + 1.3;
  return rangesInside(area, 0, (minX + maxX) / 2 + 1.3).some(([from, to]) => across > from && across < to);
}
