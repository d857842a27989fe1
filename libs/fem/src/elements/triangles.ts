import type { ForceSum } from '@loadpath/contracts/mat';
import { orientation, type Point } from '@loadpath/geometry';
import type { TriangleMesh } from '@loadpath/mesh';
import type { Stress } from '@loadpath/units';
import type { Plate } from './plate';
import type { ElementMatrices, MomentArrays, PlateElements } from './plate-elements';
import { TriangleStiffness } from './triangle-stiffness';
import { TriangleStrains } from './triangle-strains';

const SIZE = 9;
/** In area coordinates. */
const CORNERS = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

/** DKMT triangles. Loads are shared linearly among the corners. */
export class Triangles implements PlateElements {
  private readonly strains = new TriangleStrains();
  private readonly displacements = new Float64Array(SIZE);
  private readonly matrix = new TriangleStiffness(this.strains);

  constructor(private readonly mesh: TriangleMesh) {}

  matrices(plates: readonly Plate[]): ElementMatrices {
    const { elements, zoneOf, cellCount } = this.mesh;
    const cells = new Int32Array(cellCount).fill(-1);
    const stiffnesses = new Float64Array(SIZE * SIZE * elements.length);
    elements.forEach((cell, element) => {
      cells[cell] = element;
      this.writeStiffness(cell, plates[zoneOf[cell]], stiffnesses, SIZE * SIZE * element);
    });
    return { cells, stiffnesses };
  }

  stiffness(cell: number, plate: Plate): Float64Array {
    const matrix = new Float64Array(SIZE * SIZE);
    this.writeStiffness(cell, plate, matrix, 0);
    return matrix;
  }

  addConcentrated(vector: Float64Array, cell: number, at: Point, { Fz, Mx, My }: ForceSum): void {
    const corners = this.mesh.cellOutline(cell);
    const twiceArea = 2 * this.mesh.cellArea(cell);
    for (let corner = 0; corner < 3; corner++) {
      const share = orientation(corners[(corner + 1) % 3], corners[(corner + 2) % 3], at) / twiceArea;
      const freedom = 3 * this.mesh.cornerNode(cell, corner);
      vector[freedom] += share * Fz;
      vector[freedom + 1] += share * Mx;
      vector[freedom + 2] += share * My;
    }
  }

  addUniform(vector: Float64Array, cell: number, pressure: Stress): void {
    const { cornerNodes } = this.mesh;
    const third = (pressure * this.mesh.cellArea(cell)) / 3;
    for (let corner = 3 * cell; corner < 3 * cell + 3; corner++) vector[3 * cornerNodes[corner]] += third;
  }

  recover(cell: number, plate: Plate, displacements: Float64Array, moments: MomentArrays): void {
    const { mesh, strains } = this;
    const { rigidity, poisson } = plate;
    for (let corner = 0; corner < 3; corner++) {
      const first = 3 * mesh.cornerNode(cell, corner);
      for (let kind = 0; kind < 3; kind++)
        this.displacements[3 * corner + kind] = displacements[first + kind];
    }
    strains.setShape(mesh, cell, plate);
    strains.setDisplacements(this.displacements);
    moments.xxGradient[cell] = moments.yyGradient[cell] = 0;
    for (let corner = 0, place = 3 * cell; corner < 3; corner++, place++) {
      strains.evaluate(CORNERS[corner]);
      moments.xx[place] = -rigidity * (strains.xx + poisson * strains.yy);
      moments.yy[place] = -rigidity * (strains.yy + poisson * strains.xx);
      moments.xy[place] = -rigidity * (1 - poisson) * strains.xy;
      moments.xxGradient[cell] += strains.gradientX[corner] * moments.xx[place];
      moments.yyGradient[cell] += strains.gradientY[corner] * moments.yy[place];
    }
  }

  writeStiffness(cell: number, plate: Plate, target: Float64Array, start: number): void {
    this.strains.setShape(this.mesh, cell, plate);
    this.matrix.write(plate, this.mesh.cellArea(cell), target, start);
  }
}
