import { between, boxAround, distance, type Point } from '@loadpath/geometry';
import type { TriangleMesh } from '@loadpath/mesh';
import type { Length } from '@loadpath/units';
import type { PlateWorkspace } from '../kernels';
import { FORCES, type SolvedPlate } from './solved-plate';

/** As in assembly/cut-line.ts. */
const NEAR_A_FACE: Length = 2;
/** A sloping line is searched in stretches, whose boxes hold few elements. */
const MOST_STRETCHES = 64;
const SHORTEST_STRETCH: Length = 1000;
/** Pieces are read so many at a time. */
const PIECES = 64;

/** A piece of a line is its cell, and where it starts and ends along the line, and then `FORCES` for each vector. */
export const PIECE_HEAD = 3;

/** `values` holds `count` pieces, end to end. A piece that does not end after it starts is beyond the line's ends. */
export type PieceReader = (values: Float64Array, count: number) => void;

/** Sorts the nodes to the left and the right of a line, and finds the triangles that it parts. Each line replaces the last. */
export class CutLine {
  start: Point = [0, 0];
  /** The unit vector along it. */
  along: Point = [1, 0];
  private count = 0;
  private readonly kernels: PlateWorkspace['kernels'];
  /** Room for the cells near it, its pieces, and its sums. */
  private readonly near: Int32Array;
  private readonly pieces: Float64Array;
  private readonly sums: Float64Array;

  constructor(
    private readonly mesh: TriangleMesh,
    { workspace, vectorCount }: SolvedPlate,
  ) {
    const doubles = (length: number): Float64Array => workspace.doubles(workspace.take(length), length);
    this.kernels = workspace.kernels;
    this.near = workspace.integers(workspace.take(mesh.cellCount / 2), mesh.cellCount);
    this.pieces = doubles(PIECES * (PIECE_HEAD + FORCES * vectorCount));
    this.sums = doubles(2 * vectorCount);
  }

  lay(start: Point, end: Point): this {
    const length = distance(start, end);
    const along: Point = [(end[0] - start[0]) / length, (end[1] - start[1]) / length];
    const cells = cellsNear(this.mesh, start, end);
    this.near.set(cells);
    this.start = start;
    this.along = along;
    this.count = this.kernels.layLine(
      start[0],
      start[1],
      along[0],
      along[1],
      length,
      this.near.byteOffset,
      cells.length,
    );
    return this;
  }

  /** In order along the line, with the smoothed forces at the middle of each in axes turned by `angle`. */
  readPieces(angle: number, read: PieceReader): void {
    for (let first = 0; first < this.count; first += PIECES) {
      const end = Math.min(this.count, first + PIECES);
      this.kernels.writePieces(Math.cos(angle), Math.sin(angle), this.pieces.byteOffset, first, end);
      read(this.pieces, end - first);
    }
  }

  /** The cells that it crosses, each with the share of its chord that lies between the line's ends. */
  cells(): { cell: number; share: number }[] {
    return Array.from({ length: this.count }, (_, place) => {
      const cell = this.kernels.crossedCell(place);
      return { cell, share: this.kernels.shareOfCell(cell) };
    });
  }

  /** Likewise, the rigid bodies. */
  bodies(): { body: number; share: number }[] {
    const bodies: { body: number; share: number }[] = [];
    for (let body; (body = this.kernels.crossedBody(bodies.length)) >= 0;)
      bodies.push({ body, share: this.kernels.shareOfBody(body) });
    return bodies;
  }

  /** To the right of the line. */
  offsetAt(point: Point): Length {
    return this.kernels.offsetAt(point[0], point[1]);
  }

  isRight(node: number): boolean {
    return this.kernels.isRight(node) !== 0;
  }

  /** From the nodal forces of the triangles that it crosses, with their uniform loads put back. */
  sumTriangles(): SectionForces & { width: Length } {
    this.sums.fill(0);
    const width = this.kernels.addTriangles(this.sums.byteOffset);
    const { moment, shear } = this.readSums();
    return { moment, shear, width };
  }

  /** From those of some beam elements that it crosses. */
  sumBeams(elements: Iterable<number>): SectionForces {
    this.sums.fill(0);
    for (const element of elements) this.kernels.addBeam(element, this.sums.byteOffset);
    return this.readSums();
  }

  private readSums(): SectionForces {
    const { sums } = this;
    const moment = new Float64Array(sums.length / 2);
    const shear = new Float64Array(sums.length / 2);
    for (let vector = 0; vector < moment.length; vector++) {
      moment[vector] = sums[2 * vector];
      shear[vector] = sums[2 * vector + 1];
    }
    return { moment, shear };
  }
}

/** By vector. Tension on top is positive, and the shear is positive where the moment grows from left to right. */
export interface SectionForces {
  moment: Float64Array;
  shear: Float64Array;
}

function cellsNear(mesh: TriangleMesh, start: Point, end: Point): number[] {
  const sideways = Math.min(Math.abs(end[0] - start[0]), Math.abs(end[1] - start[1]));
  const count = Math.min(MOST_STRETCHES, Math.ceil(sideways / SHORTEST_STRETCH));
  if (count <= 1) return mesh.cellsMeeting(boxAround([start, end], NEAR_A_FACE));
  const cells = new Set<number>();
  for (let stretch = 0; stretch < count; stretch++) {
    const ends = [between(start, end, stretch / count), between(start, end, (stretch + 1) / count)];
    for (const cell of mesh.cellsMeeting(boxAround(ends, NEAR_A_FACE))) cells.add(cell);
  }
  return [...cells];
}
