import { factorPanel, Front, integerAt, Part } from './layout';
import {
  COLUMN,
  divide,
  divideByTranspose,
  subtractFromHalfPanel,
  subtractFromPanel,
  subtractHalfProduct,
  subtractProduct,
  TILE,
  VALUE,
} from './tiles';

/** Four boundary rows of the right-hand sides, side by side. */
const GATHERED = memory.data(128, 16);

/** One front's share of L y = b, for the first `lanes` right-hand sides. */
export function substituteForward(part: Part, front: Front, lanes: i32): void {
  const pivots = front.pivotPanels;
  const solved = part.vectors + front.firstSlot * COLUMN;
  // Loads on a small part of the plate, such as those that cancel lifted springs, leave most fronts with none.
  if (isZero(solved, pivots)) return;
  for (let row = 0; row < pivots; row++) {
    const panel = factorPanel(front, row);
    subtractForward(lanes, solved + row * TILE, solved, panel, row);
    divideByTranspose(solved + row * TILE, panel + row * TILE);
  }
  for (let row = 0; row < front.boundaryPanels; row++) {
    gather(part, front, row);
    subtractForward(lanes, GATHERED, solved, factorPanel(front, pivots + row), pivots);
    scatter(part, front, row);
  }
}

/** One front's share of Lᵀ x = y. */
export function substituteBackward(part: Part, front: Front, lanes: i32): void {
  const pivots = front.pivotPanels;
  const solved = part.vectors + front.firstSlot * COLUMN;
  for (let row = front.boundaryPanels - 1; row >= 0; row--) {
    gather(part, front, row);
    subtractBackward(lanes, solved, GATHERED, factorPanel(front, pivots + row), pivots);
  }
  for (let row = pivots - 1; row >= 0; row--) {
    const panel = factorPanel(front, row);
    divide(solved + row * TILE, panel + row * TILE);
    subtractBackward(lanes, solved, solved + row * TILE, panel, row);
  }
}

function subtractForward(lanes: i32, target: usize, solved: usize, panel: usize, tiles: i32): void {
  if (lanes > 2) subtractProduct(target, solved, panel, tiles);
  else subtractHalfProduct(target, solved, panel, tiles);
}

function subtractBackward(lanes: i32, target: usize, solved: usize, panel: usize, tiles: i32): void {
  if (lanes > 2) subtractFromPanel(target, solved, panel, tiles);
  else subtractFromHalfPanel(target, solved, panel, tiles);
}

function isZero(panel: usize, tiles: i32): bool {
  for (let at = panel; at < panel + tiles * TILE; at += VALUE) if (load<f64>(at) !== 0) return false;
  return true;
}

function gather(part: Part, front: Front, panel: i32): void {
  for (let row = 0; row < 4; row++) {
    copyColumn(GATHERED + row * COLUMN, part.vectors + integerAt(front.boundary, panel * 4 + row) * COLUMN);
  }
}

function scatter(part: Part, front: Front, panel: i32): void {
  for (let row = 0; row < 4; row++) {
    copyColumn(part.vectors + integerAt(front.boundary, panel * 4 + row) * COLUMN, GATHERED + row * COLUMN);
  }
}

function copyColumn(target: usize, source: usize): void {
  v128.store(target, v128.load(source, 0), 0);
  v128.store(target, v128.load(source, 16), 16);
}
