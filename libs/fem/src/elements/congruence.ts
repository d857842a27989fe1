import type { TriangleMesh } from '@loadpath/mesh';

/** Sides that differ by less than this, in millimetres, differ by rounding alone. */
const SAME_SIDE = 1e-8;
/** So many shapes are remembered. One that is forgotten is only counted again. */
const REMEMBERED = 1024;

/** Tells which triangles are copies of an earlier one, moved but not turned. Most of a free mesh is a lattice of them. */
export class Congruence {
  /** For each shape: its zone, and the vectors from its first corner to the others. */
  private readonly shapes = new Float64Array(5 * REMEMBERED).fill(NaN);
  private readonly cells = new Int32Array(REMEMBERED);

  constructor(private readonly mesh: TriangleMesh) {}

  /** An earlier cell that it was asked about, of the same shape and zone, or else this one. */
  originalOf(cell: number): number {
    const { shapes, cells } = this;
    const { coordinates, cornerNodes, zoneOf } = this.mesh;
    const a = 2 * cornerNodes[3 * cell];
    const b = 2 * cornerNodes[3 * cell + 1];
    const c = 2 * cornerNodes[3 * cell + 2];
    const bx = coordinates[b] - coordinates[a];
    const by = coordinates[b + 1] - coordinates[a + 1];
    const cx = coordinates[c] - coordinates[a];
    const cy = coordinates[c + 1] - coordinates[a + 1];
    const place = Math.floor(bx + 7.1 * by + 31.3 * cx + 127.7 * cy + 0.37) & (REMEMBERED - 1);
    const at = 5 * place;
    const difference =
      Math.abs(shapes[at + 1] - bx) +
      Math.abs(shapes[at + 2] - by) +
      Math.abs(shapes[at + 3] - cx) +
      Math.abs(shapes[at + 4] - cy);
    if (difference < SAME_SIDE && shapes[at] === zoneOf[cell]) return cells[place];
    shapes[at] = zoneOf[cell];
    shapes[at + 1] = bx;
    shapes[at + 2] = by;
    shapes[at + 3] = cx;
    shapes[at + 4] = cy;
    return (cells[place] = cell);
  }
}
