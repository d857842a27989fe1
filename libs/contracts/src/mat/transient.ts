import type { LoadCase } from '@loadpath/provisions';

/** Whether wind or an earthquake acts in a combination, so that `transientIncrease` applies. `cases` have loads. */
export function isTransient(
  { factors }: { factors: Readonly<Record<string, number>> },
  cases: readonly Pick<LoadCase, 'name' | 'type'>[],
): boolean {
  return cases.some(
    ({ name, type }) =>
      (type === 'wind' || type === 'earthquake') && Object.hasOwn(factors, name) && factors[name] !== 0,
  );
}
