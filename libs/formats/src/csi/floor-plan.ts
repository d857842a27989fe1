import type { FloorInput, FloorRegion } from '@loadpath/contracts/floor';
import type { MatConcreteSpec } from '@loadpath/contracts/mat';
import { areaOf, between, distance } from '@loadpath/geometry';
import { type Length, METRE, PSF } from '@loadpath/units';
import { groups, max, min, sum } from 'd3-array';
import type { Cases } from './cases';
import type { Concretes } from './concrete';
import type { Ledger } from './ledger';
import { isZero } from './loads';
import { lettered, uniqueNames } from './model-loads';
import { netAreaOf } from './outlines';
import { ownWeightOf } from './own-weight';
import { placedLoads } from './placed-loads';
import { regionsOf } from './regions';
import { lineOf } from './runs';
import {
  type Beam,
  beamsOf,
  mainPlateOf,
  plateOf,
  RANKS,
  type Slab,
  slabOf,
  stripUnder,
  thicknessOf,
} from './slabs';
import type { Area, AreaLoad, Frame, Load, Pattern, Segment } from './structure';

/** A load this far from any slab belongs to something else. */
const REACH: Length = 6 * METRE;
/** Of the strip under a beam, on a level with no slab. */
const STRIP_THICKNESS: Length = 150;
/** The range of a region's `dead` and `live`. */
const REGION_LOADS = [0.5 * PSF, 10_000 * PSF];

/** One suspended level. */
export interface Level {
  z: Length;
  slab: Slab;
  beams: Beam[];
}

export function levelOf(z: Length, areas: readonly Area[], frames: readonly Frame[], ledger: Ledger): Level {
  const beams = beamsOf(frames, ledger);
  // A floor's beams must lie on its slab.
  const slab = slabOf(areas, ledger, ({ outline, zones }) => {
    if (beams.length === 0) return [];
    const thickness = Math.min(STRIP_THICKNESS, (min(beams, ({ depth }) => depth) ?? 0) / 2);
    const plate = { ...(mainPlateOf(zones) ?? plateOf(beams[0].section, thickness)), isStrip: true };
    return beams.flatMap((beam) =>
      outline.partsOf(beam.line, false).map((part) => {
        ledger.change(
          'Beams with no slab beside them are given a strip of slab of their own width',
          beam.name,
        );
        return stripUnder(beam, extended(part, beam.width / 2), plate, RANKS.under);
      }),
    );
  });
  return { z, slab, beams };
}

function extended(line: Segment, by: Length): Segment {
  const fraction = by / distance(...line);
  return [between(...line, -fraction), between(...line, 1 + fraction)];
}

/** A level's loads on its slab, with its weight among them where the model cannot work that out. */
export function loadsOnLevel(
  { z, slab, beams }: Level,
  loads: readonly Load[],
  patterns: readonly Pattern[],
  ledger: Ledger,
): { selfWeight: boolean; loads: Load[] } {
  const weight = ownWeightOf(slab, beams, patterns, z, ledger);
  const weights = weight.loads.filter((load) => !isZero(load));
  ledger.countInFile(weights);
  const vertical = loads.map((load) => {
    if (!('at' in load && (load.Px || load.Py))) return load;
    ledger.leaveOut("forces in a floor's plane, in the patterns", load.pattern);
    return { ...load, Px: 0, Py: 0 };
  });
  return {
    selfWeight: weight.selfWeight,
    loads: placedLoads([...vertical, ...weights], slab, REACH, ledger),
  };
}

/** A level's regions and beams. A dead or live load that covers it all goes to the regions, and the rest are returned. */
export function planOf(
  { slab, beams }: Level,
  loads: readonly Load[],
  { concretes, main, cases }: { concretes: Concretes; main: MatConcreteSpec; cases: Cases },
  ledger: Ledger,
): { regions: FloorRegion[]; beams: FloorInput['beams']; rest: Load[] } {
  const overall = (name: string): AreaLoad[] => {
    const own = loads.filter(
      (load): load is AreaLoad => 'corners' in load && cases.of(load.pattern) === name,
    );
    const isUsual = (wz: number): boolean => -wz >= REGION_LOADS[0] && -wz <= REGION_LOADS[1];
    return (
      groups(own, ({ layer }) => layer)
        .map(([, alike]) => alike)
        .find((alike) => {
          const share = sum(alike, ({ corners }) => areaOf(corners)) / netAreaOf(slab.outline.loops);
          return isUsual(alike[0].wz) && Math.abs(share - 1) < 1e-4;
        }) ?? []
    );
  };
  const [dead, live] = [overall('D'), overall('L')];
  const uniform = { dead: dead[0] && -dead[0].wz, live: live[0] && -live[0].wz };
  const varies = slab.zones.some(({ value }) => !isSame(concretes.of(value.material), main));
  const strongest = max(slab.zones, ({ value }) => concretes.of(value.material).fc) ?? 0;
  for (const { name } of beams.filter(({ section }) => (section.material.fc ?? Infinity) < strongest))
    ledger.change(
      "Beams are designed with the slab's concrete, though the file gives these a weaker one",
      name,
    );
  const nameOf = uniqueNames();
  const regions = regionsOf(slab.outline.loops, slab.zones).map(({ area, value }): FloorRegion => {
    if (!value) return { ...area, opening: true };
    const concrete = varies ? concretes.of(value.material) : undefined;
    return { name: nameOf(value.name), ...area, thickness: thicknessOf(value), ...uniform, concrete };
  });
  const inRegions = new Set<Load>([...dead, ...live]);
  return {
    regions,
    beams: beams.map(({ name, line, width, depth, section: { torsionFactor } }) => ({
      name: nameOf(lettered('B', name)),
      line: lineOf(line),
      width,
      depth,
      torsionFactor: torsionFactor < 1 ? Math.max(0, torsionFactor) : undefined,
    })),
    rest: loads.filter((load) => !inRegions.has(load)),
  };
}

export function isSame(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}
