import type { Address } from '@loadpath/wasm';
import { putPlate } from '../elements/triangle-bending';
import type { FramedPlate } from '../framed/structure';
import { inBlocks, plateWorkspace, type PlateWorkspace } from '../kernels';
import { combine } from '../vectors';
import type { Cracking, Loadings } from './cracking';

/** As in assembly/bending.ts. */
const BENDING_SIZE = 9;

/** Cracks the cells, and adds to `released` the nodal forces that they cease to resist. Both are `LongVectors`. */
type Release = (displacements: Address, released: Address) => void;

/** The triangles of a plate as they crack. The arithmetic is in assembly/cracking.ts. */
export class CrackedCells {
  readonly workspace: PlateWorkspace;
  private readonly plate: Address;
  private readonly thresholds: Address;
  /** By cell and direction. */
  private readonly latestShares: Address;

  constructor(
    private readonly structure: FramedPlate,
    rigid: Uint8Array,
    cracking: Cracking,
  ) {
    const { mesh, plates } = structure;
    const workspace = (this.workspace = plateWorkspace({
      plateShare: (cell, direction, hogging, sagging) =>
        cracking.plateShare(cell, direction, hogging, sagging),
    }));
    this.plate = putPlate(workspace, { mesh, plates, isRigid: (cell) => rigid[cell] > 0 }, cracking.angle);
    this.thresholds = workspace.putDoubles(cracking.thresholds);
    this.latestShares = workspace.take(2 * mesh.cellCount);
    workspace.doubles(this.latestShares, 2 * mesh.cellCount).fill(1);
  }

  /** By direction, and then by cell: the share of the gross stiffness that remains. */
  shares(): Float64Array[] {
    const { cellCount } = this.structure.mesh;
    const both = this.workspace.doubles(this.latestShares, 2 * cellCount);
    const [along, across] = [new Float64Array(cellCount), new Float64Array(cellCount)];
    for (let cell = 0; cell < cellCount; cell++) {
      along[cell] = both[2 * cell];
      across[cell] = both[2 * cell + 1];
    }
    return [along, across];
  }

  under(loadings: Loadings, vectors: number): Release {
    const { workspace, plate } = this;
    const { nodeCount, cellCount } = this.structure.mesh;
    const cracks = workspace.putIntegers([
      this.thresholds,
      this.latestShares,
      3 * nodeCount,
      vectors,
      loadings.length,
      workspace.putDoubles(loadings.flatMap((loading) => [...loading])),
      workspace.take(BENDING_SIZE * vectors),
      workspace.take(2 * loadings.length),
    ]);
    return (displacements, released) =>
      inBlocks(cellCount, (first, end) =>
        workspace.kernels.release(plate, cracks, displacements, released, first, end),
      );
  }

  /** By cell: the greatest magnitude of a principal curvature under any of the loadings. Pure twist has none. */
  principalCurvatures(displacements: readonly Float64Array[], loadings: Loadings): Promise<Float64Array> {
    const { workspace, plate } = this;
    const { nodeCount, cellCount } = this.structure.mesh;
    return workspace.lend(() => {
      const [combined, greatest] = [workspace.take(3 * nodeCount), workspace.take(cellCount)];
      for (const factors of loadings) {
        combine(workspace.doubles(combined, 3 * nodeCount), displacements, [...factors]);
        inBlocks(cellCount, (first, end) =>
          workspace.kernels.raiseToPrincipal(plate, combined, greatest, first, end),
        );
      }
      return workspace.doubles(greatest, cellCount).slice();
    });
  }
}
