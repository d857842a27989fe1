/** A mat that takes longer than this is large enough to gain from a larger heap. */
const SMALL_MAT_MILLISECONDS = 100;

/**
 * A mat's arrays lie outside the heap but count toward its growth, so by default they bring on a full collection
 * every few combinations. Returns a function to call when the run ends.
 */
export function tuneForLargeMat(): () => void {
  const timer = setTimeout(() => {
    process.getBuiltinModule('node:v8').setFlagsFromString('--heap-growing-percent=200');
  }, SMALL_MAT_MILLISECONDS);
  return () => clearTimeout(timer);
}
