import { InputError } from '@loadpath/contracts';
import type { FloorPatterns } from '@loadpath/contracts/floor';
import { AXES } from '@loadpath/contracts/mat';
import type { Mesh } from '@loadpath/mesh';
import { livePatternProvisions } from '@loadpath/provisions';
import type { Layout } from '../layout';
import type { Floor } from '../model/floor';
import type { LoadedCase } from './case-loads';
import { isContinuousOverWalls } from './over-walls';

/** Some of the bands of bays. Each live case is solved on each part, and patterns are sums of those solutions. */
interface Part {
  name: string;
  covers: (cell: number) => boolean;
}

export interface Pattern {
  name: string;
  /** Its factor on the live load over the whole floor, and on that over each part. */
  whole: number;
  parts: number[];
}

export interface Patterns extends Omit<FloorPatterns, 'names'> {
  /** The cases that are patterned. */
  cases: string[];
  parts: Part[];
  list: Pattern[];
}

/** The parts of one direction, by the band's number. */
const PARTS = [
  { name: 'odd bands', has: (band: number) => band % 2 === 0 },
  { name: 'bands 1, 4, 7', has: (band: number) => band % 3 === 0 },
  { name: 'bands 2, 5, 8', has: (band: number) => band % 3 === 1 },
];

/** Alternate bands load the spans most, and pairs of adjacent bands the supports between them. */
const PATTERNS: Pattern[] = [
  { name: 'odd bands', whole: 0, parts: [1, 0, 0] },
  { name: 'even bands', whole: 1, parts: [-1, 0, 0] },
  { name: 'pairs of bands from the first', whole: 0, parts: [0, 1, 1] },
  { name: 'pairs of bands from the second', whole: 1, parts: [0, -1, 0] },
  { name: 'pairs of bands from the third', whole: 1, parts: [0, 0, -1] },
];

/** At most ten patterns, from six more solutions of each live case, however many bays there are. */
export function patternsOf(
  floor: Floor,
  layout: Layout,
  mesh: Mesh,
  loaded: readonly LoadedCase[],
): Patterns {
  const live = loaded.filter(({ name, magnitude }) => magnitude > 0 && floor.loadCases.is(name, 'live'));
  const { needed, ...rule } = ruleOf(floor, layout, live, loaded);
  const patterns: Patterns = { ...rule, cases: [], parts: [], list: [] };
  if (!needed) return patterns;

  const bands = { x: new Int32Array(mesh.cellCount), y: new Int32Array(mesh.cellCount) };
  for (let cell = 0; cell < mesh.cellCount; cell++)
    ({ x: bands.x[cell], y: bands.y[cell] } = layout.bandsAt(mesh.cellCentre(cell)));
  for (const axis of AXES) {
    const distinct = distinctPatterns([...new Set(bands[axis])]);
    const used = [...PARTS.keys()].filter((part) => distinct.some(({ parts }) => parts[part] !== 0));
    const earlier = patterns.parts.map(() => 0);
    for (const { name, has } of used.map((part) => PARTS[part]))
      patterns.parts.push({ name: `${name} along ${axis}`, covers: (cell) => has(bands[axis][cell]) });
    for (const { name, whole, parts } of distinct)
      patterns.list.push({
        name: `${name} along ${axis}`,
        whole,
        parts: [...earlier, ...used.map((part) => parts[part])],
      });
  }
  if (patterns.list.length === 0)
    return { ...patterns, reason: 'The floor is a single bay.', clause: undefined };
  return { ...patterns, cases: live.map(({ name }) => name) };
}

/** With few bands, some patterns load all of them, or none, or the same ones as another. */
function distinctPatterns(bands: readonly number[]): Pattern[] {
  const seen = new Set([0, 1].map((load) => bands.map(() => load).join()));
  return PATTERNS.filter(({ whole, parts }) => {
    const loads = bands
      .map((band) => PARTS.reduce((sum, { has }, part) => sum + (has(band) ? parts[part] : 0), whole))
      .join();
    return !seen.has(loads) && seen.add(loads);
  });
}

function ruleOf(
  floor: Floor,
  { typicalSpan }: Layout,
  live: readonly LoadedCase[],
  loaded: readonly LoadedCase[],
): Omit<FloorPatterns, 'names'> & { needed: boolean } {
  const { model } = floor;
  const { lightLiveRatio, twoWayShare, twoWayClause, oneWayClause } = livePatternProvisions(model);
  const given = model.patternLiveRatio;
  if (!model.patterns && given !== undefined)
    throw InputError.at(['patternLiveRatio'], 'has no effect with patterns: false');
  if (!model.patterns) return { needed: false, ratio: 1, reason: 'The model turns patterns off.' };
  if (live.length === 0) return { needed: false, ratio: 1, reason: 'There is no live load.' };
  if (given !== undefined)
    return { needed: true, ratio: given, reason: 'The model gives the share of the live load.' };
  if (floor.beams.length > 0 || !floor.columns.some(({ below }) => below)) {
    const reason =
      'A floor with beams, or on walls alone, may span one way, so its patterns take all of the live load.';
    return { needed: true, ratio: 1, reason, clause: oneWayClause };
  }
  if (isContinuousOverWalls(floor, typicalSpan)) {
    const reason = 'Part of the floor is continuous over walls, so its patterns take all of the live load.';
    return { needed: true, ratio: 1, reason, clause: oneWayClause };
  }
  const dead = loaded.filter(({ name }) => floor.loadCases.is(name, 'dead'));
  const needed = !isUniform(floor) || exceeds(live, dead, lightLiveRatio);
  const reason = needed
    ? `The live load is not uniform, or is somewhere more than ${lightLiveRatio} of the dead load.`
    : `The live load is uniform, and nowhere more than ${lightLiveRatio} of the dead load.`;
  return { needed, ratio: twoWayShare, reason, clause: twoWayClause };
}

function isUniform({ loads, loadCases }: Floor): boolean {
  return loads.every((load) => load.type === 'area' || !loadCases.is(load.case, 'live'));
}

function exceeds(live: readonly LoadedCase[], dead: readonly LoadedCase[], ratio: number): boolean {
  return live[0].pressures.some((_, cell) => {
    let excess = 0;
    for (const { pressures } of live) excess += Math.abs(pressures[cell]) * (1 - 1e-9);
    for (const { pressures } of dead) excess += ratio * pressures[cell];
    return excess > 0;
  });
}
