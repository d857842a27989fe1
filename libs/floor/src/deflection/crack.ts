import type { Findings } from '@loadpath/contracts';
import { addScaled, combine, loadsOnCells, nodalLoadsOf } from '@loadpath/fem';
import { CrackedPlate, type Cracking, type Equilibrium, type Settled } from '@loadpath/fem/cracked';
import type { Analysis } from '../analysis/analysis';
import type { Bays } from './bays';
import { crackingFactors, type Loading, patternedLoads, type PatternedLoads, serviceLoads } from './loadings';
import { Shape } from './shape';

/** The error that is left is some ten times the last change, as a cracked section is that much softer than a gross one. */
const TOLERANCE = { whole: 3e-4, patterned: 2e-3 };
const MOST_ITERATIONS = 200;

export interface CrackedFloor extends Omit<Settled, 'vectors'> {
  /** With every load on the whole floor. `shares` is the stiffness that this leaves. */
  whole: Shape;
  /** That, and each pattern of live load on the stiffness that all of them leave. */
  worst: Shape;
  /** By cell: the greatest principal curvature of `whole`, as a magnitude. */
  principal: Float64Array;
}

export async function crackFloor(
  analysis: Analysis,
  bays: Bays,
  cracking: Cracking,
  findings: Findings,
  signal?: AbortSignal,
): Promise<CrackedFloor> {
  const plate = new CrackedPlate(analysis.frame.structure, analysis.rigid, cracking, (vectors) =>
    analysis.displace(vectors),
  );
  const settle = (start: Equilibrium[], loadings: Loading[], tolerance: number): Promise<Settled> =>
    plate.settle(start, crackingFactors(loadings), { tolerance, mostIterations: MOST_ITERATIONS, signal });
  const shapeOf = ({ vectors }: Settled, loadings: Loading[]): Shape =>
    new Shape(
      analysis,
      vectors.map(({ displacements }) => displacements),
      loadings,
    );

  const loads = serviceLoads(analysis, findings);
  const uncracked = loads.groups.map(({ cases }): Equilibrium => {
    const { vectors, gross: solved } = analysis;
    const factors = vectors.map((vector) => Number(vector.part === undefined && cases.includes(vector.case)));
    const gross = combine(new Float64Array(3 * analysis.mesh.nodeCount), solved.displacements, factors);
    return { gross, released: new Float64Array(gross.length), displacements: gross };
  });
  const first = await settle(uncracked, loads.whole, TOLERANCE.whole);
  const { vectors, shares, iterations, isSettled } = first;
  const whole = shapeOf(first, loads.whole);
  const principal = await plate.principalCurvatures(whole.displacements, crackingFactors(loads.whole));

  const patterned = patternedLoads(analysis, loads, bays);
  if (!patterned) return { whole, worst: whole, shares, principal, iterations, isSettled };
  const live = vectors[patterned.liveGroup];
  // A first guess: half of the bays release half of what the whole live load does.
  const parts = (await grossDisplacements(analysis, bays, patterned.parts)).map((gross) => ({
    gross,
    released: live.released.map((force) => force / 2),
    displacements: combine(
      new Float64Array(gross.length),
      [gross, live.displacements, live.gross],
      [1, 0.5, -0.5],
    ),
  }));
  const second = await settle([...vectors, ...parts], patterned.loadings, TOLERANCE.patterned);
  return {
    whole,
    worst: whole.and(shapeOf(second, patterned.loadings)),
    shares,
    principal,
    iterations: iterations + second.iterations,
    isSettled: isSettled && second.isSettled,
  };
}

async function grossDisplacements(
  analysis: Analysis,
  bays: Bays,
  parts: PatternedLoads['parts'],
): Promise<Float64Array[]> {
  const { mesh, cases } = analysis;
  const vectors = parts.map(({ cases: names, covers }) => {
    const isCovered = bays.list.map(({ band }) => covers(band));
    const vector = new Float64Array(3 * mesh.nodeCount);
    for (const { loads } of cases.filter(({ name }) => names.includes(name))) {
      const kept = loadsOnCells(loads, (cell) => isCovered[bays.ofCell[cell]]);
      addScaled(vector, 1, nodalLoadsOf(mesh, kept));
    }
    return vector;
  });
  await analysis.displace(vectors);
  return vectors;
}
