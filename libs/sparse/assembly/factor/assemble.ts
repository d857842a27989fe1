import { factorPanel, Front, integerAt, Part, setInteger, triangle } from './layout';
import { COLUMN, VALUE } from './tiles';

/** Fills a front with its diagonal, its elements and the updates of its children. */
export function assemble(part: Part, front: Front): void {
  memory.fill(front.factor, 0, factorPanel(front, front.pivotPanels + front.boundaryPanels) - front.factor);
  memory.fill(front.update, 0, triangle(front.boundaryPanels));
  const pivots = front.pivotPanels * 4;
  for (let row = 0; row < pivots; row++) {
    const slot = front.firstSlot + row;
    setInteger(part.positions, slot, row);
    store<f64>(factorRow(front, row) + row * COLUMN, load<f64>(part.diagonal + slot * VALUE));
  }
  for (let row = 0; row < front.boundaryRows; row++) {
    setInteger(part.positions, integerAt(front.boundary, row), pivots + row);
  }
  for (let element = 0; element < front.elementCount; element++) {
    addElement(part, front, front.elements + element * (part.elementSize + 1) * 4);
  }
  if (front.firstChild) addUpdate(part, front, changetype<Front>(front.firstChild));
  if (front.secondChild) addUpdate(part, front, changetype<Front>(front.secondChild));
}

/** The address of a row's first column in L. */
function factorRow(front: Front, row: i32): usize {
  return factorPanel(front, row >> 2) + (row & 3) * VALUE;
}

/** Where a boundary row's first column would be if the update, too, had columns for the pivots. */
function updateRow(front: Front, row: i32): usize {
  const pivots = front.pivotPanels;
  return front.update + triangle((row >> 2) - pivots) + (row & 3) * VALUE - pivots * 4 * COLUMN;
}

/** An element's rows come in any order, so each entry of its lower triangle goes to the later of its two rows. */
function addElement(part: Part, front: Front, element: usize): void {
  const size = part.elementSize;
  const pivots = front.pivotPanels * 4;
  const rows = part.targets;
  const inFactor = rows + size * 4;
  const inUpdate = inFactor + size * 4;
  let source = load<usize>(element);
  for (let a = 0; a < size; a++, source += size * VALUE) {
    const slot = integerAt(element, a + 1);
    const row = slot < 0 ? -1 : integerAt(part.positions, slot);
    setInteger(rows, a, row);
    if (row < 0) continue;
    setInteger(inFactor, a, i32(factorRow(front, row)));
    setInteger(inUpdate, a, i32(updateRow(front, row)));
    for (let b = 0; b < a; b++) {
      const other = integerAt(rows, b);
      if (other < 0) continue;
      const column = min(row, other);
      const start = integerAt(select(inFactor, inUpdate, column < pivots), select(a, b, row > other));
      const value = load<f64>(source + b * VALUE);
      add(start + column * COLUMN, value);
      // Two freedoms that are tied together put both of their entries on the diagonal.
      if (row === other) add(start + column * COLUMN, value);
    }
    add(integerAt(select(inFactor, inUpdate, row < pivots), a) + row * COLUMN, load<f64>(source + a * VALUE));
  }
}

function addUpdate(part: Part, front: Front, child: Front): void {
  const targets = part.targets;
  const rows = child.boundaryRows;
  let pivotRows = 0;
  for (let row = 0; row < rows; row++) {
    const target = integerAt(part.positions, integerAt(child.boundary, row));
    setInteger(targets, row, target);
    if (target < front.pivotPanels * 4) pivotRows++;
  }
  // Two rows at a time. A last odd row is paired with the zeros that pad its panel, added to the same place.
  for (let row = 0; row < rows; row += 2) {
    const source = child.update + triangle(row >> 2) + (row & 3) * VALUE;
    const upper = integerAt(targets, row);
    const lower = integerAt(targets, min(row + 1, rows - 1));
    const split = min(row + 1, pivotRows);
    addRows(factorRow(front, upper), factorRow(front, lower), source, targets, 0, split);
    addRows(updateRow(front, upper), updateRow(front, lower), source, targets, split, row + 1);
    if (row + 1 < rows) {
      const start = row + 1 < pivotRows ? factorRow(front, lower) : updateRow(front, lower);
      add(start + lower * COLUMN, load<f64>(source + (row + 1) * COLUMN + VALUE));
    }
  }
}

/** Adds columns `from` to `to` of two neighbouring rows of an update to two rows of a front. */
function addRows(upper: usize, lower: usize, source: usize, targets: usize, from: i32, to: i32): void {
  if (lower === upper + VALUE) {
    for (let column = from; column < to; column++) {
      const at = upper + integerAt(targets, column) * COLUMN;
      v128.store(at, f64x2.add(v128.load(at), v128.load(source + column * COLUMN)));
    }
    return;
  }
  for (let column = from; column < to; column++) {
    const offset = integerAt(targets, column) * COLUMN;
    add(upper + offset, load<f64>(source + column * COLUMN));
    add(lower + offset, load<f64>(source + column * COLUMN, 8));
  }
}

function add(at: usize, value: f64): void {
  store<f64>(at, load<f64>(at) + value);
}
