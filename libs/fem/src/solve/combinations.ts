import { Cholesky, LANES, SingularMatrixError, yieldToEventLoop } from '@loadpath/sparse';
import { nodeOf } from '../supports';
import { Cases } from './cases';
import { type Fault, ILL_CONDITIONED } from './faults';
import { checkMachineMemory, threadCount } from './machine';
import { type PreparedPlate, preparePlate } from './plate';
import type { Loading, PlateSystem, Solution, SolveOptions } from './problem';
import { Stability } from './stability';
import { Stiffness } from './stiffness';
import { type Equilibrium, Uplift } from './uplift';

/** Rough costs in factorisations, to share out the progress. */
const COST = { superposed: 0.03, lifting: 0.4 };

/** Solves the combinations and yields them in order. Its threads end when the iteration does. */
export async function* solveCombinations(
  system: PlateSystem,
  loading: Loading,
  options: SolveOptions = {},
): AsyncGenerator<Solution> {
  const { signal, progress } = options;
  const { combinations } = loading;
  signal?.throwIfAborted();
  checkMachineMemory(system, loading);
  const plate = preparePlate(system);
  const stability = new Stability(plate);
  const mechanism = stability.mechanism();
  if (mechanism) return yield* combinations.map((_, index) => solution(plate, index, mechanism));

  progress?.({ stage: 'Ordering the equations', fraction: 0 });
  const factor = await Cholesky.create(plate.pattern, { threads: options.threads ?? threadCount(), signal });
  try {
    const stiffness = new Stiffness(plate, factor);
    const factorShare = 1 / (1.5 + (combinations.length * COST.lifting) / 3);
    const fault = await factorise(stiffness, (done) =>
      progress?.({ stage: 'Factorising', fraction: done * factorShare }),
    );
    const loads = stability.judgesAll ? loading.cases : [...loading.cases, probingLoad(plate)];
    const cases = fault ? undefined : await Cases.solve(plate, stiffness, loads);
    if (!cases)
      return yield* combinations.map((_, index) => solution(plate, index, fault ?? ILL_CONDITIONED));

    const lifts = combinations.map((factors) => cases.lifts(factors, options.upliftThreshold ?? 0));
    const waiting = [...lifts.keys()].filter((index) => lifts[index]);
    const cost = COST.superposed * combinations.length + COST.lifting * waiting.length;
    let uplift: Uplift | undefined;
    const ready: (Equilibrium | Fault)[] = [];
    let spent = 0;
    for (const [index, factors] of combinations.entries()) {
      const stage = `Solving combination ${index + 1} of ${combinations.length}`;
      progress?.({ stage, fraction: factorShare + ((1 - factorShare) * spent) / cost });
      await yieldToEventLoop(signal);
      if (lifts[index] && ready.length === 0) {
        const batch = waiting.splice(0, LANES).map((next, lane) => cases.loaded(combinations[next], lane));
        uplift ??= new Uplift(plate, stiffness, stability, options);
        ready.push(...(await uplift.solve(batch)));
        spent += COST.lifting * batch.length;
      }
      yield solution(plate, index, lifts[index] ? ready.splice(0, 1)[0] : cases.superpose(factors));
      spent += COST.superposed;
    }
  } finally {
    await factor.close();
  }
}

async function factorise(
  stiffness: Stiffness,
  progress: (fraction: number) => void,
): Promise<Fault | undefined> {
  try {
    await stiffness.factorise(progress);
    return undefined;
  } catch (error) {
    if (error instanceof SingularMatrixError) return { ...ILL_CONDITIONED, node: nodeOf(error.freedom) };
    throw error;
  }
}

/**
 * A test load that exposes a mechanism. Rounding can let a mechanism factorise, and the real loads may happen not to
 * move it. Irregular forces on every freedom do move it, and then fail the check on the error.
 */
function probingLoad({ twoWaySprings, meanCellSize }: PreparedPlate): Float64Array {
  return twoWaySprings.map((_, freedom) => Math.sin(freedom ** 2) * (freedom % 3 === 0 ? 1 : meanCellSize));
}

function solution(plate: PreparedPlate, index: number, outcome: Equilibrium | Fault): Solution {
  if ('cause' in outcome) return { solved: false, index, ...outcome };
  const { displacements, constraintForces, residual, lifted, iterations } = outcome;
  let end = plate.restrained.length;
  return {
    solved: true,
    index,
    displacements,
    lifted,
    restraintForces: constraintForces.slice(0, end),
    slavedForces: plate.slaved.map((group) => constraintForces.slice(end, (end += group.length))),
    residual,
    iterations,
  };
}
