// What is read of one solved plate. src/framed/solved-plate.ts calls these.
import { Doubles, Integers } from '@loadpath/wasm/assembly/arrays';
import { next, previous } from '@loadpath/wasm/assembly/sides';
import { Cut } from './cut';
import { CutLine } from './cut-line';
import { FORCES, Smoothing } from './smoothing';
import { SolvedPlate } from './solved-plate';

const SHARES = changetype<Doubles>(memory.data(24, 8));
/** A piece of a line has its cell and its two ends before its forces. */
const PIECE_HEAD = 3;

let solved!: SolvedPlate;
let smoothing!: Smoothing;
let line!: CutLine;
let cut!: Cut;

/** `breaks` holds the two nodes of each side across which moments may jump. */
export function prepare(plate: SolvedPlate, breaks: Integers, breakCount: i32): Smoothing {
  solved = plate;
  solved.link();
  smoothing = new Smoothing(solved);
  for (let at = 0; at < breakCount; at++) smoothing.addBreak(breaks[2 * at], breaks[2 * at + 1]);
  smoothing.findFans();
  for (let vector = 0; vector < solved.vectorCount; vector++) smoothing.smooth(vector);
  line = new CutLine(solved);
  cut = new Cut(solved, smoothing, line);
  return smoothing;
}

/** For each vector in turn, at a point of a cell with these area coordinates. */
export function writeForcesIn(cell: i32, shares: Doubles, cos: f64, sin: f64, target: Doubles): void {
  for (let vector = 0; vector < solved.vectorCount; vector++)
    smoothing.writeForces(vector, cell, shares, cos, sin, target.from(FORCES * vector));
}

/** Returns how many cells it crosses. The rest of these are about that line. */
export function layLine(
  x: f64,
  y: f64,
  alongX: f64,
  alongY: f64,
  length: f64,
  cells: Integers,
  count: i32,
): i32 {
  line.lay(x, y, alongX, alongY, length, cells, count);
  return line.count;
}

/** Writes the part of the line in each of some crossed cells, with the forces at its middle. */
export function writePieces(cos: f64, sin: f64, target: Doubles, first: i32, end: i32): void {
  for (let place = first; place < end; place++) {
    const crossing = line.crossing(place);
    const piece = target.from((PIECE_HEAD + FORCES * solved.vectorCount) * (place - first));
    piece[0] = f64(crossing.cell);
    piece[1] = max(0.0, crossing.enters);
    piece[2] = min(line.length, crossing.leaves);
    const middle = (piece[1] + piece[2]) / 2;
    locate(crossing.cell, line.startX + middle * line.alongX, line.startY + middle * line.alongY);
    writeForcesIn(crossing.cell, SHARES, cos, sin, piece.from(PIECE_HEAD));
  }
}

function locate(cell: i32, x: f64, y: f64): void {
  const scale = 0.5 / solved.areaOf(cell);
  for (let corner = 0; corner < 3; corner++) {
    const ahead = solved.elementNodes[3 * cell + next(corner)];
    const behind = solved.elementNodes[3 * cell + previous(corner)];
    SHARES[corner] =
      scale *
      ((solved.x(ahead) - x) * (solved.y(behind) - y) - (solved.x(behind) - x) * (solved.y(ahead) - y));
  }
}

export function crossedCell(place: i32): i32 {
  return line.crossing(place).cell;
}

export function shareOfCell(cell: i32): f64 {
  return line.cellShares[cell];
}

/** -1 after the last. */
export function crossedBody(place: i32): i32 {
  return place < line.bodies.length ? line.bodies[place] : -1;
}

export function shareOfBody(body: i32): f64 {
  return line.bodyShares[body];
}

export function isRight(node: i32): bool {
  return line.isRight(node);
}

export function offsetAt(x: f64, y: f64): f64 {
  return line.offsetAt(x, y);
}

export function addTriangles(sums: Doubles): f64 {
  return cut.addTriangles(sums);
}

export function addBeam(element: i32, sums: Doubles): void {
  cut.addBeam(element, sums);
}
