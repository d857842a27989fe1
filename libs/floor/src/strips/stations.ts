import {
  type Bounds,
  boundsOf,
  BoxIndex,
  centreOf,
  clipToBounds,
  edgesOf,
  type Loops,
  type Point,
} from '@loadpath/geometry';
import type { Length } from '@loadpath/units';
import { type Range, rangesInside, type StripAxes } from '../layout/axes';
import { facesOf } from '../layout/spans';
import type { Floor } from '../model/floor';
import type { BarSet } from './bars';
import { ConcentratedLoads } from './concentrated-loads';
import type { Obstacle } from './obstacles';

/** A place along a strip where a section is taken. */
export interface Station {
  along: Length;
  /** It is one of those spaced evenly along a span, and at no face, load or step. */
  isEven?: boolean;
  /** Given bars end there. It is checked for flexure alone. */
  isCutOff?: boolean;
  /** The support whose face it is at. `side` is 1 after the support and -1 before it. */
  face?: { support: Obstacle; side: 1 | -1; lever: Length };
}

/** Sections lie this far outside a face or a step, so that they cut the slab on one side of it. */
const CLEAR: Length = 0.5;
/** Sections at loads, steps and edges are no closer together than this, but for the two sides of one step. */
const CLOSEST: Length = 40;

/** The places where moments turn sharply or the section changes, in one direction's axes. */
export class Features {
  private readonly boxes: Bounds[] = [];
  private readonly loads: ConcentratedLoads;
  private readonly index: BoxIndex;
  /** The ends of given bars. */
  private readonly cutOffs: Bounds[];
  private readonly cutOffIndex: BoxIndex;

  constructor(
    floor: Floor,
    private readonly axes: StripAxes,
    bars: readonly BarSet[],
  ) {
    const { zones, slab } = floor;
    const addStep = (ends: readonly Point[]): void => {
      const { minX, maxX, minY, maxY } = boundsOf(ends.map(axes.local));
      if (maxX - minX > 0.2 * (maxY - minY)) return;
      for (const along of [minX - CLEAR, maxX + CLEAR])
        this.boxes.push({ minX: along, maxX: along, minY, maxY });
    };
    for (const { outline } of zones)
      for (const [a, b] of outline.flatMap(edgesOf))
        if (Math.hypot(b[0] - a[0], b[1] - a[1]) > 2 * CLOSEST) addStep([a, b]);
    for (const opening of axes.localLoops(slab.openings)) {
      const bounds = boundsOf(opening);
      const [along] = centreOf(bounds);
      this.boxes.push({ ...bounds, minX: along, maxX: along });
    }
    this.loads = new ConcentratedLoads(floor);
    for (const section of this.loads.sections(axes)) this.boxes.push(section);
    this.index = new BoxIndex(this.boxes);
    this.cutOffs = bars
      .filter(({ purpose, direction }) => purpose === 'given' && direction === axes.direction)
      .flatMap(({ area }) => area.flatMap(edgesOf))
      .map(boundsOf)
      .filter(({ minX, maxX, minY, maxY }) => maxY - minY > Math.max(CLOSEST, maxX - minX))
      .map(({ minX, maxX, minY, maxY }) => ({
        minX: (minX + maxX) / 2,
        maxX: (minX + maxX) / 2,
        minY: minY + 1,
        maxY: maxY - 1,
      }));
    this.cutOffIndex = new BoxIndex(this.cutOffs);
  }

  hasLoadIn(box: Bounds): boolean {
    return this.loads.isAnyIn(box, this.axes);
  }

  /** Given bars have no strength at their ends, so the others must be enough there. */
  cutOffsWithin(outline: Loops, bounds: Bounds): Length[] {
    const crosses = ({ minX, minY, maxY }: Bounds): boolean =>
      [-CLOSEST, CLOSEST].every((offset) =>
        rangesInside(outline, 0, minX + offset).some(([from, to]) => minY <= to && maxY >= from),
      );
    const found = this.cutOffIndex.meeting(bounds).map((index) => this.cutOffs[index]);
    return [...new Set(found.filter(crosses).map(({ minX }) => minX))];
  }

  within(outline: Loops, bounds: Bounds): Length[] {
    const found = this.index
      .meeting(bounds)
      .map((index) => this.boxes[index])
      .filter(({ minX, minY, maxY }) =>
        rangesInside(outline, 0, minX).some(([from, to]) => minY <= to && maxY >= from),
      )
      .map(({ minX }) => minX)
      .filter((along) => along > bounds.minX + CLOSEST && along < bounds.maxX - CLOSEST)
      .sort((a, b) => a - b);
    const kept: Length[] = [];
    for (const along of found) {
      const gap = along - (kept.at(-1) ?? -Infinity);
      if (gap > CLOSEST || Math.abs(gap - 2 * CLEAR) < 0.1) kept.push(along);
    }
    return kept;
  }
}

/** The two faces of each support that a strip meets. */
export function faceStations(outline: Loops, obstacles: readonly Obstacle[]): Station[] {
  const bounds = boundsOf(outline.flat());
  return obstacles.flatMap((support) => {
    if (support.kind === 'beam' && support.lie === 'along') return [];
    const [along] = centreOf(support.bounds);
    const ranges = rangesInside(outline, 0, Math.min(bounds.maxX - 1, Math.max(bounds.minX + 1, along)));
    const band = {
      ...support.bounds,
      minY: ranges[0]?.[0] ?? bounds.minY,
      maxY: ranges.at(-1)?.[1] ?? bounds.maxY,
    };
    const part = support.lie === 'crossing' ? clipToBounds(support.footprint, band) : support.footprint;
    if (part.length === 0) return [];
    const { minX, maxX, minY, maxY } = boundsOf(part);
    // A round or a turned column is cut at its tip, and the moment is carried from there to its design face.
    const lever = support.lie === 'point' ? facesOf(part)[0] - minX : 0;
    return ([-1, 1] as const)
      .map((side): Station => ({
        along: (side < 0 ? minX : maxX) + side * CLEAR,
        face: { support, side, lever },
      }))
      .filter(({ along: at }) =>
        rangesInside(outline, 0, at).some(([from, to]) => minY <= to && maxY >= from),
      );
  });
}

/** Evenly between the faces and the strip's ends, with one at the middle of each span. */
export function spanStations([start, end]: Range, faces: readonly Station[], step: Length): Station[] {
  const ends = [start, ...faces.map(({ along }) => along).sort((a, b) => a - b), end];
  return ends.slice(1).flatMap((to, index) => {
    const length = to - ends[index];
    const count = length < step / 4 && faces.length > 0 ? 0 : 2 * Math.ceil(length / (2 * step) - 1e-6);
    return Array.from({ length: Math.max(0, count - 1) }, (_, place) => ({
      along: ends[index] + (length * (place + 1)) / count,
      isEven: true,
    }));
  });
}
