import type { Mesh } from '@loadpath/mesh';
import type { Structure } from '../structure';
import type { Response } from './response';

export interface Extreme {
  value: number;
  node: number;
}

export interface Extremes {
  minDz: Extreme;
  maxDz: Extreme;
  /** By zone: the greatest pressure on its soil. */
  pressures: Extreme[];
}

export function extremesOf({ mesh, zones }: Structure, { displacements }: Response): Extremes {
  const { lowest, highest } = lowestAndHighest(mesh.nodes, displacements);
  const lowestOf = (zone: number): number | undefined => {
    if (zones.length === 1) return lowest;
    const nodes = nodesByZone(mesh, zones.length)[zone];
    return nodes.length > 0 ? lowestAndHighest(nodes, displacements).lowest : undefined;
  };
  return {
    minDz: { value: displacements[3 * lowest], node: lowest },
    maxDz: { value: displacements[3 * highest], node: highest },
    pressures: zones.map(({ soil }, zone) => {
      const node = lowestOf(zone);
      if (node === undefined) return { value: 0, node: highest };
      return { value: (soil?.ks ?? 0) * Math.max(0, -displacements[3 * node]), node };
    }),
  };
}

function lowestAndHighest(
  nodes: Int32Array,
  displacements: Float64Array,
): { lowest: number; highest: number } {
  const found = { lowest: nodes[0], highest: nodes[0] };
  let least = Infinity;
  let greatest = -Infinity;
  for (let number = 0; number < nodes.length; number++) {
    const Dz = displacements[3 * nodes[number]];
    if (Dz < least) {
      least = Dz;
      found.lowest = nodes[number];
    }
    if (Dz > greatest) {
      greatest = Dz;
      found.highest = nodes[number];
    }
  }
  return found;
}

/** By zone: the nodes of its elements. Every combination asks for them. */
const zoneNodes = new WeakMap<Mesh, Int32Array[]>();

function nodesByZone(mesh: Mesh, zones: number): Int32Array[] {
  const known = zoneNodes.get(mesh);
  if (known) return known;
  const { elements, zoneOf, cornerNodes, cornersPerCell } = mesh;
  const lists = Array.from({ length: zones }, (): number[] => []);
  const lastZone = new Int32Array(mesh.nodeCount).fill(-1);
  for (let element = 0; element < elements.length; element++) {
    const zone = zoneOf[elements[element]];
    for (let corner = 0; corner < cornersPerCell; corner++) {
      const node = cornerNodes[cornersPerCell * elements[element] + corner];
      if (lastZone[node] !== zone) lists[zone].push(node);
      lastZone[node] = zone;
    }
  }
  const nodes = lists.map((list) => new Int32Array(list));
  zoneNodes.set(mesh, nodes);
  return nodes;
}
