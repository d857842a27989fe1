import { Doubles } from '@loadpath/wasm/assembly/arrays';
import { next, previous } from '@loadpath/wasm/assembly/sides';
import { bendingShareOf } from './bending';
import { Crossing, CutLine, ROUND_OFF } from './cut-line';
import { FORCES, Smoothing } from './smoothing';
import { NONE, SolvedPlate } from './solved-plate';

const SIZE = 9;
/** The nodal forces of one element that do work when its right nodes rise, and when they turn. */
const LIFT = changetype<Doubles>(memory.data(8 * SIZE, 8));
const TURN = changetype<Doubles>(memory.data(8 * SIZE, 8));
/** By corner of one triangle: its offset, and its area coordinate at a point. */
const OFFSETS = changetype<Doubles>(memory.data(24, 8));
const SHARES = changetype<Doubles>(memory.data(24, 8));
const AT_POINT = changetype<Doubles>(memory.data(8 * FORCES, 8));

/** The sums of `Cut` in src/framed/cuts.ts, which has the method. `sums` is the moment and the shear of each vector in turn. */
@unmanaged
export class Cut {
  constructor(
    private readonly solved: SolvedPlate,
    private readonly smoothing: Smoothing,
    private readonly line: CutLine,
  ) {}

  /** Adds the triangles and their uniform loads, and returns the width that they take. */
  addTriangles(sums: Doubles): f64 {
    const line = this.line;
    let width = 0.0;
    for (let place = 0; place < line.count; place++) {
      const crossing = line.crossing(place);
      width += max(0.0, min(line.length, crossing.leaves) - max(0.0, crossing.enters));
      this.addElement(crossing.cell, crossing.share, sums);
      this.putLoadsBack(crossing, sums);
      this.takeOffSide(crossing.entrySide, crossing.share, sums);
      this.takeOffSide(crossing.exitSide, crossing.share, sums);
    }
    return width;
  }

  addBeam(element: i32, sums: Doubles): void {
    const line = this.line;
    const first = this.solved.elementNodes[3 * element];
    const second = this.solved.elementNodes[3 * element + 1];
    if (line.isRight(first) === line.isRight(second)) return;
    const position = line.isRight(first)
      ? line.positionBetween(second, first)
      : line.positionBetween(first, second);
    this.addElement(element, line.shareOfPoint(position), sums);
  }

  /** The shear is the work done when the right nodes rise, and the moment when they turn about the line. */
  private addElement(element: i32, share: f64, sums: Doubles): void {
    const solved = this.solved;
    const line = this.line;
    if (solved.matrixOf[element] === NONE) return;
    const nodes = solved.elementNodes.from(3 * element);
    const size = nodes[2] === NONE ? 6 : SIZE;
    for (let row = 0; row < size; row++) {
      LIFT[row] = 0;
      TURN[row] = 0;
    }
    for (let corner = 0; 3 * corner < size; corner++) {
      if (!line.isRight(nodes[corner])) continue;
      const rows = solved.matrices.from(SIZE * (SIZE * solved.matrixOf[element] + 3 * corner));
      const offset = line.offsetOf(nodes[corner]);
      for (let row = 0; row < size; row++) {
        LIFT[row] += rows[row];
        TURN[row] += line.alongX * rows[SIZE + row] + line.alongY * rows[2 * SIZE + row] - offset * rows[row];
      }
    }
    for (let vector = 0; vector < solved.vectorCount; vector++) {
      sums[2 * vector] += share * workOf(TURN, solved, vector, element, size);
      sums[2 * vector + 1] += share * workOf(LIFT, solved, vector, element, size);
    }
  }

  /** Adds the loads that went to a triangle's left nodes, and takes off those that lie on its left part. */
  private putLoadsBack(crossing: Crossing, sums: Doubles): void {
    const solved = this.solved;
    const cell = crossing.cell;
    let force = 0.0;
    let moment = 0.0;
    let onLeft = 0;
    for (let corner = 0; corner < 3; corner++) {
      const node = solved.elementNodes[3 * cell + corner];
      OFFSETS[corner] = this.line.offsetOf(node);
      onLeft += i32(OFFSETS[corner] < 0);
      if (this.line.isRight(node)) continue;
      force += 1.0 / 3;
      moment -= OFFSETS[corner] / 3;
    }
    if (onLeft >= 2) {
      force -= 1;
      moment += (OFFSETS[0] + OFFSETS[1] + OFFSETS[2]) / 3;
    }
    if (onLeft === 1 || onLeft === 2) {
      // The line cuts a smaller triangle off at the corner that is alone on its side.
      let alone = 0;
      while (OFFSETS[alone] < 0 !== (onLeft === 1)) alone++;
      const tip = OFFSETS[alone];
      const part = (tip * tip) / ((tip - OFFSETS[next(alone)]) * (tip - OFFSETS[previous(alone)]));
      const added = onLeft === 1 ? part : -part;
      force -= added;
      moment += (added * tip) / 3;
    }
    const area = crossing.share * solved.areaOf(cell);
    for (let vector = 0; vector < solved.vectorCount; vector++) {
      sums[2 * vector] += area * solved.pressureOn(cell, vector) * moment;
      sums[2 * vector + 1] += area * solved.pressureOn(cell, vector) * force;
    }
  }

  /**
   * The nodal forces on the right are the work done when only those nodes move. A crossed side then bends smoothly,
   * where a true cut would break at the line. This takes off the work that the difference does on that side. It
   * cancels between neighbours that count alike, and at an edge of the plate it is real.
   */
  private takeOffSide(side: i32, share: f64, sums: Doubles): void {
    const solved = this.solved;
    const line = this.line;
    const twin = solved.twins[side];
    if (twin === NONE || line.cellShares[twin / 3] === share) return;
    const from = solved.elementNodes[side];
    const to = solved.elementNodes[next(side)];
    const left = line.isRight(to) ? from : to;
    const right = left === from ? to : from;
    const dx = solved.x(right) - solved.x(left);
    const dy = solved.y(right) - solved.y(left);
    const length = Math.sqrt(dx * dx + dy * dy);
    // The elements on its two sides count alike, but a rigid one has no moments of its own.
    const first = solved.isRigid(side / 3) ? twin : side;
    const second = solved.isRigid(twin / 3) ? side : twin;
    if (length <= ROUND_OFF || solved.isRigid(first / 3)) return;
    const bending = (bendingShareOf(solved.plate, first) + bendingShareOf(solved.plate, second)) / 2;
    const outwardX = (solved.y(to) - solved.y(from)) / length;
    const outwardY = (solved.x(from) - solved.x(to)) / length;
    const normalX = line.alongY;
    const normalY = -line.alongX;
    const beyond = 1 - line.shareBetween(left, right);
    const offset = line.offsetOf(right);
    // Integrals along the side of the slopes and of Dz, smooth less broken, when the right turns about the line.
    const sway = (bending * ((dx * normalX + dy * normalY) / 2 - offset)) / length;
    const slopeX = sway * dx + normalX * length * (beyond - 0.5);
    const slopeY = sway * dy + normalY * length * (beyond - 0.5);
    const rise = (-offset * length * (1 - beyond)) / 2;
    for (let turn = 0; turn < 2; turn++) {
      const own = turn === 0 ? first : second;
      for (let corner = 0; corner < 3; corner++) SHARES[corner] = corner === previous(own) % 3 ? 0 : 0.5;
      for (let vector = 0; vector < solved.vectorCount; vector++) {
        this.smoothing.writeForces(vector, own / 3, SHARES, 1, 0, AT_POINT);
        const momentX = AT_POINT[0] * outwardX + AT_POINT[2] * outwardY;
        const momentY = AT_POINT[2] * outwardX + AT_POINT[1] * outwardY;
        const shear = AT_POINT[3] * outwardX + AT_POINT[4] * outwardY;
        sums[2 * vector] += (share / 2) * (slopeX * momentX + slopeY * momentY - rise * shear);
        sums[2 * vector + 1] +=
          (share / 2) *
          ((bending * (dx * momentX + dy * momentY)) / length - length * (0.5 - beyond) * shear);
      }
    }
  }
}

function workOf(forces: Doubles, solved: SolvedPlate, vector: i32, element: i32, size: i32): f64 {
  let work = 0.0;
  for (let corner = 0; 3 * corner < size; corner++) {
    const u = solved.displacementsOf(vector).from(3 * solved.elementNodes[3 * element + corner]);
    const own = forces.from(3 * corner);
    work += own[0] * u[0] + own[1] * u[1] + own[2] * u[2];
  }
  return work;
}
