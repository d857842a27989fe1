import { polygonHull } from 'd3-polygon';
import { nodeOf } from '../supports';
import { addScaled, dot } from '../vectors';
import { type Body, findBodies } from './bodies';
import { beyondCone, length, remainder, span } from './cone';
import type { Fault } from './faults';
import { pointOf, type PreparedPlate } from './plate';

/** The cost of the statics grows with the cube of the number of bodies tied together. Larger sets are not checked. */
const MOST_TIED_BODIES = 40;
/** An unbalanced resultant smaller than this share of the loads is rounding. */
const NEGLIGIBLE = 1e-10;

/** Decides by rigid-body statics, exactly and before any iteration, whether the supports can hold the plate. */
export class Stability {
  /** The nodes of each piece of the plate that moves with no effect on the others. */
  readonly pieces: number[][];
  /** False where a piece has too many bodies for the statics. */
  readonly judgesAll: boolean;
  private readonly tiedSets: TiedBodies[];

  constructor(plate: PreparedPlate) {
    const sets = findBodies(plate);
    const bodyOfNode = new Int32Array(plate.springs.length).fill(-1);
    for (const bodies of sets)
      bodies.forEach(({ nodes }, body) => nodes.forEach((node) => (bodyOfNode[node] = body)));
    this.pieces = sets.map((bodies) =>
      bodies.map(({ nodes }) => nodes).reduce((all, nodes) => all.concat(nodes)),
    );
    this.tiedSets = sets
      .filter((bodies) => bodies.length <= MOST_TIED_BODIES)
      .map((bodies) => new TiedBodies(plate, bodies, bodyOfNode));
    this.judgesAll = this.tiedSets.length === sets.length;
  }

  /** A part that is free to move while the springs that `lifted` marks, by node, are out of contact. */
  mechanism(lifted?: Uint8Array): Fault | undefined {
    return this.firstFault((tied) => tied.mechanism(lifted));
  }

  /** A part whose supports cannot balance the loads without pulling on one-way springs. */
  overturning(loads: Float64Array): Fault | undefined {
    return this.firstFault((tied) => tied.overturning(loads));
  }

  private firstFault(check: (tied: TiedBodies) => Fault | undefined): Fault | undefined {
    for (const tied of this.tiedSets) {
      const fault = check(tied);
      if (fault) return fault;
    }
    return undefined;
  }
}

/** The statics of bodies that slaved groups tie together. A resultant holds Fz, Mx / size and My / size of each body. */
class TiedBodies {
  /** An orthonormal basis of the resultants that restraints, two-way springs and ties can give. */
  private readonly held: Float64Array[];
  /** What the one-way springs can add to those. */
  private pushes?: Float64Array[];

  constructor(
    private readonly plate: PreparedPlate,
    private readonly bodies: Body[],
    private readonly bodyOfNode: Int32Array,
  ) {
    this.held = span(this.twoWaySupports());
  }

  mechanism(lifted?: Uint8Array): Fault | undefined {
    const basis = span(this.outerSprings(lifted), this.held);
    if (basis.length === 3 * this.bodies.length) return undefined;
    const isFree = (freedom: number): boolean => {
      const force = this.unitForce(freedom);
      return length(remainder(force, basis)) > 1e-6 * length(force);
    };
    const body = this.bodies.find(({ nodes }) => [0, 1, 2].some((kind) => isFree(3 * nodes[0] + kind)));
    const reason = lifted ? 'too-few-in-contact' : basis.length === 0 ? 'unsupported' : 'too-few';
    return { cause: 'mechanism', reason, node: (body ?? this.bodies[0]).nodes[0] };
  }

  overturning(loads: Float64Array): Fault | undefined {
    if (this.held.length === 3 * this.bodies.length) return undefined;
    const { needed, scale } = this.reactionTo(loads);
    this.pushes ??= [...this.outerSprings()].map((force) => remainder(force, this.held));
    const missing = beyondCone(remainder(needed, this.held), this.pushes, NEGLIGIBLE * scale);
    if (length(missing) <= NEGLIGIBLE * scale) return undefined;

    const shortfalls = this.bodies.map((_, body) => length(missing.subarray(3 * body, 3 * body + 3)));
    const node = this.bodies[shortfalls.indexOf(Math.max(...shortfalls))].nodes[0];
    const rise = needed.map((_, at) => (at % 3 === 0 ? 1 : 0));
    const canRise = this.held.every((axis) => Math.abs(dot(axis, rise)) < 1e-6);
    const cause = canRise && dot(needed, rise) < -NEGLIGIBLE * scale ? 'lifts-off' : 'overturns';
    return { cause, reason: cause, node };
  }

  /** The resultant of a unit force or moment at a freedom. */
  private unitForce(freedom: number): Float64Array {
    const resultant = new Float64Array(3 * this.bodies.length);
    const [node, kind] = [nodeOf(freedom), freedom % 3];
    const [nodeX, nodeY] = pointOf(this.plate, node);
    const body = this.bodyOfNode[node];
    const { x, y, size } = this.bodies[body];
    const arms = [1, (nodeY - y) / size, (x - nodeX) / size];
    if (kind === 0) resultant.set(arms, 3 * body);
    else resultant[3 * body + kind] = 1 / size;
    return resultant;
  }

  private reactionTo(loads: Float64Array): { needed: Float64Array; scale: number } {
    const sums = this.bodies.map((body) => loadsOn(body, this.plate.coordinates, loads));
    return {
      needed: Float64Array.from(
        sums.flatMap(({ resultant }) => resultant),
        (value) => -value,
      ),
      scale: sums.reduce((sum, { magnitude }) => sum + magnitude, 0),
    };
  }

  private *twoWaySupports(): Generator<Float64Array> {
    const { twoWaySprings, pattern } = this.plate;
    for (const freedom of this.bodies.flatMap(({ nodes }) => heldFreedoms(nodes, this.plate))) {
      const master = pattern.masters[freedom];
      const force = this.unitForce(freedom);
      if (master >= 0 && !(twoWaySprings[freedom] > 0)) addScaled(force, -1, this.unitForce(master));
      yield force;
      if (master >= 0 && master !== freedom && twoWaySprings[freedom] > 0) yield this.unitForce(master);
    }
  }

  /** The springs in contact at the corners of each body's supports. Those inside add nothing to the statics. */
  private *outerSprings(lifted?: Uint8Array): Generator<Float64Array> {
    for (const body of this.bodies) {
      const nodes = endsOfRows(body.nodes, this.plate, lifted);
      const nodeAt = new Map(nodes.map((node) => [pointOf(this.plate, node), node]));
      const points = [...nodeAt.keys()];
      for (const corner of polygonHull(points) ?? points) yield this.unitForce(3 * (nodeAt.get(corner) ?? 0));
    }
  }
}

/** Those with a two-way spring, a restraint or a tie. */
function heldFreedoms(
  nodes: readonly number[],
  { twoWaySprings, pattern: { masters } }: PreparedPlate,
): number[] {
  const held: number[] = [];
  for (let place = 0; place < 3 * nodes.length; place++) {
    const freedom = 3 * nodes[(place / 3) | 0] + (place % 3);
    if (twoWaySprings[freedom] > 0 || masters[freedom] !== freedom) held.push(freedom);
  }
  return held;
}

function loadsOn(
  { nodes, x, y, size }: Body,
  coordinates: Float64Array,
  loads: Float64Array,
): { resultant: number[]; magnitude: number } {
  let Fz = 0;
  let Mx = 0;
  let My = 0;
  let forces = 0;
  let moments = 0;
  for (let place = 0; place < nodes.length; place++) {
    const node = nodes[place];
    const force = loads[3 * node];
    const aboutX = loads[3 * node + 1];
    const aboutY = loads[3 * node + 2];
    Fz += force;
    Mx += force * (coordinates[2 * node + 1] - y) + aboutX;
    My += force * (x - coordinates[2 * node]) + aboutY;
    forces += Math.abs(force);
    moments += Math.abs(aboutX) + Math.abs(aboutY);
  }
  return { resultant: [Fz, Mx / size, My / size], magnitude: forces + moments / size };
}

/** The springs in contact, less those between two others in a row along X. On a grid that leaves few for the hull. */
function endsOfRows(nodes: number[], { springs, coordinates }: PreparedPlate, lifted?: Uint8Array): number[] {
  const ends: number[] = [];
  let inRow = 0;
  for (const node of nodes) {
    if (springs[node] === 0 || lifted?.[node]) continue;
    const last = inRow > 0 ? ends[ends.length - 1] : node;
    const continues =
      coordinates[2 * node + 1] === coordinates[2 * last + 1] &&
      coordinates[2 * node] > coordinates[2 * last];
    inRow = continues ? inRow + 1 : 1;
    if (inRow > 2) ends[ends.length - 1] = node;
    else ends.push(node);
  }
  return ends;
}
