import { inInternalUnits } from '@loadpath/contracts';
import { columnResultSchema } from '@loadpath/contracts/column';
import {
  type Cage,
  type CutLayout,
  type Detailer,
  type StackedMember,
  stackLayouts,
} from '@loadpath/detailing';
import { type Point, rotated, shifted } from '@loadpath/geometry';
import { resolveConcrete } from '@loadpath/provisions';
import type { ColumnDesign } from '../derived';
import { wallSteelOf } from '../wall-steel';
import type { Building } from './context';
import { type Column, degrees, inAxesOf, type Pier } from './members';
import { DRAWING_TOLERANCE } from './plan';

export type Upright = ColumnDesign & { mark: string; member: Column | Pier };

const wallSchema = columnResultSchema.pick({ wall: true });

export function cageOf({ member, internal }: Upright, { model }: Building): Cage {
  const { outline: section, reinforcement, ties } = internal;
  const { concrete } = (member.kind === 'column' ? member : member.walls[0]).spec;
  return { section, reinforcement, ties, concrete: resolveConcrete(concrete, model) };
}

export function uprightLayouts(
  designs: readonly Upright[],
  building: Building,
  detailer: Detailer,
): CutLayout[] {
  const stacked = new Map(
    designs.map((design): [Column | Pier, StackedMember] => {
      const { member, mark, model, result, internal } = design;
      const { reinforcement, ties } = internal;
      const steel: StackedMember['steel'] = () => {
        const { wall } = inInternalUnits(wallSchema, { wall: result.wall }, model.units);
        return { cage: cageOf(design, building), wall: wall && wallSteelOf(model, wall) };
      };
      // Members of one mark may still differ in their cover or their crossties.
      const variant = [
        reinforcement.pattern,
        reinforcement.bars[0].x,
        ties.legsX,
        ties.legsY,
        JSON.stringify(result.wall?.ties),
      ].join();
      return [
        member,
        {
          name: member.name,
          storey: member.storey.number,
          height: member.storey.height,
          mark,
          variant,
          steel,
        },
      ];
    }),
  );
  for (const [member, own] of stacked) {
    const above = member.kind === 'column' ? member.above : pierAbove(member, building);
    const upper = above && stacked.get(above);
    if (!upper) continue;
    const [offset, turn] = [inAxesOf(member, above.at), above.angle - member.angle];
    const isInLine = Math.hypot(...offset) <= DRAWING_TOLERANCE && Math.abs(Math.sin(turn)) < 1e-3;
    own.above = isInLine ? upper : moved(upper, offset, turn);
    if (!isInLine) own.variant += ` ${offset.map(Math.round).join()} ${degrees(turn)}`;
  }
  return stackLayouts([...stacked.values()], detailer);
}

/** A member in the axes of the one that it stands on, whose bars cannot run on into it unless the two coincide. */
function moved(member: StackedMember, offset: Point, turn: number): StackedMember {
  const placed = (point: Point): Point => shifted(rotated(point, turn), ...offset);
  return {
    ...member,
    steel() {
      const { section, reinforcement, ...cage } = member.steel().cage;
      const solids = section.solids.map((solid) => solid.map(placed));
      const openings = section.openings.map((opening) => opening.map(placed));
      const bars = reinforcement.bars.map((bar) => {
        const [x, y] = placed([bar.x, bar.y]);
        return { ...bar, x, y };
      });
      return {
        cage: {
          ...cage,
          section: { ...section, solids, openings },
          reinforcement: { ...reinforcement, bars },
        },
      };
    },
  };
}

function pierAbove({ storey, walls }: Pier, { storeys }: Building): Pier | undefined {
  return storeys
    .at(storey.number)
    ?.piers.find((upper) => upper.walls.some(({ below }) => below && walls.includes(below)));
}
