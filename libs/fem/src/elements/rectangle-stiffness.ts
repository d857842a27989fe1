import type { Length } from '@loadpath/units';
import { LINE_POINTS } from './gauss';
import type { Plate } from './plate';
import { Curvatures } from './rectangle-curvatures';

const SIZE = 12;
/** The first freedom of each corner, counter-clockwise from the lower left, in a grid of 2 x 2 nodes. */
const CORNER_OFFSETS = [0, 3, 9, 6];

/** The 12 x 12 matrix of an a by b element: Dz, Rx and Ry of each corner, counter-clockwise from the lower left. */
export function rectangleStiffness(a: Length, b: Length, plate: Plate): Float64Array {
  const { rigidity, poisson, shearFlexibility } = plate;
  const modes = Array.from({ length: SIZE }, (_, freedom) => unitMode(freedom, a, b, plate));
  const matrix = new Float64Array(SIZE * SIZE);

  function addEnergy(weight: number, strain: (mode: Curvatures) => number): void {
    const strains = modes.map(strain);
    for (let row = 0; row < SIZE; row++) {
      for (let column = 0; column < SIZE; column++)
        matrix[row * SIZE + column] += weight * (strains[row] * strains[column]);
    }
  }

  for (const { at: xi, weight: alongX } of LINE_POINTS) {
    for (const { at: eta, weight: alongY } of LINE_POINTS) {
      const weight = rigidity * a * b * alongX * alongY;
      // κx² + κy² + 2 ν κx κy + 2 (1 - ν) κxy², as a sum of squares.
      addEnergy((weight * (1 + poisson)) / 2, (mode) => mode.xx(xi, eta) + mode.yy(xi, eta));
      addEnergy((weight * (1 - poisson)) / 2, (mode) => mode.xx(xi, eta) - mode.yy(xi, eta));
      addEnergy(2 * weight * (1 - poisson), (mode) => mode.xy(xi, eta));
      if (shearFlexibility === 0) continue;
      // An edge of length L carries the shear 12 D sway / L².
      const shearWeight = 144 * weight * shearFlexibility;
      addEnergy(shearWeight / a ** 4, (mode) => (1 - eta) * mode.swayBottom + eta * mode.swayTop);
      addEnergy(shearWeight / b ** 4, (mode) => (1 - xi) * mode.swayLeft + xi * mode.swayRight);
    }
  }
  return matrix;
}

function unitMode(freedom: number, a: Length, b: Length, plate: Plate): Curvatures {
  const displacements = new Float64Array(SIZE);
  displacements[CORNER_OFFSETS[Math.floor(freedom / 3)] + (freedom % 3)] = 1;
  const mode = new Curvatures();
  mode.a = a;
  mode.b = b;
  mode.set(plate, displacements, 0, 6);
  return mode;
}
