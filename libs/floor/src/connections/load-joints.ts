import type { PlanLoad } from '@loadpath/contracts/mat';
import {
  bandAlong,
  areaOf,
  boundsOf,
  centredBox,
  contains,
  distance,
  endsOf,
  extentOf,
  type Point,
  rectangleOf,
  signedArea,
} from '@loadpath/geometry';
import { loadLabel, meanDepth, wallWidthOf } from '@loadpath/plan';
import { LONGEST_PATCH } from '@loadpath/punching';
import type { Force, Length } from '@loadpath/units';
import { group, max, sum } from 'd3-array';
import type { Floor } from '../model/floor';
import { REGION_CASES } from '../model/loads';
import { heavyZones } from '../model/patches';
import { DRAWING_TOLERANCE } from '../model/shapes';
import type { SingleJoint } from './column-joints';
import type { ConnectionContext } from './context';
import { areaAround } from './joint';

/** The size that stands in for none, in millimetres. */
const PIN: Length = 2;
/** Under this share of the strength on a square of side d, a load cannot punch even at a corner of the slab. */
const LIGHT = 0.05;

interface Patch {
  load: PlanLoad;
  name: string;
  corners: Point[];
  angle: number;
  /** A magnitude. */
  force: Force;
}

/** The point loads, short line loads, small area loads and small regions that are heavy enough to punch, and are not on a column. */
export function loadJoints(context: ConnectionContext): SingleJoint[] {
  const { floor, provisions, columnsNear } = context;
  const ultimate = floor.combinations.filter(({ type }) => type === 'ultimate');
  const greatestFactors = new Map(
    floor.loadCases.names.map((name) => [
      name,
      max(ultimate, ({ factors }) => Math.abs(factors[name] ?? 0)) ?? 0,
    ]),
  );
  const patches = [
    ...floor.loads.map((load, index) => patchOf(load, loadLabel(index), wallWidthOf(floor.model, index))),
    ...patchesOfRegions(floor),
  ];

  return [...group(patches, ({ corners }) => corners.join()).values()].flatMap((together) => {
    const [{ corners, angle, name }] = together;
    const area = areaAround(corners, angle);
    const zone = [area.at, ...corners].map((point) => floor.slab.zoneAt(point)).find(Boolean);
    if (!zone || extentOf(boundsOf(corners)) > LONGEST_PATCH * zone.thickness) return [];
    const isOnColumn = columnsNear(corners).some(({ footprint }) =>
      corners.every((corner) => contains(footprint, corner, DRAWING_TOLERANCE)),
    );
    if (isOnColumn) return [];

    const depth = meanDepth(zone, 'bottom');
    const square = { depth, perimeter: 4 * depth, aspect: 1, position: 'interior', onSoil: false } as const;
    const strength = provisions.strength({ ...square, concrete: zone.concrete }).value * 4 * depth ** 2;
    const heaviest = sum(together, ({ load, force }) => {
      const couple = load.type === 'point' ? (2 * Math.hypot(load.Mx, load.My)) / depth : 0;
      return (greatestFactors.get(load.case) ?? 0) * (force + couple);
    });
    if (heaviest < LIGHT * strength) return [];
    return { ...area, name, kind: 'load', zone, face: 'bottom', columns: [], walls: [] };
  });
}

function patchesOfRegions(floor: Floor): Patch[] {
  return heavyZones(floor).flatMap((zone) =>
    zone.outline
      .filter((outline) => signedArea(outline) > 0)
      .flatMap((outline) =>
        (['dead', 'live'] as const).map((key) =>
          patchOf({ type: 'area', case: REGION_CASES[key], outline, wz: -zone[key] }, zone.name, 0),
        ),
      ),
  );
}

function patchOf(load: PlanLoad, name: string, width: Length): Patch {
  if (load.type === 'point')
    return {
      load,
      name,
      corners: rectangleOf(centredBox(load.at, PIN, PIN)),
      angle: 0,
      force: Math.abs(load.Pz),
    };
  if (load.type === 'area') {
    const force = Math.abs(load.wz) * areaOf(load.outline);
    return { load, name, corners: load.outline, angle: bearingOf(load.outline), force };
  }
  const ends = endsOf(load.line);
  const force = (distance(...ends) * (Math.abs(load.wz) + Math.abs(load.wzEnd))) / 2;
  return { load, name, corners: bandAlong(ends, Math.max(PIN, width)), angle: bearingOf(ends), force };
}

const bearingOf = ([from, to]: readonly Point[]): number => Math.atan2(to[1] - from[1], to[0] - from[0]);
