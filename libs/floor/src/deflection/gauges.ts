import type { FloorDeflectionCheck } from '@loadpath/contracts/floor';
import { between, distance, orientation, type Point } from '@loadpath/geometry';
import { greatestBy, type Length } from '@loadpath/units';
import { groups, max } from 'd3-array';
import type { Analysis } from '../analysis/analysis';
import { type Span, type SupportLine, supportPlanOf } from '../layout';
import type { Bays } from './bays';
import { ClearCircles } from './clear-circles';
import { type Bearing, Supports } from './supports';

/** A length that a limit is set by, and the points whose deflection is measured against its supports. */
export interface Gauge extends Pick<FloorDeflectionCheck, 'name' | 'kind' | 'from' | 'to'> {
  /** Then `to` is a free tip, and deflection is measured from `from` alone. */
  isCantilever: boolean;
  nodes: readonly number[];
  points: readonly Point[];
}

/** Enough to find the peak of a span to within 0.2 %. */
const INTERVALS = 32;
/** The middle of a panel between beams is where the clearance is at least this share of its greatest. */
const MIDDLE = 0.9;

function gaugeAlong(name: string, from: Point, to: Point, isCantilever: boolean): Gauge {
  const points = Array.from({ length: INTERVALS }, (_, step) => between(from, to, (step + 1) / INTERVALS));
  return { name, kind: isCantilever ? 'cantilever' : 'span', from, to, isCantilever, nodes: [], points };
}

/** The spans and the cantilevers of the support lines. A stub no longer than the slab is thick has none. */
export function lineGauges({ floor: { slab }, layout }: Analysis): Gauge[] {
  return layout.lines.flatMap((line) =>
    [...line.spans, ...spansOverBeams(line)].flatMap(({ first, last, from, to, clearLength }): Gauge[] => {
      const support = first ?? last;
      const gauge =
        first && last
          ? gaugeAlong(`line ${line.name}, ${first.name} to ${last.name}`, from, to, false)
          : gaugeAlong(
              `line ${line.name}, cantilever ${first ? 'after' : 'before'} ${support?.name}`,
              first ? from : to,
              first ? to : from,
              true,
            );
      const points = gauge.points.filter((point) => slab.zoneAt(point));
      const thickness = points.length > 0 ? (slab.zoneAt(points[0])?.thickness ?? 0) : Infinity;
      return clearLength > thickness ? [{ ...gauge, points }] : [];
    }),
  );
}

/** A beam that crosses a line deflects with it, so the line also spans from column to column, past such beams. */
function spansOverBeams({ spans }: SupportLine): Omit<Span, 'length'>[] {
  const runs: Span[][] = [];
  for (const span of spans) {
    if (span.first?.kind === 'beam' && runs.length > 0) runs[runs.length - 1].push(span);
    else runs.push([span]);
  }
  return runs.flatMap((run) => {
    const [{ first, from }, { last, to }] = [run[0], run[run.length - 1]];
    const clearLength = run.reduce((sum, span) => sum + span.clearLength, 0);
    // Where a run ends on a beam, that beam may be what holds it up, so it is no cantilever.
    return run.length > 1 && first && last ? [{ first, last, from, to, clearLength }] : [];
  });
}

/**
 * Each bay has a gauge that takes in all its nodes. Its length is the span of the widest circle, centred on the slab
 * and clear of columns and walls, that covers the bay's lowest point. A longer neighbour may drag that point down, so
 * the bay is also measured on its own circle, which no load moves. A stub has none. `deflections` is by node.
 */
export function bayGauges({ floor, mesh }: Analysis, bays: Bays, deflections: Float64Array): Gauge[] {
  const { points, lines } = supportPlanOf(floor);
  const supports = new Supports({ points, lines: lines.filter(({ kind }) => kind !== 'beam') });
  const clearances = supports.clearances(mesh, bays.list);
  const circles = new ClearCircles(mesh, bays, clearances);
  const isInStub = (node: number): boolean =>
    clearances[node] <= (floor.slab.zoneAt(mesh.point(node), 1)?.thickness ?? 0);
  const bearingsOf = (node: number): Bearing[] => supports.around(mesh.point(node), clearances[node]);
  const gaugeAt = (centre: number, nodes: readonly number[]): Gauge[] =>
    isInStub(centre) ? [] : [gaugeBetween('bay', bearingsOf(centre), mesh.point(centre), nodes)];
  /** An overhang spans between the supports along it, though the circle of the bay behind may reach its edge. */
  const ownCentre = (farthest: number): number => {
    const centre = circles.widestOver(farthest);
    if (centre === farthest) return centre;
    return liesBetween(bearingsOf(farthest), mesh.point(farthest), mesh.point(centre)) ? farthest : centre;
  };
  const gauges = bays.list.flatMap(({ nodes }) => {
    const own = ownCentre(greatestAt(nodes, clearances));
    const lowest = greatestAt(nodes, deflections);
    // A bay that the next span lifts is lowest at its support, and a live load of its own may still sag it.
    const centre = isInStub(lowest) ? own : circles.widestOver(lowest);
    if (centre === own) return gaugeAt(centre, nodes);
    const at = mesh.point(own);
    const inCircle = nodes.filter((node) => distance(mesh.point(node), at) <= clearances[own] + 1);
    return [...gaugeAt(centre, nodes), ...gaugeAt(own, inCircle)];
  });
  // Small bays often lie in the circle of a larger one beside them.
  return groups(gauges, ({ from, to }) => [from, to].join()).map(([, alike]) => ({
    ...alike[0],
    nodes: alike[0].nodes.concat(...alike.slice(1).map(({ nodes }) => nodes)),
  }));
}

/** Whether the chord of two bearings parts two points. */
function liesBetween(bearings: readonly Bearing[], first: Point, second: Point): boolean {
  if (bearings.length < 2) return false;
  const [{ at: from }, { at: to }] = bearings;
  return orientation(from, to, first) * orientation(from, to, second) < 0;
}

const greatestAt = (nodes: readonly number[], values: Float64Array): number =>
  greatestBy(nodes, (node) => values[node]);

/** The middle of each bay that a beam holds, measured against the beams. */
export function panelGauges({ floor, mesh }: Analysis, bays: Bays, deflections: Float64Array): Gauge[] {
  if (floor.beams.length === 0) return [];
  const supports = new Supports(supportPlanOf(floor));
  const clearances = supports.clearances(mesh, bays.list);
  return bays.list.flatMap(({ nodes }) => {
    const widest: Length = max(nodes, (node) => clearances[node]) ?? 0;
    const middle = nodes.filter((node) => clearances[node] >= MIDDLE * widest);
    const lowest = greatestAt(middle, deflections);
    const at = mesh.point(lowest);
    const bearings = supports.around(at, clearances[lowest]);
    const isStub = widest <= 2 * (floor.slab.zoneAt(at)?.thickness ?? 0);
    return isStub || !bearings.some(({ isBeam }) => isBeam)
      ? []
      : [gaugeBetween('panel', bearings, at, [lowest])];
  });
}

function gaugeBetween(
  noun: 'bay' | 'panel',
  bearings: readonly Bearing[],
  tip: Point,
  nodes: readonly number[],
): Gauge {
  const [first, second] = [bearings[0], bearings.at(1)];
  return {
    name: second ? `${noun} between ${first.name} and ${second.name}` : `overhang from ${first.name}`,
    kind: 'bay',
    from: first.at,
    to: second?.at ?? tip,
    isCantilever: !second,
    nodes,
    points: [],
  };
}

export const lengthOf = ({ from, to }: Gauge): Length => distance(from, to);
