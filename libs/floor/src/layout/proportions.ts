import {
  boundsOf,
  boxAround,
  BoxIndex,
  distance,
  EdgeIndex,
  edgesOf,
  extentOf,
  nearestOnSegment,
  type Point,
} from '@loadpath/geometry';
import { greatestBy, type Length } from '@loadpath/units';
import { StripAxes } from './axes';
import type { PointSupport, SupportPlan } from './types';

const QUARTER_TURN = Math.PI / 2;
/** Directions within this angle of each other count as one. */
const SAME_DIRECTION = Math.PI / 360;
/** A length of wall or beam counts this many times a length of edge. */
const WALL_WEIGHT = 3;
/** The slab is sampled at this many points each way. The number is odd, so that its centre is among them. */
const SAMPLES = 41;

/** The two nearest other points of each, nearest first. */
function nearestPairs(points: readonly Point[]): Point[][] {
  const index = new BoxIndex(points.map((point) => boundsOf([point])));
  const extent = extentOf(boundsOf(points));
  return points.map((point, own) => {
    for (let reach = extent / points.length; ; reach *= 2) {
      const near = index
        .meeting(boxAround([point], reach))
        .flatMap((other) =>
          other !== own && distance(point, points[other]) <= reach ? [points[other]] : [],
        );
      if (near.length >= 2 || reach >= 2 * extent)
        return near.sort((a, b) => distance(point, a) - distance(point, b)).slice(0, 2);
    }
  });
}

/** The same pair of axes, as an angle between -45° and 45°. */
const folded = (angle: number): number => angle - QUARTER_TURN * Math.ceil(angle / QUARTER_TURN - 0.5 - 1e-9);

/** The direction, to a quarter turn, of the greatest length of edges, walls, beams and rows of columns. */
export function planAngle({ outline, points, lines }: SupportPlan): number {
  const centres = points.map(({ at }) => at);
  const rows = nearestPairs(centres).flatMap((near, own) => near.map((other) => [centres[own], other]));
  // The short sides of a curve point every way.
  const shortest = extentOf(boundsOf(outline.flat())) / 8;
  const edges = outline.flatMap(edgesOf).filter(([a, b]) => distance(a, b) >= shortest);
  const faces = points.flatMap(({ footprint }) => (footprint.length === 4 ? edgesOf(footprint) : []));
  const voteOf = ([a, b]: readonly Point[], weight = 1): { angle: number; length: Length } => ({
    angle: folded(Math.atan2(b[1] - a[1], b[0] - a[0])),
    length: weight * distance(a, b),
  });
  const votes = [
    ...[...edges, ...faces, ...rows].map((ends) => voteOf(ends)),
    ...lines.map(({ from, to }) => voteOf([from, to], WALL_WEIGHT)),
  ];
  if (votes.length === 0) return 0;
  const bins = new Map<number, typeof votes>();
  const binOf = (angle: number): number => Math.round(folded(angle) / SAME_DIRECTION);
  for (const vote of votes) {
    const bin = bins.get(binOf(vote.angle));
    if (bin) bin.push(vote);
    else bins.set(binOf(vote.angle), [vote]);
  }
  const total = votes.reduce((sum, { length }) => sum + length, 0);
  const agreement = (angle: number): Length => {
    const near = new Set([-1, 0, 1].map((step) => binOf(angle + step * SAME_DIRECTION)));
    let sum = 0;
    for (const bin of near)
      for (const vote of bins.get(bin) ?? [])
        sum += vote.length * Math.max(0, 1 - Math.abs(folded(vote.angle - angle)) / SAME_DIRECTION);
    return sum;
  };
  const candidates = [...bins.values()].map((bin) => greatestBy(bin, ({ length }) => length).angle);
  // Of directions that do equally well, the one nearest X is taken.
  const best = greatestBy(candidates, (angle) => agreement(angle) * (1 - 1e-3 * Math.abs(angle)));
  // A round floor on scattered columns has no direction of its own.
  return agreement(best) < total / 20 || Math.abs(best) < 1e-9 ? 0 : best;
}

/** The median distance between neighbouring columns, or twice the farthest that the slab is from a support, if less. */
export function typicalSpanOf(plan: SupportPlan, angle: number): Length {
  const centres = plan.points.map(({ at }) => at);
  // Columns in pairs, at a joint or along a corridor, take their second neighbours.
  const spacings = nearestPairs(centres)
    .map((near, own) => near.map((other) => distance(centres[own], other)))
    .flatMap(([first, second]) => (second === undefined ? [] : first < second / 2 - 1 ? second : first))
    .sort((a, b) => a - b);
  const extent = extentOf(boundsOf(new StripAxes(angle, 'x').localLoops(plan.outline).flat()));
  const spacing = spacings[Math.floor((spacings.length - 1) / 2)] ?? Infinity;
  const reach = plan.lines.length === 0 && spacings.length > 0 ? Infinity : farthestFromSupport(plan, angle);
  return Math.max(extent / 200, Math.min(spacing, 2 * reach, extent));
}

function farthestFromSupport({ outline, points, lines }: SupportPlan, angle: number): Length {
  const axes = new StripAxes(angle, 'x');
  const { minX, minY, maxX, maxY } = boundsOf(axes.localLoops(outline).flat());
  const slab = new EdgeIndex(outline);
  let farthest = 0;
  let near: PointSupport | undefined;
  for (let index = 0; index < SAMPLES ** 2; index++) {
    const [i, j] = [(index % SAMPLES) + 0.5, Math.floor(index / SAMPLES) + 0.5];
    const point = axes.plan([minX + ((maxX - minX) * i) / SAMPLES, minY + ((maxY - minY) * j) / SAMPLES]);
    // The support that was near the last point is most often near this one too.
    const isNear = ({ at }: PointSupport): boolean => distance(point, at) <= farthest;
    if (!near || !isNear(near)) near = points.find(isNear);
    if (near || slab.windingAt(point) === 0) continue;
    let nearest = Infinity;
    for (const { at } of points) nearest = Math.min(nearest, distance(point, at));
    for (const { from, to } of lines)
      nearest = Math.min(nearest, distance(point, nearestOnSegment(point, from, to)));
    farthest = Math.max(farthest, nearest);
  }
  return farthest;
}
