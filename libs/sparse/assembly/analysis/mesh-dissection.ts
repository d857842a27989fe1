import { Doubles, Integers, List } from '@loadpath/wasm/assembly/arrays';
import { RANKS, sortByRank } from '@loadpath/wasm/assembly/sorting';
import { costOfCut, Dissection, NO_FRONT } from './dissection';
import { Graph } from './mesh-graph';
import { Pattern } from './pattern';

/** Smaller than a grid's leaves, since a leaf is stored full and a triangle's nodes have fewer neighbours. */
const LEAF_NODES = 10;
/** Cuts are tried in this many directions, evenly spread. More gain less than 1 % of the work. */
const DIRECTIONS = 4;

const BEFORE = 0;
const SEPARATOR = 1;
const AFTER = 2;

/**
 * Nested dissection of a free mesh. A straight line cuts the nodes in two, and those before it that have a
 * neighbour after it are eliminated after both halves. Every line in several directions is tried, so a cut
 * passes through openings and between the fine parts of a graded mesh.
 */
export function dissectMesh(pattern: Pattern): Dissection {
  const nodes = new List();
  for (let node = 0; node < pattern.nodeCount; node++) if (pattern.hasUnknown(node)) nodes.push(node);
  const orders = Integers.create(DIRECTIONS * nodes.length);
  for (let direction = 0; direction < DIRECTIONS; direction++)
    sortAlong(pattern, nodes, (Math.PI * direction) / DIRECTIONS, orders.from(direction * nodes.length));
  const dissector = new Dissector(pattern, orders, nodes.length);
  dissector.divide(0, nodes.length);
  return dissector.tree;
}

function sortAlong(pattern: Pattern, nodes: List, angle: f64, order: Integers): void {
  const dx = Math.cos(angle);
  const dy = Math.sin(angle);
  const positions = Doubles.create(nodes.length);
  let least = Infinity;
  let greatest = -Infinity;
  for (let at = 0; at < nodes.length; at++) {
    positions[at] = dx * pattern.coordinates[2 * nodes[at]] + dy * pattern.coordinates[2 * nodes[at] + 1];
    least = min(least, positions[at]);
    greatest = max(greatest, positions[at]);
  }
  const scale = f64(RANKS / 2) / (greatest - least);
  const ranks = Integers.create(pattern.nodeCount);
  for (let at = 0; at < nodes.length; at++) {
    const rank = (positions[at] - least) * scale;
    order[at] = nodes[at];
    ranks[nodes[at]] = isFinite(rank) ? i32(rank) : 0;
  }
  sortByRank(order, nodes.length, ranks);
}

/** A piece of the mesh is the same range of places in each of the orders, which list its nodes along each direction. */
class Dissector {
  readonly tree: Dissection;
  private readonly graph: Graph;
  /** By node: its place in the order at hand, or -1 once it has a front. Nodes that border a piece all have one. */
  private readonly places: Integers;
  /** By node. */
  private readonly sides: Integers;
  private readonly scratch: Integers;
  /** The best cut of the piece at hand so far: its direction, its place and its cost. */
  private bestDirection: i32 = 0;
  private bestPlace: i32 = 0;
  private leastCost: f64 = 0;

  constructor(
    pattern: Pattern,
    private readonly orders: Integers,
    private readonly count: i32,
  ) {
    this.tree = new Dissection(pattern.nodeCount);
    this.graph = new Graph(pattern);
    this.places = Integers.unset(pattern.nodeCount);
    this.sides = Integers.create(pattern.nodeCount);
    this.scratch = Integers.create(pattern.nodeCount);
  }

  /** Returns the front at the top of the piece. */
  divide(start: i32, end: i32): i32 {
    if (end - start <= LEAF_NODES) return this.addFront(start, end, NO_FRONT, NO_FRONT);
    this.markBestCut(start, end);
    let middle = start;
    let separator = end;
    for (let place = start; place < end; place++) {
      const node = this.orders[place];
      if (this.sides[node] === BEFORE) middle++;
      if (this.sides[node] !== SEPARATOR) continue;
      separator--;
      this.places[node] = -1;
    }
    for (let direction = 0; direction < DIRECTIONS; direction++)
      this.regroup(this.orderAlong(direction), start, end);
    return this.addFront(separator, end, this.divide(start, middle), this.divide(middle, separator));
  }

  private orderAlong(direction: i32): Integers {
    return this.orders.from(direction * this.count);
  }

  private addFront(start: i32, end: i32, first: i32, second: i32): i32 {
    const front = this.tree.addFront(first, second);
    for (let place = start; place < end; place++) this.tree.frontOfNode[this.orders[place]] = front;
    return front;
  }

  private markBestCut(start: i32, end: i32): void {
    this.bestDirection = 0;
    this.bestPlace = (start + end) >> 1;
    this.leastCost = Infinity;
    for (let direction = 0; direction < DIRECTIONS; direction++) this.tryCuts(direction, start, end);
    const order = this.orderAlong(this.bestDirection);
    const at = this.bestPlace;
    this.numberNodes(order, start, end);
    for (let place = start; place < end; place++) {
      this.sides[order[place]] = place >= at ? AFTER : this.reachOf(order[place]) >= at ? SEPARATOR : BEFORE;
    }
  }

  /** A node is in the separator of every cut from just after itself to its farthest neighbour. */
  private tryCuts(direction: i32, start: i32, end: i32): void {
    const order = this.orderAlong(direction);
    const endingAt = this.scratch;
    for (let place = start; place < end; place++) endingAt[place] = 0;
    this.numberNodes(order, start, end);
    for (let at = start + 1, last = end - (end - start) / 4, separator = 0; at < last; at++) {
      const reach = this.reachOf(order[at - 1]);
      endingAt[reach] += 1;
      separator += 1 - endingAt[at - 1];
      const cost = costOfCut(at - start - separator, separator, end - at);
      if (cost >= this.leastCost) continue;
      this.bestDirection = direction;
      this.bestPlace = at;
      this.leastCost = cost;
    }
  }

  private numberNodes(order: Integers, start: i32, end: i32): void {
    const places = this.places;
    for (let place = start; place < end; place++) places[order[place]] = place;
  }

  /** The last place of a node and its neighbours. */
  private reachOf(node: i32): i32 {
    const places = this.places;
    const starts = this.graph.starts;
    const nodes = this.graph.nodes;
    let reach = places[node];
    for (let link = starts[node], end = starts[node + 1]; link < end; link++)
      reach = max(reach, places[nodes[link]]);
    return reach;
  }

  /** Puts the nodes before the cut first and those after it next, each still in order, and the separator last. */
  private regroup(order: Integers, start: i32, end: i32): void {
    const scratch = this.scratch;
    let kept = start;
    let after = start;
    let separator = end;
    for (let place = start; place < end; place++) {
      const node = order[place];
      const side = this.sides[node];
      if (side === BEFORE) order[kept++] = node;
      else if (side === AFTER) scratch[after++] = node;
      else scratch[--separator] = node;
    }
    for (let place = start; place < after; place++) order[kept++] = scratch[place];
    for (let place = separator; place < end; place++) order[place] = scratch[place];
  }
}
