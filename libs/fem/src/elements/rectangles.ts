import { InputError } from '@loadpath/contracts';
import type { ForceSum } from '@loadpath/contracts/mat';
import type { Point } from '@loadpath/geometry';
import type { GridMesh } from '@loadpath/mesh';
import type { Length, Stress } from '@loadpath/units';
import type { Plate } from './plate';
import type { ElementMatrices, MomentArrays, PlateElements } from './plate-elements';
import { Curvatures } from './rectangle-curvatures';
import { addConcentrated, addUniform } from './rectangle-loads';
import { rectangleStiffness } from './rectangle-stiffness';

const MATRIX_LENGTH = 144;
const MOST_MATRICES = 200_000;
/** Sides whose lengths differ by less than this share count as equal. */
const SAME_LENGTH = 1e-11;

/** The rectangles of a grid: the 12-term thin element, or DKMQ. */
export class Rectangles implements PlateElements {
  private readonly curvatures = new Curvatures();

  constructor(private readonly mesh: GridMesh) {}

  /** One matrix serves all the elements of one size and one plate. */
  matrices(plates: readonly Plate[]): ElementMatrices {
    const { mesh } = this;
    const { grid } = mesh;
    const [widths, heights] = [distinctSpaces(grid.xs), distinctSpaces(grid.ys)];
    const firstZones = firstOfEach(plates.map((plate) => JSON.stringify(plate)));
    const places = new Map<number, number>();
    const kinds: [a: Length, b: Length, plate: Plate][] = [];
    const cells = new Int32Array(mesh.cellCount).fill(-1);
    for (const cell of mesh.elements) {
      const zone = mesh.zoneOf[cell];
      const key =
        grid.cell(widths[cell % grid.cellsInRow], heights[Math.floor(cell / grid.cellsInRow)]) +
        mesh.cellCount * firstZones[zone];
      let place = places.get(key);
      if (place === undefined) {
        place = kinds.push([grid.cellWidth(cell), grid.cellHeight(cell), plates[zone]]) - 1;
        places.set(key, place);
      }
      cells[cell] = place;
    }
    if (kinds.length > MOST_MATRICES) {
      throw InputError.at(
        [],
        `The mesh has ${kinds.length} different elements, and the limit is ${MOST_MATRICES}: space more of its lines evenly`,
        'too-large',
      );
    }
    const stiffnesses = new Float64Array(MATRIX_LENGTH * kinds.length);
    kinds.forEach((kind, place) => stiffnesses.set(rectangleStiffness(...kind), MATRIX_LENGTH * place));
    return { cells, stiffnesses };
  }

  stiffness(cell: number, plate: Plate): Float64Array {
    const { grid } = this.mesh;
    return rectangleStiffness(grid.cellWidth(cell), grid.cellHeight(cell), plate);
  }

  addConcentrated(vector: Float64Array, cell: number, at: Point, load: ForceSum): void {
    addConcentrated(vector, this.mesh, cell, at, load);
  }

  addUniform(vector: Float64Array, cell: number, pressure: Stress): void {
    addUniform(vector, this.mesh, cell, pressure);
  }

  recover(cell: number, plate: Plate, displacements: Float64Array, moments: MomentArrays): void {
    const { mesh, curvatures } = this;
    const { xs, ys } = mesh.grid;
    const lowerLeft = mesh.cornerNodes[4 * cell];
    // Each row has one more node than cells.
    const row = lowerLeft - cell;
    const column = lowerLeft - row * xs.length;
    curvatures.a = xs[column + 1] - xs[column];
    curvatures.b = ys[row + 1] - ys[row];
    curvatures.set(plate, displacements, 3 * lowerLeft, 3 * (lowerLeft + xs.length));
    curvatures.writeMoments(plate, cell, moments);
  }
}

/** For each space between lines, the first one of the same length. */
function distinctSpaces(lines: Float64Array): number[] {
  return firstOfEach(
    Array.from(lines.subarray(1), (line, index) => Math.round(Math.log(line - lines[index]) / SAME_LENGTH)),
  );
}

function firstOfEach<Key>(keys: readonly Key[]): number[] {
  const first = new Map<Key, number>();
  return keys.map((key, index) => {
    if (!first.has(key)) first.set(key, index);
    return first.get(key) ?? index;
  });
}
