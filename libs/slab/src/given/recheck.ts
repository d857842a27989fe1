import type { Finding, Verdict } from '@loadpath/contracts';
import type { SlabModel, SlabResult } from '@loadpath/contracts/slab';

/**
 * A beam's bars are chosen for each support and each span alone. Where they overlap they can need another layer, or a
 * longer development, so a design that passes is checked again with all of them in place.
 */
export function recheckBeams(
  model: SlabModel,
  result: SlabResult,
  run: (built: SlabModel) => Verdict,
): SlabResult {
  if (model.provided || result.status === 'fail' || !result.chosen?.providedStirrups) return result;
  const built = run({ ...model, ...result.chosen });
  const inPlace = (finding: Finding): Finding => ({
    ...finding,
    message: `With all the chosen bars in place: ${finding.message} Enlarge the beam, or adopt the bars and edit them.`,
  });
  const failures = built.failures.map(inPlace);
  const over = built.governing.filter(({ ratio }) => ratio > 1);
  return {
    ...result,
    status: failures.length > 0 ? 'fail' : 'pass',
    governing: [
      ...over,
      ...result.governing.filter(({ code }) => !over.some((check) => check.code === code)),
    ],
    failures,
  };
}
