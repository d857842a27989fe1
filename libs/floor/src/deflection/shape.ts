import type { FloorPointDeflection } from '@loadpath/contracts/floor';
import { longTermDeflection } from '@loadpath/design';
import { dot } from '@loadpath/fem';
import { displacementIn } from '@loadpath/fem/framed';
import type { Point } from '@loadpath/geometry';
import { greatestBy, type Length } from '@loadpath/units';
import type { Analysis } from '../analysis/analysis';
import { deflectionUnder, type Loading, widened } from './loadings';

/** How a point creeps: the long-term factor, and the share of the live load that is sustained. */
export interface Creep {
  factor: number;
  sustainedLive: number;
}

/** The cracked floor's deflection under each group of loads, and the loadings that they make. Downward is positive. */
export class Shape {
  private readonly scratch: Float64Array;
  private latest?: Creep & { factors: Float64Array[] };

  /** `displacements` is by group, and then by freedom. */
  constructor(
    private readonly analysis: Analysis,
    readonly displacements: readonly Float64Array[],
    readonly loadings: readonly Loading[],
  ) {
    this.scratch = new Float64Array(displacements.length);
  }

  /** By group. The next call writes over it. */
  atNode(node: number): Float64Array {
    const { displacements, scratch } = this;
    for (let group = 0; group < scratch.length; group++) scratch[group] = -displacements[group][3 * node];
    return scratch;
  }

  /** By group. A point that is off the slab takes the nearest node's. */
  at(point: Point): Float64Array {
    const { mesh, gross } = this.analysis;
    const cell = mesh.elementsAt(point).at(0);
    if (cell === undefined) return this.atNode(mesh.nearestNode(point)).slice();
    const shares = gross.responses.areaCoordinates(cell, point);
    const byGroup = new Float64Array(this.displacements.length);
    for (let group = 0; group < byGroup.length; group++)
      byGroup[group] = -displacementIn(mesh, this.displacements[group], cell, shares).Dz;
    return byGroup;
  }

  /** Under the loading that moves a point most, up or down. */
  farthest(
    byGroup: Float64Array,
    { factor, sustainedLive }: Creep,
  ): Pick<FloorPointDeflection, 'dead' | 'live' | 'total' | 'longTerm'> {
    const { loadings } = this;
    const parts =
      loadings.length === 1
        ? deflectionUnder(loadings[0], byGroup)
        : greatestBy(
            loadings.map((loading) => deflectionUnder(loading, byGroup)),
            ({ dead, live }) => Math.abs(dead + live),
          );
    const { dead, live } = parts;
    return { dead, live, total: dead + live, longTerm: longTermDeflection(parts, factor, sustainedLive) };
  }

  greatestLive(byGroup: Float64Array): Length {
    return Math.max(...this.loadings.map((loading) => deflectionUnder(loading, byGroup).live));
  }

  greatestLongTerm(byGroup: Float64Array, creep: Creep): Length {
    const factors = this.longTermFactors(creep);
    let greatest = -Infinity;
    for (let loading = 0; loading < factors.length; loading++)
      greatest = Math.max(greatest, dot(factors[loading], byGroup));
    return greatest;
  }

  /** By loading: the factors on the groups that give its long-term deflection. Node after node asks for the same. */
  longTermFactors({ factor, sustainedLive }: Creep): Float64Array[] {
    if (this.latest?.factor !== factor || this.latest.sustainedLive !== sustainedLive) {
      const factors = this.loadings.map(({ dead, live, untyped }) =>
        dead.map((_, group) =>
          longTermDeflection(
            { dead: dead[group], live: live[group], untyped: untyped[group] },
            factor,
            sustainedLive,
          ),
        ),
      );
      this.latest = { factor, sustainedLive, factors };
    }
    return this.latest.factors;
  }

  /** One shape with the loadings of this one and of another, each on its own stiffness. */
  and(other: Shape): Shape {
    const displacements = [...this.displacements, ...other.displacements];
    return new Shape(this.analysis, displacements, [
      ...this.loadings.map((loading) => widened(loading, displacements.length)),
      ...other.loadings.map((loading) => widened(loading, displacements.length, this.displacements.length)),
    ]);
  }
}
