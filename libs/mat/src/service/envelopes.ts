import type { Findings } from '@loadpath/contracts';
import {
  isTransient,
  type MatCombination,
  type MatEnvelopes,
  type ReactionRange,
  type SupportEnvelope,
} from '@loadpath/contracts/mat';
import { greatest, least, max } from 'd3-array';
import type { Summary } from '../analysis/summary';
import type { Mat } from '../model/mat';
import { checkPileAnchorage } from './anchorage';
import { checkDisplacements } from './displacement';
import { changesOutOfPlace } from './out-of-place';
import { checkPiles } from './pile-capacity';
import { checkPressures } from './soil-pressure';

/** The extremes over the combinations, with the checks of displacement, soil pressure and pile capacity. */
export function checkEnvelopes(mat: Mat, summaries: readonly Summary[], findings: Findings): MatEnvelopes {
  const service = summaries.filter(({ result }) => result.type === 'service');
  const results = summaries.map(({ result }) => result);
  const piles = pileEnvelopes(mat, results);
  checkPileAnchorage(mat, piles, findings);
  return {
    ...checkDisplacements(mat, service, findings),
    ...checkPressures(mat, summaries, findings),
    piles: withRatios(mat, piles, results, findings),
    springs: mat.springs.map(({ name }, index) =>
      envelopeOf(name, results, ({ springs }) => springs[index].reaction),
    ),
  };
}

/** Where wind or an earthquake raises a capacity, those combinations are checked apart. */
function withRatios(
  mat: Mat,
  envelopes: readonly SupportEnvelope[],
  results: readonly MatCombination[],
  findings: Findings,
): SupportEnvelope[] {
  const over = (areTransient: boolean): SupportEnvelope[] =>
    pileEnvelopes(
      mat,
      results.filter(
        (result) => (result.type === 'service' && isTransient(result, mat.loadCases.list)) === areTransient,
      ),
    );
  const ratios = mat.piles.some(({ limits }) => limits?.transientIncrease)
    ? [false, true].map((areTransient) => checkPiles(mat, over(areTransient), areTransient, findings))
    : [checkPiles(mat, envelopes, false, findings)];
  return envelopes.map((envelope, index) => ({ ...envelope, ratio: max(ratios, (own) => own[index]) }));
}

function pileEnvelopes(mat: Mat, results: readonly MatCombination[]): SupportEnvelope[] {
  const mayMove = mat.piles.some(({ tolerance }) => tolerance);
  const changes = new Map(mayMove ? results.map((result) => [result, changesOutOfPlace(mat, result)]) : []);
  return mat.piles.map(({ name, tension }, index) => {
    const moved =
      (sign: number) =>
      (result: MatCombination): number =>
        Math.max(
          tension ? -Infinity : 0,
          result.piles[index].reaction + sign * (changes.get(result)?.[index] ?? 0),
        );
    const inPlace = envelopeOf(name, results, ({ piles }) => piles[index].reaction);
    if (!mayMove) return inPlace;
    const { service, ultimate } = envelopeOf(name, results, moved(1), moved(-1));
    return { ...inPlace, outOfPlace: { service, ultimate } };
  });
}

function envelopeOf(
  name: string,
  results: readonly MatCombination[],
  reaction: (result: MatCombination) => number,
  leastReaction = reaction,
): SupportEnvelope {
  const [service, ultimate] = ['service', 'ultimate'].map((wanted): ReactionRange | undefined => {
    const ofType = results.filter(({ type }) => type === wanted);
    const [lowest, highest] = [least(ofType, leastReaction), greatest(ofType, reaction)];
    return (
      lowest &&
      highest && {
        min: leastReaction(lowest),
        minCombination: lowest.name,
        max: reaction(highest),
        maxCombination: highest.name,
      }
    );
  });
  return { name, service, ultimate };
}
