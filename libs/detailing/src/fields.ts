import type { PlacedSet } from '@loadpath/contracts';
import type { Axis, Face } from '@loadpath/contracts/mat';
import {
  boundsOf,
  common,
  intersectionOf,
  lengthOf,
  type Loops,
  merged,
  middleOf,
  offsetOf,
  partsOf,
  type Point,
  type Range,
  rangesInside,
  rotated,
  unionOf,
} from '@loadpath/geometry';
import type { Bar } from '@loadpath/provisions';
import type { Length } from '@loadpath/units';
import { sum } from 'd3-array';
import type { Detailer } from './detailer';
import { cutRuns, reachWithin } from './runs';
import type { CutSet } from './schedule';
import { type Line, stepsOf } from './steps';

/** Parallel bars of one size and spacing, over an area of a slab or a mat. */
export interface BarField extends Pick<PlacedSet, 'group' | 'purpose'> {
  face: Face;
  direction: Axis;
  bar: Bar;
  spacing: Length;
  /** In plan. It may pass the edges. */
  area: Loops;
  developmentLength: Length;
  /** Whether its bars are hooked where they meet an edge that lies this far along them. */
  hooked: (along: Length) => boolean;
  /** Along the bars, where the middle of a lap is best placed. */
  lapPlaces?: readonly Length[];
}

/** The concrete in plan. */
export interface Plate {
  /** Of the x bars from X, in radians. */
  angle: number;
  /** Clear, at the edges. */
  cover: Length;
  /** Clear, at the top and the bottom. A hook must fit between them. */
  faceCover: Length;
  /** The top is level, so bottom bars are lapped where the thickness changes. */
  zones: readonly { outline: Loops; thickness: Length }[];
}

/** The concrete that bars at one depth lie in, in the axes of those bars. */
interface Level {
  /** Where the bars belong at this depth. Left out, it is everywhere. */
  own?: Loops;
  /** All the concrete at this depth, and the same less the cover. */
  concrete: Loops;
  room: Loops;
  thickness: Length;
}

/** A bar that ends this near the cover runs on to it. */
const NEAR_EDGE: Length = 75;
/** A shorter bar, as in the tip of a corner, is left out. */
const SHORTEST_BAR: Length = 300;

/** Cuts fields of bars at the edges, openings and steps of a slab or a mat. */
export class FieldCutter {
  private readonly levels = new Map<string, Level[]>();

  constructor(
    private readonly plate: Plate,
    private readonly detailer: Detailer,
  ) {}

  cut(field: BarField): CutSet[] {
    const angle = this.angleOf(field.direction);
    const area = turned(field.area, -angle);
    const levels = this.levelsOf(field.face, field.direction);
    const whole = this.levelsOf('top', field.direction)[0];
    return partsOf(intersectionOf(area, whole.concrete)).flatMap((part) => {
      const rows = rowsOf(part, field, whole.room);
      return levels.flatMap((level) => this.cutLevel(field, part, rows, level, angle));
    });
  }

  private cutLevel(field: BarField, part: Loops, rows: Length[], level: Level, angle: number): CutSet[] {
    const { detailer } = this;
    const { bar, hooked, lapPlaces, spacing } = field;
    const lap = detailer.lapOf(bar, field.developmentLength);
    const overSteps = new Set<number>();
    const lines: Line[] = [];
    rows.forEach((across, row) => {
      const whole = rangesInside(part, 1, across);
      const own = level.own ? common(whole, rangesInside(level.own, 1, across)) : whole;
      // The bars of a thinner part run on into a thicker one, to lap with its bars.
      const grown = level.own ? common(merged(own.map(([from, to]) => [from - lap, to + lap])), whole) : own;
      if (level.own && sum(grown, lengthOf) > sum(own, lengthOf) + 1) overSteps.add(row);
      for (const room of rangesInside(level.room, 1, across)) {
        for (const range of common(grown, [room])) {
          if (lengthOf(range) < SHORTEST_BAR || (level.own && common([range], own).length === 0)) continue;
          const { needed, ends } = reachWithin(range, room, NEAR_EDGE, [hooked(room[0]), hooked(room[1])]);
          lines.push({ row, needed, room, ends });
        }
      }
    });
    if (overSteps.size > 0)
      detailer.notes.add('Bottom bars are lapped where the thickness changes. The top is taken as level.');
    const hookDepth = level.thickness - 2 * this.plate.faceCover;
    const inPlan = (along: Length, { row }: Line): Point => rotated([along, rows[row]], angle);
    return stepsOf(lines, lap, detailer).flatMap((step) =>
      cutRuns(step, { bar, lap, hookDepth, lapPlaces }, detailer).map(
        ({ at, piece, hooks, lap: ownLap }): CutSet => {
          const [first, typical, last] = [step[0], step[step.length >> 1], step[step.length - 1]];
          const [shared] = common([at(first)], [at(last)]) as (Range | undefined)[];
          const onBar = (line: Line): Point => inPlan(middleOf(shared ?? at(line)), line);
          return {
            piece,
            hooks,
            lap: ownLap ?? (lap > 0 && overSteps.has(typical.row) ? lap : undefined),
            group: field.group,
            layer: field.face,
            direction: field.direction,
            purpose: field.purpose,
            count: step.length,
            spacing: step.length > 1 ? spacing : undefined,
            bar: at(typical).map((along) => inPlan(along, typical)),
            extent: step.length > 1 ? [...onBar(first), ...onBar(last)] : undefined,
          };
        },
      ),
    );
  }

  private angleOf(direction: Axis): number {
    return this.plate.angle + (direction === 'x' ? 0 : Math.PI / 2);
  }

  private levelsOf(face: Face, direction: Axis): Level[] {
    const known = this.levels.get(face + direction);
    if (known) return known;
    const { zones, cover } = this.plate;
    const all = [...new Set(zones.map(({ thickness }) => thickness))].sort((a, b) => a - b);
    const outlineOf = (isIn: (thickness: Length) => boolean): Loops =>
      turned(
        unionOf(
          zones.flatMap(({ outline, thickness }) => (isIn(thickness) ? outline : [])),
          [],
        ),
        -this.angleOf(direction),
      );
    const depths = face === 'top' ? all.slice(0, 1) : all;
    const levels = depths.map((thickness) => {
      const concrete = outlineOf((other) => other >= thickness);
      const own = depths.length > 1 ? outlineOf((other) => other === thickness) : undefined;
      return { thickness, own, concrete, room: offsetOf(concrete, -cover) };
    });
    this.levels.set(face + direction, levels);
    return levels;
  }
}

/** Points are rounded, so that an edge which was square to the axes stays so. */
function turned(loops: Loops, angle: number): Point[][] {
  const tidy = (value: number): number => Math.round(value * 1e6) / 1e6;
  return loops.map((loop) => loop.map((point) => rotated(point, angle).map(tidy) as Point));
}

/** Enough bars for the width, centred on it. They close up where the outer ones would lack cover. */
function rowsOf(part: Loops, { spacing, bar }: BarField, room: Loops): Length[] {
  const { minY, maxY } = boundsOf(part.flat());
  const covered = boundsOf(intersectionOf(part, room).flat());
  if (covered.minY > covered.maxY) return [];
  const count = Math.max(1, Math.ceil((maxY - minY) / spacing - 1e-3));
  const [middle, half] = [(minY + maxY) / 2, ((count - 1) * spacing) / 2];
  const inset = Math.min(bar.diameter, covered.maxY - covered.minY) / 2;
  const [first, last] = [middle - half, middle + half].map((across) =>
    Math.max(covered.minY + inset, Math.min(covered.maxY - inset, across)),
  );
  return Array.from({ length: count }, (_, row) => first + ((last - first) * row) / Math.max(1, count - 1));
}
