import type { Face } from '@loadpath/design';
import type { Force, Length, Moment } from '@loadpath/units';
import { max, min, pairs, range } from 'd3-array';
import { lengthOf, middleOf, type Range } from '../layout/axes';
import { DRAWING_TOLERANCE } from '../model/shapes';
import { type Worst, worstOf } from '../strips/forces';
import { type BeamContext, nearLine } from './context';
import type { BeamActions, LineForces } from './forces';
import type { BeamLine } from './lines';
import type { BeamJoint, BeamSupport } from './supports';

export interface Station {
  along: Length;
  actions: BeamActions;
  moments: Record<Face, Worst<Moment>>;
  shear: Worst<Force>;
}

/** A beam between the faces of two supports, or beyond the last. */
export interface BeamSpan {
  name: string;
  /** As findings give it. */
  place: string;
  range: Range;
  ends: [BeamSupport | undefined, BeamSupport | undefined];
  /** In order. A concentrated load has one on each side. */
  stations: Station[];
  /** Those from one critical section for shear to the other. */
  shearStations: Station[];
  /** The stretches that point loads, and planted columns and walls, stand on. */
  loads: Range[];
}

const DIVISIONS = 20;
/** A beam that runs no farther than this past a support, or than half its width, only ends there. */
const STUB: Length = 100;

export const isCantilever = ({ ends }: BeamSpan): boolean => Boolean(ends[0]) !== Boolean(ends[1]);

export function spansOf(
  line: BeamLine,
  supports: readonly BeamSupport[],
  joints: readonly BeamJoint[],
  forces: LineForces,
  context: BeamContext,
): BeamSpan[] {
  const loads = nearLine(line, context.loadsNear, DRAWING_TOLERANCE)
    .map(({ footprint }) => line.rangeOf(footprint))
    .filter((it) => it !== undefined);
  const throughSlab = loadsThroughSlab(line, context);
  return pairs([undefined, ...supports, undefined]).flatMap((ends) => {
    const [start, end] = ends;
    const own: Range = [start?.faces[1] ?? 0, end?.faces[0] ?? line.length];
    const clear: Range = [start?.extent[1] ?? 0, end?.extent[0] ?? line.length];
    const isInside = (along: Length): boolean => along > own[0] + 1 && along < own[1] - 1;
    const ownLoads = loads.filter(([from, to]) => to > own[0] + 1 && from < own[1] - 1);
    const isStub =
      Boolean(start) !== Boolean(end) &&
      ownLoads.length === 0 &&
      lengthOf(clear) <= Math.max(STUB, line.width / 2);
    if (isStub || lengthOf(clear) <= 2 || !forces.isFlexible(clear)) return [];

    const isPoint = (load: Range): boolean => lengthOf(load) < DRAWING_TOLERANCE;
    const breaks = [...joints.map(({ along }) => along), ...ownLoads.filter(isPoint).map(middleOf)].filter(
      isInside,
    );
    const critical = criticalSections(
      line,
      own,
      ends,
      [...ownLoads, ...throughSlab, ...breaks.map((at): Range => [at, at])],
      context,
    );
    const positions = [
      ...critical,
      ...ownLoads.filter((load) => !isPoint(load)).flatMap((load) => [...load, middleOf(load)]),
      ...range(1, DIVISIONS).map((step) => own[0] + (step * lengthOf(own)) / DIVISIONS),
    ];
    const stations = pairs(distinct([...own, ...breaks])).flatMap((stretch) =>
      distinct([
        ...stretch,
        ...positions.filter((along) => along > stretch[0] + 1 && along < stretch[1] - 1),
      ]).map((along) => stationOf(along, forces.at(along, stretch, clear), context)),
    );
    const [first, last] = [0, 1].map((side) => (hangsFrom(stations, side) ? own[side] : critical[side]));
    const name =
      start && end
        ? `${start.name} to ${end.name}`
        : start
          ? `beyond ${start.name}`
          : end
            ? `before ${end.name}`
            : 'whole length';
    return {
      name,
      place: `beam ${line.name}, ${name}`,
      range: own,
      ends,
      stations,
      shearStations: stations.filter(({ along }) => along >= first - 1 && along <= last + 1),
      loads: ownLoads,
    };
  });
}

/** A load that crosses the web, or lies within the beam's depth of it, reaches the beam as a concentrated one if it is short. */
function loadsThroughSlab(line: BeamLine, { patchesNear }: BeamContext): Range[] {
  const reach = line.width / 2 + line.depth;
  return nearLine(line, patchesNear, line.depth).flatMap((outline) => {
    const stretch = line.rangeOf(outline, reach);
    return stretch && lengthOf(stretch) <= 2 * reach ? [stretch] : [];
  });
}

function distinct(positions: readonly Length[]): Length[] {
  return positions
    .toSorted((a, b) => a - b)
    .filter((along, index, all) => index === 0 || along - all[index - 1] > 0.5);
}

function stationOf(along: Length, actions: BeamActions, { analysis }: BeamContext): Station {
  return {
    along,
    actions,
    moments: { top: worstOf(actions.top, analysis), bottom: worstOf(actions.bottom, analysis) },
    shear: worstOf(actions.shear.map(Math.abs), analysis),
  };
}

/** At d from a support that presses on the soffit, unless a load is nearer. A beam hangs from another, so there it is the face. */
function criticalSections(
  { depth: height }: BeamLine,
  own: Range,
  ends: BeamSpan['ends'],
  loads: readonly Range[],
  { basis }: BeamContext,
): Length[] {
  // Bars in several layers lessen d, so it is taken no greater than they could leave it.
  const depth = Math.min(height - basis.detailing.beam.top.centroid, 0.85 * height);
  const reach = basis.method.oneWayShear.shearDepth({ depth, height });
  return ends.map((support, side) => {
    const section = own[side] + (side === 0 ? reach : -reach);
    const [from, to] = [Math.min(own[side], section), Math.max(own[side], section)];
    const isLoaded = loads.some((load) => load[1] >= from && load[0] <= to);
    return !support || support.kind === 'beam' || isLoaded || lengthOf(own) <= 2.1 * reach
      ? own[side]
      : section;
  });
}

/** Whether the greatest shear at one end is that of a support which holds the beam down. */
function hangsFrom(stations: readonly Station[], side: number): boolean {
  const { shear } = stations[side === 0 ? 0 : stations.length - 1].actions;
  const net = (min(shear) ?? 0) + (max(shear) ?? 0);
  return side === 0 ? net > 0 : net < 0;
}
