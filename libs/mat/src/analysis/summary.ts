import type { ForceSum, MatCombination, ProbeResult } from '@loadpath/contracts/mat';
import {
  activeSprings,
  compression,
  type ContactShare,
  type Extreme,
  type Extremes,
  extremesOf,
  type Moments,
  type Response,
  Resultant,
  soilContact,
  soilPressure,
} from '@loadpath/fem';
import type { Point } from '@loadpath/geometry';
import { greatest } from 'd3-array';
import type { Mat } from '../model/mat';
import type { SolvedResponse } from './responses';

/** What is kept of a combination, besides its displacements. */
export interface Summary {
  result: MatCombination;
  extremes: Extremes;
  soil: ContactShare;
  springs: ContactShare;
  /** Of each column. */
  settlements: number[];
}

/** `moments` is scratch space: those at the probes are recovered into it. */
export function summarise(mat: Mat, response: SolvedResponse, moments: Moments): Summary {
  const { combination, displacements, iterations } = response;
  const extremes = extremesOf(mat, response);
  const [soil, springs] = [soilContact(mat, response), activeSprings(mat, response)];
  const result = {
    ...combination,
    minDz: extremes.minDz.value,
    maxDz: extremes.maxDz.value,
    maxPressure: extremes.pressures.reduce((greatest, { value }) => Math.max(greatest, value), 0),
    contactRatio: soil.ratio,
    activeRatio: springs.ratio,
    iterations,
    residual: response.residual,
    applied: appliedSum(mat, response),
    ...reactionSums(mat, response),
    piles: mat.piles.map(({ name }, index) => ({ name, reaction: response.reactions[index] })),
    springs: mat.springs.map(({ name }, index) => ({
      name,
      reaction: response.reactions[mat.piles.length + index],
    })),
    probes: mat.probes.map(({ name, node }) => ({ name, ...probe(mat, node, displacements, moments) })),
  };
  return {
    result,
    extremes,
    soil,
    springs,
    settlements: mat.columns.map(({ node }) => -displacements[3 * node]),
  };
}

/** The greatest of an extreme over the combinations, or with a `sign` of -1 the least. */
export function worstOf(
  mat: Mat,
  summaries: readonly Summary[],
  extreme: (summary: Summary) => Extreme,
  sign = 1,
): { value: number; at: Point; combination: string } | undefined {
  const summary = greatest(summaries, (candidate) => sign * extreme(candidate).value);
  return (
    summary && {
      value: extreme(summary).value,
      at: mat.mesh.point(extreme(summary).node),
      combination: summary.result.name,
    }
  );
}

function appliedSum({ cases, centroid }: Mat, { factors }: Response): ForceSum {
  const applied = new Resultant(centroid);
  cases.forEach(({ total }, index) => applied.add(total, factors[index]));
  return applied.sum();
}

function reactionSums(mat: Mat, response: Response): Pick<MatCombination, 'reactions' | 'reactionMoments'> {
  const { mesh, centroid } = mat;
  const [soil, springs, piles, restraints, slaved, total] = Array.from(
    { length: 6 },
    () => new Resultant(centroid),
  );
  addSoil(soil, mat, response.displacements);
  const byKind = { springs, piles, restraints, slaved };
  mat.reactions.forEach(({ kind, freedom }, index) =>
    byKind[kind].addOnFreedom(mesh, freedom, response.reactions[index]),
  );
  for (const sum of [soil, springs, piles, restraints, slaved]) total.add(sum);

  const momentsOf = ({ Mx, My }: ForceSum): Omit<ForceSum, 'Fz'> => ({ Mx, My });
  return {
    reactions: {
      soil: soil.Fz,
      springs: springs.Fz,
      piles: piles.Fz,
      restraints: restraints.Fz,
      total: total.Fz,
    },
    reactionMoments: {
      soil: momentsOf(soil),
      springs: momentsOf(springs),
      piles: momentsOf(piles),
      restraints: momentsOf(restraints),
      slaved: momentsOf(slaved),
      total: momentsOf(total),
    },
  };
}

function addSoil(sum: Resultant, { mesh, soil, upliftThreshold }: Mat, displacements: Float64Array): void {
  const { coordinates } = mesh;
  const { stiffness } = soil;
  for (let node = 0; node < stiffness.length; node++) {
    const force = stiffness[node] * compression(displacements[3 * node], upliftThreshold);
    sum.addForce(force, coordinates[2 * node], coordinates[2 * node + 1]);
  }
}

function probe(
  mat: Mat,
  node: number,
  displacements: Float64Array,
  moments: Moments,
): Omit<ProbeResult, 'name'> {
  const corners = mat.mesh.cornersAt(node);
  for (const corner of corners) moments.recover(mat.mesh.cellOfCorner(corner), displacements);
  const mean = (values: Float64Array): number =>
    corners.reduce((sum, corner) => sum + values[corner], 0) / corners.length;
  return {
    Dz: displacements[3 * node],
    Rx: displacements[3 * node + 1],
    Ry: displacements[3 * node + 2],
    pressure: Math.max(...corners.map((corner) => soilPressure(mat, displacements, corner))),
    Mxx: mean(moments.xx),
    Myy: mean(moments.yy),
    Mxy: mean(moments.xy),
  };
}
