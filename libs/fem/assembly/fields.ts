import { Doubles } from '../../wasm/assembly/arrays';
import { BENDING_SIZE, meanOf, Plate, writeCurvatures } from './bending';

const MIDDLES = changetype<Doubles>(memory.data(8 * BENDING_SIZE, 8));

/** Writes each cell's own moments at its corners. Those of rigid cells are left as they are. */
export function writeCornerMoments(
  plate: Plate,
  u: Doubles,
  momentsXx: Doubles,
  momentsYy: Doubles,
  momentsXy: Doubles,
  first: i32,
  end: i32,
): void {
  for (let cell = first; cell < end; cell++) {
    const zone = plate.zoneOf[cell];
    if (zone < 0) continue;
    const rigidity = plate.rigidities[zone];
    const poisson = plate.poissons[zone];
    writeCurvatures(plate, cell, u, MIDDLES);
    // Curvature is linear, so at a corner it is that at the middles of its two sides, less that at the third's.
    for (let corner = 0; corner < 3; corner++) {
      const own = MIDDLES.from(3 * corner);
      const facing = MIDDLES.from(3 * ((corner + 1) % 3));
      const last = MIDDLES.from(3 * ((corner + 2) % 3));
      const xx = own[0] + last[0] - facing[0];
      const yy = own[1] + last[1] - facing[1];
      const xy = own[2] + last[2] - facing[2];
      momentsXx[3 * cell + corner] = -rigidity * (xx + poisson * yy);
      momentsYy[3 * cell + corner] = -rigidity * (yy + poisson * xx);
      momentsXy[3 * cell + corner] = -rigidity * (1 - poisson) * xy;
    }
  }
}

/** Raises each cell's value to the magnitude of its greater principal curvature, less the other if they are opposed. */
export function raiseToPrincipal(plate: Plate, u: Doubles, greatest: Doubles, first: i32, end: i32): void {
  for (let cell = first; cell < end; cell++) {
    writeCurvatures(plate, cell, u, MIDDLES);
    const xx = meanOf(MIDDLES, 0);
    const yy = meanOf(MIDDLES, 1);
    const xy = meanOf(MIDDLES, 2);
    const radius = Math.sqrt(((xx - yy) * (xx - yy)) / 4 + xy * xy);
    const centre = Math.abs(xx + yy) / 2;
    greatest[cell] = max(greatest[cell], centre + min(centre, radius));
  }
}
