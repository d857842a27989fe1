import { facesOf } from '@loadpath/fem';
import { type Axis, type Face, FACES } from '@loadpath/contracts/mat';
import { type LayerEnvelope, layerIndex } from '@loadpath/fields';
import {
  between,
  type Bounds,
  boundsOf,
  boxesOverlap,
  common,
  endsOf,
  lengthOf,
  type Loops,
  middleOf,
  type Point,
  type Range,
  rangesInside,
} from '@loadpath/geometry';
import type { PlanBars } from '@loadpath/plan/bars';
import type { Length, MomentPerLength } from '@loadpath/units';
import { sum } from 'd3-array';
import type { Mat } from '../model/mat';
import { type BarBand, localBox } from './bands';
import type { Footing } from './footings';

/** The mean over a section of the greatest moment at each of its points. */
export interface MeanMoment {
  value: MomentPerLength;
  /** The place of the combination that gives the peak. */
  combination: number;
}

/** A straight cut across a band, through one zone. */
export interface BarSection {
  band: BarBand;
  along: Length;
  range: Range;
  zone: number;
  /** It is at the face of a column or a wall, where the bars must be anchored. */
  isAtFace: boolean;
  /** It is where a tie leaves its node, so a straight bar that is too short gives nothing. */
  isAtNode?: boolean;
  moments: Record<Face, MeanMoment>;
}

/** By layer. An isolated footing is designed for the statics of its whole width, which leave out twisting. */
export interface BarEnvelopes {
  woodArmer: readonly LayerEnvelope[];
  bending?: readonly LayerEnvelope[];
}

/** The middle of one element's part of a section. The shares of a section add up to 1. */
interface Sample {
  cell: number;
  share: number;
  /** By corner of the cell. */
  weights: number[];
}

/** Sections are this far off an edge or a step, so that they lie in one zone. */
const NUDGE: Length = 0.5;
/** In thicknesses. */
const FLUSH = 1 / 3;
const MOST_STATIONS = 300;
/** A section that an edge leaves narrower than this share of its band takes in the concrete beside it. */
const LEAST_SHARE = 1 / 2;

/** Cuts the bands of one direction into sections, and reads their moments. */
export class BandCutter {
  private readonly zones: { outline: Loops; box: Bounds }[];
  private readonly footprints: Bounds[];
  /** The footprints of the piles whose reactions are spread. */
  private readonly piles: Bounds[];
  /** Where a moment may peak: piles, springs, restraints, and the corners of zones. */
  private readonly peaks: Point[];
  private readonly lines: Length[];

  constructor(
    private readonly mat: Mat,
    footings: readonly Footing[],
    private readonly direction: Axis,
    private readonly envelopes: BarEnvelopes,
    private readonly bars: PlanBars,
  ) {
    const axes = bars.axes[direction];
    const { mesh, model } = mat;
    this.zones = mat.zoneOutlines.map((loops) => {
      const outline = axes.localLoops(loops);
      return { outline, box: boundsOf(outline.flat()) };
    });
    this.footprints = footings.flatMap(({ stems }) => stems.map(({ faces }) => localBox(axes, faces)));
    this.piles = mat.piles.filter(({ spread }) => spread).map((pile) => localBox(axes, facesOf(pile)));
    const corners = mat.zoneOutlines.flat().flatMap((loop) => (loop.length <= 24 ? loop : []));
    const restraints = model.restraints.flatMap(({ at, line, rect = line, points = [] }) => [
      ...(at ? [at] : []),
      ...(rect ? endsOf(rect) : []),
      ...points,
    ]);
    const supports = [...mat.piles, ...mat.springs].map(({ at }) => at);
    this.peaks = [...supports, ...restraints, ...corners].map(axes.local);
    const coordinate = direction === 'x' ? 0 : 1;
    const lines = new Set<Length>();
    for (const node of mesh.nodes) lines.add(mesh.coordinates[2 * node + coordinate]);
    // The nodes of a grid share few lines.
    this.lines = lines.size <= mesh.nodes.length / 2 ? [...lines] : [];
  }

  sectionsOf(band: BarBand): BarSection[] {
    const { mesh, area } = this.mat;
    const { minX, maxX, minY, maxY } = band.box;
    if (maxX - minX < 2 * NUDGE) return this.sectionsAt(band, minX);
    const lines = this.lines.filter((along) => along > minX && along < maxX);
    const step = Math.sqrt(area / mesh.elements.length);
    const count = Math.min(MOST_STATIONS, 2 * Math.ceil((maxX - minX) / step / 2) + 2);
    const even = Array.from(
      { length: count - 1 },
      (_, index) => minX + ((maxX - minX) * (index + 1)) / count,
    );
    const stations = [
      ...(lines.length > 3 && lines.length <= MOST_STATIONS ? lines : even),
      ...[...this.footprints, ...this.piles]
        .filter((box) => boxesOverlap(box, band.box))
        .flatMap((box) => [box.minX, box.maxX]),
      ...[
        minX,
        maxX,
        ...this.peaks.flatMap(([along, across]) => (across >= minY && across <= maxY ? along : [])),
      ].flatMap((along) => [along - NUDGE, along + NUDGE]),
    ];
    return stations
      .filter((along) => along > minX && along < maxX)
      .sort((a, b) => a - b)
      .filter((along, index, all) => index === 0 || along - all[index - 1] > NUDGE / 2)
      .flatMap((along) => this.sectionsAt(band, along));
  }

  /** None within a column, a pile or a wall. */
  sectionsAt(band: BarBand, along: Length): BarSection[] {
    const own: Range = [band.box.minY, band.box.maxY];
    const line = { ...band.box, minX: along, maxX: along };
    return this.zones.flatMap(({ outline, box }, zone) => {
      if (!boxesOverlap(box, line)) return [];
      return rangesInside(outline, 0, along).flatMap((stretch): BarSection[] => {
        const piece = common([stretch], [own]).at(0);
        if (!piece || lengthOf(piece) < 1 || !this.isOn(band, along, middleOf(piece))) return [];
        const range = band.footing ? widened(piece, LEAST_SHARE * lengthOf(own), stretch) : piece;
        // The face of a column counts even where it is level with a pile.
        const stems = crossedAmong(this.footprints, along, range);
        const crossed = stems.length > 0 ? stems : crossedAmong(this.piles, along, range);
        // A wall that runs along the bars has no faces to take their moment at.
        const stops = crossed.filter(({ minX, maxX }) => maxX - minX < Math.max(lengthOf(own), 1));
        if (stops.some(({ minX, maxX }) => along > minX + 2 * NUDGE && along < maxX - 2 * NUDGE)) return [];
        const moments = this.momentsOver(band, along, range, zone);
        const isAtFace = stops.length > 0 && !this.isFlush(along, middleOf(range), zone);
        return [{ band, along, range, zone, isAtFace, moments }];
      });
    });
  }

  /** The mean of a value by cell over a section. */
  meanOf(byCell: Float64Array, { along, range, zone }: Pick<BarSection, 'along' | 'range' | 'zone'>): number {
    return sum(this.samplesOf(along, range, zone), ({ cell, share }) => share * byCell[cell]);
  }

  /** Beyond a face that is this near an edge there is no cantilever for bars to be anchored in. */
  private isFlush(along: Length, across: Length, zone: number): boolean {
    const [start, end] = this.bars.slabAlong(this.direction, along, across) ?? [-Infinity, Infinity];
    return Math.min(along - start, end - along) < FLUSH * this.mat.zones[zone].thickness;
  }

  private isOn({ footing, direction }: BarBand, along: Length, across: Length): boolean {
    if (!footing || this.mat.parts.count === 1) return true;
    const [x, y] = this.bars.axes[direction].plan([along, across]);
    return rangesInside(footing.outline, 0, x).some(([from, to]) => y >= from && y <= to);
  }

  private momentsOver(band: BarBand, along: Length, range: Range, zone: number): Record<Face, MeanMoment> {
    const { woodArmer, bending } = this.envelopes;
    const isWhole = band.footing?.isIsolated && this.mat.model.design?.bandWidth === undefined;
    const layers = (isWhole && bending) || woodArmer;
    const samples = this.samplesOf(along, range, zone);
    const [top, bottom] = FACES.map((face) =>
      meanMoment(samples, layers[layerIndex(face, this.direction)].corners),
    );
    return { top, bottom };
  }

  private samplesOf(along: Length, range: Range, zone: number): Sample[] {
    const { mesh, zones } = this.mat;
    const [start, end] = range.map((across) => this.bars.axes[this.direction].plan([along, across]));
    const shares = mesh.crossings(start, end);
    const samples: Sample[] = [];
    for (let index = 1; index < shares.length; index++) {
      const point = between(start, end, (shares[index - 1] + shares[index]) / 2);
      const under = mesh.elementsUnder(point);
      const own = zones.length === 1 ? under : under.filter((cell) => mesh.zoneOf[cell] === zone);
      const cells = own.length > 0 ? own : under;
      const share = (shares[index] - shares[index - 1]) / cells.length;
      for (const cell of cells) samples.push({ cell, share, weights: mesh.weightsAt(cell, point) });
    }
    return samples;
  }
}

function crossedAmong(boxes: readonly Bounds[], along: Length, range: Range): Bounds[] {
  const crossed: Bounds[] = [];
  for (const box of boxes) {
    const isLevel = along > box.minX - 2 * NUDGE && along < box.maxX + 2 * NUDGE;
    if (isLevel && box.maxY >= range[0] && box.minY <= range[1]) crossed.push(box);
  }
  return crossed;
}

function meanMoment(
  samples: readonly Sample[],
  { moments, governing }: LayerEnvelope['corners'],
): MeanMoment {
  let value = 0;
  let peak = 0;
  let combination = -1;
  for (const { cell, share, weights } of samples) {
    for (let place = 0, corner = weights.length * cell; place < weights.length; place++, corner++) {
      const part = weights[place] * moments[corner];
      value += share * part;
      if (part <= peak) continue;
      peak = part;
      combination = governing[corner];
    }
  }
  return { value, combination };
}

function widened(piece: Range, least: Length, [start, end]: Range): Range {
  if (lengthOf(piece) >= least) return piece;
  const width = Math.min(least, end - start);
  const from = Math.max(start, Math.min(end - width, middleOf(piece) - width / 2));
  return [from, from + width];
}
