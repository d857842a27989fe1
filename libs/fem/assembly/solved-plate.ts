import { Doubles, Integers } from '@loadpath/wasm/assembly/arrays';
import { next } from '@loadpath/wasm/assembly/sides';
import { Plate } from './bending';

export const NONE = -1;

/** A structure and its responses. src/framed/solved-plate.ts writes the first fields, in this order. */
@unmanaged
export class SolvedPlate {
  /** In the plan's axes. */
  plate: Plate;
  nodeCount: i32;
  cellCount: i32;
  coordinates: Doubles;
  /** Three for each triangle, beam and spring, padded with NONE. The triangles come first. */
  elementNodes: Integers;
  /** By element: the place of its matrix, which is 9 × 9, or NONE if it is rigid. */
  matrixOf: Integers;
  matrices: Doubles;
  /** By node, and by cell: its rigid body, or NONE. */
  bodyOfNode: Integers;
  bodyOfCell: Integers;
  bodyCount: i32;
  bodyCentres: Doubles;
  /** The cells of each body in turn, and where each body's start, with one more for the end. */
  bodyCells: Integers;
  firstBodyCells: Integers;
  vectorCount: i32;
  /** By vector: the address of its displacements, and of its uniform pressure on each cell. */
  displacements: Integers;
  pressures: Integers;

  /** The corners at each node, as linked lists: the first by node, and the next by corner. */
  firstCorner: Integers;
  nextCorner: Integers;
  /** By side: the same side of the cell across it, or NONE. Side `3 cell + k` leaves the corner of that number. */
  twins: Integers;

  link(): void {
    const cornerNodes = this.elementNodes;
    this.firstCorner = Integers.unset(this.nodeCount);
    this.nextCorner = Integers.create(3 * this.cellCount);
    for (let corner = 3 * this.cellCount - 1; corner >= 0; corner--) {
      this.nextCorner[corner] = this.firstCorner[cornerNodes[corner]];
      this.firstCorner[cornerNodes[corner]] = corner;
    }
    this.twins = Integers.create(3 * this.cellCount);
    for (let side = 0; side < 3 * this.cellCount; side++)
      this.twins[side] = this.sideBetween(cornerNodes[next(side)], cornerNodes[side]);
  }

  sideBetween(from: i32, to: i32): i32 {
    let side = this.firstCorner[from];
    while (side !== NONE && this.elementNodes[next(side)] !== to) side = this.nextCorner[side];
    return side;
  }

  @inline x(node: i32): f64 {
    return this.coordinates[2 * node];
  }

  @inline y(node: i32): f64 {
    return this.coordinates[2 * node + 1];
  }

  areaOf(cell: i32): f64 {
    const nodes = this.elementNodes.from(3 * cell);
    const x = this.x(nodes[0]);
    const y = this.y(nodes[0]);
    return (
      ((this.x(nodes[1]) - x) * (this.y(nodes[2]) - y) - (this.x(nodes[2]) - x) * (this.y(nodes[1]) - y)) / 2
    );
  }

  @inline isRigid(cell: i32): bool {
    return this.bodyOfCell[cell] !== NONE;
  }

  @inline displacementsOf(vector: i32): Doubles {
    return changetype<Doubles>(this.displacements[vector]);
  }

  @inline pressureOn(cell: i32, vector: i32): f64 {
    return changetype<Doubles>(this.pressures[vector])[cell];
  }
}
