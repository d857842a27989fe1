// The triangles of a plate as they crack, each by its mean curvature. A crack adds curvature only in its own direction,
// so Poisson's effect stays that of the gross section. The twisting stiffness falls by the geometric mean of the two shares.
import { Doubles } from '@loadpath/wasm/assembly/arrays';
import { addForces, BENDING_SIZE, meanOf, Plate, writeCurvatures } from './bending';

/** `Cracking.plateShare` of src/cracked/cracking.ts. */
declare function plateShare(cell: i32, direction: i32, hogging: f64, sagging: f64): f64;

const MIDDLES = changetype<Doubles>(memory.data(8 * BENDING_SIZE, 8));

/** src/cracked/cells.ts writes this record, field for field. */
@unmanaged
class Cracks {
  /** By zone: the curvature up to which the plate keeps all its stiffness. */
  thresholds: Doubles;
  /** By cell and direction: the share of the gross stiffness that remains. */
  shares: Doubles;
  freedoms: i32;
  vectors: i32;
  loadings: i32;
  /** By loading, and then by vector. */
  factors: Doubles;
  /** Scratch, for the cell at hand: its curvatures by vector, and the mean in each direction by loading. */
  byVector: Doubles;
  loaded: Doubles;
}

/**
 * Cracks the cells under the loadings, and adds to `released` the nodal forces that they cease to resist. Both arrays
 * are by vector, and then by freedom.
 */
export function release(
  plate: Plate,
  cracks: Cracks,
  displacements: Doubles,
  released: Doubles,
  first: i32,
  end: i32,
): void {
  const vectors = cracks.vectors;
  const freedoms = cracks.freedoms;
  const byVector = cracks.byVector;
  for (let cell = first; cell < end; cell++) {
    if (plate.zoneOf[cell] < 0) continue;
    for (let vector = 0; vector < vectors; vector++)
      writeCurvatures(
        plate,
        cell,
        displacements.from(freedoms * vector),
        byVector.from(BENDING_SIZE * vector),
      );
    superpose(cracks);
    crack(plate, cracks, cell);
    if (cracks.shares[2 * cell] === 1 && cracks.shares[2 * cell + 1] === 1) continue;
    toLostMoments(plate, cracks, cell);
    for (let vector = 0; vector < vectors; vector++)
      addForces(plate, cell, byVector.from(BENDING_SIZE * vector), released.from(freedoms * vector));
  }
}

function superpose(cracks: Cracks): void {
  const vectors = cracks.vectors;
  const loadings = cracks.loadings;
  const factors = cracks.factors;
  const loaded = cracks.loaded;
  for (let vector = 0; vector < vectors; vector++) {
    const tensors = cracks.byVector.from(BENDING_SIZE * vector);
    const means = f64x2(meanOf(tensors, 0), meanOf(tensors, 1));
    for (let loading = 0; loading < loadings; loading++) {
      const part = f64x2.mul(means, f64x2.splat(factors[vectors * loading + vector]));
      const sum = loaded.addressOf(2 * loading);
      v128.store(sum, vector > 0 ? f64x2.add(v128.load(sum), part) : part);
    }
  }
}

/** Each direction's share depends weakly on the other's, through Poisson's ratio, so it takes the other's latest. */
function crack(plate: Plate, cracks: Cracks, cell: i32): void {
  const zone = plate.zoneOf[cell];
  const poisson = plate.poissons[zone];
  const shares = cracks.shares.from(2 * cell);
  const loaded = cracks.loaded;
  for (let direction = 0; direction < 2; direction++) {
    const coupling = poisson * shares[1 - direction];
    let extremes = f64x2.splat(0);
    for (let place = 0, end = 2 * cracks.loadings; place < end; place += 2) {
      const curvature = loaded[place + direction] + coupling * loaded[place + 1 - direction];
      // This needs no branch, which the processor would often mispredict.
      extremes = f64x2.pmax(extremes, f64x2(-curvature, curvature));
    }
    const hogging = f64x2.extract_lane(extremes, 0);
    const sagging = f64x2.extract_lane(extremes, 1);
    // Over this it is M / EI: the curvature that the direction's own moment gives.
    const divisor = 1 - poisson * coupling * shares[direction];
    const onset = divisor * cracks.thresholds[zone];
    const isCracked = hogging > onset || sagging > onset;
    shares[direction] = isCracked ? plateShare(cell, direction, hogging / divisor, sagging / divisor) : 1;
  }
}

/** Replaces a cell's curvatures with the gross section's moments less the cracked section's. */
function toLostMoments(plate: Plate, cracks: Cracks, cell: i32): void {
  const rigidity = plate.rigidities[plate.zoneOf[cell]];
  const poisson = plate.poissons[plate.zoneOf[cell]];
  const along = cracks.shares[2 * cell];
  const across = cracks.shares[2 * cell + 1];
  const kept = (1 - poisson * poisson) / (1 - poisson * poisson * along * across);
  const lostAlong = rigidity * (1 - kept * along);
  const lostAcross = rigidity * (1 - kept * across);
  const lostCoupling = rigidity * poisson * (1 - kept * along * across);
  const lostTwist = rigidity * (1 - poisson) * (1 - Math.sqrt(along * across));
  for (let at = 0, end = BENDING_SIZE * cracks.vectors; at < end; at += 3) {
    const tensor = cracks.byVector.from(at);
    const xx = tensor[0];
    const yy = tensor[1];
    tensor[0] = lostAlong * xx + lostCoupling * yy;
    tensor[1] = lostAcross * yy + lostCoupling * xx;
    tensor[2] *= lostTwist;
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
