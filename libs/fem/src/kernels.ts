import { type Address, compiler, Workspace } from '@loadpath/wasm';
import { KERNELS } from './generated/code';

type Range = [first: number, end: number];

/** The functions of assembly/index.ts. */
interface Kernels {
  release(plate: Address, cracks: Address, displacements: Address, released: Address, ...cells: Range): void;
  raiseToPrincipal(plate: Address, u: Address, greatest: Address, ...cells: Range): void;
  combine(target: Address, vectors: Address, factors: Address, count: number, ...values: Range): void;
  addDots(vector: Address, others: Address, sums: Address, count: number, ...values: Range): void;
  greatestDeflection(vector: Address, ...nodes: Range): number;
  prepare(solved: Address, breaks: Address, breakCount: number): Address;
  writeForcesIn(cell: number, shares: Address, cos: number, sin: number, target: Address): void;
  layLine(
    x: number,
    y: number,
    cos: number,
    sin: number,
    length: number,
    cells: Address,
    count: number,
  ): number;
  writePieces(cos: number, sin: number, target: Address, ...crossings: Range): void;
  crossedCell(place: number): number;
  shareOfCell(cell: number): number;
  crossedBody(place: number): number;
  shareOfBody(body: number): number;
  isRight(node: number): number;
  offsetAt(x: number, y: number): number;
  addTriangles(sums: Address): number;
  addBeam(element: number, sums: Address): void;
}

/** What the kernels ask of their caller: assembly/cracking.ts the first, and assembly/cut-line.ts the second. */
interface Questions {
  plateShare?: (cell: number, direction: number, hogging: number, sagging: number) => number;
  isOffPlate?: (x: number, y: number) => boolean;
}

export type PlateWorkspace = Workspace<Kernels>;

/** So many values of a vector stay in the first-level cache. */
const BLOCK = 2048;

const compiled = /* @__PURE__ */ compiler(KERNELS);

/** The WebAssembly kernels for plates of triangles. */
export function plateWorkspace({ plateShare = unasked, isOffPlate = unasked }: Questions): PlateWorkspace {
  return new Workspace(compiled(), { cracking: { plateShare }, 'cut-line': { isOffPlate } });
}

function unasked(): never {
  throw new Error('A kernel asked what its workspace cannot answer');
}

export function inBlocks(count: number, work: (...range: Range) => void): void {
  for (let first = 0; first < count; first += BLOCK) work(first, Math.min(count, first + BLOCK));
}
