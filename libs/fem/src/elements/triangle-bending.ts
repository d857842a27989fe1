import type { TriangleMesh } from '@loadpath/mesh';
import type { Address } from '@loadpath/wasm';
import type { PlateWorkspace } from '../kernels';
import { bendingShare, type Plate } from './plate';

/** As in assembly/bending.ts. */
const SHAPE_SIZE = 9;
const RECORD_DOUBLES = 5;

interface BendingPlate {
  mesh: TriangleMesh;
  /** By zone. */
  plates: readonly Plate[];
  isRigid: (cell: number) => boolean;
}

/** Writes the `Plate` record of assembly/bending.ts, in axes at an angle to X. */
export function putPlate(
  workspace: PlateWorkspace,
  { mesh, plates, isRigid }: BendingPlate,
  angle: number,
): Address {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const fields = [
    workspace.take(SHAPE_SIZE * mesh.cellCount),
    workspace.putIntegers(mesh.cornerNodes),
    workspace.putIntegers(mesh.zoneOf),
    workspace.putDoubles(plates.map(({ rigidity }) => rigidity)),
    workspace.putDoubles(plates.map(({ poisson }) => poisson)),
  ];
  const record = workspace.take(RECORD_DOUBLES);
  workspace.doubles(record, 2).set([cos, sin]);
  workspace.integers(record + 16, fields.length).set(fields);
  const shapes = workspace.doubles(fields[0], SHAPE_SIZE * mesh.cellCount);
  const zoneOf = workspace.integers(fields[2], mesh.cellCount);
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    writeShape(mesh, cell, plates[zoneOf[cell]], cos, sin, shapes);
    if (isRigid(cell)) zoneOf[cell] = -1;
  }
  return record;
}

function writeShape(
  { coordinates, cornerNodes }: TriangleMesh,
  cell: number,
  plate: Plate,
  cos: number,
  sin: number,
  shapes: Float64Array,
): void {
  for (let side = 0, place = SHAPE_SIZE * cell; side < 3; side++, place += 3) {
    const from = 2 * cornerNodes[3 * cell + side];
    const to = 2 * cornerNodes[3 * cell + ((side + 1) % 3)];
    const dx = coordinates[to] - coordinates[from];
    const dy = coordinates[to + 1] - coordinates[from + 1];
    const squared = dx * dx + dy * dy;
    shapes[place] = dx * cos + dy * sin;
    shapes[place + 1] = dy * cos - dx * sin;
    shapes[place + 2] = (3 * bendingShare(plate, Math.sqrt(squared))) / squared;
  }
}
