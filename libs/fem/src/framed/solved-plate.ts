import type { Point } from '@loadpath/geometry';
import { ROUND_OFF } from '@loadpath/mesh';
import type { Address } from '@loadpath/wasm';
import { cumsum, pairs } from 'd3-array';
import type { PlateForces } from '../elements/plate-forces';
import { putPlate } from '../elements/triangle-bending';
import { plateWorkspace, type PlateWorkspace } from '../kernels';
import type { CellLoads } from '../loads/cell-loads';
import type { Elements, Matrices } from './elements';

/** The numbers for one vector at one point: those of `PlateForces`, in its order. */
export const FORCES = 5;
/** The fields at the end of the record, which the kernels fill. */
const OWN_FIELDS = [0, 0, 0];

/**
 * A structure's responses in the kernels' memory, with their moments smoothed by assembly/smoothing.ts. The corners
 * that are averaged together make a fan.
 */
export class SolvedPlate {
  readonly workspace: PlateWorkspace;
  readonly vectorCount: number;
  /** By corner. */
  readonly fanOf: Int32Array;
  private readonly fanCount: number;
  private readonly fields: Address[];
  /** Room for a point's area coordinates, and for its forces. */
  private readonly shares: Address;
  private readonly atPoint: Address;

  constructor(
    elements: Elements,
    { matrixOf, values }: Matrices,
    loads: readonly CellLoads[],
    displacements: readonly Float64Array[],
  ) {
    const { structure, bodies } = elements;
    const { mesh, plates, beams, creases } = structure;
    const isOffPlate = (...point: Point): boolean => mesh.elementsAt(point, ROUND_OFF).length === 0;
    const workspace = (this.workspace = plateWorkspace({ isOffPlate }));
    this.vectorCount = displacements.length;
    const record = workspace.putIntegers([
      putPlate(workspace, { mesh, plates, isRigid: (cell) => bodies.ofCell[cell] >= 0 }, 0),
      mesh.nodeCount,
      mesh.cellCount,
      workspace.putDoubles(mesh.coordinates),
      workspace.putIntegers(elements.allNodes()),
      workspace.putIntegers(matrixOf),
      workspace.putDoubles(values),
      workspace.putIntegers(bodies.ofNode),
      workspace.putIntegers(bodies.ofCell),
      bodies.list.length,
      workspace.putDoubles(bodies.list.flatMap(({ centre }) => centre)),
      workspace.putIntegers(bodies.list.flatMap(({ cells }) => cells)),
      workspace.putIntegers([0, ...cumsum(bodies.list, ({ cells }) => cells.length)]),
      this.vectorCount,
      workspace.putIntegers(displacements.map((vector) => workspace.putDoubles(vector))),
      workspace.putIntegers(loads.map(({ uniform }) => workspace.putDoubles(uniform))),
      ...OWN_FIELDS,
    ]);
    const breaks = [...creases, ...beams.map(({ nodes }) => nodes)].flatMap((run) => pairs(run));
    const smoothing = workspace.kernels.prepare(record, workspace.putIntegers(breaks.flat()), breaks.length);
    const [fanCount, fanOf, fields] = workspace.integers(smoothing, 3);
    this.fanCount = fanCount;
    this.fanOf = workspace.integers(fanOf, 3 * mesh.cellCount).slice();
    this.fields = [...workspace.integers(fields, this.vectorCount)];
    [this.shares, this.atPoint] = [workspace.take(3), workspace.take(FORCES * this.vectorCount)];
  }

  /** By fan. */
  smoothForces(vector: number): PlateForces<Float64Array> {
    const { fanCount } = this;
    const all = this.workspace.doubles(this.fields[vector], FORCES * fanCount);
    const field = (force: number): Float64Array => all.subarray(force * fanCount, (force + 1) * fanCount);
    return { xx: field(0), yy: field(1), xy: field(2), shearX: field(3), shearY: field(4) };
  }

  /** By vector: the smoothed forces at a point of a cell, from its area coordinates, in axes turned by `angle`. */
  forcesIn(cell: number, shares: readonly number[], angle: number): PlateForces<Float64Array> {
    const { workspace, atPoint, vectorCount } = this;
    workspace.doubles(this.shares, 3).set(shares);
    workspace.kernels.writeForcesIn(cell, this.shares, Math.cos(angle), Math.sin(angle), atPoint);
    return forcesFrom(workspace.doubles(atPoint, FORCES * vectorCount), 0, vectorCount);
  }
}

/** By vector, from those of each vector in turn. */
export function forcesFrom(values: Float64Array, first: number, vectors: number): PlateForces<Float64Array> {
  const byVector = (force: number): Float64Array => {
    const own = new Float64Array(vectors);
    for (let vector = 0; vector < vectors; vector++) own[vector] = values[first + FORCES * vector + force];
    return own;
  };
  return { xx: byVector(0), yy: byVector(1), xy: byVector(2), shearX: byVector(3), shearY: byVector(4) };
}
