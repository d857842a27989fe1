import { clipToHalfPlane, type Point } from '@loadpath/geometry';
import { ROUND_OFF } from '@loadpath/mesh';
import type { Length } from '@loadpath/units';
import { bendingShare } from '../elements/plate';
import { forPointsOf, type LoadPiece, pieceBefore, pressureOver } from '../loads/pieces';
import { Resultant } from '../loads/resultant';
import { CutLine } from './cut-line';
import { SIZE } from './elements';
import type { Responses } from './responses';
import { sideFrom } from './smoothing';

/** By vector. Tension on top is positive, and the shear is positive where the moment grows from left to right. */
interface SectionForces {
  moment: Float64Array;
  shear: Float64Array;
}

export interface CutForces {
  /** Without openings. */
  width: Length;
  /** Of the plate, with the rigid bodies that the line passes through. */
  slab: SectionForces;
  beams: SectionForces;
}

function noForces(vectors: number): SectionForces {
  return { moment: new Float64Array(vectors), shear: new Float64Array(vectors) };
}

const UNIT_LOADS = [
  { Fz: 1, Mx: 0, My: 0 },
  { Fz: 0, Mx: 1, My: 0 },
  { Fz: 0, Mx: 0, My: 1 },
];
/** By side: the area coordinates of its middle. */
const MIDDLES = [
  [0.5, 0.5, 0],
  [0, 0.5, 0.5],
  [0.5, 0, 0.5],
];
/** Virtual displacements of one element's nodes, which are written afresh for each. */
const [LIFT, TURN] = [new Float64Array(SIZE), new Float64Array(SIZE)];
/** Likewise, the offsets of one triangle's corners. */
const OFFSETS = new Float64Array(3);

/**
 * The forces across a line of any direction, which need not follow the sides of elements.
 *
 * The triangles that the line crosses join the nodes on its left to those on its right, so their nodal forces are
 * all that passes. The loads on them are then put back where they truly lie. Across a whole plate that is statics,
 * exactly. Where the line stops inside the plate, the nodal forces also hold what acts on the last side crossed; that
 * is found from the smoothed moments and taken off, so cuts that meet end to end add up.
 */
export class Cut implements CutForces {
  width: Length = 0;
  readonly slab: SectionForces;
  readonly beams: SectionForces;
  readonly line: CutLine;
  /** The line is where `normal · point` equals this. */
  private readonly limit: number;

  constructor(
    private readonly responses: Responses,
    start: Point,
    end: Point,
  ) {
    const { mesh, elements, displacements } = responses;
    this.slab = noForces(displacements.length);
    this.beams = noForces(displacements.length);
    const line = (this.line = new CutLine(mesh, elements.bodies, start, end));
    this.limit = line.normal[0] * start[0] + line.normal[1] * start[1];
    for (let place = 0; place < line.crossings.length; place++) this.addCrossing(place);
    for (const [body, share] of line.bodyShares) this.addBody(body, share);
    if (elements.structure.beams.length > 0) this.addBeams();
  }

  private addCrossing(place: number): void {
    const { responses, line } = this;
    const { cell, enters, leaves, entrySide, exitSide, share } = line.crossings[place];
    this.width += Math.max(0, Math.min(line.length, leaves) - Math.max(0, enters));
    if (!responses.elements.isRigid(cell)) this.addElement(this.slab, cell, share);
    this.putLoadsBack(cell, share);
    for (let way = -1; way <= 1; way += 2) {
      const side = way < 0 ? entrySide : exitSide;
      const other = responses.mesh.neighbour(cell, side);
      if (other >= 0 && line.shareOfCell(other, place + way) !== share)
        this.takeOffSide(cell, side, other, share);
    }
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

  /** The shear is the work done when the right nodes rise, and the moment when they turn about the line. */
  private addElement(target: SectionForces, element: number, share: number): void {
    const { responses, line } = this;
    const nodes = responses.elements.nodesOf(element);
    for (let corner = 0; corner < nodes.length; corner++) {
      const moves = line.isRight(nodes[corner]) ? share : 0;
      LIFT[3 * corner] = moves;
      TURN[3 * corner] = -moves * line.offsetOf(nodes[corner]);
      TURN[3 * corner + 1] = moves * line.along[0];
      TURN[3 * corner + 2] = moves * line.along[1];
    }
    responses.addWork(element, LIFT, target.shear);
    responses.addWork(element, TURN, target.moment);
  }

  /** A beam element runs along a side of a triangle, so the line crosses it only where it crosses that side. */
  private addBeams(): void {
    const { responses, line } = this;
    const { mesh, elements } = responses;
    const nodes = new Set(line.crossings.flatMap(({ cell }) => mesh.nodesOf(cell)));
    for (const element of new Set([...nodes].flatMap((node) => responses.membersAt(node)))) {
      if (element >= elements.firstSpring) continue;
      const [first, second] = elements.nodesOf(element);
      if (line.isRight(first) === line.isRight(second)) continue;
      this.addElement(this.beams, element, line.shareOfPoint(line.positionBetween(first, second)));
    }
  }

  /** What passes through a rigid body balances all else that acts on its left part. */
  private addBody(index: number, share: number): void {
    const { responses, line, slab } = this;
    const { bodies, structure } = responses.elements;
    const { nodes, bearings, restrainedNode } = bodies.list[index];
    for (const node of nodes.filter((other) => !line.isRight(other))) {
      const [[force, aboutX, aboutY], offset] = [responses.unbalancedAt(node), line.offsetOf(node)];
      responses.displacements.forEach((_, vector) => {
        this.add(slab, vector, share, offset, force[vector], aboutX[vector], aboutY[vector]);
        if (node !== restrainedNode) return;
        const { Fz, Mx, My } = responses.restraintReaction(vector, node);
        this.add(slab, vector, -share, offset, Fz, Mx, My);
      });
    }
    for (const spring of bearings) {
      const { at, area = [] } = structure.springs[spring];
      const left = area.map((loop) => clipToHalfPlane(loop, line.normal, this.limit));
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

  /** Adds the loads that went to a triangle's left nodes, and takes off those that lie on its left part. */
  private putLoadsBack(cell: number, share: number): void {
    const { responses, line, slab } = this;
    const { mesh, loads } = responses;
    const third = mesh.cellArea(cell) / 3;
    let force = 0;
    let moment = 0;
    for (let corner = 0; corner < 3; corner++) {
      const node = mesh.cornerNode(cell, corner);
      OFFSETS[corner] = line.offsetOf(node);
      if (line.isRight(node)) continue;
      force += third;
      moment -= third * OFFSETS[corner];
    }
    const left = leftPartOf(OFFSETS);
    force -= 3 * third * left.share;
    moment += 3 * third * left.moment;
    for (let vector = 0; vector < loads.length; vector++) {
      const { uniform, pieces } = loads[vector];
      slab.shear[vector] += share * uniform[cell] * force;
      slab.moment[vector] += share * uniform[cell] * moment;
      const own = pieces.get(cell);
      if (own) for (const piece of own) this.putPieceBack(cell, piece, vector, share);
    }
  }

  private putPieceBack(cell: number, piece: LoadPiece, vector: number, share: number): void {
    const { responses, line, slab } = this;
    const nodes = responses.mesh.nodesOf(cell);
    forPointsOf(piece, (at, { Fz, Mx, My }) =>
      responses.areaCoordinates(cell, at).forEach((weight, corner) => {
        if (!line.isRight(nodes[corner]))
          this.add(slab, vector, share * weight, line.offsetOf(nodes[corner]), Fz, Mx, My);
      }),
    );
    const left = pieceBefore(piece, line.normal, this.limit);
    if (left)
      forPointsOf(left, (at, { Fz, Mx, My }) =>
        this.add(slab, vector, -share, line.offsetAt(...at), Fz, Mx, My),
      );
  }

  /**
   * The nodal forces on the right are the work done when only those nodes move. A crossed side then bends smoothly,
   * where a true cut would break at the line. This takes off the work that the difference does on that side. It
   * cancels between neighbours that count alike, and at an edge of the plate it is real.
   */
  private takeOffSide(cell: number, side: number, other: number, share: number): void {
    const { responses, line, slab } = this;
    const { mesh, elements } = responses;
    const from = mesh.cornerNode(cell, side);
    const to = mesh.cornerNode(cell, (side + 1) % 3);
    const left = line.isRight(to) ? from : to;
    const right = left === from ? to : from;
    const dx = mesh.x(right) - mesh.x(left);
    const dy = mesh.y(right) - mesh.y(left);
    const length = Math.hypot(dx, dy);
    if (length <= ROUND_OFF) return;
    const outwardX = (mesh.y(to) - mesh.y(from)) / length;
    const outwardY = (mesh.x(from) - mesh.x(to)) / length;
    const beside = [cell, other].filter((it) => !elements.isRigid(it));
    if (beside.length === 0) return;
    const bending =
      beside.reduce((sum, it) => sum + bendingShare(elements.plateOf(it), length), 0) / beside.length;
    const normalX = line.normal[0];
    const normalY = line.normal[1];
    const beyond = 1 - line.shareBetween(left, right);
    const offset = line.offsetOf(right);
    // Integrals along the side of the slopes and of Dz, smooth less broken, when the right turns about the line.
    const sway = (bending * ((dx * normalX + dy * normalY) / 2 - offset)) / length;
    const slopeX = sway * dx + normalX * length * (beyond - 0.5);
    const slopeY = sway * dy + normalY * length * (beyond - 0.5);
    const rise = (-offset * length * (1 - beyond)) / 2;
    for (const it of beside) {
      const middle = MIDDLES[sideFrom(mesh, it, it === cell ? from : to)];
      for (let vector = 0; vector < slab.moment.length; vector++) {
        const { xx, yy, xy, shearX, shearY } = responses.forcesIn(vector, it, middle);
        const momentX = xx * outwardX + xy * outwardY;
        const momentY = xy * outwardX + yy * outwardY;
        const shear = shearX * outwardX + shearY * outwardY;
        const weight = share / beside.length;
        slab.moment[vector] += weight * (slopeX * momentX + slopeY * momentY - rise * shear);
        slab.shear[vector] +=
          weight * ((bending * (dx * momentX + dy * momentY)) / length - length * (0.5 - beyond) * shear);
      }
    }
  }
}

/** The part of a triangle to the left of a line, from its corners' offsets: its area and first moment, over the whole area. */
function leftPartOf(offsets: Float64Array): { share: number; moment: Length } {
  const left = Number(offsets[0] < 0) + Number(offsets[1] < 0) + Number(offsets[2] < 0);
  const whole = (offsets[0] + offsets[1] + offsets[2]) / 3;
  if (left === 0 || left === 3) return { share: left / 3, moment: left === 3 ? whole : 0 };
  // The line cuts a smaller triangle off at the corner that is alone on its side.
  let alone = 0;
  while (offsets[alone] < 0 !== (left === 1)) alone++;
  const tip = offsets[alone];
  const share = (tip * tip) / ((tip - offsets[(alone + 1) % 3]) * (tip - offsets[(alone + 2) % 3]));
  const moment = (share * tip) / 3;
  return left === 1 ? { share, moment } : { share: 1 - share, moment: whole - moment };
}
