import { boundsOf, boxAround, extentOf, type Point } from '@loadpath/geometry';
import { type Address, compiler, Workspace } from '@loadpath/wasm';
import { orient2d } from 'robust-predicates';
import { KERNELS } from '../generated/code';
import type { Faces } from './faces';
import { type Edge, edgeKey, type Graph } from './graph';
import type { LocalSize } from './plan';

/** The functions of assembly/index.ts. Truth is 1 or 0. */
interface Kernels {
  draw(junctions: Address, count: number, box: Address, ends: Address, edgeCount: number): number;
  isMeshedLeftOf(from: number, to: number): number;
  addLocalSize(x: number, y: number, size: number): void;
  addCornerSizes(size: number): void;
  keepSide(normalX: number, normalY: number): void;
  fill(most: number): number;
  unfold(images: Address, count: number): void;
  elements(isReversed: number): Address;
}

/** One way to lay a plan on itself. */
export interface Image {
  /** Where the unit vectors along x and along y go. */
  axes: Point[];
  /** By junction, and by edge: the one that it maps to. */
  junctions: number[];
  edges: number[];
}

export interface Elements {
  /** By junction: its node, or -1 if it is in no element. */
  nodeOf: Int32Array;
  /** The x and y of each node, in the frame. */
  points: Float64Array;
  cornerNodes: Int32Array;
  /** By element. */
  faces: Int32Array;
  /** By edge key, for each edge that borders an element: its nodes, from its lower junction to its higher. */
  chains: Map<number, Chain>;
}

interface Chain {
  ends: Edge;
  nodes: number[];
}

const compiled = /* @__PURE__ */ compiler(KERNELS);

// The library's y axis points down.
const orientation: typeof orient2d = (ax, ay, bx, by, cx, cy) => -orient2d(ax, ay, bx, by, cx, cy);

/** The constrained Delaunay triangulation of a drawing, which grows into its mesh. The work is done in `assembly`. */
export class Triangulation {
  /** No mesh of the drawing has fewer. */
  readonly fewestNodes: number;
  private readonly workspace: Workspace<Kernels>;

  constructor(
    private readonly graph: Graph,
    { across, isMeshed }: Faces,
  ) {
    const workspace = new Workspace<Kernels>(compiled(), {
      triangulation: { orientation },
      faces: { across, isMeshed },
    });
    const points = graph.junctions.map(({ at }) => at);
    const { minX, minY, maxX, maxY } = boxAround(points, 1 + extentOf(boundsOf(points)));
    this.workspace = workspace;
    this.fewestNodes = workspace.kernels.draw(
      workspace.putDoubles(points.flat()),
      points.length,
      workspace.putDoubles([minX, minY, maxX, maxY]),
      workspace.putIntegers(graph.edges.flat()),
      graph.edges.length,
    );
  }

  /** Of an edge, from one of its junctions to the other. */
  isMeshedLeftOf(from: number, to: number): boolean {
    return this.workspace.kernels.isMeshedLeftOf(from, to) !== 0;
  }

  /** `cornerSize` is for the re-entrant corners of the outline. */
  grade(localSizes: readonly LocalSize[], cornerSize: number): void {
    const { kernels } = this.workspace;
    for (const { at, size } of localSizes) kernels.addLocalSize(at[0], at[1], size);
    kernels.addCornerSizes(cornerSize);
  }

  /** Leaves meshed only the sector that the normals of some mirrors point into. */
  keepSector(normals: readonly Point[]): void {
    for (const [x, y] of normals) this.workspace.kernels.keepSide(x, y);
  }

  /** Meshes the faces. It gives up, and returns false, once it has added more than `most` vertices inside them. */
  fill(most: number): boolean {
    return this.workspace.kernels.fill(most) !== 0;
  }

  /** Copies the sector to the rest of the plan. */
  unfold(images: readonly Image[]): void {
    const { workspace } = this;
    const records = images.map(({ axes, junctions, edges }) =>
      workspace.putIntegers([
        workspace.putDoubles(axes.flat()),
        workspace.putIntegers(junctions),
        workspace.putIntegers(edges),
      ]),
    );
    workspace.kernels.unfold(workspace.putIntegers(records), images.length);
  }

  /** With `isReversed` the corners run clockwise, for a frame that is a mirror image of the plan. */
  elements(isReversed: boolean): Elements {
    const { workspace } = this;
    const { edges, junctions } = this.graph;
    const record = workspace.kernels.elements(Number(isReversed));
    const [nodeCount, count, nodeOf, points, cornerNodes, faces, onEdges, firsts] = workspace.integers(
      record,
      8,
    );
    const starts = workspace.integers(firsts, edges.length + 1);
    const along = workspace.integers(onEdges, starts[edges.length]);
    const chains: Elements['chains'] = new Map();
    edges.forEach((ends, edge) => {
      const nodes = Array.from(along.subarray(starts[edge], starts[edge + 1]));
      if (nodes.length > 0) chains.set(edgeKey(ends[0], ends[1]), { ends, nodes });
    });
    return {
      nodeOf: workspace.integers(nodeOf, junctions.length).slice(),
      points: workspace.doubles(points, 2 * nodeCount).slice(),
      cornerNodes: workspace.integers(cornerNodes, 3 * count).slice(),
      faces: workspace.integers(faces, count).slice(),
      chains,
    };
  }
}
