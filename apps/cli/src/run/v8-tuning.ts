/**
 * The arrays of a mat or a floor lie outside the heap but count toward its growth, so by default they bring on a full
 * collection every few steps. Every 64 MB of arrays still brings one.
 */
export function tuneForLargeArrays(): void {
  process.getBuiltinModule('node:v8').setFlagsFromString('--heap-growing-percent=1000');
}
