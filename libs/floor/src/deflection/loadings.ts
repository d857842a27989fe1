import type { Findings } from '@loadpath/contracts';
import type { Axis } from '@loadpath/contracts/mat';
import { deflectionCases, type PointDeflection } from '@loadpath/design';
import { dot } from '@loadpath/fem';
import { distance } from '@loadpath/geometry';
import { sum } from 'd3-array';
import type { Analysis } from '../analysis/analysis';
import { supportPlanOf } from '../layout';
import type { Bays } from './bays';

/** Loads that always act together. */
interface LoadGroup {
  cases: string[];
}

/** The dead load with one arrangement of the other loads. Each part is a factor on every group. */
export interface Loading extends Record<keyof PointDeflection, Float64Array> {
  name: string;
}

export interface ServiceLoads {
  groups: LoadGroup[];
  /** With every load on the whole floor. There is at least one. */
  whole: Loading[];
}

export interface PatternedLoads {
  /** They follow the groups of the whole floor. */
  parts: (LoadGroup & Pick<Alternation, 'covers'>)[];
  /** The place of the live load among those groups. */
  liveGroup: number;
  loadings: Loading[];
}

interface Alternation {
  names: [string, string];
  /** The bays that the first loads. */
  covers: (band: Record<Axis, number>) => boolean;
}

const BANDS: Alternation[] = (['x', 'y'] as const).map((axis) => ({
  names: [`odd bands along ${axis}`, `even bands along ${axis}`],
  covers: (band) => band[axis] % 2 === 0,
}));
const CHEQUER: Alternation = {
  names: ['odd bays of a chequerboard', 'even bays of a chequerboard'],
  covers: ({ x, y }) => (x + y) % 2 === 0,
};

/** A chequerboard is tried from this length of walls and beams for each bay, in spans. A full grid of them has 2. */
const LEAST_LINES = 0.5;

/** A loading's deflection at a point, from that of each group. */
export function deflectionUnder(loading: Loading, byGroup: Float64Array): PointDeflection {
  return {
    dead: dot(loading.dead, byGroup),
    live: dot(loading.live, byGroup),
    untyped: dot(loading.untyped, byGroup),
  };
}

/** A loading among `count` groups, of which its own start at `first`. */
export function widened({ name, dead, live, untyped }: Loading, count: number, first = 0): Loading {
  const placed = (factors: Float64Array): Float64Array =>
    new Float64Array(count).map((_, group) => factors[group - first] ?? 0);
  return { name, dead: placed(dead), live: placed(live), untyped: placed(untyped) };
}

/** The factors that crack the floor: each loading whole, and the dead load before anything relieves it. */
export function crackingFactors(loadings: readonly Loading[]): Float64Array[] {
  const totals = loadings.map(({ dead, live }) => live.map((factor, group) => factor + dead[group]));
  return [loadings[0].dead, ...totals];
}

export function serviceLoads({ floor: { loadCases } }: Analysis, findings: Findings): ServiceLoads {
  const gravity = loadCases.names.filter((name) => !loadCases.isLateral(name));
  const { dead, untyped, onRoof, companions } = deflectionCases(gravity, loadCases, findings);
  const live = loadCases.ofType('live');
  const groups = [dead, live, untyped, ...onRoof]
    .filter((cases) => cases.length > 0)
    .map((cases) => ({ cases }));
  const factorsOf = (names: readonly string[]): Float64Array =>
    Float64Array.from(groups, ({ cases }) => (names.includes(cases[0]) ? 1 : 0));
  const whole = companions.map((cases) => ({
    name: [...dead, ...live, ...cases].join(' + '),
    dead: factorsOf(dead),
    live: factorsOf([...live, ...cases]),
    untyped: factorsOf(cases.filter((name) => untyped.includes(name))),
  }));
  return { groups, whole };
}

/**
 * Live load on alternate bands sags the spans and the cantilevers most. Between walls or beams a chequerboard does.
 * The codes' waiver of patterns under a light live load is for moments, so it is not taken here.
 */
export function patternedLoads(
  { floor, layout, patterns, cases }: Analysis,
  { groups, whole }: ServiceLoads,
  bays: Bays,
): PatternedLoads | undefined {
  const isLive = (name: string): boolean => floor.loadCases.is(name, 'live');
  if (!floor.model.patterns || !cases.some(({ name, magnitude }) => magnitude > 0 && isLive(name)))
    return undefined;
  const lineLength = sum(supportPlanOf(floor).lines, ({ from, to }) => distance(from, to));
  const hasLines = lineLength >= (LEAST_LINES * floor.slab.area) / layout.typicalSpan;
  const divides = ({ covers }: Alternation): boolean =>
    new Set(bays.list.map(({ band }) => covers(band))).size > 1;
  const alternations = BANDS.filter(divides);
  if (hasLines && alternations.length === BANDS.length) alternations.push(CHEQUER);
  if (alternations.length === 0) return undefined;

  const liveGroup = groups.findIndex((group) => isLive(group.cases[0]));
  const loadings = whole.flatMap((loading) => {
    const all = widened(loading, groups.length + alternations.length);
    // The even bays carry the whole live load less that on the odd ones.
    const patterned = alternations.flatMap(({ names }, part) =>
      names.map((bands, isEven) => ({
        ...all,
        name: `${all.name}, ${bands}`,
        live: all.live
          .with(liveGroup, isEven * patterns.ratio)
          .with(groups.length + part, isEven ? -patterns.ratio : patterns.ratio),
      })),
    );
    return [all, ...patterned];
  });
  return {
    parts: alternations.map(({ covers }) => ({ cases: groups[liveGroup].cases, covers })),
    liveGroup,
    loadings,
  };
}
