import { Integers, List, squared } from '@loadpath/wasm/assembly/arrays';
import { outlineSides } from './faces';
import { NONE, Triangulation } from './triangulation';

/** Sides lengthen by this much for each unit of distance from a local size. */
const GROWTH = 0.3;
/** The side that the mesh aims for: just under the longest allowed, which is 1 in the frame. */
export const FULL_SIZE = 0.97;
/** The outline is re-entrant where its inside angle passes this. The corners of a curve's short sides stay below it. */
const RE_ENTRANT = (212 * Math.PI) / 180;
const CELL = 2.0;
/** Cells that share a key only cost time. */
const KEYS = 1 << 16;

/** The length that sides should have at each point of the frame. */
export class SizeField {
  least: f64 = FULL_SIZE;
  /** The x, y and size of each local size. */
  private readonly locals: f64[] = [];
  /** The local sizes that reach each square cell, as linked lists: the first link by key, and two numbers a link. */
  private readonly firstLinks: Integers = Integers.unset(KEYS);
  private readonly links: List = new List();

  add(x: f64, y: f64, size: f64): void {
    const local = this.locals.length;
    this.locals.push(x);
    this.locals.push(y);
    this.locals.push(size);
    this.least = min(this.least, size);
    const reach = (FULL_SIZE - size) / GROWTH;
    for (let column = cellOf(x - reach); column <= cellOf(x + reach); column++) {
      for (let row = cellOf(y - reach); row <= cellOf(y + reach); row++) {
        this.links.push(local);
        this.links.push(this.firstLinks[keyOf(column, row)]);
        this.firstLinks[keyOf(column, row)] = this.links.length - 2;
      }
    }
  }

  addReEntrantCorners(mesh: Triangulation, size: f64): void {
    const sides = outlineSides(mesh);
    for (let index = 0; index < sides.length; index++) {
      const vertex = mesh.start[sides[index]];
      if (insideAngle(mesh, sides[index]) > RE_ENTRANT) this.add(mesh.x[vertex], mesh.y[vertex], size);
    }
  }

  at(x: f64, y: f64): f64 {
    const locals = this.locals;
    let least = FULL_SIZE;
    for (
      let link = this.firstLinks[keyOf(cellOf(x), cellOf(y))];
      link !== NONE;
      link = this.links[link + 1]
    ) {
      const local = this.links[link];
      const distance = Math.sqrt(squared(x - locals[local]) + squared(y - locals[local + 1]));
      least = min(least, locals[local + 2] + GROWTH * distance);
    }
    return least;
  }
}

function cellOf(coordinate: f64): i32 {
  return i32(Math.floor(coordinate / CELL));
}

function keyOf(column: i32, row: i32): i32 {
  return (column * 40503 + row) & (KEYS - 1);
}

/** At the start of a side of the outline. */
function insideAngle(mesh: Triangulation, first: i32): f64 {
  let last = first;
  while (mesh.isMeshed(last)) last = mesh.around(last);
  return (directionOf(mesh, last) - directionOf(mesh, first) + 2 * Math.PI) % (2 * Math.PI);
}

function directionOf(mesh: Triangulation, side: i32): f64 {
  const from = mesh.start[side];
  const to = mesh.end(side);
  return Math.atan2(mesh.y[to] - mesh.y[from], mesh.x[to] - mesh.x[from]);
}
