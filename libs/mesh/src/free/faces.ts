import { edgeKey, type Graph } from './graph';
import type { FreePlan } from './plan';

/** The part of a plan that exactly these areas cover. It need not be in one piece. */
interface Face {
  covering: readonly number[];
  zone: number;
}

/** The faces of a drawing, as they are found. The first lies outside it. */
export class Faces {
  readonly list: Face[] = [{ covering: [], zone: -1 }];
  private readonly known = new Map([['', 0]]);
  /** By edge: the areas that it bounds. */
  private readonly bounded: number[][];

  constructor(
    { edges, paths }: Graph,
    private readonly plan: FreePlan,
  ) {
    const bounded = new Map(edges.map(([a, b]): [number, number[]] => [edgeKey(a, b), []]));
    paths.slice(0, plan.areas.length).forEach((path, area) => {
      for (let step = 1; step < path.length; step++)
        bounded.get(edgeKey(path[step - 1], path[step]))?.push(area);
    });
    this.bounded = [...bounded.values()];
  }

  /** Crossing an area's edge enters or leaves that area. */
  readonly across = (face: number, edge: number): number => {
    const { list, known } = this;
    const inside = new Set(list[face].covering);
    for (const area of this.bounded[edge]) if (!inside.delete(area)) inside.add(area);
    const covering = [...inside].sort((a, b) => a - b);
    const found = known.get(covering.join()) ?? list.push({ covering, zone: this.plan.zoneOf(covering) }) - 1;
    known.set(covering.join(), found);
    return found;
  };

  readonly isMeshed = (face: number): boolean => this.list[face].zone >= 0;
}
