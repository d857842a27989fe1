import { DisjointSets } from '@loadpath/mesh';
import { group } from 'd3-array';
import { nodeOf } from '../supports';
import { boxOfNodes, type PreparedPlate } from './plate';

/** Elements joined at their nodes, which can move without strain only as one rigid body. */
export interface Body {
  /** In the order of their numbers. */
  nodes: number[];
  x: number;
  y: number;
  /** Half the diagonal of the box around it, whose centre is at `x` and `y`. */
  size: number;
}

/** The plate's bodies, in sets that slaved groups tie together. */
export function findBodies(plate: PreparedPlate): Body[][] {
  const joined = new DisjointSets(plate.springs.length);
  const bodies = nodesBySet(joinElements(plate, joined), joined).map((members) =>
    describeBody(plate, members),
  );
  for (const tied of plate.slaved) for (const freedom of tied) joined.join(nodeOf(tied[0]), nodeOf(freedom));
  return [...group(bodies, (body) => joined.find(body.nodes[0])).values()];
}

/** Joins the nodes of each element. Returns, by node, 1 if it is in any. */
function joinElements(
  { nodesPerElement, elementNodes, cells, springs }: PreparedPlate,
  joined: DisjointSets,
): Uint8Array {
  const used = new Uint8Array(springs.length);
  for (let cell = 0, start = 0; cell < cells.length; cell++, start += nodesPerElement) {
    if (cells[cell] < 0) continue;
    for (let place = start; place < start + nodesPerElement && elementNodes[place] >= 0; place++) {
      used[elementNodes[place]] = 1;
      joined.join(elementNodes[start], elementNodes[place]);
    }
  }
  return used;
}

/** A set is named by its least node, which comes before the others. */
function nodesBySet(used: Uint8Array, joined: DisjointSets): number[][] {
  const sets: number[][] = [];
  const placeOfSet = new Int32Array(used.length);
  for (let node = 0; node < used.length; node++) {
    if (!used[node]) continue;
    const least = joined.find(node);
    if (least === node) placeOfSet[node] = sets.push([]) - 1;
    sets[placeOfSet[least]].push(node);
  }
  return sets;
}

function describeBody(plate: PreparedPlate, nodes: number[]): Body {
  const { x, y, width, height } = boxOfNodes(plate, nodes);
  return { nodes, x, y, size: Math.hypot(width, height) / 2 };
}
