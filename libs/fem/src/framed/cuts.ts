import { clipToHalfPlane, type Point } from '@loadpath/geometry';
import type { Length } from '@loadpath/units';
import { forPointsOf, type LoadPiece, pieceBefore, pressureOver } from '../loads/pieces';
import { Resultant } from '../loads/resultant';
import type { CutLine, SectionForces } from './cut-line';
import type { Responses } from './responses';

export interface CutForces {
  /** Without openings. */
  width: Length;
  /** Of the plate, with the rigid bodies that the line passes through. */
  slab: SectionForces;
  beams: SectionForces;
}

const UNIT_LOADS = [
  { Fz: 1, Mx: 0, My: 0 },
  { Fz: 0, Mx: 1, My: 0 },
  { Fz: 0, Mx: 0, My: 1 },
];

/**
 * The forces across a line of any direction, which need not follow the sides of elements.
 *
 * The triangles that the line crosses join the nodes on its left to those on its right, so their nodal forces are
 * all that passes. The loads on them are then put back where they truly lie. Across a whole plate that is statics,
 * exactly. Where the line stops inside the plate, the nodal forces also hold what acts on the last side crossed; that
 * is found from the smoothed moments and taken off, so cuts that meet end to end add up.
 */
export class Cut implements CutForces {
  readonly width: Length;
  readonly slab: SectionForces;
  readonly beams: SectionForces;
  private readonly line: CutLine;

  constructor(
    private readonly responses: Responses,
    start: Point,
    end: Point,
  ) {
    const line = (this.line = responses.line.lay(start, end));
    const slab = (this.slab = line.sumTriangles());
    this.width = slab.width;
    if (responses.hasPieces) for (const { cell, share } of line.cells()) this.putPiecesBack(cell, share);
    for (const { body, share } of line.bodies()) this.addBody(body, share);
    this.beams = line.sumBeams(responses.elements.structure.beams.length > 0 ? this.beamsNear() : []);
  }

  /** The line is where `normal · point` equals `limit`. */
  private get halfPlane(): [normal: Point, limit: number] {
    const { start, along } = this.line;
    return [[along[1], -along[0]], along[1] * start[0] - along[0] * start[1]];
  }

  /** Adds a force that the right exerts on the left, at an offset from the line. */
  private add(
    target: SectionForces,
    vector: number,
    factor: number,
    offset: Length,
    Fz: number,
    Mx: number,
    My: number,
  ): void {
    const { along } = this.line;
    target.shear[vector] += factor * Fz;
    target.moment[vector] += factor * (Mx * along[0] + My * along[1] - Fz * offset);
  }

  /** A beam element runs along a side of a triangle, so the line crosses it only where it crosses that side. */
  private beamsNear(): Set<number> {
    const { responses, line } = this;
    const nodes = new Set(line.cells().flatMap(({ cell }) => responses.mesh.nodesOf(cell)));
    const members = [...nodes].flatMap((node) => responses.membersAt(node));
    return new Set(members.filter((element) => element < responses.elements.firstSpring));
  }

  /** What passes through a rigid body balances all else that acts on its left part. */
  private addBody(index: number, share: number): void {
    const { responses, line, slab } = this;
    const { bodies, structure } = responses.elements;
    const { nodes, bearings, restrainedNode } = bodies.list[index];
    for (const node of nodes.filter((other) => !line.isRight(other))) {
      const [[force, aboutX, aboutY], offset] = [
        responses.unbalancedAt(node),
        line.offsetAt(structure.mesh.point(node)),
      ];
      responses.displacements.forEach((_, vector) => {
        this.add(slab, vector, share, offset, force[vector], aboutX[vector], aboutY[vector]);
        if (node !== restrainedNode) return;
        const { Fz, Mx, My } = responses.restraintReaction(vector, node);
        this.add(slab, vector, -share, offset, Fz, Mx, My);
      });
    }
    for (const spring of bearings) {
      const { at, area = [] } = structure.springs[spring];
      const left = area.map((loop) => clipToHalfPlane(loop, ...this.halfPlane));
      const [ofForce, ofMx, ofMy] = UNIT_LOADS.map((unit) => {
        const intensity = pressureOver(area, at, unit);
        const sum = new Resultant(line.start);
        for (const outline of left) sum.addPiece({ type: 'area', outline, intensity });
        return sum;
      });
      responses.displacements.forEach((_, vector) => {
        const { Fz, Mx, My } = responses.springReaction(vector, spring);
        const sum = new Resultant(line.start);
        sum.add(ofForce, Fz);
        sum.add(ofMx, Mx);
        sum.add(ofMy, My);
        this.add(slab, vector, -share, 0, sum.Fz, sum.Mx, sum.My);
      });
    }
  }

  private putPiecesBack(cell: number, share: number): void {
    this.responses.loads.forEach(({ pieces }, vector) => {
      for (const piece of pieces.get(cell) ?? []) this.putPieceBack(cell, piece, vector, share);
    });
  }

  /** Adds what of a load went to a triangle's left nodes, and takes off what lies on its left part. */
  private putPieceBack(cell: number, piece: LoadPiece, vector: number, share: number): void {
    const { responses, line, slab } = this;
    const nodes = responses.mesh.nodesOf(cell);
    forPointsOf(piece, (at, { Fz, Mx, My }) =>
      responses.areaCoordinates(cell, at).forEach((weight, corner) => {
        if (!line.isRight(nodes[corner]))
          this.add(
            slab,
            vector,
            share * weight,
            line.offsetAt(responses.mesh.point(nodes[corner])),
            Fz,
            Mx,
            My,
          );
      }),
    );
    const left = pieceBefore(piece, ...this.halfPlane);
    if (left)
      forPointsOf(left, (at, { Fz, Mx, My }) =>
        this.add(slab, vector, -share, line.offsetAt(at), Fz, Mx, My),
      );
  }
}
