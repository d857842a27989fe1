import { FREEDOMS, type ForceSum } from '@loadpath/contracts/mat';
import { loadsWithin, type PlateForces } from '@loadpath/fem';
import {
  type BeamForces,
  Cut,
  type CutForces,
  FORCES as PLATE_FORCES,
  forcesFrom,
  PIECE_HEAD,
  type Responses,
} from '@loadpath/fem/framed';
import { counterClockwise, type Point, type Polygon } from '@loadpath/geometry';
import { ROUND_OFF } from '@loadpath/mesh';
import type { Length } from '@loadpath/units';
import { rollup, sum } from 'd3-array';
import type { Floor } from '../model/floor';
import type { Segment } from '../model/shapes';
import { onElements } from './case-loads';
import type { Frame } from './frame';
import type { ByVector } from './states';

export type { CutForces };

/** Upward is positive, and moments follow the right-hand rule about X and Y. */
export type Forces = Record<keyof ForceSum, ByVector>;

/** The reaction at one node of a wall or a restraint, about that node. `length` is the line that it stands for. */
export interface NodeReaction extends Forces {
  node: number;
  at: Point;
  length: Length;
}

/** The part of a line within one element. `from` and `to` are measured from the line's start. */
export interface LinePiece {
  from: Length;
  to: Length;
  cell: number;
  /** At its middle. */
  forces: PlateForces<ByVector>;
}

/** A member, or its place in the floor's list. */
type Member = number | { index: number };

const placeOf = (member: Member): number => (typeof member === 'number' ? member : member.index);
const FORCES = ['Fz', 'Mx', 'My'] as const;
const NO_FORCE: ForceSum = { Fz: 0, Mx: 0, My: 0 };

/**
 * What design reads of a solved floor. Each reading has a value for each vector, which `under` turns into that of a
 * load state. Tension on top is positive, and a shear is the rate at which a moment grows.
 */
export class Solution {
  /** By vector, and then by freedom: Dz, Rx and Ry of each node in turn. */
  readonly displacements: readonly Float64Array[];
  private restraintCounts?: Map<number, number>;

  constructor(
    private readonly floor: Floor,
    private readonly frame: Frame,
    /** For what the readings here do not cover, such as the smoothed forces of every node. */
    readonly responses: Responses,
  ) {
    this.displacements = responses.displacements;
  }

  displacementAt(point: Point): Record<'Dz' | 'Rx' | 'Ry', ByVector> {
    const { cell, shares } = this.locate(point)[0];
    return this.byVector(FREEDOMS, (vector) => this.responses.displacementIn(vector, cell, shares));
  }

  /** Smoothed, for each unit of width, in axes turned anticlockwise by `angle`. Where they jump, it is the mean. */
  forcesAt(point: Point, angle = 0): PlateForces<ByVector> {
    const [mean, ...others] = this.locate(point).map(({ cell, shares }) =>
      this.responses.plate.forcesIn(cell, shares, angle),
    );
    for (const key of ['xx', 'yy', 'xy', 'shearX', 'shearY'] as const)
      mean[key] = mean[key].map(
        (own, vector) => (own + sum(others, (it) => it[key][vector])) / (1 + others.length),
      );
    return mean;
  }

  /** The smoothed forces along a line, element by element. Openings leave gaps. */
  along([start, end]: Segment, angle = 0): LinePiece[] {
    const vectors = this.displacements.length;
    const pieces: LinePiece[] = [];
    this.responses.line.lay(start, end).readPieces(angle, (values, count) => {
      for (let piece = 0; piece < count; piece++) {
        const at = piece * (PIECE_HEAD + PLATE_FORCES * vectors);
        const [cell, from, to] = [values[at], values[at + 1], values[at + 2]];
        if (to - from > ROUND_OFF)
          pieces.push({ from, to, cell, forces: forcesFrom(values, at + PIECE_HEAD, vectors) });
      }
    });
    return pieces;
  }

  /**
   * The sums across any line, from nodal forces. A support or a load on the line counts as on its right, so reverse
   * the line to read the other side. Across the whole floor they are those of statics.
   */
  cut([start, end]: Segment): CutForces {
    return new Cut(this.responses, start, end);
  }

  /** On the slab, about the column's centre. A planted column has none. */
  columnReaction(column: Member): Forces {
    const spring = this.frame.columnSprings[placeOf(column)];
    return this.byVector(FORCES, (vector) =>
      spring < 0 ? NO_FORCE : this.responses.springReaction(vector, spring),
    );
  }

  /** On the slab, from the wall's start to its end. */
  wallReactions(wall: Member): NodeReaction[] {
    return this.frame.wallSprings[placeOf(wall)].map(({ node, length, spring }) => ({
      node,
      at: this.frame.mesh.point(node),
      length,
      ...this.byVector(FORCES, (vector) => this.responses.springReaction(vector, spring)),
    }));
  }

  /** Restraints that hold the same freedom of a node share its reaction equally. */
  restraintReactions(restraint: number): NodeReaction[] {
    const { frame, responses } = this;
    const { fix } = this.floor.restraints[restraint];
    this.restraintCounts ??= countsOf(frame.structure.restrained);
    const counts = this.restraintCounts;
    return frame.restrainedNodes[restraint].map(({ node, length }) => {
      const [vertical, aboutX, aboutY] = FREEDOMS.map((freedom, kind) => {
        const own = fix.filter((other) => other === freedom).length;
        const all = counts.get(3 * node + kind);
        // On a rigid footprint, the node also reports what restraints at its other nodes carry.
        return all ? own / all : fix.length / sum([0, 1, 2], (other) => counts.get(3 * node + other));
      });
      const forces = this.byVector(FORCES, (vector) => {
        const { Fz, Mx, My } = responses.restraintReaction(vector, node);
        return { Fz: vertical * Fz, Mx: aboutX * Mx, My: aboutY * My };
      });
      return { node, at: frame.mesh.point(node), length, ...forces };
    });
  }

  /** The loads that act on the slab within a polygon, about `origin`. Gravity is negative. */
  loadsInside(polygon: Polygon, origin: Point): Forces {
    const sums = loadsWithin(this.frame.mesh, this.responses.loads, counterClockwise(polygon), origin);
    return this.byVector(FORCES, (vector) => sums[vector]);
  }

  /** Loads act at its nodes, so the shear is constant along an element. */
  beamForces(element: number | { element: number }): BeamForces<ByVector> {
    const place = typeof element === 'number' ? element : element.element;
    return this.byVector(['startMoment', 'endMoment', 'shear', 'torque'], (vector) =>
      this.responses.beamForces(vector, place),
    );
  }

  private locate(given: Point): { cell: number; shares: number[] }[] {
    const { mesh, rigid } = this.frame;
    const point = onElements(mesh, given);
    const cells = mesh.elementsUnder(point);
    const flexible = cells.filter((cell) => !rigid[cell]);
    return (flexible.length > 0 ? flexible : cells).map((cell) => ({
      cell,
      shares: this.responses.areaCoordinates(cell, point),
    }));
  }

  private byVector<Key extends string>(
    keys: readonly Key[],
    read: (vector: number) => Record<Key, number>,
  ): Record<Key, ByVector> {
    const values = this.displacements.map((_, vector) => read(vector));
    return Object.fromEntries(
      keys.map((key) => [key, Float64Array.from(values, (value) => value[key])]),
    ) as Record<Key, ByVector>;
  }
}

function countsOf(items: readonly number[]): Map<number, number> {
  return rollup(
    items,
    ({ length }) => length,
    (item) => item,
  );
}
