import { between, distance, type Point } from '@loadpath/geometry';
import type { Length } from '@loadpath/units';
import { TYPING_TOLERANCE } from '../tolerances';
import { TriangleMesh } from '../triangle-mesh';
import type { Faces } from './faces';
import { type Frame, isReflection } from './frame';
import { edgeKey, type Graph } from './graph';
import type { FreeMesh, FreePlan } from './plan';
import type { Elements, Triangulation } from './triangulation';

export interface Meshed {
  plan: FreePlan;
  frame: Frame;
  graph: Graph;
  faces: Faces;
  mesh: Triangulation;
  snap: Length;
}

/** Takes a triangulation back to the plan's coordinates, and finds each item of the plan in it. */
export function resultOf(meshed: Meshed): FreeMesh {
  const { plan, frame, graph, faces, mesh, snap } = meshed;
  const elements = mesh.elements(isReflection(frame.orientation));
  const { nodeOf, cornerNodes } = elements;
  const zoneOf = new Int32Array(elements.faces.length);
  const areaElements = plan.areas.map((): number[] => []);
  for (let element = 0; element < zoneOf.length; element++) {
    const { zone, covering } = faces.list[elements.faces[element]];
    zoneOf[element] = zone;
    for (let index = 0; index < covering.length; index++) areaElements[covering[index]].push(element);
  }
  const coordinates = coordinatesOf(meshed, elements);
  const firstPoint = plan.areas.length + (plan.lines?.length ?? 0);
  return {
    mesh: new TriangleMesh({ coordinates, cornerNodes, zoneOf }, Math.max(snap, TYPING_TOLERANCE)),
    lineRuns: graph.paths.slice(plan.areas.length, firstPoint).map((path) => runsAlong(path, elements)),
    pointNodes: graph.paths
      .slice(firstPoint, firstPoint + (plan.points?.length ?? 0))
      .map(([junction]) => nodeOf[junction]),
    areaElements: areaElements.map((own) => new Int32Array(own)),
    snap,
  };
}

/** Nodes on the drawing are placed from its unrounded points, so that edges and areas are exact. */
function coordinatesOf(
  { frame, graph: { junctions } }: Meshed,
  { points, nodeOf, chains }: Elements,
): Float64Array {
  const coordinates = frame.allToPlan(points);
  const place = (node: number, point: Point): void => {
    coordinates[2 * node] = point[0];
    coordinates[2 * node + 1] = point[1];
  };
  nodeOf.forEach((node, junction) => node >= 0 && place(node, junctions[junction].onPlan));
  for (const { ends, nodes } of chains.values()) {
    const [from, to] = [junctions[ends[0]], junctions[ends[1]]];
    const length = distance(from.at, to.at);
    for (const node of nodes.slice(1, -1)) {
      const share = distance(from.at, [points[2 * node], points[2 * node + 1]]) / length;
      place(node, between(from.onPlan, to.onPlan, share));
    }
  }
  return coordinates;
}

/** A line that is shorter than the snap has one run of one node. A line that only touches the elements has none. */
function runsAlong(path: readonly number[], { chains, nodeOf }: Elements): number[][] {
  if (path.length === 1) return nodeOf[path[0]] < 0 ? [] : [[nodeOf[path[0]]]];
  const runs: number[][] = [];
  let run: number[] = [];
  for (let step = 1; step < path.length; step++) {
    const chain = chains.get(edgeKey(path[step - 1], path[step]));
    if (!chain) {
      run = [];
      continue;
    }
    const [first, ...rest] = chain.ends[0] === path[step - 1] ? chain.nodes : chain.nodes.toReversed();
    if (run.length === 0) runs.push((run = [first]));
    for (const node of rest) run.push(node);
  }
  return runs;
}
