import { type Address, compiler, Workspace } from '@loadpath/wasm';
import { KERNELS } from './generated/code';

type Range = [first: number, end: number];

/** The functions of assembly/index.ts. */
interface Kernels {
  release(plate: Address, cracks: Address, displacements: Address, released: Address, ...cells: Range): void;
  raiseToPrincipal(plate: Address, u: Address, greatest: Address, ...cells: Range): void;
  writeCornerMoments(
    plate: Address,
    u: Address,
    xx: Address,
    yy: Address,
    xy: Address,
    ...cells: Range
  ): void;
  combine(target: Address, vectors: Address, factors: Address, count: number, ...values: Range): void;
  addDots(vector: Address, others: Address, sums: Address, count: number, ...values: Range): void;
  greatestDeflection(vector: Address, ...nodes: Range): number;
}

/** `Cracking.plateShare`, which the kernels call. */
type PlateShare = (cell: number, direction: number, hogging: number, sagging: number) => number;

export type PlateWorkspace = Workspace<Kernels>;

/** So many values of a vector stay in the first-level cache. */
const BLOCK = 2048;

const compiled = compiler(KERNELS);

/** The WebAssembly kernels for plates of triangles. */
export function plateWorkspace(plateShare: PlateShare = () => 1): PlateWorkspace {
  return new Workspace(compiled(), { cracking: { plateShare } });
}

export function inBlocks(count: number, work: (...range: Range) => void): void {
  for (let first = 0; first < count; first += BLOCK) work(first, Math.min(count, first + BLOCK));
}
