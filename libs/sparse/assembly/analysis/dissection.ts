import { Integers, List } from '@loadpath/wasm/assembly/arrays';

export const NO_FRONT = -1;

/** A binary elimination tree. Children come before their parent, and the root is last. */
export class Dissection {
  /** By front. The root has none. */
  readonly parents: List = new List();
  /** Two for each front. A leaf has none. */
  readonly children: List = new List();
  /** By node: the front that eliminates it, or none where it has no unknown. */
  readonly frontOfNode: Integers;

  constructor(nodeCount: i32) {
    this.frontOfNode = Integers.unset(nodeCount);
  }

  addFront(first: i32, second: i32): i32 {
    const front = this.parents.length;
    this.parents.push(NO_FRONT);
    this.children.push(first);
    this.children.push(second);
    if (first === NO_FRONT) return front;
    this.parents[first] = front;
    this.parents[second] = front;
    return front;
  }
}

/** A cut away from the middle must still leave this share of the nodes on each side. */
const LEAST_SHARE = 0.3;

/** The best cut is the one that is shortest for the nodes that it separates. */
export function costOfCut(before: i32, separator: i32, after: i32): f64 {
  const isBalanced = f64(min(before, after)) >= LEAST_SHARE * f64(before + after);
  return isBalanced ? f64(separator + 1) / (f64(before) * f64(after)) : Infinity;
}
