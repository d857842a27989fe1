import type { Arrays } from '@loadpath/fields';
import { keepSolvedVectors } from '@loadpath/fields/floor';
import type { Analysis } from './analysis';

/** Stores all that is needed to show the analysis without the engine. */
export function keepAnalysis(arrays: Arrays, { floor, mesh, gross, service, ultimate }: Analysis): void {
  const { responses, displacements } = gross;
  keepSolvedVectors(arrays, {
    mesh,
    fanOf: responses.plate.fanOf,
    displacements,
    forces: displacements.map((_, vector) => responses.plate.smoothForces(vector)),
    states: [...service, ...ultimate].map(({ combination, factors }) => ({
      combination: floor.combinations.indexOf(combination),
      factors,
    })),
  });
}
