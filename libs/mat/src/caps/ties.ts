import type { Findings } from '@loadpath/contracts';
import { AXES, type PlanRect, type StrutAndTie } from '@loadpath/contracts/mat';
import { layerIndex } from '@loadpath/fields';
import { type Bounds, boundsOf, lengthOf, type Range, rangesInside, rectangleOf } from '@loadpath/geometry';
import { AT_EDGE } from '@loadpath/plan/bars';
import { cite, type Worksheet } from '@loadpath/provisions';
import { type Area, type Force, greatestBy, type Length, type Moment } from '@loadpath/units';
import { mean, min, sum } from 'd3-array';
import { localBox } from '../bars/bands';
import { type BarContext, barsAt, hookLengthOf, type Need, roomAt } from '../bars/needs';
import { leverArmWorking } from './concrete';
import type { LoadedCap } from './loaded-cap';
import type { PileLine } from './truss';

/** The bottom bars over one line of piles. */
export interface TieBand {
  name: string;
  line: PileLine;
  /** In plan. */
  bounds: Bounds;
  force: Force;
  combination: string;
  /** At the inner face of each outer pile, where the bars leave its node. */
  needs: Need[];
}

/** Bars count toward a tie within this many pile sizes of its line. */
const REACH = 1.5;
const NO_MOMENT = { value: 0, combination: -1 };

export function tieBandsOf(loaded: LoadedCap, { mat, bars, steels }: BarContext): TieBand[] {
  const { cap, states, provisions } = loaded;
  const { truss, footing } = cap;
  const zone = mat.zones.indexOf(cap.zone);
  const pileAt = (pile: number): (typeof mat.piles)[number] => mat.piles[cap.piles[pile]];
  const levelOf = ({ direction, piles }: PileLine): Length =>
    mean(piles, (pile) => bars.axes[direction].local(pileAt(pile).at)[1]) ?? 0;

  return truss.lines.flatMap((line): TieBand[] => {
    const { direction, piles } = line;
    const axes = bars.axes[direction];
    const worst = greatestBy(states, (state) => truss.forceOn(line, state));
    const force = truss.forceOn(line, worst);
    if (force === 0) return [];
    const level = levelOf(line);
    const others = truss.lines
      .filter((other) => other !== line && other.direction === direction)
      .map(levelOf);
    const { section } = pileAt(piles[0]);
    const size = section.shape === 'circle' ? section.diameter : truss.piles[piles[0]].side;
    const [from, to] = [-1, 1].map((side) => {
      const halfway = min(others, (other) =>
        side * (other - level) > 0 ? Math.abs(other - level) / 2 : undefined,
      );
      return level + side * Math.min(REACH * size, halfway ?? Infinity);
    });
    const box = localBox(axes, footing.bounds);
    const across = { minY: Math.max(from, box.minY), maxY: Math.min(to, box.maxY) };
    const name = `tie over ${piles.map((pile) => pileAt(pile).name).join(', ')}`;
    const band = { name, direction, box: { ...box, ...across }, footing };
    const outline = axes.localLoops(footing.outline);
    const needs = [...new Set([piles[0], piles[piles.length - 1]])].map((pile): Need => {
      const outward = Math.sign(truss.arms[pile][AXES.indexOf(direction)]);
      const along = axes.local(pileAt(pile).at)[0] - (outward * truss.piles[pile].side) / 2;
      const [start, end] = rangesInside(outline, 0, along).find(([a, b]) => a <= level && b >= level) ?? [
        from,
        to,
      ];
      const range: Range = [Math.max(across.minY, start), Math.min(across.maxY, end)];
      const moments = { top: NO_MOMENT, bottom: NO_MOMENT };
      return {
        section: { band, along, range, zone, isAtFace: true, isAtNode: true, moments },
        ...{ face: 'bottom', steel: steels[layerIndex('bottom', direction)][zone] },
        ...{ isNegligible: false, least: 0, isShared: false },
        strength: force / provisions.tieStress(cap.zone.steel) / lengthOf(range),
      };
    });
    const bounds = boundsOf(rectangleOf(band.box).map(axes.plan));
    return [{ name, line, bounds, force, combination: worst.combination, needs }];
  });
}

/** Checks a band's bars for strength and anchorage. */
export function checkTie(
  { name, line, bounds, force, combination, needs }: TieBand,
  loaded: LoadedCap,
  context: BarContext,
  findings: Findings,
): StrutAndTie['bands'][number] {
  const { mat, cap, provisions } = loaded;
  const stress = provisions.tieStress(cap.zone.steel);
  const required = force / stress;
  const ends = needs.map((need) => {
    const { area, wholeArea, set } = barsAt(need, context);
    const { section } = need;
    const width = lengthOf(section.range);
    const isHooked = set?.hooks !== false;
    const hookWith = (sheet?: Worksheet): Length =>
      set && isHooked
        ? hookLengthOf(set, Math.min(1, required / (wholeArea * width)), section, context, sheet)
        : Infinity;
    const hook = hookWith();
    const development = Math.min(hook, set?.developmentLength ?? 0);
    const available = Math.max(0, roomAt(section, context) - AT_EDGE);
    // Bars that are anchored at the edge count whole. Any that stop short count as far as they are developed.
    const provided = (development > available ? wholeArea : area) * width;
    return {
      width,
      provided,
      development,
      available,
      bar: set?.bar,
      hookWith: development === hook ? hookWith : undefined,
    };
  });
  const sections = [...ends, ...atCutOffs(needs, loaded, context)];
  const { width, provided } = greatestBy(sections, (section) => -section.provided);
  const place = `${name}, along ${line.direction.toUpperCase()}`;
  const ratio = findings.check({
    code: 'tie',
    title: 'Tie of a deep cap',
    place,
    combination,
    quantity: 'force',
    demand: force,
    capacity: stress * provided,
    clause: cite(mat.model, provisions.clauses.tie),
    working(sheet) {
      pullWorking(sheet, loaded, { line, force, combination });
      sheet
        .given('As', provided, 'area', `of the bottom bars in a band ${sheet.show(width, 'distance')} wide`)
        .given('fsd', stress, 'strength', 'fy with its resistance factor')
        .derive('Tr = As fsd', stress * provided, 'force');
    },
    remedy: 'Put more bars over the piles, or deepen the cap.',
  });
  const { development, available, bar, hookWith } = greatestBy(
    ends,
    (end) => end.development - end.available,
  );
  if (bar) {
    findings.check({
      code: 'tie-anchorage',
      title: 'Anchorage of a tie',
      place,
      quantity: 'size',
      demand: development,
      capacity: available,
      clause: cite(mat.model, provisions.clauses.anchorage),
      working(sheet) {
        if (hookWith) hookWith(sheet);
        else sheet.given('ℓd', development, 'size', `of straight ${bar.name} bars`);
        sheet.given(
          'ℓa',
          available,
          'size',
          `from the pile's inner face to ${sheet.show(AT_EDGE, 'size')} short of the edge`,
        );
      },
      remedy: 'Take the cap farther past its piles, or allow smaller bars.',
    });
  }
  const rect: PlanRect = [bounds.minX, bounds.minY, bounds.maxX, bounds.maxY];
  return {
    name,
    direction: line.direction,
    rect,
    width,
    force,
    required,
    provided,
    ratio,
    development,
    available,
  };
}

/** A tie pulls as hard all the way between its nodes, so the steel past the end of each set of bars counts too. */
function atCutOffs(
  needs: readonly Need[],
  { cap }: LoadedCap,
  context: BarContext,
): { width: Length; provided: Area }[] {
  const { bars } = context;
  const { band } = needs[0].section;
  // The tie of a lone pile runs in at least as far as the column.
  const nodes = [
    bars.axes[band.direction].local(cap.column.at)[0],
    ...needs.map(({ section }) => section.along),
  ];
  return bars
    .setsMeeting('bottom', band.direction, band.box)
    .flatMap(({ bounds }) => [bounds.minX - 1, bounds.maxX + 1])
    .filter((along) => along > Math.min(...nodes) && along < Math.max(...nodes))
    .map((along) => {
      const nearest = greatestBy(needs, ({ section }) => -Math.abs(section.along - along));
      const section = { ...nearest.section, along, isAtFace: false };
      const width = lengthOf(section.range);
      return { width, provided: barsAt({ section, face: 'bottom' }, context).area * width };
    });
}

/** The piles at the end that pulls harder. Bars that stand for sloping ties have no such sum. */
function pullWorking(
  sheet: Worksheet,
  loaded: LoadedCap,
  { line, force, combination }: Pick<TieBand, 'line' | 'force' | 'combination'>,
): void {
  const { mat, cap, states } = loaded;
  const { struts = [] } = states.find((state) => state.combination === combination) ?? {};
  const armOf = (pile: number): Length => cap.truss.arms[pile][AXES.indexOf(line.direction)];
  const momentOf = (pile: number): Moment => struts[pile].reaction * Math.abs(armOf(pile));
  const ends = [-1, 1].map((side) => line.piles.filter((pile) => side * armOf(pile) > 0));
  const piles = greatestBy(ends, (end) => sum(end, momentOf));
  if (!cap.truss.ties.some((tie) => tie.line === line)) {
    sheet.given('T', force, 'force', 'Σ Ti (|cos α| + |sin α|) of the sloping ties at a pile').state('T');
    return;
  }
  sheet.table(
    'Piles at one end of the tie',
    piles,
    ['Pile', (pile) => mat.piles[cap.piles[pile]].name],
    [
      { symbol: 'R', measure: 'force', of: (pile) => struts[pile].reaction },
      { symbol: 'a', measure: 'size', of: (pile) => Math.abs(armOf(pile)) },
      { symbol: 'Ra', measure: 'moment', of: momentOf, isSummed: true },
    ],
    'R is from the analysis, and a runs along the tie from the top of the strut, with any tolerance on the pile.',
  );
  leverArmWorking(sheet, loaded).derive('T = ΣRa / z', force, 'force');
}
