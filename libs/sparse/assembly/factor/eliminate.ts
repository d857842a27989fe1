import { factorPanel, Front, triangle } from './layout';
import { divideByTranspose, factoriseTile, subtractProduct, TILE } from './tiles';

/** The panels worked on together should stay in the second-level cache while the others stream past. */
const BLOCK_TILES = 1536;

/** Turns an assembled front into its columns of L and its update. Returns the slot of a bad pivot, or -1. */
export function eliminate(front: Front): i32 {
  const pivots = front.pivotPanels;
  if (pivots === 0) return -1;
  const panels = pivots + front.boundaryPanels;
  const block = max(BLOCK_TILES / pivots, 2);
  for (let first = 0; first < panels; first += block) {
    const end = min(first + block, panels);
    for (let column = 0; column < min(end, pivots); column++) {
      const badRow = factoriseColumn(front, column, max(first, column), end);
      if (badRow >= 0) return front.firstSlot + column * 4 + badRow;
    }
  }
  for (let first = 0; first < front.boundaryPanels; first += block) {
    for (let row = first; row < front.boundaryPanels; row++)
      updateRow(front, row, first, min(first + block, row + 1));
  }
  return -1;
}

/** Finishes one column of tiles of L, from panel `first` up to `end`. */
function factoriseColumn(front: Front, column: i32, first: i32, end: i32): i32 {
  const pivotPanel = factorPanel(front, column);
  const pivotTile = pivotPanel + column * TILE;
  if (first === column) {
    subtractProduct(pivotTile, pivotPanel, pivotPanel, column);
    const badRow = factoriseTile(pivotTile);
    if (badRow >= 0) return badRow;
    first++;
  }
  for (let row = first; row < end; row++) {
    const panel = factorPanel(front, row);
    subtractProduct(panel + column * TILE, panel, pivotPanel, column);
    divideByTranspose(panel + column * TILE, pivotTile);
  }
  return -1;
}

/** Updates one row of tiles on the boundary, from column `first` up to `end`. They lie end to end in memory. */
function updateRow(front: Front, row: i32, first: i32, end: i32): void {
  const pivots = front.pivotPanels;
  const left = factorPanel(front, pivots + row);
  const target = front.update + triangle(row);
  let right = factorPanel(front, pivots + first);
  for (let column = first; column < end; column++, right += pivots * TILE) {
    subtractProduct(target + column * TILE, left, right, pivots);
  }
}
