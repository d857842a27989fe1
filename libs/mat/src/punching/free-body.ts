import {
  type BeamElement,
  columnAt,
  compression,
  facesOf,
  forcesOnBeam,
  LINE_POINTS,
  type LoadOf,
  type Response,
  Resultant,
  zoneOfCell,
} from '@loadpath/fem';
import {
  between,
  type Bounds,
  boundsOf,
  contains,
  distance,
  edgesOf,
  endsOf,
  extentOf,
  nearestOnSegment,
  type Point,
  type Polygon,
  propertiesOf,
  rectangleOf,
  shifted,
} from '@loadpath/geometry';
import { ROUND_OFF } from '@loadpath/mesh';
import { shareInsideSection } from '@loadpath/provisions/mat';
import { type Force, type Length, METRE } from '@loadpath/units';
import type { Mat } from '../model/mat';
import { isWithin } from '../model/shapes';
import { reactionsNear } from './reactions-near';
import type { Support } from './supports';

/** The part of the mat inside a critical section, in plan coordinates. */
export interface Enclosure {
  /** Convex and counter-clockwise. */
  outline: Polygon;
  /** The sides that have slab beyond them. */
  sides: readonly (readonly [Point, Point])[];
}

/** Sums, about a centre, the forces on a part of the mat. What does not change between combinations is found once. */
export class FreeBody {
  private readonly byCase: Map<string, Resultant>;
  /** By node: the soil's force and moments for a unit settlement. */
  private readonly soil = new Map<number, Resultant>();
  private readonly reactions: { index: number; share: number }[] = [];
  /** The lengths of wall that the section cuts, each with its end that is inside. */
  private readonly walls: { beam: BeamElement; end: number }[] = [];

  private constructor(
    private readonly mat: Mat,
    private readonly centre: Point,
  ) {
    this.byCase = new Map(mat.cases.map(({ name }) => [name, new Resultant(centre)]));
  }

  /**
   * Every load and reaction inside a critical section. What stands within `own` counts in full. A column that only
   * reaches into a pile's section takes nothing off the pile.
   */
  static inside(
    mat: Mat,
    centre: Point,
    enclosure: Enclosure,
    own: readonly Bounds[],
    kind: Support['kind'],
  ): FreeBody {
    const body = new FreeBody(mat, centre);
    const bounds = boundsOf(enclosure.outline);
    const reach = extentOf(bounds);
    const isNear = (point: Point): boolean => isWithin(bounds, point, reach);
    const shareOf = (point: Point, size: readonly [Length, Length], moved = 0): number =>
      isWithinAny(own, point) ? 1 : shareInside(enclosure, point, size, moved);
    body.addPointLoads((point) =>
      isNear(point) ? shareOf(point, kind === 'pile' ? [0, 0] : sizeOfColumnAt(mat, point)) : 0,
    );
    for (const index of reactionsNear(mat, bounds)) {
      // A pile that is out of place, away from a column, takes less off it. Piles come first among the reactions.
      const moved = kind === 'pile' ? 0 : mat.piles.at(index)?.tolerance;
      body.addReaction(index, shareOf(mat.reactions[index].at, mat.reactions[index].size, moved));
    }
    for (const load of mat.appliedLoads)
      if (load.type === 'line') body.addLineLoad(load, partInside(...endsOf(load.line), enclosure.outline));
    body.addPressures(enclosure.outline);
    body.addWalls(enclosure.outline);
    return body;
  }

  /** Only the loads and reactions of the supports themselves, with nothing deducted. */
  static alone(mat: Mat, centre: Point, own: readonly Bounds[], kind: Support['kind']): FreeBody {
    const body = new FreeBody(mat, centre);
    const shareOf = (point: Point): number => (isWithinAny(own, point) ? 1 : 0);
    if (kind !== 'pile') body.addPointLoads(shareOf);
    for (const load of kind === 'wall' ? mat.appliedLoads : []) {
      if (load.type === 'line' && endsOf(load.line).every(shareOf)) body.addLineLoad(load, [0, 1]);
    }
    // A column that stands on a restraint or a spring is a support, and brings its reaction.
    const kinds = kind === 'pile' ? ['piles'] : ['restraints', 'springs'];
    for (const index of reactionsNear(mat, boundsOf(own.flatMap(rectangleOf)))) {
      const reaction = mat.reactions[index];
      if (shareOf(reaction.at) > 0 && kinds.includes(reaction.kind)) body.addReaction(index, 1);
    }
    return body;
  }

  /** The loads of the columns whose centres are inside an outline; undefined where there is none. */
  static ofColumns(mat: Mat, centre: Point, outline: Polygon): FreeBody | undefined {
    const bounds = boundsOf(outline);
    const columns = mat.columns.filter(
      ({ at }) => isWithin(bounds, at, ROUND_OFF) && contains(outline, at, ROUND_OFF),
    );
    if (columns.length === 0) return undefined;
    const body = new FreeBody(mat, centre);
    body.addPointLoads((point) => (columnAt(columns, point) ? 1 : 0));
    return body;
  }

  sum({ factors, displacements, reactions }: Response): Resultant {
    const { mat } = this;
    const sum = new Resultant(this.centre);
    let index = 0;
    for (const loads of this.byCase.values()) sum.add(loads, factors[index++]);
    for (const [node, unit] of this.soil)
      sum.add(unit, compression(displacements[3 * node], mat.upliftThreshold));
    for (const { index: place, share } of this.reactions)
      sum.addOnFreedom(mat.mesh, mat.reactions[place].freedom, share * reactions[place]);
    for (const { beam, end } of this.walls) {
      const moved = beam.nodes.flatMap((node) => [...displacements.subarray(3 * node, 3 * node + 3)]);
      const [Fz, Mx, My] = forcesOnBeam(mat.mesh, beam, moved).slice(3 * end);
      sum.addAt(mat.mesh.point(beam.nodes[end]), { Fz: -Fz, Mx: -Mx, My: -My });
    }
    return sum;
  }

  /** The downward load of each case that has any. */
  loadsByCase(): [name: string, load: Force][] {
    return [...this.byCase].flatMap(([name, { Fz }]): [string, Force][] => (Fz === 0 ? [] : [[name, -Fz]]));
  }

  /** What a wall carries across the section does not pass through the mat. */
  private addWalls(outline: Polygon): void {
    const { mesh, beams } = this.mat;
    if (beams.length === 0) return;
    const bounds = boundsOf(outline);
    const holds = (point: Point): boolean => isWithin(bounds, point, ROUND_OFF) && isInside(outline, point);
    for (const beam of beams) {
      const [first, second] = beam.nodes.map((node) => holds(mesh.point(node)));
      if (first !== second) this.walls.push({ beam, end: first ? 0 : 1 });
    }
  }

  private addReaction(index: number, share: number): void {
    if (share > 0) this.reactions.push({ index, share });
  }

  private addPointLoads(shareOf: (point: Point) => number): void {
    for (const load of this.mat.appliedLoads) {
      const share = load.type === 'point' ? shareOf(load.at) : 0;
      if (load.type !== 'point' || share === 0) continue;
      const sum = this.byCase.get(load.case);
      sum?.addForce(share * load.Pz, ...load.at);
      sum?.add({ Fz: 0, Mx: load.Mx, My: load.My }, share);
    }
  }

  /** Adds the part of a line load between two shares of its length. */
  private addLineLoad({ line, wz, wzEnd, case: name }: LoadOf<'line'>, [from, to]: [number, number]): void {
    const [start, end] = endsOf(line);
    for (const { at, weight } of to > from ? LINE_POINTS : []) {
      const share = from + at * (to - from);
      const force = (wz + share * (wzEnd - wz)) * weight * (to - from) * distance(start, end);
      this.byCase.get(name)?.addForce(force, ...between(start, end, share));
    }
  }

  private addPressures(outline: Polygon): void {
    const { mesh, cases } = this.mat;
    mesh.forCellsOverlapping(outline, (cell, piece = mesh.cellOutline(cell)) => {
      if (!mesh.isElement(cell)) return;
      const properties = propertiesOf([piece]);
      for (const { name, pressures } of cases) {
        if (pressures)
          this.byCase.get(name)?.addForce(pressures[cell] * properties.area, ...properties.centroid);
      }
      const { soil } = zoneOfCell(this.mat, cell);
      if (soil) this.addSoil(cell, soil.ks, properties);
    });
  }

  /** The pressure varies linearly along the sides of a cell, so differences over any step give its slopes exactly. */
  private addSoil(
    cell: number,
    ks: number,
    { area, centroid, Ix, Iy, Ixy }: ReturnType<typeof propertiesOf>,
  ): void {
    const { mesh } = this.mat;
    const weightsAt = (dx: Length, dy: Length): number[] => mesh.weightsAt(cell, shifted(centroid, dx, dy));
    const [east, north, both] = [weightsAt(METRE, 0), weightsAt(0, METRE), weightsAt(METRE, METRE)];
    weightsAt(0, 0).forEach((weight, corner) => {
      const node = mesh.cornerNode(cell, corner);
      const [perX, perY] = [(east[corner] - weight) / METRE, (north[corner] - weight) / METRE];
      const twist = (both[corner] - east[corner] - north[corner] + weight) / METRE ** 2;
      const unit = this.soil.get(node) ?? new Resultant(this.centre);
      unit.addForce(ks * (weight * area + twist * Ixy), ...centroid);
      unit.add({ Fz: 0, Mx: perY * Ix + perX * Ixy, My: -(perX * Iy + perY * Ixy) }, ks);
      this.soil.set(node, unit);
    });
  }
}

function isWithinAny(faces: readonly Bounds[], point: Point): boolean {
  return faces.some((bounds) => isWithin(bounds, point, ROUND_OFF));
}

function sizeOfColumnAt({ columns }: Mat, point: Point): [Length, Length] {
  const column = columnAt(columns, point);
  if (!column) return [0, 0];
  const { minX, minY, maxX, maxY } = facesOf(column);
  return [maxX - minX, maxY - minY];
}

/** A pile or a column that straddles the section counts in proportion, over its size toward the section. It is first `moved` outward. */
function shareInside(
  { outline, sides }: Enclosure,
  point: Point,
  size: readonly [Length, Length],
  moved: Length,
): number {
  let [gap, across] = [Infinity, 0];
  for (const [from, to] of sides) {
    const foot = nearestOnSegment(point, from, to);
    const [dx, dy] = [foot[0] - point[0], foot[1] - point[1]];
    const here = Math.sqrt(dx * dx + dy * dy);
    if (here > gap + ROUND_OFF) continue;
    const toward = here > 0 ? Math.sqrt((size[0] * dx) ** 2 + (size[1] * dy) ** 2) / here : size[0];
    across = here < gap - ROUND_OFF ? toward : Math.max(across, toward);
    gap = Math.min(gap, here);
  }
  return shareInsideSection((gap <= ROUND_OFF || isInside(outline, point) ? gap : -gap) - moved, across);
}

/** Whether a point is inside a convex, counter-clockwise outline, or on its edge. */
function isInside(outline: Polygon, [x, y]: Point): boolean {
  return outline.every((a, index) => {
    const b = outline[(index + 1) % outline.length];
    const [dx, dy] = [b[0] - a[0], b[1] - a[1]];
    return dx * (y - a[1]) - dy * (x - a[0]) >= -ROUND_OFF * Math.sqrt(dx * dx + dy * dy);
  });
}

/** The shares of a line's length between which it lies in a convex outline. */
function partInside(start: Point, end: Point, outline: Polygon): [number, number] {
  let [from, to] = [0, 1];
  for (const [a, b] of edgesOf(outline)) {
    const inward = ([x, y]: Point): number =>
      (b[0] - a[0]) * (y - a[1]) - (b[1] - a[1]) * (x - a[0]) + ROUND_OFF * distance(a, b);
    const [atStart, atEnd] = [inward(start), inward(end)];
    if (atStart < 0 && atEnd < 0) return [0, 0];
    if (atStart < 0) from = Math.max(from, atStart / (atStart - atEnd));
    if (atEnd < 0) to = Math.min(to, atStart / (atStart - atEnd));
  }
  return [from, to];
}
