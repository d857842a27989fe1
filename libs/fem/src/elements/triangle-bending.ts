import type { TriangleMesh } from '@loadpath/mesh';
import type { Address } from '@loadpath/wasm';
import { inBlocks, plateWorkspace, type PlateWorkspace } from '../kernels';
import { bendingShare, type Plate } from './plate';

export type Moments = Record<'xx' | 'yy' | 'xy', Float64Array>;

/** As in assembly/bending.ts. */
const SHAPE_SIZE = 9;
const RECORD_DOUBLES = 5;

export interface BendingPlate {
  mesh: TriangleMesh;
  /** By zone. */
  plates: readonly Plate[];
  isRigid(cell: number): boolean;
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

/** Each triangle's own moments at its corners. They are zero in a rigid one. */
export class CornerMoments {
  private readonly workspace = plateWorkspace();
  private readonly mesh: TriangleMesh;
  private readonly plate: Address;
  private readonly displacements: Address;
  private readonly moments: Address[];

  constructor(plate: BendingPlate) {
    const { workspace } = this;
    const mesh = (this.mesh = plate.mesh);
    this.plate = putPlate(workspace, plate, 0);
    this.displacements = workspace.take(3 * mesh.nodeCount);
    this.moments = [0, 1, 2].map(() => workspace.take(3 * mesh.cellCount));
  }

  /** The next call writes over them. */
  under(u: Float64Array): Moments {
    const { workspace, mesh, plate, displacements, moments } = this;
    workspace.doubles(displacements, u.length).set(u);
    inBlocks(mesh.cellCount, (first, end) =>
      workspace.kernels.writeCornerMoments(
        plate,
        displacements,
        moments[0],
        moments[1],
        moments[2],
        first,
        end,
      ),
    );
    const [xx, yy, xy] = moments.map((address) => workspace.doubles(address, 3 * mesh.cellCount));
    return { xx, yy, xy };
  }
}
