import { Cholesky, yieldToEventLoop } from '@loadpath/sparse';
import { Congruence } from '../elements/congruence';
import { type CellLoads, nodalLoadsOf } from '../loads/cell-loads';
import { threadCount } from '../solve/machine';
import { Bodies, rigidLink } from './bodies';
import { Elements, type Matrices, MATRIX, SIZE } from './elements';
import { Responses } from './responses';
import type { FramedPlate } from './structure';

const ELEMENTS_IN_A_TURN = 8192;
/** Below this many nodes, starting threads costs more than they save. */
const LEAST_NODES_FOR_THREADS = 60_000;

/** T, for the element at hand: the displacements of its own nodes, for the unknowns that they follow. */
const TRANSFORM = new Float64Array(MATRIX);
const HALF = new Float64Array(MATRIX);
const IDENTITY = rigidLink(0, 0);

/** A structure's factorised stiffness. Await each call before the next, and close it when done. */
export class PlateSolver {
  private constructor(
    private readonly elements: Elements,
    private readonly matrices: Matrices,
    private readonly factor: Cholesky,
    private readonly signal?: AbortSignal,
  ) {}

  /** Throws `SingularMatrixError` for a mechanism. */
  static async create(structure: FramedPlate, signal?: AbortSignal): Promise<PlateSolver> {
    const { coordinates, nodeCount } = structure.mesh;
    const elements = new Elements(structure, new Bodies(structure));
    const { matrixOf, originals, tied } = placeMatrices(elements);
    const [elementNodes, cells] = [elements.allNodes(), matrixOf.slice()];

    // An element that is tied to a body has a second matrix, after all the others, for the solver.
    const matrices = new Float64Array(MATRIX * (originals.length + tied.length));
    for (let first = 0; first < originals.length; first += ELEMENTS_IN_A_TURN) {
      originals
        .slice(first, first + ELEMENTS_IN_A_TURN)
        .forEach((element) => elements.writeMatrix(element, matrices, MATRIX * matrixOf[element]));
      await yieldToEventLoop(signal);
    }
    tied.forEach((element, index) => {
      cells[element] = originals.length + index;
      tieToBodies(elements.bodies, elementNodes, 3 * element);
      // Twice over, K becomes Tᵀ K T.
      multiplyTransposed(matrices, MATRIX * matrixOf[element], HALF, 0);
      multiplyTransposed(HALF, 0, matrices, MATRIX * cells[element]);
    });

    const masters = elements.bodies.unknowns;
    const factor = await Cholesky.create(
      { perNode: 3, nodesPerElement: 3, elementNodes, cells, masters, coordinates },
      { threads: nodeCount < LEAST_NODES_FOR_THREADS ? 1 : threadCount(), signal },
    );
    try {
      await factor.factorise({ diagonal: new Float64Array(masters.length), matrices });
    } catch (error) {
      await factor.close();
      throw error;
    }
    return new PlateSolver(
      elements,
      { matrixOf, values: matrices.subarray(0, MATRIX * originals.length) },
      factor,
      signal,
    );
  }

  async solve(loads: readonly CellLoads[]): Promise<Responses> {
    const { elements, matrices } = this;
    const nodalLoads = loads.map((load) => nodalLoadsOf(elements.structure.mesh, load));
    const displacements = nodalLoads.map((vector) => vector.slice());
    await this.displace(displacements);
    return new Responses(elements, matrices, loads, nodalLoads, displacements);
  }

  /** Replaces each vector of nodal loads with its displacements. */
  async displace(vectors: readonly Float64Array[]): Promise<void> {
    const { bodies } = this.elements;
    for (const vector of vectors) bodies.condense(vector);
    await this.factor.solve(vectors);
    for (const vector of vectors) bodies.expand(vector);
    await yieldToEventLoop(this.signal);
  }

  close(): Promise<void> {
    return this.factor.close();
  }
}

/** `originals` is by matrix: the first element that has it. `tied` lists the elements that have a node on a body. */
function placeMatrices(elements: Elements): { matrixOf: Int32Array; originals: number[]; tied: number[] } {
  const congruence = new Congruence(elements.structure.mesh);
  const matrixOf = new Int32Array(elements.count).fill(-1);
  const [originals, tied]: number[][] = [[], []];
  const place = (element: number): void => {
    if (elements.isRigid(element)) return;
    const original = element < elements.firstBeam ? congruence.originalOf(element) : element;
    matrixOf[element] = original === element ? originals.push(element) - 1 : matrixOf[original];
    if (elements.touchesBody(element)) tied.push(element);
  };
  for (let element = 0; element < matrixOf.length; element++) place(element);
  return { matrixOf, originals, tied };
}

/** Puts the first node of each body in place of its others, once, in the three nodes from `first` on. Writes T. */
function tieToBodies(bodies: Bodies, elementNodes: Int32Array, first: number): void {
  const carriers: number[] = [];
  TRANSFORM.fill(0);
  for (let corner = 0; corner < 3 && elementNodes[first + corner] >= 0; corner++) {
    const node = elementNodes[first + corner];
    const body = bodies.bodyAt(node);
    const carrier = body ? body.nodes[0] : node;
    if (!carriers.includes(carrier)) carriers.push(carrier);
    const links = body ? body.links : IDENTITY;
    const link = body ? 9 * body.nodes.indexOf(node) : 0;
    const at = 3 * (SIZE * corner + carriers.indexOf(carrier));
    for (let row = 0; row < 3; row++)
      for (let column = 0; column < 3; column++)
        TRANSFORM[at + SIZE * row + column] = links[link + 3 * row + column];
  }
  for (let corner = 0; corner < 3; corner++) elementNodes[first + corner] = carriers.at(corner) ?? -1;
}

/** target = (Tᵀ source)ᵀ, where each matrix starts at a place in its array. Most of T is zero. */
function multiplyTransposed(source: Float64Array, from: number, target: Float64Array, to: number): void {
  target.fill(0, to, to + MATRIX);
  for (let inner = 0; inner < SIZE; inner++) {
    for (let row = 0; row < SIZE; row++) {
      const weight = TRANSFORM[SIZE * inner + row];
      if (weight === 0) continue;
      for (let column = 0; column < SIZE; column++)
        target[to + SIZE * column + row] += weight * source[from + SIZE * inner + column];
    }
  }
}
