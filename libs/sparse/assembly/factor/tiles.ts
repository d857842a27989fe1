// A tile is 4 x 4, stored column by column. A panel is a row of tiles, end to end: four rows of a matrix.
// Four right-hand sides, interleaved, are one more panel, so the same kernels factorise and substitute.

export const VALUE: i32 = 8;
export const COLUMN: i32 = 32;
export const TILE: i32 = 128;

/** target -= left · rightᵀ, over the first `tiles` tiles of two panels. Nearly all the arithmetic is here. */
export function subtractProduct(target: usize, left: usize, right: usize, tiles: i32): void {
  // The target is read last, so that the arithmetic never waits for it to reach the cache.
  let top0 = f64x2.splat(0);
  let bottom0 = f64x2.splat(0);
  let top1 = f64x2.splat(0);
  let bottom1 = f64x2.splat(0);
  let top2 = f64x2.splat(0);
  let bottom2 = f64x2.splat(0);
  let top3 = f64x2.splat(0);
  let bottom3 = f64x2.splat(0);
  // One column a turn: given more, V8 loads them all first and runs out of registers.
  for (const end = left + tiles * TILE; left < end; left += COLUMN, right += COLUMN) {
    const top = v128.load(left, 0);
    const bottom = v128.load(left, 16);
    let factor = v128.load64_splat(right, 0);
    top0 = lessProduct(top0, top, factor);
    bottom0 = lessProduct(bottom0, bottom, factor);
    factor = v128.load64_splat(right, 8);
    top1 = lessProduct(top1, top, factor);
    bottom1 = lessProduct(bottom1, bottom, factor);
    factor = v128.load64_splat(right, 16);
    top2 = lessProduct(top2, top, factor);
    bottom2 = lessProduct(bottom2, bottom, factor);
    factor = v128.load64_splat(right, 24);
    top3 = lessProduct(top3, top, factor);
    bottom3 = lessProduct(bottom3, bottom, factor);
  }
  v128.store(target, f64x2.add(v128.load(target, 0), top0), 0);
  v128.store(target, f64x2.add(v128.load(target, 16), bottom0), 16);
  v128.store(target, f64x2.add(v128.load(target, 32), top1), 32);
  v128.store(target, f64x2.add(v128.load(target, 48), bottom1), 48);
  v128.store(target, f64x2.add(v128.load(target, 64), top2), 64);
  v128.store(target, f64x2.add(v128.load(target, 80), bottom2), 80);
  v128.store(target, f64x2.add(v128.load(target, 96), top3), 96);
  v128.store(target, f64x2.add(v128.load(target, 112), bottom3), 112);
}

/** target -= source · panel, where `target` is a panel of `tiles` tiles and `source` is one tile. */
export function subtractFromPanel(target: usize, source: usize, panel: usize, tiles: i32): void {
  const top0 = v128.load(source, 0);
  const bottom0 = v128.load(source, 16);
  const top1 = v128.load(source, 32);
  const bottom1 = v128.load(source, 48);
  const top2 = v128.load(source, 64);
  const bottom2 = v128.load(source, 80);
  const top3 = v128.load(source, 96);
  const bottom3 = v128.load(source, 112);
  // Backward, as the panels and the fronts are taken, so that the processor sees one stream to fetch ahead.
  const start = panel;
  panel += tiles * TILE;
  target += tiles * TILE;
  while (panel > start) {
    panel -= COLUMN;
    target -= COLUMN;
    let factor = v128.load64_splat(panel, 0);
    let top = lessProduct(v128.load(target, 0), top0, factor);
    let bottom = lessProduct(v128.load(target, 16), bottom0, factor);
    factor = v128.load64_splat(panel, 8);
    top = lessProduct(top, top1, factor);
    bottom = lessProduct(bottom, bottom1, factor);
    factor = v128.load64_splat(panel, 16);
    top = lessProduct(top, top2, factor);
    bottom = lessProduct(bottom, bottom2, factor);
    factor = v128.load64_splat(panel, 24);
    v128.store(target, lessProduct(top, top3, factor), 0);
    v128.store(target, lessProduct(bottom, bottom3, factor), 16);
  }
}

/** `subtractProduct` for the first two rows of `left` and of the target. */
export function subtractHalfProduct(target: usize, left: usize, right: usize, tiles: i32): void {
  let sum0 = f64x2.splat(0);
  let sum1 = f64x2.splat(0);
  let sum2 = f64x2.splat(0);
  let sum3 = f64x2.splat(0);
  for (const end = left + tiles * TILE; left < end; left += COLUMN, right += COLUMN) {
    const top = v128.load(left, 0);
    sum0 = lessProduct(sum0, top, v128.load64_splat(right, 0));
    sum1 = lessProduct(sum1, top, v128.load64_splat(right, 8));
    sum2 = lessProduct(sum2, top, v128.load64_splat(right, 16));
    sum3 = lessProduct(sum3, top, v128.load64_splat(right, 24));
  }
  v128.store(target, f64x2.add(v128.load(target, 0), sum0), 0);
  v128.store(target, f64x2.add(v128.load(target, 32), sum1), 32);
  v128.store(target, f64x2.add(v128.load(target, 64), sum2), 64);
  v128.store(target, f64x2.add(v128.load(target, 96), sum3), 96);
}

/** `subtractFromPanel` for the first two rows of `source` and of the target. */
export function subtractFromHalfPanel(target: usize, source: usize, panel: usize, tiles: i32): void {
  const top0 = v128.load(source, 0);
  const top1 = v128.load(source, 32);
  const top2 = v128.load(source, 64);
  const top3 = v128.load(source, 96);
  const start = panel;
  panel += tiles * TILE;
  target += tiles * TILE;
  while (panel > start) {
    panel -= COLUMN;
    target -= COLUMN;
    let top = lessProduct(v128.load(target, 0), top0, v128.load64_splat(panel, 0));
    top = lessProduct(top, top1, v128.load64_splat(panel, 8));
    top = lessProduct(top, top2, v128.load64_splat(panel, 16));
    v128.store(target, lessProduct(top, top3, v128.load64_splat(panel, 24)), 0);
  }
}

/** Replaces a tile by its Cholesky factor, with the diagonal inverted. Returns the row of a bad pivot, or -1. */
export function factoriseTile(tile: usize): i32 {
  for (let column = 0; column < 4; column++) {
    const pivot = load<f64>(entry(tile, column, column));
    if (!(pivot > 0)) return column;
    const inverse = 1 / Math.sqrt(pivot);
    store<f64>(entry(tile, column, column), inverse);
    for (let row = column + 1; row < 4; row++) {
      const value = load<f64>(entry(tile, row, column)) * inverse;
      store<f64>(entry(tile, row, column), value);
      for (let later = column + 1; later <= row; later++) {
        const at = entry(tile, row, later);
        store<f64>(at, load<f64>(at) - value * load<f64>(entry(tile, later, column)));
      }
    }
  }
  return -1;
}

/** target = target · L⁻ᵀ, where L is a tile from `factoriseTile`. */
export function divideByTranspose(target: usize, factor: usize): void {
  for (let half = target; half < target + COLUMN; half += 16) {
    const x0 = f64x2.mul(v128.load(half, 0), splat(factor, 0, 0));
    let x1 = lessProduct(v128.load(half, 32), x0, splat(factor, 1, 0));
    let x2 = lessProduct(v128.load(half, 64), x0, splat(factor, 2, 0));
    let x3 = lessProduct(v128.load(half, 96), x0, splat(factor, 3, 0));
    x1 = f64x2.mul(x1, splat(factor, 1, 1));
    x2 = f64x2.mul(lessProduct(x2, x1, splat(factor, 2, 1)), splat(factor, 2, 2));
    x3 = lessProduct(x3, x1, splat(factor, 3, 1));
    x3 = f64x2.mul(lessProduct(x3, x2, splat(factor, 3, 2)), splat(factor, 3, 3));
    v128.store(half, x0, 0);
    v128.store(half, x1, 32);
    v128.store(half, x2, 64);
    v128.store(half, x3, 96);
  }
}

/** target = target · L⁻¹ */
export function divide(target: usize, factor: usize): void {
  for (let half = target; half < target + COLUMN; half += 16) {
    const x3 = f64x2.mul(v128.load(half, 96), splat(factor, 3, 3));
    let x2 = lessProduct(v128.load(half, 64), x3, splat(factor, 3, 2));
    let x1 = lessProduct(v128.load(half, 32), x3, splat(factor, 3, 1));
    let x0 = lessProduct(v128.load(half, 0), x3, splat(factor, 3, 0));
    x2 = f64x2.mul(x2, splat(factor, 2, 2));
    x1 = f64x2.mul(lessProduct(x1, x2, splat(factor, 2, 1)), splat(factor, 1, 1));
    x0 = lessProduct(x0, x2, splat(factor, 2, 0));
    x0 = f64x2.mul(lessProduct(x0, x1, splat(factor, 1, 0)), splat(factor, 0, 0));
    v128.store(half, x0, 0);
    v128.store(half, x1, 32);
    v128.store(half, x2, 64);
    v128.store(half, x3, 96);
  }
}

function entry(tile: usize, row: i32, column: i32): usize {
  return tile + column * COLUMN + row * VALUE;
}

function splat(tile: usize, row: i32, column: i32): v128 {
  return v128.load64_splat(entry(tile, row, column));
}

/** The kernels are built twice: with a fused multiply-add, and without. */
function lessProduct(sum: v128, a: v128, b: v128): v128 {
  if (ASC_FEATURE_RELAXED_SIMD) return f64x2.relaxed_nmadd(a, b, sum);
  return f64x2.sub(sum, f64x2.mul(a, b));
}
