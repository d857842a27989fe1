import { DisjointSets } from '@loadpath/mesh';
import type { Moments } from '../elements/triangle-bending';
import type { Bodies } from './bodies';
import type { PlateForces } from '../elements/plate-forces';
import type { FramedPlate } from './structure';

/** The fans at a node of a rigid body: those of its own elements, and the others. */
interface FansAtNode {
  inside: number[];
  outside: number[];
}

/**
 * Averages the elements' moments at the nodes, but not across a line where they truly jump: a change of plate, a beam
 * or a crease. The corners that are averaged together make a fan, so a node on such a line has several.
 */
export class Smoothing {
  /** By corner. The corners of rigid elements have fans of their own. */
  readonly fanOf: Int32Array;
  readonly fanCount: number;
  /** By corner: its weight in its fan, which grows with its element's size. */
  private readonly weights: Float64Array;
  /** By rigid body, and then by its node. */
  private borders?: FansAtNode[][];

  constructor(
    private readonly structure: FramedPlate,
    private readonly bodies: Bodies,
  ) {
    const { mesh } = structure;
    const joined = this.joinCorners();
    this.fanOf = new Int32Array(mesh.cornerNodes.length);
    let count = 0;
    for (let corner = 0; corner < this.fanOf.length; corner++) {
      const first = joined.find(corner);
      this.fanOf[corner] = first === corner ? count++ : this.fanOf[first];
    }
    this.fanCount = count;
    this.weights = this.cornerWeights();
  }

  /** By fan. A rigid element takes the values of the elements around it at its edge, and their mean inside. */
  smooth({ xx, yy, xy }: Moments): PlateForces<Float64Array> {
    const moments = { xx: this.mean(xx), yy: this.mean(yy), xy: this.mean(xy) };
    const forces = { ...moments, ...this.shearsOf(moments) };
    this.fillBodies(Object.values(forces));
    return forces;
  }

  private mean(byCorner: Float64Array): Float64Array {
    const { fanOf, weights } = this;
    const byFan = new Float64Array(this.fanCount);
    for (let corner = 0; corner < fanOf.length; corner++)
      byFan[fanOf[corner]] += weights[corner] * byCorner[corner];
    return byFan;
  }

  /** From the gradients of the averaged moments. */
  private shearsOf({ xx, yy, xy }: Moments): Record<'shearX' | 'shearY', Float64Array> {
    const { fanOf, weights } = this;
    const { mesh } = this.structure;
    const [shearX, shearY] = [new Float64Array(this.fanCount), new Float64Array(this.fanCount)];
    for (let cell = 0; cell < mesh.cellCount; cell++) {
      const twiceArea = 2 * mesh.cellArea(cell);
      let alongX = 0;
      let alongY = 0;
      for (let corner = 0; corner < 3; corner++) {
        const next = mesh.cornerNode(cell, (corner + 1) % 3);
        const last = mesh.cornerNode(cell, (corner + 2) % 3);
        const gradientX = (mesh.y(next) - mesh.y(last)) / twiceArea;
        const gradientY = (mesh.x(last) - mesh.x(next)) / twiceArea;
        const fan = fanOf[3 * cell + corner];
        alongX += gradientX * xx[fan] + gradientY * xy[fan];
        alongY += gradientX * xy[fan] + gradientY * yy[fan];
      }
      for (let corner = 3 * cell; corner < 3 * cell + 3; corner++) {
        shearX[fanOf[corner]] += weights[corner] * alongX;
        shearY[fanOf[corner]] += weights[corner] * alongY;
      }
    }
    return { shearX, shearY };
  }

  private fillBodies(fields: readonly Float64Array[]): void {
    this.borders ??= this.bodies.list.map(({ nodes }) => nodes.map((node) => this.fansAt(node)));
    for (const field of fields) for (const nodes of this.borders) fillBody(field, nodes);
  }

  private fansAt(node: number): FansAtNode {
    const { mesh } = this.structure;
    const corners = mesh.cornersAt(node);
    const [inside, outside] = [true, false].map((isRigid) => [
      ...new Set(
        corners
          .filter((corner) => this.bodies.ofCell[mesh.cellOfCorner(corner)] >= 0 === isRigid)
          .map((corner) => this.fanOf[corner]),
      ),
    ]);
    return { inside, outside };
  }

  private joinCorners(): DisjointSets {
    const { mesh, plates, beams, creases } = this.structure;
    const { ofCell } = this.bodies;
    const keyOf = (a: number, b: number): number => Math.min(a, b) * mesh.nodeCount + Math.max(a, b);
    const breaks = new Set<number>();
    const onBreak = new Uint8Array(mesh.nodeCount);
    for (const run of [...creases, ...beams.map(({ nodes }) => nodes)]) {
      run.slice(1).forEach((node, index) => breaks.add(keyOf(run[index], node)));
      for (const node of run) onBreak[node] = 1;
    }
    const joined = new DisjointSets(mesh.cornerNodes.length);
    for (let cell = 0; cell < mesh.cellCount; cell++) {
      for (let side = 0; side < 3; side++) {
        const start = mesh.cornerNode(cell, side);
        const end = mesh.cornerNode(cell, (side + 1) % 3);
        const other = start < end ? mesh.neighbour(cell, side) : -1;
        if (other < 0 || ofCell[cell] !== ofCell[other]) continue;
        if (plates[mesh.zoneOf[cell]].rigidity !== plates[mesh.zoneOf[other]].rigidity) continue;
        if (onBreak[start] && breaks.has(keyOf(start, end))) continue;
        const facing = sideFrom(mesh, other, end);
        joined.join(3 * cell + side, 3 * other + ((facing + 1) % 3));
        joined.join(3 * cell + ((side + 1) % 3), 3 * other + facing);
      }
    }
    return joined;
  }

  private cornerWeights(): Float64Array {
    const { mesh } = this.structure;
    const { fanOf } = this;
    const weights = new Float64Array(fanOf.length);
    const sums = new Float64Array(this.fanCount);
    for (let cell = 0; cell < mesh.cellCount; cell++) {
      const size = Math.sqrt(mesh.cellArea(cell));
      for (let corner = 3 * cell; corner < 3 * cell + 3; corner++) {
        weights[corner] = size;
        sums[fanOf[corner]] += size;
      }
    }
    for (let corner = 0; corner < fanOf.length; corner++) weights[corner] /= sums[fanOf[corner]];
    return weights;
  }
}

/** The side of a triangle that starts at one of its nodes. */
export function sideFrom(mesh: FramedPlate['mesh'], cell: number, node: number): number {
  return mesh.cornerNode(cell, 0) === node ? 0 : mesh.cornerNode(cell, 1) === node ? 1 : 2;
}

function fillBody(field: Float64Array, nodes: readonly FansAtNode[]): void {
  let sum = 0;
  let count = 0;
  for (const { inside, outside } of nodes) {
    if (outside.length === 0) continue;
    let mean = 0;
    for (const fan of outside) mean += field[fan] / outside.length;
    for (const fan of inside) field[fan] = mean;
    sum += mean;
    count++;
  }
  for (const { inside, outside } of nodes)
    if (outside.length === 0) for (const fan of inside) field[fan] = sum / (count || 1);
}
