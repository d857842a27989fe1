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

/** 9 × 9: the displacements of an element's own nodes, for the unknowns that they follow. */
type Transform = Float64Array;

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
    const { matrixOf, originals } = placeMatrices(elements);
    const [elementNodes, cells] = [elements.allNodes(), matrixOf.slice()];
    const tied = tieToBodies(elements.bodies, elementNodes, cells);

    // An element that is tied to a body has a second matrix, after all the others, for the solver.
    const matrices = new Float64Array(MATRIX * (originals.length + tied.size));
    for (let first = 0; first < originals.length; first += ELEMENTS_IN_A_TURN) {
      originals
        .slice(first, first + ELEMENTS_IN_A_TURN)
        .forEach((element) => elements.writeMatrix(element, matrices, MATRIX * matrixOf[element]));
      await yieldToEventLoop(signal);
    }
    const matrixAt = (place: number): Float64Array => matrices.subarray(MATRIX * place, MATRIX * (place + 1));
    const half = new Float64Array(MATRIX);
    [...tied].forEach(([element, transform], index) => {
      cells[element] = originals.length + index;
      // Twice over, K becomes Tᵀ K T.
      multiplyTransposed(transform, matrixAt(matrixOf[element]), half);
      multiplyTransposed(transform, half, matrixAt(cells[element]));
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

/** `originals` is by matrix: the first element that has it. */
function placeMatrices(elements: Elements): { matrixOf: Int32Array; originals: number[] } {
  const congruence = new Congruence(elements.structure.mesh);
  const matrixOf = new Int32Array(elements.count).fill(-1);
  const originals: number[] = [];
  for (let element = 0; element < matrixOf.length; element++) {
    if (elements.isRigid(element)) continue;
    const original = element < elements.firstBeam ? congruence.originalOf(element) : element;
    matrixOf[element] = original === element ? originals.push(element) - 1 : matrixOf[original];
  }
  return { matrixOf, originals };
}

/** Puts the first node of each body in place of its others, once in each element. */
function tieToBodies(bodies: Bodies, elementNodes: Int32Array, cells: Int32Array): Map<number, Transform> {
  const tied = new Map<number, Transform>();
  const isTied = (place: number): boolean =>
    elementNodes[place] >= 0 && bodies.ofNode[elementNodes[place]] >= 0;
  for (let element = 0; element < cells.length; element++) {
    const first = 3 * element;
    if (cells[element] < 0 || !(isTied(first) || isTied(first + 1) || isTied(first + 2))) continue;
    const own = [...elementNodes.subarray(first, first + 3)].filter((node) => node >= 0);
    const carriers = own.map((node) => bodies.bodyAt(node)?.nodes[0] ?? node);
    const distinct = [...new Set(carriers)];
    elementNodes.fill(-1, first, first + 3).set(distinct, first);
    const transform = new Float64Array(MATRIX);
    own.forEach((node, corner) => {
      const body = bodies.bodyAt(node);
      const link = body ? bodies.linkOf(body, node) : rigidLink(0, 0);
      for (let row = 0; row < 3; row++)
        transform.set(
          link.subarray(3 * row, 3 * row + 3),
          SIZE * (3 * corner + row) + 3 * distinct.indexOf(carriers[corner]),
        );
    });
    tied.set(element, transform);
  }
  return tied;
}

/** target = (Tᵀ source)ᵀ. Most of T is zero. */
function multiplyTransposed(transform: Float64Array, source: Float64Array, target: Float64Array): void {
  target.fill(0);
  for (let inner = 0; inner < SIZE; inner++) {
    for (let row = 0; row < SIZE; row++) {
      const weight = transform[SIZE * inner + row];
      if (weight === 0) continue;
      for (let column = 0; column < SIZE; column++)
        target[SIZE * column + row] += weight * source[SIZE * inner + column];
    }
  }
}
