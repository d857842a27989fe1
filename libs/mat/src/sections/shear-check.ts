import { type Findings, ratioOf } from '@loadpath/contracts';
import { type Axis, type Face, FACES, type SectionShear } from '@loadpath/contracts/mat';
import { givenShear } from '@loadpath/design';
import { zoneOfCell } from '@loadpath/fem';
import { type Heading, layerIndex, type Section, type Slice } from '@loadpath/fields';
import { effectiveDepth } from '@loadpath/plan';
import { type Derived, oneWayShearProvisions, type ShearSection } from '@loadpath/provisions';
import type { Area, Force, Length, Moment } from '@loadpath/units';
import { greatest, group } from 'd3-array';
import { PlacedAreas } from '../design/steel';
import { bearsOnSoil, type Mat } from '../model/mat';
import type { Zone } from '../model/zones';
import { type Stirrups, strengthWith } from './stirrup-strength';

export interface ShearOutcome extends SectionShear {
  /** Of each zone that the section crosses. */
  strengths: Derived<Force>[];
}

/** The greatest shear with one face in tension, and the parts of the section that resist it: one for each zone. */
export interface ShearDemand {
  shear: Force;
  parts: ShearSection[];
}

const MOST_ZONES_IN_WORKING = 3;

/** One-way shear on a section. The strength depends on the face in tension, so the greatest shear is kept for each. */
export class ShearCheck {
  /** Set where the concrete alone fails, once they are designed. */
  stirrups?: Stirrups;
  private readonly demands: Partial<Record<Face, { shear: Force; combination: string }>> = {};

  /** `shearSpan` is the distance from the loaded face to the point of no shear, or more. */
  constructor(
    private readonly mat: Mat,
    readonly section: Section,
    private readonly shearSpan?: Length,
  ) {}

  add(combination: string, { moment, shear }: { moment: Moment; shear: Force }): void {
    const face = moment > 0 ? 'top' : 'bottom';
    // Of combinations that differ only by rounding, as mirrored ones do, the first governs.
    if (Math.abs(shear) > (this.demands[face]?.shear ?? -1) * (1 + 1e-9))
      this.demands[face] = { shear: Math.abs(shear), combination };
  }

  /** `areas` is the steel of each layer, by cell. Undefined where no combination was added. */
  outcome(areas: readonly Float64Array[]): ShearOutcome | undefined {
    const { mat, section, stirrups } = this;
    const provisions = oneWayShearProvisions(mat.model);
    const outcomes = FACES.flatMap((face) => {
      const demand = this.demands[face];
      if (!demand) return [];
      const strengths = this.partsOf(face, areas).map((part) =>
        stirrups ? strengthWith(stirrups, part, provisions) : provisions.concreteStrength(part, false),
      );
      const capacity = strengths.reduce((sum, { value }) => sum + value, 0);
      const web = section.slices.reduce(
        (sum, { cell, width }) => sum + width * this.depthIn(zoneOfCell(mat, cell), face),
        0,
      );
      const { width } = section;
      return [
        {
          line: section.line(),
          width,
          depth: web / width,
          ...demand,
          capacity,
          ratio: ratioOf(demand.shear, capacity),
          ...(stirrups && { stirrups: stirrups.name }),
          strengths,
        },
      ];
    });
    return greatest(outcomes, ({ ratio }) => ratio);
  }

  demandsOn(areas: readonly Float64Array[]): ShearDemand[] {
    return FACES.flatMap((face) => {
      const demand = this.demands[face];
      return demand ? [{ shear: demand.shear, parts: this.partsOf(face, areas) }] : [];
    });
  }

  private partsOf(face: Face, areas: readonly Float64Array[]): ShearSection[] {
    return [...slicesByZone(this.mat, this.section)].map(([zone, slices]) =>
      this.partIn(zone, slices, face, areas),
    );
  }

  private depthIn(zone: Zone, face: Face): Length {
    return effectiveDepth(zone, face, barsAcross(this.section, zone, face));
  }

  private partIn(
    zone: Zone,
    slices: readonly Slice[],
    face: Face,
    areas: readonly Float64Array[],
  ): ShearSection {
    const { concrete, steel, thickness } = zone;
    const depth = this.depthIn(zone, face);
    const width = slices.reduce((sum, slice) => sum + slice.width, 0);
    const area = this.steelCrossing(slices, zone, face, areas);
    const member = bearsOnSoil(this.mat, zone) ? 'footing' : 'slab';
    return {
      member,
      width,
      depth,
      height: thickness,
      steelRatio: area / (width * depth),
      concrete,
      steel,
      shearSpan: this.shearSpan,
    };
  }

  /**
   * Bars run on for d past the point where they are needed, so the most that is needed within d crosses the section.
   * On a sloping section, each layer counts by the square of the cosine of its angle.
   */
  private steelCrossing(
    slices: readonly Slice[],
    zone: Zone,
    face: Face,
    areas: readonly Float64Array[],
  ): Area {
    const { mat, section } = this;
    const [alongX, alongY] = [areas[layerIndex(face, 'x')], areas[layerIndex(face, 'y')]];
    const [x, y] = section.heading.along;
    const isPlaced = areas[layerIndex(face, barsAcross(section, zone, face))] instanceof PlacedAreas;
    const least = isPlaced ? 0 : (zone.minRatio ?? zone.editionRatio) * zone.thickness;
    const reach = this.depthIn(zone, face) - mat.mesh.tolerance;
    let area = 0;
    for (const slice of slices) {
      let most = least;
      for (const cell of isPlaced ? [slice.cell] : section.cellsInLine(slice, reach))
        if (zoneOfCell(mat, cell) === zone)
          most = Math.max(most, x * x * alongX[cell] + y * y * alongY[cell]);
      area += slice.width * most;
    }
    return area;
  }
}

/** The layer that sets a section's depth. Both cross a sloping section, and the one with less depth counts. */
export function barsAcross({ heading }: Section, { distances }: Zone, face: Face): Axis {
  if (!heading.isSkew) return heading.axis;
  return distances[face].x > distances[face].y ? 'x' : 'y';
}

/** As the result gives it. */
export function directionOf({ axis, angle }: Heading): { direction: Axis; angle?: number } {
  return { direction: axis, ...(angle !== undefined && { angle }) };
}

export function slicesByZone(mat: Mat, { slices }: Section): Map<Zone, Slice[]> {
  return group(slices, ({ cell }) => zoneOfCell(mat, cell));
}

/** Records the check, and gives it as the result lists it. */
export function recordShear(
  { strengths, ...shear }: ShearOutcome,
  place: string,
  findings: Findings,
): SectionShear {
  findings.check({
    code: 'one-way-shear',
    title: 'One-way shear',
    place,
    combination: shear.combination,
    quantity: 'force',
    demand: shear.shear,
    capacity: shear.capacity,
    clause: strengths[0].clause,
    working(sheet) {
      givenShear(
        sheet,
        shear.shear,
        `from the analysis, across ${sheet.show(shear.width, 'distance')} of mat`,
      );
      for (const strength of strengths.slice(0, MOST_ZONES_IN_WORKING)) strength.working(sheet);
      if (strengths.length > 1)
        sheet.sum('ΣφVn', strengths, 'force', 'over the zones that the section crosses');
    },
    remedy: shear.stirrups
      ? 'Thicken the mat, or give shearReinforcement a larger size.'
      : 'Thicken the mat, or allow stirrups with shearReinforcement.',
  });
  return shear;
}
