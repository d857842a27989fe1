import type { Axis, Face } from '@loadpath/contracts/mat';
import { zoneOfCell } from '@loadpath/fem';
import { layerIndex, LAYERS } from '@loadpath/fields';
import { effectiveDepth } from '@loadpath/plan';
import { FlexuralSection, flexureProvisions } from '@loadpath/provisions';
import { needsLeastSteel } from '@loadpath/provisions/mat';
import type { AreaPerLength, MomentPerLength } from '@loadpath/units';
import type { Mat } from '../model/mat';
import type { Zone } from '../model/zones';

/** A moment below this share of f'c h² is round-off, and puts no face in tension. */
const NEGLIGIBLE_MOMENT = 1e-7;
const UNIT_WIDTH = 1;

/** By cell: bars that are placed. Unlike the steel that is required, it has no minimum and does not run on. */
export class PlacedAreas extends Float64Array {}

/** One layer of one zone, for each unit of width. */
export class LayerSteel {
  readonly section: FlexuralSection;
  readonly minimum: AreaPerLength;
  private readonly negligible: MomentPerLength;

  constructor({ model }: Mat, zone: Zone, face: Face, axis: Axis) {
    const { concrete, steel, thickness, minRatio, editionRatio } = zone;
    this.section = new FlexuralSection(
      { width: UNIT_WIDTH, depth: effectiveDepth(zone, face, axis) },
      concrete,
      steel,
      flexureProvisions(model),
    );
    this.minimum = (minRatio ?? editionRatio) * thickness;
    this.negligible = NEGLIGIBLE_MOMENT * concrete.fc * thickness ** 2;
  }

  get maxArea(): AreaPerLength {
    return this.section.maxArea / UNIT_WIDTH;
  }

  /** No more than the most that is allowed. */
  areaFor(moment: MomentPerLength): AreaPerLength {
    return this.section.areaFor(Math.min(moment * UNIT_WIDTH, this.section.maxMoment)) / UNIT_WIDTH;
  }

  /** Steel past the most that is allowed adds none. */
  strength(area: AreaPerLength): MomentPerLength {
    const { section } = this;
    return (area >= this.maxArea ? section.maxMoment : section.strength(area * UNIT_WIDTH)) / UNIT_WIDTH;
  }

  isInTension(moment: MomentPerLength): boolean {
    return moment > this.negligible;
  }
}

/** By layer, then by zone. */
export function layerSteels(mat: Mat): LayerSteel[][] {
  return LAYERS.map(({ face, axis }) => mat.zones.map((zone) => new LayerSteel(mat, zone, face, axis)));
}

/** Sizes steel for flexure, and decides which face takes the least steel. */
export class FlexuralSteel {
  /** By layer, then by zone. */
  readonly layers: LayerSteel[][];
  /** By layer, then by cell. */
  readonly areas: Float64Array[];
  /** By footing: 1 where the face is stressed enough, anywhere and either way, to need the least steel. */
  private readonly stressed: Record<Face, Uint8Array>;

  /** `moments` are the design moments, by layer and then by cell. */
  constructor(
    private readonly mat: Mat,
    moments: readonly Float64Array[],
  ) {
    const { parts } = mat;
    this.layers = layerSteels(mat);
    this.stressed = { top: new Uint8Array(parts.count), bottom: new Uint8Array(parts.count) };
    LAYERS.forEach(({ face }, layer) => this.markStressed(this.stressed[face], moments[layer]));
    this.areas = LAYERS.map(({ axis }, layer) =>
      this.areasFor(layer, moments[layer], moments[layerIndex('top', axis)]),
    );
  }

  /** `topMoment` is for the top bars that run the same way. Where those take no least steel, the bottom bars do. */
  areaFor(layer: number, cell: number, moment: MomentPerLength, topMoment: MomentPerLength): AreaPerLength {
    const { face } = LAYERS[layer];
    const steel = this.layers[layer][this.mat.mesh.zoneOf[cell]];
    const part = this.partOf(cell);
    const inTension = steel.isInTension(moment);
    const takesLeast =
      zoneOfCell(this.mat, cell).minRatio !== undefined ||
      (inTension && this.stressed[face][part] === 1) ||
      (face === 'bottom' && !(steel.isInTension(topMoment) && this.stressed.top[part] === 1));
    return Math.max(
      inTension ? steel.section.areaFor(moment * UNIT_WIDTH) : 0,
      takesLeast ? steel.minimum : 0,
    );
  }

  private markStressed(byPart: Uint8Array, moments: Float64Array): void {
    const { elements } = this.mat.mesh;
    for (let element = 0; element < elements.length; element++) {
      const cell = elements[element];
      const part = this.partOf(cell);
      if (!byPart[part] && needsLeastSteel(moments[cell], zoneOfCell(this.mat, cell))) byPart[part] = 1;
    }
  }

  private areasFor(layer: number, moments: Float64Array, top: Float64Array): Float64Array {
    const { elements, cellCount } = this.mat.mesh;
    const areas = new Float64Array(cellCount);
    for (let element = 0; element < elements.length; element++) {
      const cell = elements[element];
      areas[cell] = this.areaFor(layer, cell, moments[cell], top[cell]);
    }
    return areas;
  }

  private partOf(cell: number): number {
    return this.mat.parts.ofNode[this.mat.mesh.cornerNode(cell, 0)];
  }
}
