import type { Axis } from '@loadpath/contracts/mat';
import { type Bounds, boundsOf, BoxIndex, clipToBounds, distance, type Point } from '@loadpath/geometry';
import type { Length, Moment, MomentPerLength } from '@loadpath/units';
import { max } from 'd3-array';
import { lengthOf, type Range, rangesInside, StripAxes } from '../layout/axes';
import { STEEPEST } from '../layout/local-plan';
import type { LineSupport } from '../layout/types';
import type { Segment } from '../model/shapes';
import type { Zone } from '../model/zones';
import { common } from './bars';
import type { ConcentratedLoads } from './concentrated-loads';
import type { StripContext } from './context';
import { smoothedSums, type Worst, worstOf } from './forces';
import { concreteOf, type Section, segmentOf, widthOf, without } from './sections';

/** A support within this angle of the bars' axes is square to them. */
const SQUARE = Math.PI / 360;

/** The walls, beams and restraints that the sections of strips cross at a slant. */
export function skewSupports({ obstacles, layout }: StripContext): LineSupport[] {
  return obstacles.lines.filter(
    (line) => Math.abs(Math.sin(2 * (angleOf(line) - layout.angle))) > 2 * SQUARE,
  );
}

export const angleOf = ({ from, to }: LineSupport): number => Math.atan2(to[1] - from[1], to[0] - from[0]);

/** The cuts beside a support are sections in these axes. */
const axesAcross = (line: LineSupport): StripAxes => new StripAxes(angleOf(line) - Math.PI / 2, 'x');

/** Cuts beside a support, `gap` from each face, in lengths of at most half a typical span. They keep that gap from other supports. */
function cutsBeside(line: LineSupport, gap: Length, context: StripContext): Segment[][] {
  const { floor, layout, obstacles } = context;
  const axes = axesAcross(line);
  const [[centre, start], [, end]] = [line.from, line.to].map(axes.local);
  const count = Math.ceil(distance(line.from, line.to) / (layout.typicalSpan / 2));
  return [-1, 1].flatMap((side) => {
    const along = centre + side * (line.width / 2 + gap + 0.5);
    const box = { minX: along - gap, maxX: along + gap, minY: start - gap, maxY: end + gap };
    const taken = obstacles.near(axes, box, 0).flatMap(({ footprint }): Range[] => {
      const part = clipToBounds(footprint, box);
      const { minY, maxY } = boundsOf(part);
      return part.length === 0 ? [] : [[minY - gap, maxY + gap]];
    });
    const slab = axes.localLoops(floor.slab.loopsNear(segmentOf(axes, along, [start, end])));
    const free = without(rangesInside(slab, 0, along), taken);
    const at = (index: number): Length => start + ((end - start) * index) / count;
    return Array.from({ length: count }, (_, index) => common(free, [[at(index), at(index + 1)]]))
      .filter((pieces) => widthOf(pieces) > lengthOf([at(0), at(1)]) / 4)
      .map((pieces) => pieces.map((piece) => segmentOf(axes, along, piece)));
  });
}

/** The cuts at a support's faces that have a concentrated load within `reach` of them. */
function loadedFaces(
  line: LineSupport,
  reach: Length,
  loads: ConcentratedLoads,
  context: StripContext,
): Segment[][] {
  const axes = axesAcross(line);
  const [centre] = axes.local(line.from);
  return cutsBeside(line, 0, context).filter((segments) => {
    const face = boundsOf(segments.flat().map(axes.local));
    const beside = face.minX > centre ? { maxX: face.maxX + reach } : { minX: face.minX - reach };
    return loads.isAnyIn({ ...face, ...beside }, axes);
  });
}

/**
 * The cuts where shear is checked beside a support: at d for each thickness that lies that near, on the slab's side of
 * a step, and at the faces where a load or a recess lies within d.
 */
export function criticalCuts(
  line: LineSupport,
  loads: ConcentratedLoads,
  context: StripContext,
): Segment[][] {
  const { floor, basis } = context;
  const reachOf = ({ thickness: height, distances: { top } }: Zone): Length =>
    basis.method.oneWayShear.shearDepth({ member: 'slab', depth: height - Math.max(top.x, top.y), height });
  const zonesAt = (gap: Length): Zone[] =>
    cutsBeside(line, gap, context).flatMap((cut) => concreteOf(cut, context)?.zone ?? []);
  const atFaces = floor.zones.length === 1 ? floor.zones : zonesAt(1);
  const reach = max(atFaces, reachOf) ?? reachOf(floor.zones[0]);
  const atDepth = floor.zones.length === 1 ? floor.zones : zonesAt(reach);
  const gaps = new Set([...atFaces, ...atDepth].map(reachOf));
  if (atFaces.some((zone) => atDepth.some(({ thickness }) => thickness > zone.thickness))) gaps.add(1);
  return [
    ...[...gaps].flatMap((gap) => cutsBeside(line, gap, context)),
    ...loadedFaces(line, reach, loads, context),
  ];
}

export const lengthOfCut = (segments: readonly Segment[]): Length =>
  segments.reduce((sum, segment) => sum + distance(...segment), 0);

/**
 * A section that crosses a support at a slant meets its peak of hogging at one point only, and its sum would hide that
 * peak. Such a section is designed for no less than the mean moment along the support's face.
 */
export class SkewFaces {
  private readonly faces: { ends: Point[]; moment: Worst<MomentPerLength> }[];
  private readonly index: BoxIndex;

  constructor(direction: Axis, context: StripContext) {
    const { analysis, bars } = context;
    const axes = bars.axes[direction];
    const angle = Math.atan2(axes.sin, axes.cos);
    this.faces = skewSupports(context)
      .filter((line) => Math.abs(Math.tan(angleOf(line) - angle)) > STEEPEST)
      .flatMap((line) => cutsBeside(line, 0, context))
      .map((segments) => {
        const { value, combination } = worstOf(smoothedSums(segments, angle, analysis).top, analysis);
        const ends = segments.flat().map(axes.local);
        return {
          ends: [ends[0], ends[ends.length - 1]],
          moment: { value: value / lengthOfCut(segments), combination },
        };
      });
    this.index = new BoxIndex(this.faces.map(({ ends }) => boundsOf(ends)));
  }

  momentsAt({ along, range, width, zone }: Section): Worst<Moment>[] {
    const reach = zone.thickness / 2;
    const box: Bounds = { minX: along - reach, maxX: along + reach, minY: range[0] + 1, maxY: range[1] - 1 };
    return this.index
      .meeting(box)
      .map((index) => this.faces[index])
      .filter(({ ends }) => clipToBounds(ends, box).length > 0)
      .map(({ moment }) => ({ ...moment, value: moment.value * width }));
  }
}
