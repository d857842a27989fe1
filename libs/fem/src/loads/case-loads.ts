import type { ForceSum, PlanLoad } from '@loadpath/contracts/mat';
import {
  areaOf,
  between,
  type Bounds,
  contains,
  distance,
  endsOf,
  type Loops,
  type Point,
  signedArea,
  type Polygon,
  rectangleOf,
} from '@loadpath/geometry';
import { GridMesh, type Mesh, ROUND_OFF } from '@loadpath/mesh';
import type { Area, Stress } from '@loadpath/units';
import { elementsOf } from '../elements/elements-of';
import type { PlateElements } from '../elements/plate-elements';
import { addPressures, type CellLoads } from './cell-loads';
import { forPointsOf, type Intensity, type LoadPiece, pressureOver } from './pieces';
import { Resultant } from './resultant';

export type LoadOf<Type extends PlanLoad['type']> = Extract<PlanLoad, { type: Type }>;

/** A point at which a line load is off the elements, or how much of an area load is. */
export type MissedLoad = { at: Point } | { area: Area; outOf: Area };

type CellPressure = [cell: number, pressure: Stress];

export interface AppliedLoads {
  /** By freedom. */
  vector: Float64Array;
  /** By cell: the mean upward pressure of area loads and self-weight. Absent where there are none. */
  pressures?: Float64Array;
  /** Likewise, of spread columns. */
  underColumns: CellPressure[];
}

const NEGLIGIBLE_SHARE = 1e-3;

/** Turns the loads of one case into consistent nodal loads, which keep each load's force and moments exactly. */
export class CaseLoads {
  private readonly elements: PlateElements;
  private readonly vector: Float64Array;
  /** By cell: the pressure that covers all of it. */
  private uniform?: Float64Array;
  /** The mean pressure on cells that a load covers in part. */
  private readonly partial: CellPressure[] = [];
  private readonly underColumns: CellPressure[] = [];
  private readonly pieces = new Map<number, LoadPiece[]>();

  constructor(private readonly mesh: Mesh) {
    this.elements = elementsOf(mesh);
    this.vector = new Float64Array(3 * this.mesh.nodeCount);
  }

  /** `weights` is by zone, for each unit of area. */
  addSelfWeight(weights: readonly Stress[]): void {
    const uniform = this.pressures();
    const { zoneOf } = this.mesh;
    for (let cell = 0; cell < zoneOf.length; cell++)
      if (zoneOf[cell] >= 0) uniform[cell] -= weights[zoneOf[cell]];
  }

  addPoint({ at, Pz, Mx, My }: Omit<LoadOf<'point'>, 'type' | 'case'>): void {
    // The slope jumps across a side, so a load on one is shared equally by the elements that meet there.
    const cells = this.mesh.elementsUnder(at);
    const share = { Fz: Pz / cells.length, Mx: Mx / cells.length, My: My / cells.length };
    for (const cell of cells) this.add(cell, { type: 'point', at, load: share });
  }

  /** A column's load, as a pressure that varies linearly over its footprint. */
  addSpread({ at, Pz, Mx, My }: LoadOf<'point'>, faces: Bounds): void {
    const footprint = rectangleOf(faces);
    const pressure = pressureOver([footprint], at, { Fz: Pz, Mx, My });
    const remainder = new Resultant(at);
    remainder.add({ Fz: Pz, Mx, My });
    this.mesh.forCellsOverlapping(footprint, (cell, piece = this.mesh.cellOutline(cell)) => {
      if (!this.mesh.isElement(cell)) return;
      const applied = this.addPiece(cell, piece, pressure, at);
      this.underColumns.push([cell, applied.Fz / this.mesh.cellArea(cell)]);
      remainder.add(applied, -1);
    });
    // A footprint may overhang by a sliver, whose load goes to the centre.
    this.addPoint({ at, Pz: remainder.Fz, Mx: remainder.Mx, My: remainder.My });
  }

  /** A point load, as a pressure that varies linearly over an area that lies wholly on the elements. */
  addOver({ at, Pz, Mx, My }: LoadOf<'point'>, area: Loops): void {
    const remainder = new Resultant(at);
    remainder.add({ Fz: Pz, Mx, My });
    const pressure = pressureOver(area, at, remainder);
    let first: { cell: number; at: Point } | undefined;
    for (const loop of area) {
      const sign = Math.sign(signedArea(loop));
      this.mesh.forCellsOverlapping(
        sign > 0 ? loop : loop.toReversed(),
        (cell, piece = this.mesh.cellOutline(cell)) => {
          if (!this.mesh.isElement(cell)) return;
          first ??= { cell, at: piece[0] };
          remainder.add(
            this.addPiece(cell, piece, (point) => sign * pressure(point), at),
            -1,
          );
        },
      );
    }
    if (!first) return this.addPoint({ at, Pz, Mx, My });
    // Snapping may move an edge by a sliver, whose load is kept.
    const moved = new Resultant(first.at);
    moved.addAt(at, remainder);
    this.add(first.cell, { type: 'point', at: first.at, load: moved.sum() });
  }

  addLine({ line, wz, wzEnd }: Omit<LoadOf<'line'>, 'type' | 'case'>): MissedLoad | undefined {
    const [start, end] = endsOf(line);
    const length = distance(start, end);
    const shares = this.mesh.crossings(start, end);
    const intensity: Intensity = (point) => wz + ((wzEnd - wz) * distance(start, point)) / length;
    let missed: MissedLoad | undefined;
    shares.slice(1).forEach((to, index) => {
      const from = shares[index];
      const middle = between(start, end, (from + to) / 2);
      const [cell] = this.mesh.elementsUnder(middle);
      if (cell === undefined) return void (missed ??= { at: middle });
      this.add(cell, {
        type: 'line',
        start: between(start, end, from),
        end: between(start, end, to),
        intensity,
      });
    });
    return missed;
  }

  /** A grid makes steps of a sloping edge. The load that falls between the steps is spread over the rest of the area. */
  addArea({ outline, wz }: LoadOf<'area'>): MissedLoad | undefined {
    const { onElements, betweenSteps } = this.coverage(outline);
    const area = areaOf(outline);
    if (onElements < ROUND_OFF) return { area, outOf: area };
    const pressure = (wz * (onElements + betweenSteps)) / onElements;
    const uniform = this.pressures();
    this.mesh.forCellsOverlapping(outline, (cell, piece) => {
      if (!this.mesh.isElement(cell)) return;
      if (piece)
        this.partial.push([cell, this.addPiece(cell, piece, () => pressure).Fz / this.mesh.cellArea(cell)]);
      else uniform[cell] += pressure;
    });
    const missed = area - onElements - betweenSteps;
    return missed > NEGLIGIBLE_SHARE * area ? { area: missed, outOf: area } : undefined;
  }

  /** The loads so far, where they lie. */
  onCells(): CellLoads {
    return { uniform: this.pressures().slice(), pieces: this.pieces };
  }

  finish(): AppliedLoads {
    const { vector, uniform, underColumns } = this;
    if (!uniform) return { vector, underColumns };
    addPressures(this.elements, vector, uniform);
    for (const [cell, pressure] of this.partial) uniform[cell] += pressure;
    return { vector, pressures: uniform, underColumns };
  }

  private pressures(): Float64Array {
    return (this.uniform ??= new Float64Array(this.mesh.cellCount));
  }

  private coverage(outline: Polygon): { onElements: Area; betweenSteps: Area } {
    const { mesh } = this;
    const covered = { onElements: 0, betweenSteps: 0 };
    mesh.forCellsOverlapping(outline, (cell, piece) => {
      if (mesh.isElement(cell)) covered.onElements += piece ? areaOf(piece) : mesh.cellArea(cell);
      else if (piece && this.isStep(cell, piece)) covered.betweenSteps += areaOf(piece);
    });
    return covered;
  }

  /** Whether a piece of a load, in a cell that is no element, lies between a sloping edge and the grid's steps along it. */
  private isStep(cell: number, piece: Polygon): boolean {
    const { mesh } = this;
    if (!(mesh instanceof GridMesh)) return false;
    const slopes = piece.some(([x, y], index) => {
      const [nextX, nextY] = piece[(index + 1) % piece.length];
      return Math.min(Math.abs(nextX - x), Math.abs(nextY - y)) > ROUND_OFF;
    });
    const touchesElement = mesh.nodesOf(cell).some((node) => mesh.nodeNumbers[node] >= 0);
    return slopes && touchesElement && !contains(piece, mesh.cellCentre(cell));
  }

  /** Integrates a pressure over a counter-clockwise piece of a cell, and gives its sum about `origin`. */
  private addPiece(
    cell: number,
    piece: Polygon,
    pressure: (point: Point) => Stress,
    origin = piece[0],
  ): ForceSum {
    const load: LoadPiece = { type: 'area', outline: piece, intensity: pressure };
    const total = new Resultant(origin);
    total.addPiece(load);
    this.add(cell, load);
    return total;
  }

  private add(cell: number, piece: LoadPiece): void {
    forPointsOf(piece, (at, load) => this.elements.addConcentrated(this.vector, cell, at, load));
    const earlier = this.pieces.get(cell);
    if (earlier) earlier.push(piece);
    else this.pieces.set(cell, [piece]);
  }
}
