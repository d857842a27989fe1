import { AXES, type Axis, type Face } from '@loadpath/contracts/mat';
import { type Block, crackedSection, crackingStress, type DesignBasis } from '@loadpath/design';
import type { Cracking } from '@loadpath/fem/cracked';
import { between, type Point } from '@loadpath/geometry';
import { bischoffShare } from '@loadpath/provisions/slab';
import type { Area, AreaPerLength, Length } from '@loadpath/units';
import type { Analysis } from '../analysis/analysis';
import type { BeamElement } from '../analysis/frame';
import { directionOf } from '../model/shapes';
import type { Zone } from '../model/zones';
import type { FloorBars } from '../strips/bars';

/** The bars at one face of a beam, at a distance from its start. `depth` is from the other face. */
export type BeamSteel = (beam: number, along: Length, face: Face) => { area: Area; depth: Length };

/** A section with one face in tension. */
interface Flexure {
  /** At which it starts to lose stiffness. */
  curvature: number;
  /** Icr / Ig. */
  crackedShare: number;
}

interface BeamFlexure {
  whole: Record<Face, Flexure>;
  flange: Record<Face, Flexure>;
  /** The flange's own inertia, which the plate has, over what the beam adds to it. */
  flangeRatio: number;
}

/** A face with no bars keeps this share of its stiffness when fully cracked: about a fifth of what least steel gives. */
const LEAST_SHARE = 0.02;
const WELL_CRACKED = 1.1;

/** The stiffness that the slab and its beams keep, with the bars that they have at each point. */
export class CrackingSections implements Cracking {
  readonly angle: number;
  readonly thresholds: Float64Array;
  /** By cell, direction and face: Icr / Ig, or 0 until the section first cracks. */
  private readonly crackedShares: Float64Array;
  private readonly zoneOf: Int32Array;
  /** By zone, inset and area of the bars. */
  private readonly slabSections = new Map<Zone, Map<Length, Map<number, Flexure>>>();
  private readonly beams: (BeamFlexure | undefined)[];

  constructor(
    private readonly analysis: Analysis,
    private readonly bars: FloorBars,
    private readonly beamSteel: BeamSteel,
    private readonly basis: DesignBasis,
  ) {
    const { floor, layout, mesh, beamElements } = analysis;
    this.angle = layout.angle;
    this.zoneOf = mesh.zoneOf;
    this.thresholds = Float64Array.from(floor.zones, (zone) => this.slabFlexure(zone, 0, 0).curvature);
    this.crackedShares = new Float64Array(4 * mesh.cellCount);
    this.beams = beamElements.flat().map((element) => this.beamFlexure(element));
  }

  plateShare(cell: number, direction: number, hogging: number, sagging: number): number {
    const curvature = this.thresholds[this.zoneOf[cell]];
    const { crackedShares } = this;
    const place = 4 * cell + 2 * direction;
    let share = 1;
    if (hogging > curvature) {
      crackedShares[place] ||= this.findCrackedShare(cell, direction, 'top');
      share = bischoffShare(hogging / curvature, crackedShares[place]);
    }
    if (sagging > curvature) {
      crackedShares[place + 1] ||= this.findCrackedShare(cell, direction, 'bottom');
      share = Math.min(share, bischoffShare(sagging / curvature, crackedShares[place + 1]));
    }
    return share;
  }

  /** Whether a gross section's curvature stands for a moment that would take about half of its stiffness. */
  isWellCracked(cell: number, curvature: number): boolean {
    return curvature > WELL_CRACKED * this.thresholds[this.zoneOf[cell]];
  }

  /** The T section cracks as one. The beam's element takes what is left of its stiffness after the plate's part. */
  beamShare(element: number, hogging: number, sagging: number): number {
    const beam = this.beams[element];
    if (!beam) return 1;
    const [whole, flange] = [beam.whole, beam.flange].map(({ top, bottom }) =>
      Math.min(
        bischoffShare(hogging / top.curvature, top.crackedShare),
        bischoffShare(sagging / bottom.curvature, bottom.crackedShare),
      ),
    );
    return Math.min(1, Math.max(LEAST_SHARE, whole + (whole - flange) * beam.flangeRatio));
  }

  private findCrackedShare(cell: number, direction: number, face: Face): number {
    const zone = this.analysis.floor.zones[this.zoneOf[cell]];
    const area = this.bars.areaAt(this.analysis.mesh.cellCentre(cell), { face, direction: AXES[direction] });
    return this.slabFlexure(zone, area, zone.distances[face][AXES[direction]]).crackedShare;
  }

  /** For a unit of width. */
  private slabFlexure(zone: Zone, area: number, inset: Length): Flexure {
    const byInset = this.slabSections.get(zone) ?? new Map<Length, Map<number, Flexure>>();
    const known = byInset.get(inset) ?? new Map<number, Flexure>();
    let flexure = known.get(area);
    if (!flexure) {
      const { thickness } = zone;
      const member = this.analysis.floor.beams.length > 0 ? 'slab' : 'slab-without-beams';
      flexure = this.flexure(
        [{ width: 1, depth: thickness }],
        'bottom',
        [{ area, depth: thickness - inset }],
        zone,
        member,
      );
      this.slabSections.set(zone, byInset.set(inset, known.set(area, flexure)));
    }
    return flexure;
  }

  private beamFlexure({ beam: index, from, to, ends, rigid }: BeamElement): BeamFlexure | undefined {
    const { width, depth, flangeWidth, inertia, zone, ends: line } = this.analysis.floor.beams[index];
    if (rigid || inertia === 0) return undefined;
    const { thickness } = zone;
    const flangeInertia = (flangeWidth * thickness ** 3) / 12;
    const blocks = [
      { width: flangeWidth, depth: thickness },
      { width, depth },
    ];
    const [top, bottom] = (['top', 'bottom'] as const).map((face) => {
      const { area, inset } = this.slabBarsAlong(between(...ends, 0.5), directionOf(line), face, zone);
      const own = this.beamSteel(index, (from + to) / 2, face);
      const inTension = face === 'top' ? [own, { area: area * flangeWidth, depth: depth - inset }] : [own];
      return {
        whole: this.flexure(blocks, face, inTension, zone, 'beam', inertia + flangeInertia),
        flange: this.slabFlexure(zone, area, inset),
      };
    });
    return {
      whole: { top: top.whole, bottom: bottom.whole },
      flange: { top: top.flange, bottom: bottom.flange },
      flangeRatio: flangeInertia / inertia,
    };
  }

  /** A layer at an angle to a beam stiffens it by the fourth power of the cosine. */
  private slabBarsAlong(
    at: Point,
    [cos, sin]: Point,
    face: Face,
    zone: Zone,
  ): { area: AreaPerLength; inset: Length } {
    const alongX = (cos * Math.cos(this.angle) + sin * Math.sin(this.angle)) ** 2;
    const areaOf = (direction: Axis): AreaPerLength => this.bars.at(at, face, direction).area;
    const { x, y } = zone.distances[face];
    return {
      area: alongX ** 2 * areaOf('x') + (1 - alongX) ** 2 * areaOf('y'),
      inset: alongX * x + (1 - alongX) * y,
    };
  }

  /** `inertia` is the one that the analysis took, where that is not the section's own. */
  private flexure(
    blocks: readonly Block[],
    face: Face,
    bars: readonly { area: Area; depth: Length }[],
    { concrete }: Zone,
    member: Parameters<typeof crackingStress>[1],
    inertia?: number,
  ): Flexure {
    const { basis } = this;
    const transformed = bars
      .filter(({ area }) => area > 0)
      .map(({ area, depth }) => ({ area: (area * basis.steel.Es) / concrete.Ec, depth }));
    const section = crackedSection(blocks, face, transformed, crackingStress(concrete, member, basis));
    const gross = inertia ?? section.gross;
    return {
      curvature: (basis.provisions.crackingThreshold * section.crackingMoment) / (concrete.Ec * gross),
      crackedShare: Math.max(LEAST_SHARE, transformed.length > 0 ? section.cracked / gross : 0),
    };
  }
}
