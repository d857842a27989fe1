import { yieldToEventLoop } from '@loadpath/sparse';
import type { FramedPlate } from '../framed/structure';
import { Anderson, type Iterate } from './anderson';
import { releaseBeams } from './beams';
import { CrackedCells } from './cells';
import type { Cracking, Loadings } from './cracking';
import { LongVectors } from './long-vectors';

/** The state of a structure under one load vector. All are by freedom. */
export interface Equilibrium {
  /** The displacements that the load gives the gross structure. */
  gross: Float64Array;
  /** The nodal forces that cracked sections have ceased to resist. */
  released: Float64Array;
  /** Those of the gross structure under the load and the released forces together. */
  displacements: Float64Array;
}

export interface Settled {
  /** By load vector. All are on one stiffness, so they may be added. */
  vectors: Equilibrium[];
  /** By direction, and then by cell: the share of the gross stiffness that remains. */
  shares: Float64Array[];
  iterations: number;
  isSettled: boolean;
}

export interface SettleOptions {
  /** The greatest change of deflection in one more step, as a share of the greatest deflection. */
  tolerance: number;
  mostIterations: number;
  signal?: AbortSignal;
}

/**
 * Finds the displacements of a cracking structure with no new factorisation. The forces that cracked sections cease
 * to resist are put back on the gross structure as loads, until they stop changing. No section is stiffer than its
 * gross self or weakens as it bends, so there is one answer, and each plain step comes nearer to it.
 */
export class CrackedPlate {
  private readonly cells: CrackedCells;

  /** `rigid` is by cell. `displace` replaces nodal loads with the displacements of the gross structure. */
  constructor(
    private readonly structure: FramedPlate,
    rigid: Uint8Array,
    private readonly cracking: Cracking,
    private readonly displace: (vectors: readonly Float64Array[]) => Promise<void>,
  ) {
    this.cells = new CrackedCells(structure, rigid, cracking);
  }

  /** By cell: the greatest magnitude of a principal curvature under any of the loadings. Pure twist has none. */
  principalCurvatures(displacements: readonly Float64Array[], loadings: Loadings): Promise<Float64Array> {
    return this.cells.principalCurvatures(displacements, loadings);
  }

  /** Cracks do not close, so each section keeps the least stiffness that any of the loadings gives it. */
  settle(start: readonly Equilibrium[], loadings: Loadings, options: SettleOptions): Promise<Settled> {
    return this.cells.workspace.lend(() => this.iterate(start, loadings, options));
  }

  private async iterate(
    start: readonly Equilibrium[],
    loadings: Loadings,
    options: SettleOptions,
  ): Promise<Settled> {
    const { cells, structure } = this;
    const vectors = new LongVectors(cells.workspace, start.length, 3 * structure.mesh.nodeCount);
    const releaseCells = cells.under(loadings, start.length);
    const trial: Iterate = {
      forces: vectors.create(start.map(({ released }) => released)),
      displacements: vectors.create(start.map(({ displacements }) => displacements)),
    };
    const correction = vectors.create();
    const anderson = new Anderson(vectors);
    for (let iterations = 1; ; iterations++) {
      const { forces, displacements, residual } = anderson.begin();
      const released = vectors.partsOf(forces).map((part) => part.fill(0));
      releaseCells(trial.displacements, forces);
      releaseBeams(structure, this.cracking, vectors.partsOf(trial.displacements), loadings, released);
      vectors.combine(residual, [forces, trial.forces], [1, -1]);
      vectors.combine(correction, [residual], [1]);
      await this.displace(vectors.partsOf(correction));
      vectors.combine(displacements, [trial.displacements, correction], [1, 1]);
      const isSettled =
        vectors.greatestDeflection(correction) <=
        options.tolerance * vectors.greatestDeflection(displacements);
      anderson.advance(trial, correction);
      if (isSettled || iterations >= options.mostIterations) {
        const [lost, moved] = [vectors.partsOf(trial.forces), vectors.partsOf(trial.displacements)];
        return {
          vectors: start.map(({ gross }, vector) => ({
            gross,
            released: lost[vector].slice(),
            displacements: moved[vector].slice(),
          })),
          shares: cells.shares(),
          iterations,
          isSettled,
        };
      }
      await yieldToEventLoop(options.signal);
    }
  }
}
