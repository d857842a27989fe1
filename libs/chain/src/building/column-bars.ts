import {
  baseOn,
  type Cage,
  type CutLayout,
  type Detailer,
  type StackedMember,
  stackLayouts,
} from '@loadpath/detailing';
import { resolveConcrete } from '@loadpath/provisions';
import type { DesignedColumn } from './columns';
import type { Building } from './context';
import type { Foot } from './foundation-bars';
import type { MatFigures } from './mat-design';

function cageOf({ column, internal }: DesignedColumn, { specOf, model }: Building): Cage {
  const { outline: section, reinforcement, ties } = internal;
  return { section, reinforcement, ties, concrete: resolveConcrete(specOf(column).concrete, model) };
}

export function columnLayouts(
  designs: readonly DesignedColumn[],
  marks: readonly string[],
  building: Building,
  detailer: Detailer,
): CutLayout[] {
  const members = designs.map((design, index): StackedMember => {
    const { column, internal } = design;
    const { reinforcement, ties } = internal;
    return {
      name: column.name,
      storey: column.storey.number,
      mark: marks[index],
      // Columns of one mark may still differ in their cover or their crossties.
      variant: [reinforcement.pattern, reinforcement.tie.path[0], ties.legsX, ties.legsY].join(),
      height: column.storey.floor.height,
      steel: () => ({ cage: cageOf(design, building) }),
    };
  });
  designs.forEach(
    ({ column }, index) => (members[index].above = column.above && members[column.above.index]),
  );
  return stackLayouts(members, detailer);
}

export function feetOn(
  mat: MatFigures,
  designs: readonly DesignedColumn[],
  building: Building,
  detailer: Detailer,
): Foot[] {
  return designs
    .filter(({ column }) => !column.below)
    .map((design) => {
      const { name, lines } = design.column;
      const base = baseOn(mat.plan.zones, name, [lines.x.at, lines.y.at], detailer);
      return { cage: cageOf(design, building), base, angle: 0 };
    });
}
