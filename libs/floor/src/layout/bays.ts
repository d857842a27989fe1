import type { Axis } from '@loadpath/contracts/mat';
import { boundsOf, BoxIndex, intersectionOf, type Loops, type Point } from '@loadpath/geometry';
import { greatestBy } from '@loadpath/units';
import type { LocalPlan } from './local-plan';
import { hasColumns, reachOf, type Route } from './spans';
import { partsOf } from './strips';
import { Ribbons, type Stretch, sweep } from './sweep';
import type { Bay } from './types';

/** The bands between the support lines of one direction, numbered across them. */
export class Bands {
  private readonly stretches: Stretch[];
  /** The number of the band below the first line of each stretch. */
  private readonly firsts: number[];

  constructor(
    routes: readonly Route[],
    private readonly plan: LocalPlan,
  ) {
    // A short line along a core, or past the end of a wall, would put the bands on one side of it out of step.
    const isMain = (route: Route): boolean => {
      const [start, end] = reachOf(route.path, plan);
      const isThrough = start > route.path[0][0] && end < route.path[route.path.length - 1][0];
      const passesEnds = route.supports.every(
        ({ kind, start: from, end: to }) => kind === 'wall' && to - from < plan.near,
      );
      return (
        hasColumns(route) ||
        route.supports.length === 0 ||
        (!passesEnds && (isThrough || plan.points.length === 0))
      );
    };
    this.stretches = sweep(routes.filter(isMain), plan);
    const numbers = new Map<number, number>();
    const firsts = this.stretches.map(({ lines }) => {
      // Where a line starts or stops, as many of the others as possible keep their numbers.
      const offers = lines
        .flatMap(({ route }, place) => (numbers.get(route) ?? NaN) - place)
        .filter(isFinite);
      const votes = new Map<number, number>();
      for (const offer of offers) votes.set(offer, (votes.get(offer) ?? 0) + 1);
      const first = offers.length === 0 ? 0 : greatestBy(offers, (offer) => votes.get(offer) ?? 0);
      lines.forEach(({ route }, place) => numbers.set(route, first + place));
      return first;
    });
    const least = firsts.reduce((a, b) => Math.min(a, b));
    this.firsts = firsts.map((first) => first - least);
  }

  at(point: Point): number {
    const local = this.plan.axes.local(point);
    const u = local[0];
    const v = local[1];
    let low = 0;
    let high = this.stretches.length - 1;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (u > this.stretches[middle].along[1]) low = middle + 1;
      else high = middle;
    }
    const { along, lines } = this.stretches[low];
    const part = (u - along[0]) / (along[1] - along[0]);
    let next = 0;
    for (; next < lines.length; next++) {
      const { side } = lines[next];
      if (side[0] + part * (side[1] - side[0]) > v) break;
    }
    return this.firsts[low] + next;
  }

  /** In plan. */
  outlines(): { band: number; outline: Loops }[] {
    const ribbons = new Ribbons<number>();
    this.stretches.forEach(({ along, lines, below, above }, index) => {
      const sides = [below, ...lines.map(({ side }) => side), above];
      for (let place = 0; place <= lines.length; place++)
        ribbons.add(this.firsts[index] + place, along, sides[place], sides[place + 1]);
    });
    return ribbons
      .keys()
      .map((band) => ({ band, outline: this.plan.axes.planLoops(ribbons.polygons(band)) }));
  }
}

export function baysOf(bands: Record<Axis, Bands>, slab: Loops): Bay[] {
  const rows = bands.y
    .outlines()
    .flatMap(({ band, outline }) =>
      partsOf(intersectionOf(outline, slab)).map((part) => ({ band, outline: part })),
    );
  const index = new BoxIndex(rows.map(({ outline }) => boundsOf(outline.flat())));
  return bands.x.outlines().flatMap(({ band, outline }) =>
    index
      .meeting(boundsOf(outline.flat()))
      .sort((a, b) => a - b)
      .flatMap((row) =>
        partsOf(intersectionOf(rows[row].outline, outline)).map((part) => ({
          band: { x: band, y: rows[row].band },
          outline: part,
        })),
      ),
  );
}
