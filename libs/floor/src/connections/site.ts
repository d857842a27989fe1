import type { Face } from '@loadpath/design';
import {
  bandAlong,
  between,
  boundsOf,
  contains,
  distance,
  edgesOf,
  intersectionOf,
  type Point,
  type Polygon,
  rotated,
  shifted,
} from '@loadpath/geometry';
import { meanDepth } from '@loadpath/plan';
import type { Concrete } from '@loadpath/provisions';
import { type Connection, type PunchingConditions, slabConnection } from '@loadpath/punching';
import { greatestBy, type Length } from '@loadpath/units';
import type { Beam } from '../model/beams';
import { directionOf, DRAWING_TOLERANCE, type Segment } from '../model/shapes';
import type { Wall } from '../model/supports';
import { areaOfColumn } from './column-joints';
import type { ConnectionContext } from './context';
import { type Joint, outlineOf } from './joint';
import { openingsAround } from './openings';

/** A joint in its slab, ready to be checked. */
export interface Site {
  joint: Joint;
  connection: Connection;
  conditions: PunchingConditions;
  /** In plan: the perimeters of the walls, and at a wall of the columns too, that this one's runs into. It stops at them. */
  interruptions: Polygon[];
  /** Beams so wide that the joint can punch through them. They count as thicker slab. */
  bands: Beam[];
}

export function siteOf(joint: Joint, face: Face, context: ConnectionContext): Site {
  const { floor, provisions } = context;
  const { at, support, wallCuts, zone } = joint;
  const depth = meanDepth(zone, face);
  const perimeter = outlineOf(joint, depth / 2);
  const interruptions = interruptionsOf(joint, perimeter, depth, context);
  const bands = context.beamsNear(perimeter).filter((beam) => isBand(beam, joint));
  const { rims, ...openings } = openingsAround(joint, perimeter, context);
  const edges = [...floor.slab.edges, ...rims];
  const hasMeasuredShear = Boolean(wallCuts) || interruptions.length > 0;
  // Measured shear already shows how little a side toward an edge takes.
  const openWithin = floor.model.punching?.openWithin ?? (hasMeasuredShear ? depth : undefined);
  const plain = slabConnection(
    { at, support, wallCuts, depth, thickness: zone.thickness, edges, openWithin, ...openings },
    provisions,
  );

  const depthAt = (point: Point): Length => {
    if (interruptions.some((outline) => contains(outline, point))) return 0;
    const here = floor.slab.zoneAt(point) ?? zone;
    const thickest = Math.max(
      here.thickness,
      ...bands.map((beam) => (contains(beam.footprint, point) ? beam.depth : 0)),
    );
    return meanDepth(here, face) + thickest - here.thickness;
  };
  const steps = [
    ...context.stepsNear(perimeter, Math.max(context.analysis.layout.typicalSpan / 2, 10 * zone.thickness)),
    ...[...interruptions, ...bands.map(({ footprint }) => footprint)].flatMap(edgesOf),
  ].map((side) => side.map((point) => shifted(point, -at[0], -at[1])) as Segment);
  const varyingDepth =
    steps.length > 0 ? { steps, at: (x: Length, y: Length) => depthAt(shifted(at, x, y)) } : undefined;
  return {
    joint,
    connection: { ...plain, varyingDepth, hasMeasuredShear },
    conditions: { concrete: weakestConcrete(joint, perimeter, context), onSoil: false, provisions },
    interruptions,
    bands,
  };
}

/** A wall shares a perimeter with a joint that pushes the same way, or that stands on it. */
function interruptionsOf(
  joint: Joint,
  perimeter: Polygon,
  depth: Length,
  context: ConnectionContext,
): Polygon[] {
  const overlap = (a: Polygon, b: Polygon): boolean => intersectionOf([a], [b]).length > 0;
  // A perimeter that runs along another's, as at a column of the wall's own thickness, is not interrupted there.
  const gap = depth / 2 - DRAWING_TOLERANCE;
  const walls = context
    .wallsNear(perimeter, depth)
    .filter((wall) => !((joint.wallCuts ?? joint.kind === 'group') && joint.walls.includes(wall)))
    .filter((wall) =>
      joint.face === 'top'
        ? wall.below
        : wall.below
          ? overlap(wall.footprint, outlineOf(joint))
          : joint.wallCuts,
    )
    .map((wall) => aroundWall(wall, gap));
  const columns = (joint.wallCuts ? context.columnsNear(perimeter, depth) : [])
    .filter(({ below }) => Boolean(below) === (joint.face === 'top'))
    .map((column) => outlineOf({ at: column.at, support: areaOfColumn(column) }, gap));
  return [...walls, ...columns].filter((outline) => overlap(outline, perimeter));
}

function aroundWall({ ends, thickness }: Wall, gap: Length): Polygon {
  const share = gap / distance(...ends);
  return bandAlong([between(...ends, -share), between(...ends, 1 + share)], thickness + 2 * gap);
}

/** A beam is a band if a perimeter at half its own depth from the joint fits within its web. */
function isBand(beam: Beam, joint: Joint): boolean {
  const [cos, sin] = directionOf(beam.ends);
  const { minY, maxY } = boundsOf(outlineOf(joint).map((corner) => rotated(corner, -Math.atan2(sin, cos))));
  return beam.width >= maxY - minY + meanDepth(beam.zone, joint.face) + beam.depth - beam.zone.thickness;
}

function weakestConcrete({ zone }: Joint, perimeter: Polygon, { floor }: ConnectionContext): Concrete {
  const points = edgesOf(perimeter).flatMap(([from, to]) => [from, between(from, to, 0.5)]);
  const concretes = [zone, ...points.flatMap((point) => floor.slab.zoneAt(point) ?? [])].map(
    ({ concrete }) => concrete,
  );
  return greatestBy(concretes, ({ lambda, fc }) => -lambda * Math.sqrt(fc));
}
