import { BENDING_SIZE, TriangleBending } from '../elements/triangle-bending';
import type { FramedPlate } from '../framed/structure';
import type { Cracking, Loadings } from './cracking';

/**
 * The triangles of a plate as they crack, each by its mean curvature. A crack adds curvature only in its own direction,
 * so Poisson's effect stays that of the gross section. The twisting stiffness falls by the geometric mean of the two shares.
 */
export class CrackedCells {
  /** By direction, and then by cell: the share of the gross stiffness that remains. */
  readonly shares: [Float64Array, Float64Array];
  private readonly bending: TriangleBending;

  constructor(
    private readonly structure: FramedPlate,
    private readonly rigid: Uint8Array,
    private readonly cracking: Cracking,
  ) {
    const { mesh, plates } = structure;
    this.shares = [new Float64Array(mesh.cellCount).fill(1), new Float64Array(mesh.cellCount).fill(1)];
    this.bending = new TriangleBending(mesh, plates, cracking.angle);
  }

  /** Cracks the cells under the loadings, and adds to `released` the nodal forces that they cease to resist. */
  release(
    displacements: readonly Float64Array[],
    loadings: Loadings,
    released: readonly Float64Array[],
  ): void {
    const { bending, rigid } = this;
    const [along, across] = this.shares;
    const byVector = new Float64Array(BENDING_SIZE * displacements.length);
    const means = new Float64Array(2 * displacements.length);
    const loaded = new Float64Array(2 * loadings.length);
    const factors = Float64Array.from(loadings.flatMap((loading) => [...loading]));
    for (let cell = 0; cell < along.length; cell++) {
      if (rigid[cell]) continue;
      for (let vector = 0; vector < displacements.length; vector++)
        bending.curvatures(cell, displacements[vector], byVector, BENDING_SIZE * vector);
      superpose(byVector, factors, means, loaded);
      this.crack(cell, loaded);
      if (along[cell] === 1 && across[cell] === 1) continue;
      this.toLostMoments(cell, byVector);
      for (let vector = 0; vector < displacements.length; vector++)
        bending.addForces(cell, byVector, BENDING_SIZE * vector, released[vector]);
    }
  }

  /** Raises each cell's value to the magnitude of its greater principal curvature, less the other if they are opposed. */
  raiseToPrincipal(displacements: Float64Array, greatest: Float64Array): void {
    const own = new Float64Array(BENDING_SIZE);
    for (let cell = 0; cell < greatest.length; cell++) {
      this.bending.curvatures(cell, displacements, own, 0);
      const xx = (own[0] + own[3] + own[6]) / 3;
      const yy = (own[1] + own[4] + own[7]) / 3;
      const radius = Math.sqrt(((xx - yy) / 2) ** 2 + ((own[2] + own[5] + own[8]) / 3) ** 2);
      const centre = Math.abs(xx + yy) / 2;
      greatest[cell] = Math.max(greatest[cell], centre + Math.min(centre, radius));
    }
  }

  /** Each direction's share depends weakly on the other's, through Poisson's ratio, so it takes the other's latest. */
  private crack(cell: number, loaded: Float64Array): void {
    const { shares, structure, cracking } = this;
    const zone = structure.mesh.zoneOf[cell];
    const { poisson } = structure.plates[zone];
    for (let direction = 0; direction < 2; direction++) {
      const own = shares[direction];
      const coupling = poisson * shares[1 - direction][cell];
      let hogging = 0;
      let sagging = 0;
      for (let place = 0; place < loaded.length; place += 2) {
        const curvature = loaded[place + direction] + coupling * loaded[place + 1 - direction];
        if (curvature > sagging) sagging = curvature;
        if (-curvature > hogging) hogging = -curvature;
      }
      // This makes it M / EI: the curvature that the direction's own moment gives.
      const scale = 1 / (1 - poisson * coupling * own[cell]);
      const cracks = scale * Math.max(hogging, sagging) > cracking.thresholds[zone];
      own[cell] = cracks ? cracking.plateShare(cell, direction, scale * hogging, scale * sagging) : 1;
    }
  }

  /** Replaces a cell's curvatures with the gross section's moments less the cracked section's. */
  private toLostMoments(cell: number, tensors: Float64Array): void {
    const { mesh, plates } = this.structure;
    const { rigidity, poisson } = plates[mesh.zoneOf[cell]];
    const along = this.shares[0][cell];
    const across = this.shares[1][cell];
    const kept = (1 - poisson * poisson) / (1 - poisson * poisson * along * across);
    const lostAlong = rigidity * (1 - kept * along);
    const lostAcross = rigidity * (1 - kept * across);
    const lostCoupling = rigidity * poisson * (1 - kept * along * across);
    const lostTwist = rigidity * (1 - poisson) * (1 - Math.sqrt(along * across));
    for (let at = 0; at < tensors.length; at += 3) {
      const xx = tensors[at];
      const yy = tensors[at + 1];
      tensors[at] = lostAlong * xx + lostCoupling * yy;
      tensors[at + 1] = lostAcross * yy + lostCoupling * xx;
      tensors[at + 2] *= lostTwist;
    }
  }
}

/** Writes a cell's mean curvature in both directions under each loading. `factors` is by loading, and then by vector. */
function superpose(
  byVector: Float64Array,
  factors: Float64Array,
  means: Float64Array,
  loaded: Float64Array,
): void {
  for (let place = 0, at = 0; place < means.length; place += 2, at += BENDING_SIZE) {
    means[place] = (byVector[at] + byVector[at + 3] + byVector[at + 6]) / 3;
    means[place + 1] = (byVector[at + 1] + byVector[at + 4] + byVector[at + 7]) / 3;
  }
  for (let place = 0, at = 0; place < loaded.length; place += 2) {
    let xx = 0;
    let yy = 0;
    for (let mean = 0; mean < means.length; mean += 2) {
      const factor = factors[at++];
      xx += factor * means[mean];
      yy += factor * means[mean + 1];
    }
    loaded[place] = xx;
    loaded[place + 1] = yy;
  }
}
