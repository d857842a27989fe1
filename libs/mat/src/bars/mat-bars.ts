import { Findings } from '@loadpath/contracts';
import { AXES, type Axis, FACES, type MatBandCheck, type MatOneWayShear } from '@loadpath/contracts/mat';
import { designBasis } from '@loadpath/design';
import { type Moments, zoneOfCell } from '@loadpath/fem';
import { type LayerEnvelope, layerIndex, LAYERS, MomentEnvelopes } from '@loadpath/fields';
import {
  between,
  type Bounds,
  boundsOf,
  boxesOverlap,
  centreOf,
  type Point,
  endsOf,
  extentOf,
  lengthOf,
  rectangleOf,
} from '@loadpath/geometry';
import { effectiveDepth } from '@loadpath/plan';
import { addingOf, type BarLayer, noteGivenBars, placeProvided, PlanBars } from '@loadpath/plan/bars';
import { needsLeastSteel } from '@loadpath/provisions/mat';
import { greatestBy, type Length } from '@loadpath/units';
import { rollup } from 'd3-array';
import type { SteelBand } from '../design/punching-steel';
import { layerSteels, PlacedAreas } from '../design/steel';
import type { Mat } from '../model/mat';
import { addBars } from './added';
import { bandsOf, type BarBand, drawnBands, localBox } from './bands';
import { checkBand, reinforced, type Reinforced } from './check';
import { sectionsAtCutOffs } from './cut-offs';
import { type Footing, meshArea } from './footings';
import { chooseMesh, type Pitch } from './mesh';
import { type BarContext, type Need, needOf } from './needs';
import { BandCutter } from './sections';

/** One layer of bars, with what each of its bands needs. */
interface LoadedLayer extends BarLayer {
  cutter: BandCutter;
  bands: { band: BarBand; needs: Need[] }[];
  /** They are served like the bands, and checked with their caps. */
  ties: LoadedLayer['bands'];
  meshes: Map<Footing | undefined, Pitch>;
}

/** A mat's bars. Those that the model gives are placed at once, and the others once every combination is in. */
export class MatBars {
  readonly bars: PlanBars;
  readonly context: BarContext;
  private readonly bending?: { envelopes: MomentEnvelopes; noTwist: Float64Array };
  private layers: LoadedLayer[] = [];

  constructor(
    private readonly mat: Mat,
    private readonly footings: readonly Footing[],
    private readonly findings: Findings,
  ) {
    const { model, mesh, outline, zones, zoneOutlines } = mat;
    const { code, units, steel } = model;
    const basis = designBasis({ code, units, steel, reinforcement: { barSet: mat.bars.set } }, findings);
    const plan = {
      outline,
      zones: zones.map((zone, index) => ({ ...zone, outline: zoneOutlines[index] })),
      angle: 0,
      usualSize: extentOf(boundsOf(outline.flat())) / 16,
      adding: addingOf(model, model.design?.addToProvided),
    };
    this.bars = new PlanBars(plan, basis);
    const strips = model.strips.map(({ rect, ...strip }) => ({
      ...strip,
      outline: [rectangleOf(boundsOf(endsOf(rect)))],
    }));
    placeProvided(model.provided ?? [], strips, this.bars);
    this.context = { mat, bars: this.bars, steels: layerSteels(mat) };
    if (this.footings.some(({ isIsolated }) => isIsolated))
      this.bending = {
        envelopes: new MomentEnvelopes(mesh, false),
        noTwist: new Float64Array(mesh.cornerNodes.length),
      };
  }

  add(combination: number, { xx, yy }: Moments): void {
    this.bending?.envelopes.add(combination, { xx, yy, xy: this.bending.noTwist });
  }

  /** Chooses a mesh for each footing, and bars to add to it, in every layer that the model does not give. */
  choose(woodArmer: readonly LayerEnvelope[], punching: readonly SteelBand[], ties: readonly Need[][]): void {
    const { mat, footings, bars, context } = this;
    const envelopes = { woodArmer, bending: this.bending?.envelopes.layers };
    this.layers = AXES.flatMap((direction) => {
      const cutter = new BandCutter(mat, footings, direction, envelopes, bars);
      const cut = [
        ...footings.flatMap((footing) => bandsOf(footing, direction, mat, bars)),
        ...drawnBands(mat, direction, bars),
      ].map((band) => ({ band, sections: cutter.sectionsOf(band) }));
      return FACES.map((face): LoadedLayer => {
        const own = cut.map(({ band, sections }) => ({
          band,
          needs: sections.map((section) => needOf(section, face, context)),
        }));
        const overSupports = punching.map((band) => this.punchingNeeds(band, { face, direction }, cutter));
        const bands = [...own, ...overSupports].filter(({ needs }) => needs.length > 0);
        const ofTies = ties
          .filter(([need]) => need.face === face && need.section.band.direction === direction)
          .map((needs) => ({ band: needs[0].section.band, needs }));
        return { face, direction, cutter, bands, ties: ofTies, meshes: new Map() };
      });
    });
    for (const layer of this.layers) if (!bars.isGiven(layer.face, layer.direction)) this.chooseLayer(layer);
    bars.settle();
  }

  /**
   * The steel that shear may count on. It is the developed bars of a given layer, or of any layer in some `cells`.
   * The other layers keep `required`. All are by layer, then by cell.
   */
  areasByCell(
    required: readonly Float64Array[],
    moments: readonly Float64Array[],
    cells?: readonly number[],
  ): Float64Array[] {
    const { mat, bars } = this;
    return LAYERS.map(({ face, axis: direction }, layer) => {
      if (!cells && !bars.isGiven(face, direction)) return required[layer];
      const areas = new PlacedAreas(mat.mesh.cellCount);
      const other = { face: face === 'top' ? 'bottom' : 'top', direction } as const;
      for (const cell of cells ?? mat.mesh.elements) {
        const centre = mat.mesh.cellCentre(cell);
        areas[cell] = bars.areaAt(centre, { face, direction }, true);
        // A face that is barely in tension does not crack, so the other's bars stand for its own.
        if (!needsLeastSteel(moments[layer][cell], zoneOfCell(mat, cell)))
          areas[cell] = Math.max(areas[cell], bars.areaAt(centre, other, true));
      }
      return areas;
    });
  }

  /** Where shear rests on more steel than the chosen bars give, adds that steel. `required` is by layer, then by cell. */
  addForShear(
    failed: readonly Pick<MatOneWayShear, 'line' | 'direction'>[],
    required: readonly Float64Array[],
  ): void {
    for (const layer of this.layers.filter(({ face, direction }) => !this.bars.isGiven(face, direction))) {
      const { face, direction, cutter } = layer;
      const areas = required[layerIndex(face, direction)];
      for (const { line } of failed.filter((one) => one.direction === direction)) {
        const box = localBox(this.bars.axes[direction], boundsOf(endsOf(line)));
        if (box.maxX - box.minX > 1) continue;
        for (const { band } of layer.bands.filter(
          (one) => one.band.footing && boxesOverlap(one.band.box, box),
        )) {
          const needs = cutter.sectionsAt(band, box.minX).map((section) => {
            const need = needOf(section, face, this.context);
            const depth = effectiveDepth(this.mat.zones[section.zone], face, direction);
            const near = [-1, 0, 1].map((side) =>
              cutter.meanOf(areas, { ...section, along: section.along + side * depth }),
            );
            return { ...need, strength: Math.max(...near), least: 0 };
          });
          addBars([needs], layer.meshes.get(band.footing), this.context);
        }
      }
    }
    this.bars.settle();
  }

  /** Stirrups hook around top bars, so a box of them that has none gets the smallest, along the span. */
  addHangers(name: string, box: Bounds, direction: Axis, spacing: Length): void {
    const { bars, mat } = this;
    const places = [centreOf(box), ...rectangleOf(box).map((corner) => between(corner, centreOf(box), 0.1))];
    const isBare = (point: Point): boolean =>
      mat.mesh.elementsAt(point).length > 0 &&
      AXES.every((axis) => bars.areaAt(point, { face: 'top', direction: axis }) === 0);
    if (!places.some(isBare)) return;
    const own = localBox(bars.axes[direction], box);
    const [minX, maxX] = [own.minX - spacing / 2, own.maxX + spacing / 2];
    const area = [rectangleOf({ ...own, minX, maxX })];
    bars.place({ name, purpose: 'band', face: 'top', direction, bar: mat.bars.sizes[0], spacing, area });
  }

  /** A layer with any given bars is checked. The others pass through the same checks, and only warn. */
  check(names: ReadonlyMap<number, string>): MatBandCheck[] {
    const { bars, context, findings } = this;
    const ofChosen = new Findings(this.mat.model.units);
    const rows = this.layers.flatMap((layer) => {
      const isGiven = bars.isGiven(layer.face, layer.direction);
      const hasGiven = bars.sets.some(
        ({ purpose, face, direction }) =>
          purpose === 'given' && face === layer.face && direction === layer.direction,
      );
      return layer.bands.flatMap(({ needs }) => {
        const all = needs[0].punching ? needs : [...needs, ...this.atCutOffs(needs, layer)];
        const sections = all.map((need) => reinforced(need, context));
        checkBand(sections, names, context, isGiven || hasGiven ? findings : ofChosen);
        const worst = greatestBy(sections, ({ ratio }) => ratio);
        return worst.ratio > 0 && !worst.need.punching ? this.rowOf(worst, names, isGiven) : [];
      });
    });
    findings.adopt(ofChosen, 'flexure-chosen');
    const { failures } = ofChosen.verdict();
    if (failures.length > 0) {
      const [first, ...others] = failures;
      const more = others.length > 0 ? ` The same holds in ${others.length} more places.` : '';
      const message = `The bars that were chosen do not serve, and must not be built as they are. ${first.message}${more} Allow other sizes under design, or enlarge the mat.`;
      findings.warn({ ...first, code: 'bars-not-placed', message });
    }
    noteGivenBars(bars);
    return rows;
  }

  private chooseLayer(layer: LoadedLayer): void {
    const { face, direction, bands, meshes } = layer;
    const { bars, footings, context } = this;
    const isBare = !bars.sets.some((set) => set.face === face && set.direction === direction);
    const all = [...bands, ...layer.ties];
    const kindOf = (footing?: Footing): unknown => footing?.type ?? footing;
    const chosen = rollup(
      all.filter(({ band }) => isBare && band.footing),
      (alike) => {
        const needing = alike
          .flatMap(({ needs }) => needs)
          .filter(({ strength, least }) => strength + least > 0);
        return needing.length > 0 ? chooseMesh(needing, context) : undefined;
      },
      ({ band }) => kindOf(band.footing),
    );
    for (const footing of footings) {
      const own = all.filter(({ band }) => band.footing === footing).map(({ needs }) => needs);
      const mesh = chosen.get(kindOf(footing));
      if (mesh) {
        const area =
          footings.length === 1
            ? bars.slab[direction]
            : bars.axes[direction].localLoops(meshArea(footing, footings));
        bars.place({ name: footing.name, purpose: 'mesh', face, direction, ...mesh, area });
        meshes.set(footing, mesh);
      }
      addBars(own, meshes.get(footing), context);
    }
    for (const { band, needs } of bands.filter((one) => !one.band.footing))
      addBars([needs], meshes.get(this.footingUnder(band)), context);
  }

  private footingUnder({ direction, box }: BarBand): Footing | undefined {
    return this.footings.find(({ bounds }) => boxesOverlap(localBox(this.bars.axes[direction], bounds), box));
  }

  /** The steel for a high punching stress must be developed over the whole of its band. */
  private punchingNeeds(
    { name, support, face: wanted, area, bounds }: SteelBand,
    { face, direction }: BarLayer,
    cutter: BandCutter,
  ): LoadedLayer['bands'][number] {
    const box = localBox(this.bars.axes[direction], bounds);
    const band = { name: `band at ${name}`, direction, box };
    const footing = this.footingUnder(band);
    const needs = [box.minX + 1, box.maxX - 1]
      .flatMap((along) => cutter.sectionsAt(band, along))
      .map((section) => needOf({ ...section, isAtFace: false }, face, this.context))
      .filter(({ isNegligible }) => (wanted === 'in tension' ? !isNegligible : wanted === face))
      .map((need) => ({
        ...need,
        strength: 0,
        least: area,
        isShared: false,
        isNegligible: true,
        punching: `${support} ${name}`,
      }));
    // An isolated footing's mesh takes this steel, and no bars are added to it.
    return { band: footing?.isIsolated ? { ...band, footing } : band, needs };
  }

  private atCutOffs(needs: readonly Need[], { face, direction, cutter }: LoadedLayer): Need[] {
    const usual = needs.map(({ section }) => section);
    const sets = this.bars.setsMeeting(face, direction, usual[0].band.box);
    return sectionsAtCutOffs(usual, sets, cutter).map((section) => needOf(section, face, this.context));
  }

  private rowOf(
    { need, area, capacity, ratio }: Reinforced,
    names: ReadonlyMap<number, string>,
    isGiven: boolean,
  ): MatBandCheck {
    const { section, face, strength, least } = need;
    const { band, along, range } = section;
    const direction: Axis = band.direction;
    const width = lengthOf(range);
    const [from, to] = range.map((across) => this.bars.axes[direction].plan([along, across]));
    return {
      name: band.name,
      face,
      direction,
      line: [...from, ...to],
      combination: names.get(section.moments[face].combination),
      width,
      depth: effectiveDepth(this.mat.zones[section.zone], face, direction),
      moment: section.moments[face].value * width,
      required: Math.max(strength, least) * width,
      provided: area * width,
      capacity: capacity * width,
      ratio,
      source: isGiven ? 'given' : 'designed',
    };
  }
}
