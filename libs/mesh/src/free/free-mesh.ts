import { boundsOf, extentOf, type Point } from '@loadpath/geometry';
import type { Length } from '@loadpath/units';
import { Faces } from './faces';
import { Frame } from './frame';
import { type Graph, snappedGraph, type Stroke } from './graph';
import type { Junction } from './junctions';
import { type FreeMesh, type FreePlan, MeshError, type PlanItem } from './plan';
import { resultOf } from './result';
import { Symmetry } from './symmetry';
import { Triangulation } from './triangulation';

/** Points and edges are joined within this share of the mesh size, but never from further than `MOST_SNAP`. */
const SNAP_SHARE = 1 / 50;
const MOST_SNAP: Length = 10;
/** The snap must stay well above the rounding of the frame, which matters for sizes over 20 m. */
const LEAST_SNAP_SHARE = 1 / 2000;
const CORNER_SHARE = 1 / 4;
const MOST_NODES = 1_000_000;
/** Rounding in the frame needs every point within this many mesh sizes of the centre. */
const FURTHEST = 1e7;

/** Meshes a plan with triangles that follow all its edges, lines and points. Throws a `MeshError` if it cannot. */
export function freeMesh(plan: FreePlan): FreeMesh {
  const { mostNodes = MOST_NODES } = plan;
  if (!(extentOf(boundsOf(plan.areas.flat())) > 0)) throw nothingToMesh();
  const frame = new Frame(plan);
  const snap = Math.max(LEAST_SNAP_SHARE * frame.unit, Math.min(SNAP_SHARE * frame.unit, MOST_SNAP));
  const strokes = strokesOf(plan, frame);
  const draw = (mirrors: Stroke[]): Drawing => {
    const graph = snappedGraph([...strokes, ...mirrors], frame.lengthOf(snap), mostNodes);
    const faces = new Faces(graph, plan);
    return { graph, faces, mesh: new Triangulation(graph, faces) };
  };
  const { graph, mesh, faces, symmetry } = drawnWithMirrors(frame, strokes, draw) ?? draw([]);
  if (mesh.fewestNodes === 0) throw nothingToMesh();
  if (mesh.fewestNodes > mostNodes) throw MeshError.tooLarge(mostNodes);

  // No local size is smaller than the snap.
  const inFrame = (size: Length): number => frame.lengthOf(Math.max(size, snap));
  const { localSizes = [], cornerSize = CORNER_SHARE * frame.unit } = plan;
  mesh.grade(
    localSizes.map(({ at, size }) => ({ at: frame.pointOf(at), size: inFrame(size) })),
    inFrame(cornerSize),
  );
  if (symmetry) mesh.keepSector(symmetry.normals);
  if (!mesh.fill(mostNodes / (1 + (symmetry?.images.length ?? 0)))) throw MeshError.tooLarge(mostNodes);
  if (symmetry) mesh.unfold(symmetry.images);
  const result = resultOf({ plan, frame, graph, faces, mesh, snap });
  if (result.mesh.nodeCount > mostNodes) throw MeshError.tooLarge(mostNodes);
  return result;
}

interface Drawing {
  graph: Graph;
  mesh: Triangulation;
  faces: Faces;
  symmetry?: Symmetry;
}

/** Undefined unless the plan is symmetric. */
function drawnWithMirrors(
  frame: Frame,
  strokes: Stroke[],
  draw: (mirrors: Stroke[]) => Drawing,
): Drawing | undefined {
  if (frame.symmetries.length === 0) return undefined;
  const points = strokes.flatMap(({ corners }) => corners.map(({ at }) => at));
  const mirrors = Symmetry.mirrors(frame.symmetries, points);
  const drawing = draw(
    mirrors.map((ends) => ({ corners: ends.map((at) => ({ at, onPlan: frame.toPlan(at) })) })),
  );
  const symmetry = Symmetry.of(drawing.graph, drawing.mesh, frame.symmetries);
  return symmetry && { ...drawing, symmetry };
}

function nothingToMesh(): MeshError {
  return new MeshError('empty', 'the plan has no area to mesh');
}

function strokesOf({ areas, lines = [], points = [] }: FreePlan, frame: Frame): Stroke[] {
  const strokeOf = (list: PlanItem['list'], index: number, given: readonly Point[]): Stroke => {
    const corners = given.map((onPlan): Junction => ({ at: frame.pointOf(onPlan), onPlan }));
    const stray = corners.find(({ at }) => !(Math.hypot(...at) < FURTHEST));
    if (stray)
      throw new MeshError(
        'too-large',
        'this point is too far from the rest of the plan for the mesh size',
        stray.onPlan,
        { list, index },
      );
    return {
      item: { list, index },
      corners: list === 'areas' ? [...corners, ...corners.slice(0, 1)] : corners,
    };
  };
  return [
    ...areas.map((area, index) => strokeOf('areas', index, area)),
    ...lines.map((line, index) => strokeOf('lines', index, line)),
    ...points.map((point, index) => strokeOf('points', index, [point])),
  ];
}
