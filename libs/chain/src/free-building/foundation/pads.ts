import type { FreeFoundationSpec } from '@loadpath/contracts/building';
import type { CaseLoad, ColumnResult, SimpleSection } from '@loadpath/contracts/column';
import { centredBox, type Point, rectangleOf, rotated, shifted } from '@loadpath/geometry';
import type { Length } from '@loadpath/units';
import { cross, range } from 'd3-array';
import { leastSides, loadsUnder } from '../../building/footing-size';
import { foundationLoads } from '../../building/foundation-loads';
import { type Sizes, sum } from '../../measures';
import type { Building } from '../context';
import type { Column, Pier } from '../members';

/** A column, a wall or a core of the lowest storey. */
export interface Base {
  member: Column | Pier;
  /** A column's. */
  section?: SimpleSection;
  reinforcement?: ColumnResult['reinforcement'];
  /** In its own axes. */
  loads: Record<string, CaseLoad>;
  /** Of the box about its centroid that holds it. */
  sizes: Sizes;
}

/** A footing or a pile cap, centred on its member and turned with it. */
export interface Pad {
  base: Base;
  name: string;
  sides: Sizes;
  /** The piles along its x and its y. */
  rows?: [number, number];
}

type Pile = NonNullable<FreeFoundationSpec['pile']>;

const MOST_ROWS = 30;

export function padOutline({ base: { member }, sides }: Pad): Point[] {
  return rectangleOf(centredBox([0, 0], sides.x, sides.y)).map((corner) =>
    shifted(rotated(corner, member.angle), ...member.at),
  );
}

/** A column's footing is square. A wall's or a core's reaches equally far past it all round. */
export function footingUnder(
  base: Base,
  spec: FreeFoundationSpec,
  building: Building,
  longestBay: Length,
): Pad {
  const { member, sizes } = base;
  const side = Math.max(sizes.x, sizes.y);
  const { soil = { ks: 0 } } = spec;
  const held = {
    loads: foundationLoads(base),
    sizes: member.kind === 'column' ? { x: side, y: side } : sizes,
    longestBay,
  };
  return { base, name: `Footing ${labelOf(member)}`, sides: leastSides(held, { ...spec, soil }, building) };
}

/** The fewest piles, in at least two rows each way, that a rigid cap keeps within their capacities. */
export function capUnder(base: Base, pile: Pile, spec: FreeFoundationSpec, building: Building): Pad {
  const { spacing, edge } = pile;
  const [alongX, alongY] = [base.sizes.x, base.sizes.y].map((size) =>
    Math.min(MOST_ROWS, Math.max(2, 1 + Math.ceil((size - edge) / spacing - 1e-9))),
  );
  const options = cross(range(alongX, MOST_ROWS + 1), range(alongY, MOST_ROWS + 1))
    .filter(([x, y]) => Math.abs(x - alongX - (y - alongY)) <= 1)
    .sort(([a, b], [c, d]) => a * b - c * d)
    .map((rows): Pad => {
      const [x, y] = rows.map((count) => (count - 1) * spacing + 2 * edge);
      return { base, name: `Cap ${labelOf(base.member)}`, sides: { x, y }, rows };
    });
  return options.find((cap) => isWithinCapacity(cap, pile, spec, building)) ?? options[options.length - 1];
}

function isWithinCapacity(
  { base, sides, rows = [2, 2] }: Pad,
  pile: Pile,
  spec: FreeFoundationSpec,
  building: Building,
): boolean {
  const count = rows[0] * rows[1];
  // The sum of the piles' squared distances from an axis, over the distance of the farthest.
  const [leverX, leverY] = rows.map((along) => (count * (along + 1) * pile.spacing) / 6);
  return loadsUnder(foundationLoads(base), sides.x * sides.y, spec, building).every(({ type, loads }) => {
    const [N, Mx, My] = (['N', 'Mx', 'My'] as const).map((key) => sum(loads, (load) => load[key]));
    const swing = Math.abs(My) / leverX + Math.abs(Mx) / leverY;
    const [push = Infinity, pull = Infinity] =
      type === 'service'
        ? [pile.capacity, pile.tensionCapacity]
        : [pile.factoredResistance, pile.factoredTensionResistance];
    return N / count + swing <= push && swing - N / count <= (pile.tension ? pull : 0);
  });
}

/** A wall may have a column's name. */
function labelOf({ kind, name, storey }: Column | Pier): string {
  return kind === 'pier' && storey.columns.some((column) => column.name === name) ? `wall ${name}` : name;
}
