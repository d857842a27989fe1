import type { Plate } from '../elements/plate';
import { Triangles } from '../elements/triangles';
import { beamEndForces, beamForces } from './beam';
import { type Bodies, product, rigidLink, transposed } from './bodies';
import type { FramedPlate } from './structure';

/** Every element's matrix has a triangle's size. A beam uses two of its three nodes, and a spring one. */
export const SIZE = 9;
export const MATRIX = SIZE * SIZE;

/** The elements' matrices, each on its element's own nodes. Triangles of one shape share one. */
export interface Matrices {
  /** By element: the place of its matrix, or -1 if it is rigid. */
  matrixOf: Int32Array;
  values: Float64Array;
}

/** The triangles, the beams and the springs of a structure as one list, in that order. */
export class Elements {
  readonly count: number;
  readonly firstBeam: number;
  readonly firstSpring: number;
  readonly triangles: Triangles;

  constructor(
    readonly structure: FramedPlate,
    readonly bodies: Bodies,
  ) {
    this.firstBeam = structure.mesh.cellCount;
    this.firstSpring = this.firstBeam + structure.beams.length;
    this.count = this.firstSpring + structure.springs.length;
    this.triangles = new Triangles(structure.mesh);
  }

  nodesOf(element: number): readonly number[] {
    const { mesh, beams, springs } = this.structure;
    if (element < this.firstBeam) return mesh.nodesOf(element);
    return element < this.firstSpring
      ? beams[element - this.firstBeam].nodes
      : [springs[element - this.firstSpring].node];
  }

  /** Three for each element, padded with -1. */
  allNodes(): Int32Array {
    const nodes = new Int32Array(3 * this.count).fill(-1);
    nodes.set(this.structure.mesh.cornerNodes);
    for (let element = this.firstBeam; element < this.count; element++)
      nodes.set(this.nodesOf(element), 3 * element);
    return nodes;
  }

  /** An element inside a rigid body takes no strain, and is left out. */
  isRigid(element: number): boolean {
    if (element < this.firstBeam) return this.bodies.ofCell[element] >= 0;
    return (
      element < this.firstSpring && this.bodies.join(...this.structure.beams[element - this.firstBeam].nodes)
    );
  }

  touchesBody(element: number): boolean {
    const { ofNode } = this.bodies;
    if (element >= this.firstBeam) return this.nodesOf(element).some((node) => ofNode[node] >= 0);
    const { cornerNodes } = this.structure.mesh;
    const first = 3 * element;
    return (
      ofNode[cornerNodes[first]] >= 0 ||
      ofNode[cornerNodes[first + 1]] >= 0 ||
      ofNode[cornerNodes[first + 2]] >= 0
    );
  }

  private plateOf(cell: number): Plate {
    return this.structure.plates[this.structure.mesh.zoneOf[cell]];
  }

  /** Writes an element's matrix, on its own nodes. */
  writeMatrix(element: number, target: Float64Array, start: number): void {
    if (element < this.firstBeam)
      return this.triangles.writeStiffness(element, this.plateOf(element), target, start);
    const { mesh, beams, springs } = this.structure;
    if (element < this.firstSpring) {
      const { nodes, section } = beams[element - this.firstBeam];
      const [from, to] = nodes.map((node) => mesh.point(node));
      for (let freedom = 0; freedom < 6; freedom++) {
        const unit = [0, 0, 0, 0, 0, 0].with(freedom, 1);
        target.set(beamEndForces(from, to, beamForces(from, to, section, unit)), start + SIZE * freedom);
      }
      return;
    }
    const { node, at, stiffness } = springs[element - this.firstSpring];
    const link = rigidLink(at[0] - mesh.x(node), at[1] - mesh.y(node));
    const atNode = product(transposed(link), product(stiffness, link));
    for (let row = 0; row < 3; row++) target.set(atNode.subarray(3 * row, 3 * row + 3), start + SIZE * row);
  }
}
