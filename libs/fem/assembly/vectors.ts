// Long vectors, eight values a turn. Each has room for a whole number of turns, and zeros in the rest of it.
import { Doubles, Integers } from '@loadpath/wasm/assembly/arrays';

const TURN_BYTES = 64;

/** Writes the sum of the vectors, each times its factor, over `target`, which may be one of them. */
export function combine(
  target: usize,
  vectors: Integers,
  factors: Doubles,
  count: i32,
  first: usize,
  end: usize,
): void {
  for (let at = first << 3; at < end << 3; at += TURN_BYTES) {
    let a = f64x2.splat(0);
    let b = a;
    let c = a;
    let d = a;
    for (let index = 0; index < count; index++) {
      const source = usize(vectors[index]) + at;
      const factor = f64x2.splat(factors[index]);
      a = f64x2.add(a, f64x2.mul(factor, v128.load(source, 0)));
      b = f64x2.add(b, f64x2.mul(factor, v128.load(source, 16)));
      c = f64x2.add(c, f64x2.mul(factor, v128.load(source, 32)));
      d = f64x2.add(d, f64x2.mul(factor, v128.load(source, 48)));
    }
    v128.store(target + at, a, 0);
    v128.store(target + at, b, 16);
    v128.store(target + at, c, 32);
    v128.store(target + at, d, 48);
  }
}

/** Adds to `sums` the product of one vector with each of some others. */
export function addDots(
  vector: usize,
  others: Integers,
  sums: Doubles,
  count: i32,
  first: usize,
  end: usize,
): void {
  for (let index = 0; index < count; index++) {
    const other = usize(others[index]);
    let a = f64x2.splat(0);
    let b = a;
    for (let at = first << 3; at < end << 3; at += TURN_BYTES / 2) {
      a = f64x2.add(a, f64x2.mul(v128.load(vector + at, 0), v128.load(other + at, 0)));
      b = f64x2.add(b, f64x2.mul(v128.load(vector + at, 16), v128.load(other + at, 16)));
    }
    const pair = f64x2.add(a, b);
    sums[index] += f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1);
  }
}

/** The greatest magnitude of a Dz, in a vector by freedom. */
export function greatestDeflection(vector: Doubles, first: i32, end: i32): f64 {
  let greatest = 0.0;
  for (let node = first; node < end; node++) {
    const magnitude = Math.abs(vector[3 * node]);
    // A value that is no number is the greatest, and stays so.
    if (magnitude > greatest || isNaN(magnitude)) greatest = magnitude;
  }
  return greatest;
}
