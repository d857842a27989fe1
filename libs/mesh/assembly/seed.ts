import { List, squared } from '@loadpath/wasm/assembly/arrays';
import { Edges } from './constrain';
import { outlineSides } from './faces';
import { FULL_SIZE, SizeField } from './size-field';
import { NONE, Triangulation } from './triangulation';

/** The size is sampled this many times for each side along an edge. */
const SAMPLES = 4.0;
const ROW_HEIGHT = (FULL_SIZE * Math.sqrt(3)) / 2;
/** The lattice keeps this far from the vertices of the drawing, and so about half a side from its edges. */
const CLEARANCE = 0.7;
/** The lattice is inserted coarse to fine, from every 2^6th point on, which keeps the flips few. */
const LEVELS = 6;

/** Divides the edges of meshed faces into sides of the local size. */
export function divideEdges(mesh: Triangulation, edges: Edges, sizes: SizeField): void {
  for (let edge = 0; edge < edges.count; edge++) {
    const side = mesh.sideBetween(edges.from(edge), edges.to(edge));
    if (mesh.isMeshed(side) || mesh.isMeshed(mesh.twin[side]))
      divide(mesh, edges.from(edge), edges.to(edge), sizes);
  }
}

/** Each piece has the same integral of 1 / size, which is at most 1. */
function divide(mesh: Triangulation, from: i32, to: i32, sizes: SizeField): void {
  const x = mesh.x[from];
  const y = mesh.y[from];
  const dx = mesh.x[to] - x;
  const dy = mesh.y[to] - y;
  const longer = max(abs(dx), abs(dy));
  const length = longer * Math.sqrt(squared(dx / longer) + squared(dy / longer));
  const samples = [0.0];
  for (let share = 0.0; share < 1; samples.push(share))
    share += sizes.at(x + share * dx, y + share * dy) / SAMPLES / length;
  const last = samples.length - 1;
  const steps = f64(last) - (samples[last] - 1) / (samples[last] - samples[last - 1]);
  const pieces = Math.ceil(steps / SAMPLES);
  const chain = new List();
  chain.push(from);
  for (let piece = 1.0; piece < pieces; piece++) {
    const step = (piece * steps) / pieces;
    const whole = i32(step);
    const share = samples[whole] + (step - f64(whole)) * (samples[whole + 1] - samples[whole]);
    chain.push(mesh.addVertex(x + share * dx, y + share * dy));
  }
  chain.push(to);
  mesh.splitAlong(chain);
}

/** Fills the open parts of the plan with equilateral triangles of full size, which take the fewest nodes. */
export function fillWithLattice(mesh: Triangulation, sizes: SizeField): void {
  const levels = openPoints(mesh, sizes);
  for (let level = LEVELS, last = 0; level >= 0; level--) {
    const points = levels[level];
    for (let at = 0; at < points.length; at += 2) {
      const x = xOf(points[at], points[at + 1]);
      const y = yOf(points[at + 1]);
      const triangle = mesh.locate(x, y, last);
      if (mesh.face[triangle] === NONE) continue;
      last = mesh.addVertex(x, y);
      mesh.insert(last, triangle);
    }
  }
}

/** By level: the column and the row of each point that is clear of the drawing and of the graded parts. */
function openPoints(mesh: Triangulation, sizes: SizeField): List[] {
  const crowded = crowdedPoints(mesh);
  const crossingsByRow = rowCrossings(mesh);
  const rows = crossingsByRow.keys().sort();
  const levels: List[] = [];
  for (let level = 0; level <= LEVELS; level++) levels.push(new List());
  for (let index = 0; index < rows.length; index++) {
    const row = rows[index];
    const crossings = crossingsByRow.get(row).sort();
    for (let pair = 0; pair + 1 < crossings.length; pair += 2) {
      for (let column = firstColumn(crossings[pair], row); xOf(column, row) < crossings[pair + 1]; column++) {
        if (crowded.has(keyOf(column, row)) || sizes.at(xOf(column, row), yOf(row)) < FULL_SIZE) continue;
        const points = levels[ctz(row | column | (1 << LEVELS))];
        points.push(column);
        points.push(row);
      }
    }
  }
  return levels;
}

function xOf(column: i32, row: i32): f64 {
  return (f64(column) + f64(row) / 2) * FULL_SIZE;
}

function yOf(row: i32): f64 {
  return f64(row) * ROW_HEIGHT;
}

function firstColumn(x: f64, row: i32): i32 {
  return i32(Math.ceil(x / FULL_SIZE - f64(row) / 2));
}

function keyOf(column: i32, row: i32): i64 {
  return (i64(row) << 32) + i64(column);
}

/** The points of the lattice that are too near a vertex. */
function crowdedPoints(mesh: Triangulation): Set<i64> {
  const crowded = new Set<i64>();
  for (let vertex = 0; vertex < mesh.vertexCount; vertex++) {
    const x = mesh.x[vertex];
    const y = mesh.y[vertex];
    for (let row = i32(Math.ceil((y - CLEARANCE) / ROW_HEIGHT)); yOf(row) < y + CLEARANCE; row++) {
      const reach = Math.sqrt(max(0.0, squared(CLEARANCE) - squared(yOf(row) - y)));
      for (let column = firstColumn(x - reach, row); xOf(column, row) < x + reach; column++)
        crowded.add(keyOf(column, row));
    }
  }
  return crowded;
}

/** By row of the lattice: each x at which it enters or leaves the meshed faces. */
function rowCrossings(mesh: Triangulation): Map<i32, f64[]> {
  const rows = new Map<i32, f64[]>();
  const sides = outlineSides(mesh);
  for (let index = 0; index < sides.length; index++) {
    const a = mesh.start[sides[index]];
    const b = mesh.end(sides[index]);
    const rowA = mesh.y[a] / ROW_HEIGHT;
    const rowB = mesh.y[b] / ROW_HEIGHT;
    for (let row = i32(Math.ceil(min(rowA, rowB))); f64(row) < max(rowA, rowB); row++) {
      if (!rows.has(row)) rows.set(row, []);
      rows.get(row).push(mesh.x[a] + ((f64(row) - rowA) / (rowB - rowA)) * (mesh.x[b] - mesh.x[a]));
    }
  }
  return rows;
}
