import { type Address, compiler, Workspace } from '@loadpath/wasm';
import { ANALYSIS } from './generated/code';
import { elementSizeOf, isGrid, type Pattern } from './matrix';

/**
 * The structure of the factor. Unknowns are numbered in the order of their elimination, as slots; each front's
 * slots are padded to a whole number of panels of four.
 */
export interface Analysis {
  children: number[][];
  /** By front, and one more for the end. */
  firstSlots: Int32Array;
  /** By front: the later slots that its pivots touch, ascending. */
  boundaries: Int32Array[];
  /** By slot: its freedom, or -1 for padding. */
  freedoms: Int32Array;
  /** The cells, front by front: an element is assembled where its first unknown is eliminated. */
  elements: Int32Array;
  /** By front, and one more for the end: where its cells start in `elements`. */
  firstElements: Int32Array;
  /** For each of `elements` in turn: the slot of each row of its matrix, or -1. */
  elementSlots: Int32Array;
}

const compiled = /* @__PURE__ */ compiler(ANALYSIS);

/** The work is done in assembly/analysis, whose memory the arrays lie in. */
export function analyse(pattern: Pattern): Analysis {
  const workspace = new Workspace<{ analyse(pattern: Address): Address }>(compiled());
  const record = workspace.kernels.analyse(putPattern(workspace, pattern));
  const [
    fronts,
    children,
    firstSlots,
    freedoms,
    firstElements,
    elements,
    elementSlots,
    firstBoundaries,
    boundaries,
  ] = workspace.integers(record, 9);
  const [slots, cells, rows] = [firstSlots, firstElements, firstBoundaries].map((starts) =>
    workspace.integers(starts, fronts + 1),
  );
  const pairs = workspace.integers(children, 2 * fronts);
  const allBoundaries = workspace.integers(boundaries, rows[fronts]);
  return {
    children: Array.from({ length: fronts }, (_, front) =>
      pairs[2 * front] < 0 ? [] : [pairs[2 * front], pairs[2 * front + 1]],
    ),
    firstSlots: slots,
    boundaries: Array.from({ length: fronts }, (_, front) =>
      allBoundaries.subarray(rows[front], rows[front + 1]),
    ),
    freedoms: workspace.integers(freedoms, slots[fronts]),
    elements: workspace.integers(elements, cells[fronts]),
    firstElements: cells,
    elementSlots: workspace.integers(elementSlots, elementSizeOf(pattern) * cells[fronts]),
  };
}

/** Writes the record of assembly/analysis/pattern.ts. */
function putPattern(workspace: Workspace<unknown>, pattern: Pattern): Address {
  const { perNode, cells, masters } = pattern;
  return workspace.putIntegers([
    perNode,
    masters.length / perNode,
    cells.length,
    workspace.putIntegers(cells),
    workspace.putIntegers(masters),
    elementSizeOf(pattern) / perNode,
    ...(isGrid(pattern)
      ? [pattern.columns, 0, 0]
      : [0, workspace.putIntegers(pattern.elementNodes), workspace.putDoubles(pattern.coordinates)]),
  ]);
}

/** The order in which the factorisation eliminates the freedoms that are unknowns. */
export function eliminationOrder(pattern: Pattern): Int32Array {
  return analyse(pattern).freedoms.filter((freedom) => freedom >= 0);
}
