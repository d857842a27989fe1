import { Doubles, Integers } from '@loadpath/wasm/assembly/arrays';
import { next, previous } from '@loadpath/wasm/assembly/sides';
import { BENDING_SIZE, writeCurvatures } from './bending';
import { NONE, SolvedPlate } from './solved-plate';

/** The moments xx, yy and xy, and the shears along x and y. */
export const FORCES = 5;

const MIDDLES = changetype<Doubles>(memory.data(8 * BENDING_SIZE, 8));

/**
 * Averages the elements' moments at the nodes, but not across a line where they truly jump: a change of plate, a beam
 * or a crease. The corners that are averaged together make a fan, so a node on such a line has several.
 */
@unmanaged
export class Smoothing {
  /** src/framed/solved-plate.ts reads the first three fields. */
  fanCount: i32 = 0;
  /** By corner. The corners of rigid elements have fans of their own. */
  readonly fanOf: Integers;
  /** By vector: the address of its forces, which are by force and then by fan. */
  readonly fields: Integers;
  /** By corner: its weight in its fan, which grows with its element's size. */
  private readonly weights: Doubles;
  /** By side. */
  private readonly isBreak: Integers;

  constructor(private readonly solved: SolvedPlate) {
    this.fanOf = Integers.unset(3 * solved.cellCount);
    this.fields = Integers.create(solved.vectorCount);
    this.weights = Doubles.create(3 * solved.cellCount);
    this.isBreak = Integers.create(3 * solved.cellCount);
  }

  addBreak(from: i32, to: i32): void {
    const side = this.solved.sideBetween(from, to);
    if (side === NONE || this.solved.twins[side] === NONE) return;
    this.isBreak[side] = 1;
    this.isBreak[this.solved.twins[side]] = 1;
  }

  /** Call it once every break is added. */
  findFans(): void {
    const solved = this.solved;
    for (let corner = 0; corner < 3 * solved.cellCount; corner++)
      if (this.fanOf[corner] === NONE) this.addFan(corner);
    const sums = Doubles.create(this.fanCount);
    for (let cell = 0; cell < solved.cellCount; cell++) {
      const size = Math.sqrt(solved.areaOf(cell));
      for (let corner = 3 * cell; corner < 3 * cell + 3; corner++) {
        this.weights[corner] = size;
        sums[this.fanOf[corner]] += size;
      }
    }
    for (let corner = 0; corner < 3 * solved.cellCount; corner++)
      this.weights[corner] /= sums[this.fanOf[corner]];
    for (let vector = 0; vector < solved.vectorCount; vector++)
      this.fields[vector] = changetype<i32>(Doubles.create(FORCES * this.fanCount));
  }

  /** A rigid element takes the values of the elements around it at its edge, and their mean inside. */
  smooth(vector: i32): void {
    const solved = this.solved;
    for (let cell = 0; cell < solved.cellCount; cell++)
      if (!solved.isRigid(cell)) this.addMoments(vector, cell);
    for (let cell = 0; cell < solved.cellCount; cell++) this.addShears(vector, cell);
    for (let body = 0; body < solved.bodyCount; body++)
      for (let force = 0; force < FORCES; force++) this.fillBody(this.field(vector, force), body);
  }

  /** Writes the forces at a point of a cell, from its area coordinates, in axes whose first is this unit vector. */
  writeForces(vector: i32, cell: i32, shares: Doubles, cos: f64, sin: f64, target: Doubles): void {
    const fans = this.fanOf.from(3 * cell);
    for (let force = 0; force < FORCES; force++) {
      const field = this.field(vector, force);
      target[force] = shares[0] * field[fans[0]] + shares[1] * field[fans[1]] + shares[2] * field[fans[2]];
    }
    const xx = target[0];
    const yy = target[1];
    const xy = target[2];
    const shearX = target[3];
    target[0] = xx * cos * cos + yy * sin * sin + 2 * xy * sin * cos;
    target[1] = xx + yy - target[0];
    target[2] = (yy - xx) * sin * cos + xy * (cos * cos - sin * sin);
    target[3] = shearX * cos + target[4] * sin;
    target[4] = target[4] * cos - shearX * sin;
  }

  @inline private field(vector: i32, force: i32): Doubles {
    return changetype<Doubles>(this.fields[vector]).from(force * this.fanCount);
  }

  /** Goes round the corner's node each way, as far as the moments are continuous. */
  private addFan(corner: i32): void {
    const twins = this.solved.twins;
    const fan = this.fanCount++;
    this.fanOf[corner] = fan;
    for (let at = corner; this.joins(at) && this.fanOf[next(twins[at])] === NONE; this.fanOf[at] = fan)
      at = next(twins[at]);
    for (
      let at = corner;
      this.joins(previous(at)) && this.fanOf[twins[previous(at)]] === NONE;
      this.fanOf[at] = fan
    )
      at = twins[previous(at)];
  }

  private joins(side: i32): bool {
    const solved = this.solved;
    if (solved.twins[side] === NONE || this.isBreak[side]) return false;
    const cell = side / 3;
    const other = solved.twins[side] / 3;
    if (solved.isRigid(cell) || solved.isRigid(other))
      return solved.bodyOfCell[cell] === solved.bodyOfCell[other];
    const plate = solved.plate;
    return plate.rigidities[plate.zoneOf[cell]] === plate.rigidities[plate.zoneOf[other]];
  }

  /** Curvature is linear, so at a corner it is that at the middles of its two sides, less that at the third's. */
  private addMoments(vector: i32, cell: i32): void {
    const plate = this.solved.plate;
    const rigidity = plate.rigidities[plate.zoneOf[cell]];
    const poisson = plate.poissons[plate.zoneOf[cell]];
    writeCurvatures(plate, cell, this.solved.displacementsOf(vector), MIDDLES);
    for (let corner = 0; corner < 3; corner++) {
      const own = MIDDLES.from(3 * corner);
      const facing = MIDDLES.from(3 * next(corner));
      const last = MIDDLES.from(3 * previous(corner));
      const xx = own[0] + last[0] - facing[0];
      const yy = own[1] + last[1] - facing[1];
      const xy = own[2] + last[2] - facing[2];
      const weight = -rigidity * this.weights[3 * cell + corner];
      const byForce = this.field(vector, 0).from(this.fanOf[3 * cell + corner]);
      byForce[0] += weight * (xx + poisson * yy);
      byForce[this.fanCount] += weight * (yy + poisson * xx);
      byForce[2 * this.fanCount] += weight * (1 - poisson) * xy;
    }
  }

  /** From the gradients of the averaged moments. */
  private addShears(vector: i32, cell: i32): void {
    const solved = this.solved;
    const xx = this.field(vector, 0);
    const yy = this.field(vector, 1);
    const xy = this.field(vector, 2);
    const shearX = this.field(vector, 3);
    const shearY = this.field(vector, 4);
    let alongX = 0.0;
    let alongY = 0.0;
    for (let corner = 3 * cell; corner < 3 * cell + 3; corner++) {
      const ahead = solved.elementNodes[next(corner)];
      const behind = solved.elementNodes[previous(corner)];
      const gradientX = solved.y(ahead) - solved.y(behind);
      const gradientY = solved.x(behind) - solved.x(ahead);
      const fan = this.fanOf[corner];
      alongX += gradientX * xx[fan] + gradientY * xy[fan];
      alongY += gradientX * xy[fan] + gradientY * yy[fan];
    }
    const scale = 0.5 / solved.areaOf(cell);
    for (let corner = 3 * cell; corner < 3 * cell + 3; corner++) {
      shearX[this.fanOf[corner]] += this.weights[corner] * scale * alongX;
      shearY[this.fanOf[corner]] += this.weights[corner] * scale * alongY;
    }
  }

  private fillBody(field: Doubles, body: i32): void {
    const solved = this.solved;
    let sum = 0.0;
    let count = 0;
    for (let at = 3 * solved.firstBodyCells[body]; at < 3 * solved.firstBodyCells[body + 1]; at++) {
      const corner = 3 * solved.bodyCells[at / 3] + (at % 3);
      const node = solved.elementNodes[corner];
      const mean = this.meanOutside(field, node);
      field[this.fanOf[corner]] = mean;
      if (isNaN(mean) || corner !== this.firstRigidCorner(node)) continue;
      sum += mean;
      count++;
    }
    for (let at = 3 * solved.firstBodyCells[body]; at < 3 * solved.firstBodyCells[body + 1]; at++) {
      const fan = this.fanOf[3 * solved.bodyCells[at / 3] + (at % 3)];
      if (isNaN(field[fan])) field[fan] = sum / f64(max(count, 1));
    }
  }

  /** Of the fans at a node that are not rigid. It is no number if there are none. */
  private meanOutside(field: Doubles, node: i32): f64 {
    const solved = this.solved;
    let sum = 0.0;
    let count = 0.0;
    for (let corner = solved.firstCorner[node]; corner !== NONE; corner = solved.nextCorner[corner]) {
      let first = solved.firstCorner[node];
      while (this.fanOf[first] !== this.fanOf[corner]) first = solved.nextCorner[first];
      if (first !== corner || solved.isRigid(corner / 3)) continue;
      sum += field[this.fanOf[corner]];
      count++;
    }
    return sum / count;
  }

  private firstRigidCorner(node: i32): i32 {
    let corner = this.solved.firstCorner[node];
    while (!this.solved.isRigid(corner / 3)) corner = this.solved.nextCorner[corner];
    return corner;
  }
}
