import { Integers } from '@loadpath/wasm/assembly/arrays';
import { Pattern } from './pattern';

/** The neighbours of node `n` are `nodes[starts[n]]` up to `nodes[starts[n + 1]]`, each listed once. */
export class Graph {
  readonly starts: Integers;
  readonly nodes: Integers;

  /** Two nodes are neighbours if they share an element. */
  constructor(pattern: Pattern) {
    const starts = roomForLinks(pattern);
    const nodes = linksOf(pattern, starts);
    dropRepeats(starts, nodes, pattern.nodeCount);
    this.starts = starts;
    this.nodes = nodes;
  }
}

function roomForLinks(pattern: Pattern): Integers {
  const starts = Integers.create(pattern.nodeCount + 1);
  for (let at = 0, end = pattern.cellCount * pattern.nodesPerElement; at < end; at++) {
    const node = pattern.elementNodes[at];
    if (node >= 0) starts[node + 1] += pattern.nodesPerElement - 1;
  }
  for (let node = 0; node < pattern.nodeCount; node++) starts[node + 1] += starts[node];
  return starts;
}

/** A neighbour appears once for each element that it shares. Room that is not used holds -1. */
function linksOf(pattern: Pattern, starts: Integers): Integers {
  const nodes = Integers.unset(starts[pattern.nodeCount]);
  const next = starts.grown(pattern.nodeCount, pattern.nodeCount);
  const size = pattern.nodesPerElement;
  for (let element = 0; element < pattern.cellCount; element++) {
    if (pattern.cells[element] < 0) continue;
    const own = pattern.elementNodes.from(element * size);
    for (let from = 0; from < size; from++) {
      if (own[from] < 0) continue;
      let link = next[own[from]];
      for (let to = 0; to < size; to++) if (to !== from) nodes[link++] = own[to];
      next[own[from]] = link;
    }
  }
  return nodes;
}

function dropRepeats(starts: Integers, nodes: Integers, nodeCount: i32): void {
  const lastSeenBy = Integers.unset(nodeCount);
  for (let node = 0, kept = 0, link = 0; node < nodeCount; node++) {
    for (; link < starts[node + 1]; link++) {
      const neighbour = nodes[link];
      if (neighbour < 0 || lastSeenBy[neighbour] === node) continue;
      lastSeenBy[neighbour] = node;
      nodes[kept++] = neighbour;
    }
    starts[node + 1] = kept;
  }
}
