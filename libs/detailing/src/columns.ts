import { boundsOf } from '@loadpath/geometry';
import type { Length } from '@loadpath/units';
import { max } from 'd3-array';
import { type Cage, centreCoverOf, type Verticals, verticalsOf } from './column-bars';
import { type Detailer, roundUp } from './detailer';
import { runPiece } from './pieces';
import { cutRuns, reachWithin } from './runs';
import type { CutLayout, CutSet } from './schedule';
import { tieSets } from './ties';
import { wallSets, type WallSteel } from './walls';

export { type Cage, verticalsOf } from './column-bars';

export interface Storey {
  name: string;
  cage: Cage;
  wall?: WallSteel;
  /** From floor to floor. */
  height: Length;
  /** What stands on it. There is nothing at a roof. */
  above?: Cage;
}

/** One storey of a column or a wall: its bars, the splice at the floor on top of it, and its ties. */
export function detailColumn({ name, cage, wall, height, above }: Storey, detailer: Detailer): CutLayout {
  const own = verticalsOf(cage, detailer);
  const upper = above === cage ? own : above ? verticalsOf(above, detailer) : [];
  const runsOn = above !== undefined && canRunOn(cage, above);
  const upperLap = max(upper, ({ lap }) => lap) ?? 0;
  const spread = cage.reinforcement.vertical;
  const verticals = own.flatMap((group) => {
    const lap = above === cage ? group.lap : group.lap && Math.max(group.lap, upperLap);
    if (runsOn && lap === 0) detailer.noteCouplers(group.bar);
    const top = runsOn ? height + lap : height - centreCoverOf(group.places, cage.section);
    const reach = reachWithin([0, top], [0, runsOn && lap > 0 ? Infinity : top], 0, [false, !runsOn]);
    return cutRuns([reach], { ...group, hookDepth: Infinity }, detailer).map(
      ({ piece, hooks, lap: within }): CutSet => ({
        ...endOn(group),
        ...{ piece, hooks, layer: 'vertical', purpose: 'main' },
        spacing: spread?.size === group.bar.name ? spread.spacing : undefined,
        lap: runsOn && lap > 0 ? lap : within,
      }),
    );
  });
  const dowels = runsOn
    ? []
    : upper.map((group) => spliceDowels(group, max(own, ({ lap }) => lap) ?? 0, detailer));
  if (above)
    detailer.notes.add(
      'Vertical bars are lapped just above each floor, side by side and without offset bends. Ties and horizontal bars run on through the floors.',
    );
  return {
    name,
    member: wall ? 'wall' : 'column',
    view: 'section',
    repeat: 1,
    outline: [...cage.section.solids, ...cage.section.openings],
    supports: [],
    height,
    sets: [
      ...verticals,
      ...dowels,
      ...(wall ? wallSets(cage, wall, height, detailer) : tieSets(cage, height, detailer)),
    ],
  };
}

function endOn({ places }: Verticals): Pick<CutSet, 'count' | 'bar' | 'each'> {
  return { count: places.length, bar: [places[0]], each: places.map((at) => [at]) };
}

/** Bars run on into a column of the same section that has no more of them, and no more steel: only they cross its foot. */
function canRunOn(cage: Cage, above: Cage): boolean {
  const [lower, upper] = [cage, above].map(({ section }) =>
    Object.values<number>({ ...boundsOf(section.solids.flat()) }),
  );
  return (
    cage.section.shape === above.section.shape &&
    lower.every((side, index) => Math.abs(side - upper[index]) < 1) &&
    above.reinforcement.count <= cage.reinforcement.count &&
    above.reinforcement.area <= cage.reinforcement.area * (1 + 1e-9)
  );
}

/** They match the bars above, and lap with those on both sides of the floor. */
function spliceDowels(upper: Verticals, lowerLap: Length, detailer: Detailer): CutSet {
  const { bar, lap } = upper;
  if (lap === 0) detailer.noteCouplers(bar);
  // A bar that cannot be lapped is embedded as far as its lap would be, were it allowed.
  const embedded = Math.max(lap, lowerLap) || 60 * bar.diameter;
  const piece = runPiece(bar, roundUp(embedded + lap, detailer.steps.length), 0, 90, detailer);
  return {
    ...endOn(upper),
    piece,
    layer: 'dowel',
    purpose: 'splice',
    projection: lap,
    lap: lap || undefined,
  };
}
