import { Doubles, Integers } from '@loadpath/wasm/assembly/arrays';

/** A `Pattern` of src/matrix.ts. src/analysis.ts writes this record, field for field. */
@unmanaged
export class Pattern {
  perNode: i32;
  nodeCount: i32;
  cellCount: i32;
  cells: Integers;
  masters: Integers;
  nodesPerElement: i32;
  /** Of a grid. It is 0 for a mesh. */
  columns: i32;
  /** These two are a mesh's. */
  elementNodes: Integers;
  coordinates: Doubles;

  /** -1 where an element has fewer nodes. */
  nodeOf(cell: i32, corner: i32): i32 {
    const columns = this.columns;
    if (columns === 0) return this.elementNodes[cell * this.nodesPerElement + corner];
    return cell + cell / (columns - 1) + (corner > 1 ? columns : 0) + i32(corner === 1 || corner === 2);
  }

  /** Whether a node has a freedom that is not held. */
  hasUnknown(node: i32): bool {
    for (let own = 0; own < this.perNode; own++)
      if (this.masters[node * this.perNode + own] >= 0) return true;
    return false;
  }
}
