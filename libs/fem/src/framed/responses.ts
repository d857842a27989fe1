import type { ForceSum } from '@loadpath/contracts/mat';
import type { Point } from '@loadpath/geometry';
import type { TriangleMesh } from '@loadpath/mesh';
import { CornerMoments, type Moments } from '../elements/triangle-bending';
import type { CellLoads } from '../loads/cell-loads';
import { Resultant } from '../loads/resultant';
import { beamForces, type BeamForces } from './beam';
import { type Elements, MATRIX, SIZE } from './elements';
import type { PlateForces } from '../elements/plate-forces';
import type { Smoothing } from './smoothing';

/** A structure's responses to several sets of loads. `vector` is the place of a set. */
export class Responses {
  readonly mesh: TriangleMesh;
  private readonly smoothed: PlateForces<Float64Array>[] = [];
  private readonly unbalanced = new Map<number, Float64Array[]>();
  private readonly weights = new Float64Array(SIZE);
  private bending?: CornerMoments;
  private membersByNode?: Map<number, number[]>;

  /** `nodalLoads` and `displacements` are by vector, and then by freedom. */
  constructor(
    readonly elements: Elements,
    private readonly matrices: Float64Array,
    readonly smoothing: Smoothing,
    readonly loads: readonly CellLoads[],
    readonly nodalLoads: readonly Float64Array[],
    readonly displacements: readonly Float64Array[],
  ) {
    this.mesh = elements.structure.mesh;
  }

  /** Each element's own moments at its corners. The next call writes over them. */
  cornerMoments(vector: number): Moments {
    const { mesh, elements } = this;
    const { plates } = elements.structure;
    this.bending ??= new CornerMoments({ mesh, plates, isRigid: (cell) => elements.isRigid(cell) });
    return this.bending.under(this.displacements[vector]);
  }

  /** By fan of the smoothing. */
  smoothForces(vector: number): PlateForces<Float64Array> {
    return (this.smoothed[vector] ??= this.smoothing.smooth(this.cornerMoments(vector)));
  }

  /** The smoothed forces at a point of a cell, from its area coordinates. */
  forcesIn(vector: number, cell: number, shares: readonly number[]): PlateForces {
    const { xx, yy, xy, shearX, shearY } = this.smoothForces(vector);
    const { fanOf } = this.smoothing;
    const a = fanOf[3 * cell];
    const b = fanOf[3 * cell + 1];
    const c = fanOf[3 * cell + 2];
    const first = shares[0];
    const second = shares[1];
    const third = shares[2];
    return {
      xx: first * xx[a] + second * xx[b] + third * xx[c],
      yy: first * yy[a] + second * yy[b] + third * yy[c],
      xy: first * xy[a] + second * xy[b] + third * xy[c],
      shearX: first * shearX[a] + second * shearX[b] + third * shearX[c],
      shearY: first * shearY[a] + second * shearY[b] + third * shearY[c],
    };
  }

  displacementIn(vector: number, cell: number, shares: readonly number[]): Displacement {
    return displacementIn(this.mesh, this.displacements[vector], cell, shares);
  }

  areaCoordinates(cell: number, point: Point): number[] {
    return this.mesh.weightsAt(cell, point);
  }

  /** They are zero in a beam inside a rigid body. */
  beamForces(vector: number, beam: number): BeamForces {
    const { mesh, elements } = this;
    const { nodes, section } = elements.structure.beams[beam];
    if (elements.bodies.join(...nodes)) return { startMoment: 0, endMoment: 0, shear: 0, torque: 0 };
    const u = nodes.flatMap((node) => [...this.displacements[vector].subarray(3 * node, 3 * node + 3)]);
    return beamForces(mesh.point(nodes[0]), mesh.point(nodes[1]), section, u);
  }

  /** On the plate, about the spring's own point. */
  springReaction(vector: number, spring: number): ForceSum {
    const { node, at, stiffness } = this.elements.structure.springs[spring];
    const [Dz, Rx, Ry] = this.displacements[vector].subarray(3 * node, 3 * node + 3);
    const rise = Dz + Rx * (at[1] - this.mesh.y(node)) - Ry * (at[0] - this.mesh.x(node));
    const [Fz, Mx, My] = [0, 3, 6].map(
      (row) => -(stiffness[row] * rise + stiffness[row + 1] * Rx + stiffness[row + 2] * Ry),
    );
    return { Fz, Mx, My };
  }

  /** On the plate, at a restrained node. The restraints of a rigid body all act at one of its nodes. */
  restraintReaction(vector: number, node: number): ForceSum {
    const { mesh, elements } = this;
    const body = elements.bodies.bodyAt(node);
    const sum = new Resultant(mesh.point(node));
    if (body && body.restrainedNode !== node) return sum.sum();
    for (const other of body?.nodes ?? [node]) {
      const [Fz, Mx, My] = this.unbalancedAt(other).map((values) => values[vector]);
      sum.addAt(mesh.point(other), { Fz, Mx, My });
    }
    for (const spring of body?.bearings ?? []) {
      const { Fz, Mx, My } = this.springReaction(vector, spring);
      sum.addAt(elements.structure.springs[spring].at, { Fz: -Fz, Mx: -Mx, My: -My });
    }
    return sum.sum();
  }

  /**
   * Adds to `target`, by vector, the work that the forces of its nodes on an element do in a virtual displacement:
   * Dz, Rx and Ry of each of its nodes in turn.
   */
  addWork(element: number, virtual: Float64Array, target: Float64Array): void {
    const { matrices, weights, displacements } = this;
    const nodes = this.elements.nodesOf(element);
    const size = 3 * nodes.length;
    for (let row = 0; row < size; row++) weights[row] = 0;
    // The matrix is symmetric, and most of a virtual displacement is zero.
    for (let column = 0, first = MATRIX * element; column < size; column++, first += SIZE) {
      const moved = virtual[column];
      if (moved !== 0) for (let row = 0; row < size; row++) weights[row] += matrices[first + row] * moved;
    }
    for (let vector = 0; vector < displacements.length; vector++) {
      const u = displacements[vector];
      for (let corner = 0; corner < nodes.length; corner++) {
        const at = 3 * nodes[corner];
        const own = 3 * corner;
        target[vector] += weights[own] * u[at] + weights[own + 1] * u[at + 1] + weights[own + 2] * u[at + 2];
      }
    }
  }

  /**
   * Fz, Mx and My, each by vector: what a node exerts on its elements beyond its own load. A restraint or a rigid
   * body supplies it. Springs that press on an area are left out.
   */
  unbalancedAt(node: number): Float64Array[] {
    const known = this.unbalanced.get(node);
    if (known) return known;
    const { mesh, elements, nodalLoads } = this;
    const meeting = [
      ...mesh.cornersAt(node).map((corner) => mesh.cellOfCorner(corner)),
      ...this.membersAt(node),
    ];
    const virtual = new Float64Array(SIZE);
    const sums = [0, 1, 2].map((kind) => {
      const sum = new Float64Array(nodalLoads.length).map(
        (_, vector) => -nodalLoads[vector][3 * node + kind],
      );
      for (const element of meeting.filter((other) => !elements.isRigid(other))) {
        virtual.fill(0)[3 * elements.nodesOf(element).indexOf(node) + kind] = 1;
        this.addWork(element, virtual, sum);
      }
      return sum;
    });
    this.unbalanced.set(node, sums);
    return sums;
  }

  /** The beams and the springs at a node, as elements, but for springs that press on an area. */
  membersAt(node: number): readonly number[] {
    if (!this.membersByNode) {
      const { elements } = this;
      const byNode = (this.membersByNode = new Map<number, number[]>());
      for (let element = elements.firstBeam; element < elements.count; element++) {
        if (
          element >= elements.firstSpring &&
          elements.structure.springs[element - elements.firstSpring].area
        )
          continue;
        for (const own of elements.nodesOf(element)) byNode.set(own, [...(byNode.get(own) ?? []), element]);
      }
    }
    return this.membersByNode.get(node) ?? [];
  }
}

type Displacement = Record<'Dz' | 'Rx' | 'Ry', number>;

/** At a point of a cell, from its area coordinates. Along each side Dz is the parabola that the slopes at its ends give. */
export function displacementIn(
  mesh: TriangleMesh,
  u: Float64Array,
  cell: number,
  shares: readonly number[],
): Displacement {
  const sum = { Dz: 0, Rx: 0, Ry: 0 };
  for (let corner = 0; corner < 3; corner++) {
    const from = mesh.cornerNode(cell, corner);
    const to = mesh.cornerNode(cell, (corner + 1) % 3);
    const dx = mesh.x(to) - mesh.x(from);
    const dy = mesh.y(to) - mesh.y(from);
    const bulge = (dy * (u[3 * from + 1] - u[3 * to + 1]) - dx * (u[3 * from + 2] - u[3 * to + 2])) / 2;
    sum.Dz += shares[corner] * (u[3 * from] + shares[(corner + 1) % 3] * bulge);
    sum.Rx += shares[corner] * u[3 * from + 1];
    sum.Ry += shares[corner] * u[3 * from + 2];
  }
  return sum;
}
