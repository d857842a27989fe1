import type { Point } from '@loadpath/geometry';
import { DisjointSets, ROUND_OFF } from '@loadpath/mesh';
import { group } from 'd3-array';
import type { FramedPlate } from './structure';

/** Rigid elements that are joined. Its first node carries its three unknowns. */
export interface Body {
  nodes: number[];
  cells: number[];
  centre: Point;
  /** 3 × 3: the first node's Dz, Rx and Ry for each unknown. The column of an unknown that a restraint removes is zero. */
  basis: Float64Array;
  /** A 3 × 3 matrix for each node in turn: its displacements for each unknown. */
  links: Float64Array;
  /** The node at which the reaction of its restraints is reported, if it has any. */
  restrainedNode?: number;
  /** The places of the springs that press on an area of it. */
  bearings: number[];
}

/** In radians, for each unit of an unknown. */
const NEGLIGIBLE_ROTATION = 1e-9;

const identity = (): Float64Array => Float64Array.of(1, 0, 0, 0, 1, 0, 0, 0, 1);

/** 3 × 3: the displacements at an offset from a point, for those of the point. */
export function rigidLink(dx: number, dy: number): Float64Array {
  return Float64Array.of(1, dy, -dx, 0, 1, 0, 0, 0, 1);
}

/** Of two 3 × 3 matrices. */
export function product(a: Float64Array, b: Float64Array): Float64Array {
  const result = new Float64Array(9);
  for (let row = 0; row < 9; row += 3) {
    for (let column = 0; column < 3; column++)
      result[row + column] = a[row] * b[column] + a[row + 1] * b[3 + column] + a[row + 2] * b[6 + column];
  }
  return result;
}

export function transposed(matrix: Float64Array): Float64Array {
  return matrix.map((_, place) => matrix[3 * (place % 3) + Math.floor(place / 3)]);
}

/** The rigid bodies as exact constraints: each node of a body follows the unknowns of its first node. */
export class Bodies {
  readonly list: Body[] = [];
  /** By node, and by cell: its place in `list`, or -1. */
  readonly ofNode: Int32Array;
  readonly ofCell: Int32Array;
  /** By freedom: itself if it is an unknown, or else -1. */
  readonly unknowns: Int32Array;

  constructor(private readonly structure: FramedPlate) {
    const { mesh, restrained, springs } = structure;
    this.ofNode = new Int32Array(mesh.nodeCount).fill(-1);
    this.ofCell = new Int32Array(mesh.cellCount).fill(-1);
    const unknowns = (this.unknowns = new Int32Array(3 * mesh.nodeCount));
    for (let freedom = 0; freedom < unknowns.length; freedom++) unknowns[freedom] = freedom;
    this.gather();
    springs.forEach(({ node, area }, index) => area && this.bodyAt(node)?.bearings.push(index));
    for (const freedom of restrained) {
      const body = this.bodyAt(Math.floor(freedom / 3));
      if (body) this.restrain(body, freedom);
      else this.unknowns[freedom] = -1;
    }
    for (const body of this.list) {
      body.nodes.forEach((node, index) => body.links.set(this.linkOf(body, node), 9 * index));
      for (const node of body.nodes.slice(1)) this.unknowns.fill(-1, 3 * node, 3 * node + 3);
    }
  }

  bodyAt(node: number): Body | undefined {
    return this.ofNode[node] < 0 ? undefined : this.list[this.ofNode[node]];
  }

  /** Whether two nodes move as one. */
  join(first: number, second: number): boolean {
    return this.ofNode[first] >= 0 && this.ofNode[first] === this.ofNode[second];
  }

  /** Moves the loads on each body to its unknowns, in place. */
  condense(loads: Float64Array): void {
    for (const body of this.list) condense(body, loads);
  }

  /** Gives every node of each body its displacements from the body's unknowns, in place. */
  expand(displacements: Float64Array): void {
    for (const body of this.list) expand(body, displacements);
  }

  private gather(): void {
    const { mesh, bodies } = this.structure;
    const joined = new DisjointSets(mesh.nodeCount);
    for (const { cells } of bodies)
      for (const cell of cells)
        for (const node of mesh.nodesOf(cell)) joined.join(mesh.cornerNode(cells[0], 0), node);
    const rigidCells = new Set(bodies.flatMap(({ cells }) => [...cells]));
    const cellsByRoot = group(rigidCells, (cell) => joined.find(mesh.cornerNode(cell, 0)));
    for (const cells of cellsByRoot.values()) {
      const nodes = [...new Set(cells.flatMap((cell) => mesh.nodesOf(cell)))];
      for (const cell of cells) this.ofCell[cell] = this.list.length;
      for (const node of nodes) this.ofNode[node] = this.list.length;
      this.list.push({
        nodes,
        cells,
        centre: mesh.planArea(cells).centroid,
        basis: identity(),
        links: new Float64Array(9 * nodes.length),
        bearings: [],
      });
    }
  }

  /** 3 × 3: a node's displacements for each unknown of its body. */
  private linkOf({ nodes: [first], basis }: Body, node: number): Float64Array {
    const { mesh } = this.structure;
    return product(rigidLink(mesh.x(node) - mesh.x(first), mesh.y(node) - mesh.y(first)), basis);
  }

  /** Writes one unknown of a body in terms of the others, unless earlier restraints already hold this freedom. */
  private restrain(body: Body, freedom: number): void {
    const node = Math.floor(freedom / 3);
    const row = this.linkOf(body, node).subarray(3 * (freedom % 3), 3 * (freedom % 3) + 3);
    const sizes = [...row].map(Math.abs);
    const pivot = sizes.indexOf(Math.max(...sizes));
    body.restrainedNode ??= node;
    if (sizes[pivot] <= (freedom % 3 === 0 ? ROUND_OFF : NEGLIGIBLE_ROTATION)) return;
    const elimination = identity();
    elimination.set(
      row.map((weight, unknown) => (unknown === pivot ? 0 : -weight / row[pivot])),
      3 * pivot,
    );
    body.basis = product(body.basis, elimination);
    this.unknowns[3 * body.nodes[0] + pivot] = -1;
  }
}

function condense({ nodes, links }: Body, loads: Float64Array): void {
  let a = 0;
  let b = 0;
  let c = 0;
  for (let index = 0, row = 0; index < nodes.length; index++) {
    for (let freedom = 3 * nodes[index], end = freedom + 3; freedom < end; freedom++, row += 3) {
      const load = loads[freedom];
      a += links[row] * load;
      b += links[row + 1] * load;
      c += links[row + 2] * load;
    }
  }
  loads[3 * nodes[0]] = a;
  loads[3 * nodes[0] + 1] = b;
  loads[3 * nodes[0] + 2] = c;
}

function expand({ nodes, links }: Body, displacements: Float64Array): void {
  const a = displacements[3 * nodes[0]];
  const b = displacements[3 * nodes[0] + 1];
  const c = displacements[3 * nodes[0] + 2];
  for (let index = 0, row = 0; index < nodes.length; index++) {
    for (let freedom = 3 * nodes[index], end = freedom + 3; freedom < end; freedom++, row += 3)
      displacements[freedom] = links[row] * a + links[row + 1] * b + links[row + 2] * c;
  }
}
