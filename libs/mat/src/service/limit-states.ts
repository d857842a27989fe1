import type { Combination } from '@loadpath/contracts';
import { factorsOf } from '@loadpath/fem';
import { matProvisions } from '@loadpath/provisions/mat';
import { listed } from '@loadpath/units';
import type { Mat } from '../model/mat';

/** By type of combination: why its bearing needs a check, as an opening sentence. Absent where the other covers it. */
export function reasonsToCheck(mat: Mat): Partial<Record<Combination['type'], string>> {
  if (matProvisions(mat.model).checksFactoredBearing)
    return { service: '', ultimate: 'The National Building Code checks bearing under factored loads. ' };
  const [service, ultimate] = ['service', 'ultimate'].map((wanted) =>
    mat.combinations.filter(({ type }) => type === wanted).map((combination) => factorsOf(mat, combination)),
  );
  const missed = mat.loadCases.names.filter(
    (_, index) => ultimate.some((factors) => factors[index]) && !service.some((factors) => factors[index]),
  );
  return {
    service: '',
    ultimate: missed.length > 0 ? `No service combination holds ${listed(missed)}. ` : undefined,
  };
}
