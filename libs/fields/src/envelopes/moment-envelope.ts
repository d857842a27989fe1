import type { Moments } from '@loadpath/fem';
import { contains, distance, type Polygon } from '@loadpath/geometry';
import { type Mesh, ROUND_OFF } from '@loadpath/mesh';
import type { Length, MomentPerLength } from '@loadpath/units';
import { greatest } from 'd3-array';
import { type Layer, LAYERS, tensionSign, woodArmer } from './layers';

/** Greatest Wood-Armer moments, as magnitudes, each with its combination's place or -1. */
export interface Envelope {
  moments: Float64Array;
  governing: Int32Array;
}

export interface LayerEnvelope {
  layer: Layer;
  /** By corner. */
  corners: Envelope;
  /** By cell: the moment that its steel is designed for. */
  design: Envelope;
}

type CornerMoments = Pick<Moments, 'xx' | 'yy' | 'xy'>;

/** Where a column, a pile or a wall meets the plate. Under a wall, only the faces within `reach` of an element count. */
export interface Seat {
  outline: Polygon;
  reach?: Length;
}

const BLOCK = 2048;

const emptyEnvelope = (length: number): Envelope => ({
  moments: new Float64Array(length),
  governing: new Int32Array(length).fill(-1),
});

/** Takes in the ultimate combinations one at a time. */
export class MomentEnvelopes {
  readonly layers: LayerEnvelope[];
  /** By layer, `BLOCK` places each: the corners that the combination at hand may raise, and how many there are. */
  private readonly candidates = new Int32Array(LAYERS.length * BLOCK);
  private readonly counts = new Int32Array(LAYERS.length);

  /** An element's design moment is the greatest of its corners', or with `averages` their mean. */
  constructor(
    private readonly mesh: Mesh,
    private readonly averages: boolean,
  ) {
    this.layers = LAYERS.map((layer) => ({
      layer,
      corners: emptyEnvelope(mesh.cornerNodes.length),
      design: emptyEnvelope(mesh.cellCount),
    }));
  }

  add(combination: number, moments: CornerMoments): void {
    // A block at a time, so that its corners are still in the cache when they are raised.
    for (let first = 0; first < moments.xy.length; first += BLOCK) {
      this.findCandidates(moments, first, Math.min(moments.xy.length, first + BLOCK));
      for (let layer = 0; layer < this.layers.length; layer++) this.raise(layer, combination, moments);
    }
    if (this.averages) for (const envelope of this.layers) this.addMeans(envelope, combination, moments);
  }

  /** Call after the last combination. The elements within each footprint take the greatest moment at its faces. */
  finish(footprints: readonly Seat[]): LayerEnvelope[] {
    const { mesh } = this;
    const under = footprints.map(({ outline }) => cellsUnder(mesh, outline));
    const covered = new Set(under.flatMap((cells) => [...cells]));
    footprints.forEach(({ reach }, index) => {
      const cells = [...under[index]];
      const faces = cornersAround(mesh, cells, covered);
      if (reach === undefined) return this.takeFromFaces(cells, faces);
      const points = faces.map((corner) => mesh.point(mesh.cornerNodes[corner]));
      for (const cell of cells) {
        const [centre, within] = [mesh.cellCentre(cell), reach + mesh.longestSide(cell) / 2];
        this.takeFromFaces(
          [cell],
          faces.filter((_, face) => distance(points[face], centre) <= within),
        );
      }
    });
    return this.layers;
  }

  private takeFromFaces(cells: readonly number[], faces: readonly number[]): void {
    for (const { corners, design } of this.layers) {
      const [source, places] = this.averages
        ? [design, faces.map((corner) => this.mesh.cellOfCorner(corner))]
        : [corners, faces];
      const worst = greatest(places, (place) => source.moments[place]);
      if (worst === undefined) continue;
      for (const cell of cells) {
        design.moments[cell] = source.moments[worst];
        design.governing[cell] = source.governing[worst];
      }
    }
  }

  /** A Wood-Armer moment is at most the bars' own plus the twist, so most corners need no closer look. */
  private findCandidates({ xx, yy, xy }: CornerMoments, first: number, end: number): void {
    const { candidates, counts, layers } = this;
    const topX = layers[0].corners.moments;
    const topY = layers[1].corners.moments;
    const bottomX = layers[2].corners.moments;
    const bottomY = layers[3].corners.moments;
    counts.fill(0);
    for (let corner = first; corner < end; corner++) {
      const twist = Math.abs(xy[corner]);
      const alongX = xx[corner];
      const alongY = yy[corner];
      if (twist + alongX > topX[corner]) candidates[counts[0]++] = corner;
      if (twist + alongY > topY[corner]) candidates[BLOCK + counts[1]++] = corner;
      if (twist - alongX > bottomX[corner]) candidates[2 * BLOCK + counts[2]++] = corner;
      if (twist - alongY > bottomY[corner]) candidates[3 * BLOCK + counts[3]++] = corner;
    }
  }

  private raise(index: number, combination: number, { xx, yy, xy }: CornerMoments): void {
    const { candidates } = this;
    const { layer, corners, design } = this.layers[index];
    const { cornersPerCell, zoneOf } = this.mesh;
    const { moments, governing } = corners;
    const sign = tensionSign(layer.face);
    const own = layer.axis === 'x' ? xx : yy;
    const other = layer.axis === 'x' ? yy : xx;
    for (let place = BLOCK * index, end = place + this.counts[index]; place < end; place++) {
      const corner = candidates[place];
      const moment = woodArmer(sign * own[corner], sign * other[corner], xy[corner]);
      if (!(moment > moments[corner])) continue;
      const cell = (corner / cornersPerCell) | 0;
      if (zoneOf[cell] < 0) continue;
      moments[corner] = moment;
      governing[corner] = combination;
      if (this.averages || moment <= design.moments[cell]) continue;
      design.moments[cell] = moment;
      design.governing[cell] = combination;
    }
  }

  private addMeans({ layer, design }: LayerEnvelope, combination: number, moments: CornerMoments): void {
    const { elements, cornersPerCell } = this.mesh;
    for (let element = 0; element < elements.length; element++) {
      const cell = elements[element];
      let mean = 0;
      for (let corner = cornersPerCell * cell, end = corner + cornersPerCell; corner < end; corner++)
        mean += layerMoment(layer, moments, corner) / cornersPerCell;
      if (mean > design.moments[cell]) {
        design.moments[cell] = mean;
        design.governing[cell] = combination;
      }
    }
  }
}

function layerMoment({ face, axis }: Layer, { xx, yy, xy }: CornerMoments, corner: number): MomentPerLength {
  const sign = tensionSign(face);
  const own = axis === 'x' ? xx : yy;
  const other = axis === 'x' ? yy : xx;
  return woodArmer(sign * own[corner], sign * other[corner], xy[corner]);
}

/** The elements that lie wholly within a convex footprint. */
export function cellsUnder(mesh: Mesh, footprint: Polygon): Set<number> {
  const cells = new Set<number>();
  mesh.forCellsOverlapping(footprint, (cell) => {
    const isInside = mesh.cellOutline(cell).every((corner) => contains(footprint, corner, ROUND_OFF));
    if (isInside && mesh.isElement(cell)) cells.add(cell);
  });
  return cells;
}

/** The corners at which elements that are not `covered` touch these. */
function cornersAround(mesh: Mesh, cells: readonly number[], covered: ReadonlySet<number>): number[] {
  const nodes = new Set(cells.flatMap((cell) => mesh.nodesOf(cell)));
  return [...nodes]
    .flatMap((node) => mesh.cornersAt(node))
    .filter((corner) => !covered.has(mesh.cellOfCorner(corner)));
}

/** The node at the corner of an element that has the greatest moment. */
export function worstNode(mesh: Mesh, { corners }: Pick<LayerEnvelope, 'corners'>, cell: number): number {
  const moments = mesh.cornersOf(cell).map((corner) => corners.moments[corner]);
  return mesh.cornerNode(cell, moments.indexOf(Math.max(...moments)));
}
