import { type Bounds, boundsOf, contains, type Point } from '@loadpath/geometry';
import type { TriangleMesh } from '@loadpath/mesh';
import { group } from 'd3-array';
import type { Bay, Layout } from '../layout';

/** The layout's bays on the mesh. Every cell is in one, so every node is in at least one. */
export interface Bays {
  list: { band: Bay['band']; nodes: number[]; box: Bounds }[];
  /** By cell: its place in `list`. */
  ofCell: Int32Array;
}

export function baysOn(mesh: TriangleMesh, layout: Layout): Bays {
  const keyOf = ({ x, y }: Bay['band']): number => x * 2 ** 20 + y;
  const byBands = group(layout.bays, ({ band }) => keyOf(band));
  const places = new Map<Bay | number, number>();
  const found: { band: Bay['band']; cells: number[] }[] = [];
  const placeOf = (centre: Point): number => {
    const band = layout.bandsAt(centre);
    // An opening or a notch may part the slab between two pairs of lines into several bays.
    const parts = byBands.get(keyOf(band));
    const key = (parts && parts.length > 1 && partHolding(parts, centre)) || keyOf(band);
    let place = places.get(key);
    if (place === undefined) places.set(key, (place = found.push({ band, cells: [] }) - 1));
    return place;
  };
  const ofCell = new Int32Array(mesh.cellCount);
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    ofCell[cell] = placeOf(mesh.cellCentre(cell));
    found[ofCell[cell]].cells.push(cell);
  }
  const lastIn = new Int32Array(mesh.nodeCount).fill(-1);
  const list = found.map(({ band, cells }, bay) => {
    const nodes: number[] = [];
    for (let corner = 0; corner < 3 * cells.length; corner++) {
      const node = mesh.cornerNode(cells[(corner / 3) | 0], corner % 3);
      if (lastIn[node] !== bay) nodes.push(node);
      lastIn[node] = bay;
    }
    return { band, nodes, box: boundsOfNodes(mesh, nodes) };
  });
  return { list, ofCell };
}

const partHolding = (parts: readonly Bay[], point: Point): Bay | undefined =>
  parts.find(({ outline }) => contains(outline[0], point));

function boundsOfNodes({ coordinates }: TriangleMesh, nodes: readonly number[]): Bounds {
  const box = boundsOf([]);
  for (let place = 0; place < nodes.length; place++) {
    box.minX = Math.min(box.minX, coordinates[2 * nodes[place]]);
    box.maxX = Math.max(box.maxX, coordinates[2 * nodes[place]]);
    box.minY = Math.min(box.minY, coordinates[2 * nodes[place] + 1]);
    box.maxY = Math.max(box.maxY, coordinates[2 * nodes[place] + 1]);
  }
  return box;
}
