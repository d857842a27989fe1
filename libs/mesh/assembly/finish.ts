import { Doubles, Integers, List, squared } from '@loadpath/wasm/assembly/arrays';
import { next, previous } from '@loadpath/wasm/assembly/sides';
import { orderOf } from '@loadpath/wasm/assembly/sorting';
import { NONE, Triangulation } from './triangulation';

/** The longest side in the frame, less a margin for its rounding. */
const LONGEST_SIDE = 0.9995;
const LONGEST_SQUARED = LONGEST_SIDE * LONGEST_SIDE;
/** A side that is too long is drawn in to this. */
const DRAWN_IN = 0.995;
const SWEEPS = 2;
/** The cosine of 140 degrees. A triangle with a wider angle is flat. */
const FLAT = -0.766;
const FLAT_SWEEPS = 3;
/** The squared sine of 30 degrees: shortening a side may close an angle this far. */
const FAIR_SHAPE = 0.25;

/** Brings every side within the mesh size, and evens out the triangles. Vertices before `firstFree` stay in place. */
export function finish(mesh: Triangulation, firstFree: i32): void {
  const firstAdded = mesh.vertexCount;
  const settled = Integers.create(firstAdded);
  smooth(mesh, firstFree, settled);
  mesh.longestFlip = LONGEST_SIDE;
  for (let sweep = 0; sweep < FLAT_SWEEPS; sweep++) if (!splitFlatTriangles(mesh)) break;
  bisectLongSides(mesh);
  const settledNow = settled.grown(firstAdded, mesh.vertexCount);
  for (let added = firstAdded; added < mesh.vertexCount; added++) unsettleAround(mesh, added, settledNow);
  smooth(mesh, firstFree, settledNow);
}

/** A median is shorter than the longest side of its triangle, so halving the longest sides first soon ends. */
function bisectLongSides(mesh: Triangulation): void {
  const queue = longSides(mesh);
  for (let at = 0; at < queue.length; at += 2) {
    const side = mesh.sideBetween(queue[at], queue[at + 1]);
    if (side === NONE) continue;
    const vertex = mesh.splitAt(side, 0.5);
    let spoke = mesh.leaving[vertex];
    do {
      if (isTooLong(mesh, spoke)) mesh.listEnds(spoke, queue);
      spoke = mesh.around(spoke);
    } while (spoke !== mesh.leaving[vertex]);
  }
}

/** Each as its two vertices, the longest first. */
function longSides(mesh: Triangulation): List {
  const sides = new List();
  for (let side = 0; side < 3 * mesh.triangleCount; side++) {
    if (side < mesh.twin[side] && isTooLong(mesh, side)) sides.push(side);
  }
  const shortness = Doubles.create(sides.length);
  for (let index = 0; index < sides.length; index++) shortness[index] = -mesh.squaredLength(sides[index]);
  const order = orderOf(shortness, sides.length);
  const ends = new List();
  for (let index = 0; index < sides.length; index++) mesh.listEnds(sides[order[index]], ends);
  return ends;
}

function isTooLong(mesh: Triangulation, side: i32): bool {
  return (
    mesh.squaredLength(side) > LONGEST_SQUARED && (mesh.isMeshed(side) || mesh.isMeshed(mesh.twin[side]))
  );
}

/** In a sharp corner of the drawing, a flat triangle becomes two right-angled ones, which bend far more truly. */
function splitFlatTriangles(mesh: Triangulation): bool {
  const before = mesh.vertexCount;
  for (let side = 0, sides = 3 * mesh.triangleCount; side < sides; side++) {
    if (mesh.edge[side] === NONE || !mesh.isMeshed(side)) continue;
    const base = mesh.squaredLength(side);
    const ahead = mesh.squaredLength(next(side));
    const behind = mesh.squaredLength(previous(side));
    if (ahead + behind - base < 2 * FLAT * Math.sqrt(ahead * behind))
      mesh.splitAt(side, (base + behind - ahead) / (2 * base));
  }
  return mesh.vertexCount > before;
}

/** `settled` marks the vertices that have been tried since anything beside them changed. */
function smooth(mesh: Triangulation, firstFree: i32, settled: Integers): void {
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    for (let vertex = firstFree; vertex < mesh.vertexCount; vertex++) {
      if (settled[vertex]) continue;
      settled[vertex] = 1;
      if (relax(mesh, vertex)) unsettleAround(mesh, vertex, settled);
    }
  }
}

function unsettleAround(mesh: Triangulation, vertex: i32, settled: Integers): void {
  let side = mesh.leaving[vertex];
  do {
    settled[mesh.end(side)] = 0;
    side = mesh.around(side);
  } while (side !== mesh.leaving[vertex]);
}

/**
 * Moves a vertex toward the mean of its neighbours, but no further than keeps its sides within the size. The move
 * stands if it improves the worst triangle, or leaves fair triangles with no side too long where there was one.
 */
function relax(mesh: Triangulation, vertex: i32): bool {
  const x = mesh.x;
  const y = mesh.y;
  const first = mesh.leaving[vertex];
  let count = 0;
  let toX = 0.0;
  let toY = 0.0;
  let longest = 0.0;
  let side = first;
  do {
    if (mesh.edge[side] !== NONE) return false;
    const neighbour = mesh.end(side);
    toX += x[neighbour];
    toY += y[neighbour];
    longest = max(longest, mesh.squaredLength(side));
    count++;
    side = mesh.around(side);
  } while (side !== first);
  toX /= f64(count);
  toY /= f64(count);
  const wasTooLong = longest > LONGEST_SQUARED;
  if (!wasTooLong && squared(toX - x[vertex]) + squared(toY - y[vertex]) < 2e-3 * longest) return false;
  for (let step = 0; step < 2 * count; step++, side = mesh.around(side)) {
    const dx = toX - x[mesh.end(side)];
    const dy = toY - y[mesh.end(side)];
    if (dx * dx + dy * dy <= DRAWN_IN * DRAWN_IN) continue;
    const excess = 1 - DRAWN_IN / Math.sqrt(dx * dx + dy * dy);
    toX -= excess * dx;
    toY -= excess * dy;
  }
  const after = worstShape(mesh, vertex, toX, toY, max(longest, LONGEST_SQUARED));
  if (
    !(wasTooLong && after > FAIR_SHAPE) &&
    after <= worstShape(mesh, vertex, x[vertex], y[vertex], Infinity)
  )
    return false;
  x[vertex] = toX;
  y[vertex] = toY;
  return true;
}

/**
 * The squared sine of the least angle around a vertex if it stood at a point; -1 if a triangle would be inverted, or
 * the square of a side would pass `most`.
 */
function worstShape(mesh: Triangulation, vertex: i32, x: f64, y: f64, most: f64): f64 {
  let worst = 1.0;
  let side = mesh.leaving[vertex];
  do {
    const ax = mesh.x[mesh.end(side)] - x;
    const ay = mesh.y[mesh.end(side)] - y;
    const bx = mesh.x[mesh.apex(side)] - x;
    const by = mesh.y[mesh.apex(side)] - y;
    const a = ax * ax + ay * ay;
    const b = bx * bx + by * by;
    const c = a + b - 2 * (ax * bx + ay * by);
    const twiceArea = ax * by - ay * bx;
    if (twiceArea <= 0 || a > most) return -1;
    worst = min(worst, (twiceArea * twiceArea) / max(a * b, max(b * c, c * a)));
    side = mesh.around(side);
  } while (side !== mesh.leaving[vertex]);
  return worst;
}
