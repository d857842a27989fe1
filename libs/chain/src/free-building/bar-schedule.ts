import { type Detailed, inInternalUnits } from '@loadpath/contracts';
import { columnResultSchema } from '@loadpath/contracts/column';
import {
  baseOn,
  type Cage,
  type CutLayout,
  Detailer,
  scheduleOf,
  type StackedMember,
  stackLayouts,
  unmarked,
  weightOf,
} from '@loadpath/detailing';
import { type Point, rotated, shifted } from '@loadpath/geometry';
import { resolveConcrete, resolveSteel } from '@loadpath/provisions';
import { type Force, greatestBy } from '@loadpath/units';
import { type Foot, foundationLayouts } from '../building/foundation-bars';
import type { MatFigures } from '../building/mat-design';
import type { ColumnDesign } from '../derived';
import { wallSteelOf } from '../wall-steel';
import type { DesignedColumn } from './columns';
import type { Building } from './context';
import type { FloorDesign } from './floors';
import { type Column, degrees, inAxesOf, type Pier } from './members';
import { DRAWING_TOLERANCE } from './plan';
import { checkWallDowels } from './wall-dowels';
import type { DesignedPier } from './walls';

export type SteelByPart = Record<'floors' | 'columns' | 'walls' | 'foundation', Force>;

export interface Designs {
  floors: (FloorDesign & { name: string })[];
  columns: (DesignedColumn & { mark: string })[];
  piers: (DesignedPier & { mark: string })[];
  mat?: MatFigures;
}

type Upright = ColumnDesign & { mark: string; member: Column | Pier };

const wallSchema = columnResultSchema.pick({ wall: true });

/** One schedule for the floors, the columns, the walls and the foundation. */
export function scheduleBars(
  building: Building,
  designs: Designs,
): { schedule: Detailed; steel: SteelByPart } {
  const { model } = building;
  const detailer = new Detailer(model, resolveSteel(model.steel, model));
  const columns = designs.columns.map((design): Upright => ({ ...design, member: design.column }));
  const piers = designs.piers.map((design): Upright => ({ ...design, member: design.pier }));
  const { mat } = designs;
  const feet = [...columns, ...piers].flatMap((design) =>
    mat && design.member.storey.number === 1 ? footOf(design, mat, building, detailer) : [],
  );
  for (const design of designs.piers.filter(({ pier }) => pier.storey.number === 1))
    if (mat)
      checkWallDowels(
        design,
        footOf({ ...design, member: design.pier }, mat, building, detailer),
        building,
        detailer,
      );
  const parts: Record<keyof SteelByPart, CutLayout[]> = {
    foundation: mat ? foundationLayouts(mat, feet, detailer) : [],
    columns: uprightLayouts(columns, building, detailer),
    walls: uprightLayouts(piers, building, detailer),
    floors: designs.floors.flatMap(({ name, storeys, internal }) =>
      unmarked(internal, detailer).map((layout) => ({
        ...layout,
        name: layout.member === 'slab' ? name : `${layout.name}, ${name}`,
        repeat: layout.repeat * storeys.length,
        storeys: storeys.map(({ number }) => number),
      })),
    ),
  };
  if (
    building.storeys
      .slice(1)
      .some(({ columns: own, walls }) => [...own, ...walls].some(({ below }) => !below))
  )
    detailer.notes.add(
      'Starter bars for columns and walls that begin above the ground are not scheduled. Match their vertical bars.',
    );
  const [floors, columnSteel, walls, foundation] = [
    parts.floors,
    parts.columns,
    parts.walls,
    parts.foundation,
  ].map((layouts) => weightOf(layouts));
  return {
    schedule: scheduleOf(Object.values(parts).flat(), detailer),
    steel: { floors, columns: columnSteel, walls, foundation },
  };
}

function cageOf({ member, internal }: Upright, { model }: Building): Cage {
  const { outline: section, reinforcement, ties } = internal;
  const { concrete } = (member.kind === 'column' ? member : member.walls[0]).spec;
  return { section, reinforcement, ties, concrete: resolveConcrete(concrete, model) };
}

function uprightLayouts(designs: readonly Upright[], building: Building, detailer: Detailer): CutLayout[] {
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

function footOf(design: Upright, mat: MatFigures, building: Building, detailer: Detailer): Foot {
  const { member } = design;
  // A core's centroid may be over another part of the foundation than its walls are. The thinnest of those counts.
  const bases = (member.kind === 'column' ? [member] : member.walls).map(({ at }) =>
    baseOn(mat.plan.zones, member.name, at, detailer),
  );
  const base = { ...greatestBy(bases, ({ embedment }) => -embedment), at: member.at };
  return { cage: cageOf(design, building), base, angle: member.angle };
}
