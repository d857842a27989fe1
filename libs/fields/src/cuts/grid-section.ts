import { bendingShare, compression, type Moments, type Structure, zoneOfCell } from '@loadpath/fem';
import { type GridView, nearestLine, ROUND_OFF, spaceAt } from '@loadpath/mesh';
import type { Force, Length, Moment } from '@loadpath/units';
import { range } from 'd3-array';
import { woodArmer } from '../envelopes/layers';
import type { Heading } from './heading';
import { type End, type LoadState, Section, type Slice, type Station } from './section';

interface GridSlice extends Slice {
  /** Its space across the view. */
  row: number;
}

/** Over the width of some slices: their elements' mean moment, its gradient, and the pressures of load and of soil. */
type ElementSums = Record<'moment' | 'gradient' | 'load' | 'soil', number>;

/**
 * A section across a grid, along X or Y and between two grid lines. Its forces come from the elements' nodal forces,
 * with the load and the soil between the nodes put back.
 */
export class GridSection extends Section<GridSlice> {
  /** The numbers of the grid lines at its ends. */
  private readonly ends: number[];
  /** The share of the element's length before the section. */
  private readonly xi: number;
  private readonly length: Length;
  /** The corners before and after the section, on the low and the high side across. */
  private readonly corners: readonly [nearLow: number, farLow: number, nearHigh: number, farHigh: number];
  /** Those whose soil pressure counts: the two nearer the section, or all four where it is midway. */
  private readonly soilCorners: number[];

  constructor(
    structure: Structure,
    heading: Heading,
    private readonly view: GridView,
    station: Station,
  ) {
    const { space, position, from, to } = station;
    const ends = [from, to].map((end) => nearestLine(view.across, end));
    const slices = range(ends[0], ends[1])
      .map((row) => {
        const [low, high] = [view.across[row], view.across[row + 1]];
        return { cell: view.cell(space, row), row, from: low, to: high, width: high - low };
      })
      .filter(({ cell }) => structure.mesh.isElement(cell));
    super(structure, heading, station, slices);
    this.ends = ends;
    this.length = view.along[space + 1] - view.along[space];
    this.xi = (position - view.along[space]) / this.length;
    this.corners = view.axis === 'x' ? [0, 1, 3, 2] : [0, 3, 1, 2];
    const pastMiddle = (this.xi - 0.5) * this.length;
    this.soilCorners = this.corners.filter(
      (_, place) => Math.abs(pastMiddle) < ROUND_OFF || pastMiddle > 0 === (place % 2 === 1),
    );
    this.sharePiles(view.along[space] + ROUND_OFF, (across) => {
      if (across < from || across > to) return 0;
      return ends.some((line) => across === view.across[line] && this.isInterior(line)) ? 0.5 : 1;
    });
  }

  isPartial(): boolean {
    return this.ends.some((line) => this.isInterior(line));
  }

  longestElementSide(): Length {
    return this.slices.reduce((longest, { width }) => Math.max(longest, width), this.length);
  }

  cellsInLine({ row }: GridSlice, reach: Length): number[] {
    const { view, station } = this;
    const cells: number[] = [];
    const last = spaceAt(view.along, station.position + reach);
    for (let space = spaceAt(view.along, station.position - reach); space <= last; space++)
      if (this.structure.mesh.isElement(view.cell(space, row))) cells.push(view.cell(space, row));
    return cells;
  }

  protected nodalForces(state: LoadState): { moment: Moment; shear: Force } {
    const sums = this.sumsOver(this.slices, state);
    const ofSides = this.sideShear(this.ends[1], state.moments) - this.sideShear(this.ends[0], state.moments);
    return { moment: this.momentOf(sums), shear: this.shearOf(sums) + ofSides };
  }

  momentAt(slice: Slice, side: End, state: LoadState): number {
    const { cell, width } = slice;
    const own = this.ownMoments(state.moments);
    const mean = this.momentOf(this.sumsOver([slice], state)) / width;
    return mean + (side - 0.5) * (this.valueAt(own, cell, 1) - this.valueAt(own, cell, 0));
  }

  shearAt(slice: GridSlice, state: LoadState): number {
    const ofSides = this.sideShear(slice.row + 1, state.moments) - this.sideShear(slice.row, state.moments);
    return (this.shearOf(this.sumsOver([slice], state)) + ofSides) / slice.width;
  }

  designMoment(slice: Slice, sign: number, state: LoadState): Moment {
    const { cell, width } = slice;
    const { xx, yy, xy } = state.moments;
    const other = this.view.axis === 'x' ? yy : xx;
    const at = (side: End): number =>
      woodArmer(
        sign * this.momentAt(slice, side, state),
        sign * this.valueAt(other, cell, side),
        this.valueAt(xy, cell, side),
      );
    return (width * (at(0) + at(1))) / 2;
  }

  interpolate({ cell }: Slice, side: End, valueAt: (corner: number) => number): number {
    const [near, far] = [0, 1].map((end) => valueAt(4 * cell + this.corners[2 * side + end]));
    return (1 - this.xi) * near + this.xi * far;
  }

  private valueAt(values: Float64Array, cell: number, side: End): number {
    return (
      (1 - this.xi) * values[4 * cell + this.corners[2 * side]] +
      this.xi * values[4 * cell + this.corners[2 * side + 1]]
    );
  }

  private ownMoments({ xx, yy }: Moments): Float64Array {
    return this.view.axis === 'x' ? xx : yy;
  }

  private sumsOver(slices: readonly Slice[], { moments, pressures, response }: LoadState): ElementSums {
    const { mesh, zones, upliftThreshold } = this.structure;
    const { cornerNodes, zoneOf } = mesh;
    const { soilCorners } = this;
    const { displacements } = response;
    const own = this.ownMoments(moments);
    const gradients = this.view.axis === 'x' ? moments.xxGradient : moments.yyGradient;
    let moment = 0;
    let gradient = 0;
    let load = 0;
    let soil = 0;
    for (let place = 0; place < slices.length; place++) {
      const { cell, width } = slices[place];
      moment += (width * (own[4 * cell] + own[4 * cell + 1] + own[4 * cell + 2] + own[4 * cell + 3])) / 4;
      gradient += width * gradients[cell];
      load += width * pressures[cell];
      const stiffness = (width * (zones[zoneOf[cell]].soil?.ks ?? 0)) / soilCorners.length;
      for (let corner = 0; corner < soilCorners.length; corner++)
        soil +=
          stiffness *
          compression(displacements[3 * cornerNodes[4 * cell + soilCorners[corner]]], upliftThreshold);
    }
    return { moment, gradient, load, soil };
  }

  private momentOf({ moment, gradient, load, soil }: ElementSums): Moment {
    const { xi, length } = this;
    // Adds the moment within the element: as in a fixed-ended beam for the load, and a simple beam for the lumped soil.
    const local = ((load + soil) * xi * (1 - xi)) / 2 - load / 12;
    return moment + gradient * (xi - 0.5) * length + local * length * length;
  }

  private shearOf({ gradient, load, soil }: ElementSums): Force {
    return gradient - (load + soil) * (this.xi - 0.5) * this.length;
  }

  /**
   * The correction to the shear at an end of the section that lies inside the plate: the twisting moment there, less
   * the shear that crosses that line between the middle of the element and the section. A free edge needs none.
   */
  private sideShear(line: number, moments: Moments): number {
    return this.isInterior(line)
      ? (this.atSide(line - 1, 1, moments) + this.atSide(line, 0, moments)) / 2
      : 0;
  }

  /** That correction, as the element in one row gives it at one of its sides. */
  private atSide(row: number, side: End, { xy, xxGradient, yyGradient }: Moments): number {
    const { view } = this;
    const across = view.axis === 'x' ? yyGradient : xxGradient;
    const cell = view.cell(this.station.space, row);
    const { plate } = zoneOfCell(this.structure, cell);
    const near = xy[4 * cell + this.corners[2 * side]];
    const far = xy[4 * cell + this.corners[2 * side + 1]];
    // A thick element's own shear already holds the part of the twist that its shear strain carries.
    const twist = (bendingShare(plate, this.length) * (near + far)) / 2;
    const twistAcross = bendingShare(plate, view.across[row + 1] - view.across[row]) * (far - near);
    return twist - (this.xi - 0.5) * (across[cell] * this.length + twistAcross);
  }

  private isInterior(line: number): boolean {
    const { view } = this;
    const { space } = this.station;
    return (
      this.structure.mesh.isElement(view.cell(space, line - 1)) &&
      this.structure.mesh.isElement(view.cell(space, line))
    );
  }
}
