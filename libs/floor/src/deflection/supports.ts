import {
  type Bounds,
  boxAround,
  BoxIndex,
  distance,
  edgesOf,
  nearestOnSegment,
  type Point,
  rectangleOf,
} from '@loadpath/geometry';
import type { TriangleMesh } from '@loadpath/mesh';
import { greatestBy, type Length } from '@loadpath/units';
import { least } from 'd3-array';
import type { SupportPlan } from '../layout';
import type { Segment } from '../model/shapes';

/** The point of a support that is nearest to somewhere. */
export interface Bearing {
  name: string;
  isBeam: boolean;
  at: Point;
}

/** A column is a segment with no length, at its centre. */
interface Piece extends Omit<Bearing, 'at'> {
  ends: Segment;
}

/** Supports up to this many times as far from a point as the nearest one also hold it. */
const NEARLY_AS_NEAR = 1.35;
/** Of two pairs of supports that face each other as squarely, this weight picks the closer pair. */
const SEPARATION_WEIGHT = 0.25;

/** The centrelines of a floor's supports, and how far any point is from them. */
export class Supports {
  private readonly pieces: Piece[];
  private readonly index: BoxIndex;

  constructor({ points, lines }: Pick<SupportPlan, 'points' | 'lines'>) {
    this.pieces = [
      ...points.flatMap(({ name, kind, at, footprint }) => {
        const sides: Segment[] =
          kind === 'restraint' && footprint.length > 1 ? edgesOf(footprint) : [[at, at]];
        return sides.map((ends) => ({ name, isBeam: false, ends }));
      }),
      ...lines.map(({ name, kind, from, to }): Piece => ({
        name,
        isBeam: kind === 'beam',
        ends: [from, to],
      })),
    ];
    this.index = new BoxIndex(this.pieces.map(({ ends }) => boxAround(ends, 0)));
  }

  /** By node: the distance to the nearest support. It is quick where each group's nodes lie together. */
  clearances(mesh: TriangleMesh, groups: readonly { nodes: number[]; box: Bounds }[]): Float64Array {
    const clearances = new Float64Array(mesh.nodeCount);
    for (const { nodes, box } of groups) {
      for (let margin = 1000, greatest = Infinity; greatest > margin;) {
        if (Number.isFinite(greatest)) margin = greatest;
        const near = this.index.meeting(boxAround(rectangleOf(box), margin));
        if (near.length === 0) margin *= 2;
        else
          greatest = writeClearances(
            mesh,
            nodes,
            near.map((piece) => this.pieces[piece].ends),
            clearances,
          );
      }
    }
    return clearances;
  }

  /**
   * What holds a point that is `clearance` from its nearest support: the two near supports that face each other across
   * it most squarely, or the nearest alone where the point hangs from it as a cantilever.
   */
  around(point: Point, clearance: Length): [Bearing] | [Bearing, Bearing] {
    const reach = NEARLY_AS_NEAR * clearance + 1;
    const near = this.index
      .meeting(boxAround([point], reach))
      .sort((a, b) => a - b)
      .map((index) => this.pieces[index])
      .map(({ name, isBeam, ends }) => ({ name, isBeam, at: nearestOnSegment(point, ...ends) }))
      .filter(({ at }) => distance(at, point) <= reach);
    const pairs = near.flatMap((first, index) =>
      near
        .slice(index + 1)
        .filter(({ at }) => distance(first.at, at) > clearance)
        .map((second): [Bearing, Bearing] => [first, second]),
    );
    const misfit = ([{ at: a }, { at: b }]: [Bearing, Bearing]): number => {
      const [first, second, apart] = [distance(point, a), distance(point, b), distance(a, b)];
      const cosine = (first ** 2 + second ** 2 - apart ** 2) / (2 * first * second);
      return cosine + (SEPARATION_WEIGHT * apart) / (2 * clearance);
    };
    return least(pairs, misfit) ?? [greatestBy(near, ({ at }) => -distance(at, point))];
  }
}

/** Returns the greatest. */
function writeClearances(
  mesh: TriangleMesh,
  nodes: readonly number[],
  segments: readonly Segment[],
  clearances: Float64Array,
): Length {
  let greatest = 0;
  for (let place = 0; place < nodes.length; place++) {
    clearances[nodes[place]] = clearanceOf(mesh.point(nodes[place]), segments);
    greatest = Math.max(greatest, clearances[nodes[place]]);
  }
  return greatest;
}

function clearanceOf(point: Point, segments: readonly Segment[]): Length {
  let squared = Infinity;
  for (let place = 0; place < segments.length; place++) {
    const ends = segments[place];
    const nearest = ends[0] === ends[1] ? ends[0] : nearestOnSegment(point, ends[0], ends[1]);
    const dx = nearest[0] - point[0];
    const dy = nearest[1] - point[1];
    squared = Math.min(squared, dx * dx + dy * dy);
  }
  return Math.sqrt(squared);
}
