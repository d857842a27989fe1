import type { ForceSum } from '@loadpath/contracts/mat';
import type { Point } from '@loadpath/geometry';
import type { TriangleMesh } from '@loadpath/mesh';
import type { CellLoads } from '../loads/cell-loads';
import { Resultant } from '../loads/resultant';
import { beamForces, type BeamForces } from './beam';
import { CutLine } from './cut-line';
import { type Elements, type Matrices, MATRIX, SIZE } from './elements';
import { SolvedPlate } from './solved-plate';

/** A structure's responses to several sets of loads. `vector` is the place of a set. */
export class Responses {
  readonly mesh: TriangleMesh;
  /** Whether any load is other than a uniform pressure on whole cells. */
  readonly hasPieces: boolean;
  private readonly unbalanced = new Map<number, Float64Array[]>();
  private solvedPlate?: SolvedPlate;
  private cutLine?: CutLine;
  private membersByNode?: Map<number, number[]>;

  /** `nodalLoads` and `displacements` are by vector, and then by freedom. */
  constructor(
    readonly elements: Elements,
    private readonly matrices: Matrices,
    readonly loads: readonly CellLoads[],
    readonly nodalLoads: readonly Float64Array[],
    readonly displacements: readonly Float64Array[],
  ) {
    this.mesh = elements.structure.mesh;
    this.hasPieces = loads.some(({ pieces }) => pieces.size > 0);
  }

  /** The plate's moments and shears. */
  get plate(): SolvedPlate {
    return (this.solvedPlate ??= new SolvedPlate(
      this.elements,
      this.matrices,
      this.loads,
      this.displacements,
    ));
  }

  /** One line serves every cut, each in its turn. */
  get line(): CutLine {
    return (this.cutLine ??= new CutLine(this.mesh, this.plate));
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

  /** Adds to `target`, by vector, the force of one freedom of a node on an element. */
  private addForce(element: number, node: number, kind: number, target: Float64Array): void {
    const { matrixOf, values } = this.matrices;
    const nodes = this.elements.nodesOf(element);
    const row = MATRIX * matrixOf[element] + SIZE * (3 * nodes.indexOf(node) + kind);
    this.displacements.forEach((u, vector) => {
      for (let column = 0; column < 3 * nodes.length; column++)
        target[vector] += values[row + column] * u[3 * nodes[(column / 3) | 0] + (column % 3)];
    });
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
    const sums = [0, 1, 2].map((kind) => {
      const sum = new Float64Array(nodalLoads.length).map(
        (_, vector) => -nodalLoads[vector][3 * node + kind],
      );
      for (const element of meeting) if (!elements.isRigid(element)) this.addForce(element, node, kind, sum);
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
