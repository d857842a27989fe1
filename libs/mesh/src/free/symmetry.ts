import { boundsOf, extentOf, type Point } from '@loadpath/geometry';
import { isReflection, oriented } from './frame';
import { edgeKey, type Graph } from './graph';
import type { Image, Triangulation } from './triangulation';

/** By the orientation that is a reflection: the normal of its mirror, which passes through the frame's origin. */
const NORMALS: Record<number, Point> = { 1: [1, 0], 2: [0, 1], 4: [1, -1], 7: [1, 1] };

/**
 * The mirror symmetries of a plan, about its centre lines and diagonals. Only the sector between the mirrors is
 * meshed, and the rest is its image, so that a symmetric plan has a symmetric mesh.
 */
export class Symmetry {
  readonly normals: Point[];
  readonly images: Image[];

  /** An image has -1 for a junction or an edge that maps to none. */
  private constructor({ junctions, edges }: Graph, orientations: readonly number[]) {
    const junctionAt = new Map(junctions.map(({ at }, junction) => [at.join(), junction]));
    const edgeOf = new Map(edges.map(([a, b], edge) => [edgeKey(a, b), edge]));
    this.normals = normalsOf(orientations);
    this.images = orientations.map((orientation) => {
      const image = junctions.map(({ at }) => junctionAt.get(oriented(at, orientation).join()) ?? -1);
      return {
        axes: [oriented([1, 0], orientation), oriented([0, 1], orientation)],
        junctions: image,
        edges: edges.map(([a, b]) => edgeOf.get(edgeKey(image[a], image[b])) ?? -1),
      };
    });
  }

  /** The lines of the mirrors among some orientations, long enough to cross all the points. */
  static mirrors(orientations: readonly number[], points: readonly Point[]): [Point, Point][] {
    const reach = Math.ceil(extentOf(boundsOf(points)));
    return normalsOf(orientations).map(([x, y]) => [
      [0 - reach * y, reach * x],
      [reach * y, 0 - reach * x],
    ]);
  }

  /** The graph must include the mirrors. Undefined unless each orientation maps its edges and meshed faces onto themselves. */
  static of(graph: Graph, mesh: Triangulation, orientations: readonly number[]): Symmetry | undefined {
    const symmetry = new Symmetry(graph, orientations);
    const holds = symmetry.images.every(
      ({ junctions: image, edges }, index) =>
        !image.includes(-1) &&
        !edges.includes(-1) &&
        graph.edges.every(([a, b]) => {
          const [c, d] = isReflection(orientations[index]) ? [image[b], image[a]] : [image[a], image[b]];
          return (
            mesh.isMeshedLeftOf(a, b) === mesh.isMeshedLeftOf(c, d) &&
            mesh.isMeshedLeftOf(b, a) === mesh.isMeshedLeftOf(d, c)
          );
        }),
    );
    return holds ? symmetry : undefined;
  }
}

function normalsOf(orientations: readonly number[]): Point[] {
  return orientations.filter(isReflection).map((orientation) => NORMALS[orientation]);
}
