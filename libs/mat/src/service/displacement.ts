import type { Findings } from '@loadpath/contracts';
import type { MatEnvelopes } from '@loadpath/contracts/mat';
import { showPoint } from '@loadpath/plan';
import { type Summary, worstOf } from '../analysis/summary';
import type { Mat } from '../model/mat';

/** The extremes under service loads, against the model's limit if it has one. */
export function checkDisplacements(
  mat: Mat,
  service: readonly Summary[],
  findings: Findings,
): Pick<MatEnvelopes, 'minDz' | 'maxDz'> {
  const minDz = worstOf(mat, service, ({ extremes }) => extremes.minDz, -1);
  const maxDz = worstOf(mat, service, ({ extremes }) => extremes.maxDz);
  const limit = mat.model.uplift?.maxDisplacement;
  if (minDz && maxDz && limit !== undefined) {
    const { value, at, combination } = -minDz.value >= maxDz.value ? minDz : maxDz;
    const place = showPoint(at, findings.show);
    findings.check({
      code: 'displacement',
      title: 'Displacement',
      place,
      combination,
      quantity: 'size',
      demand: Math.abs(value),
      capacity: limit,
      working: (sheet) =>
        sheet
          .given('Δ', Math.abs(value), 'size', 'from the analysis')
          .given('Δmax', limit, 'size', 'as given'),
    });
  }
  return { minDz, maxDz };
}
