import type { Detailed } from '@loadpath/contracts';
import { baseOn, type CutLayout, Detailer, scheduleOf, unmarked, weightOf } from '@loadpath/detailing';
import { resolveSteel } from '@loadpath/provisions';
import { type Force, greatestBy } from '@loadpath/units';
import { type Foot, foundationLayouts } from '../building/foundation-bars';
import type { MatFigures } from '../building/mat-design';
import type { DesignedColumn } from './columns';
import type { Building } from './context';
import type { FloorDesign } from './floors';
import { columnFootprint } from './members';
import { cageOf, type Upright, uprightLayouts } from './upright-bars';
import { checkWallDowels } from './wall-dowels';
import type { DesignedPier } from './walls';

export type SteelByPart = Record<'floors' | 'columns' | 'walls' | 'foundation', Force>;

export interface Designs {
  floors: (FloorDesign & { name: string })[];
  columns: (DesignedColumn & { mark: string })[];
  piers: (DesignedPier & { mark: string })[];
  mat?: MatFigures;
}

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
    foundation: mat
      ? foundationLayouts(mat, feet, detailer).map((layout) => withTrueFootprints(layout, designs.columns))
      : [],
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

/** The foundation's model squares a turned column, but its plan sets the column out. Its supports begin with them. */
function withTrueFootprints(layout: CutLayout, columns: readonly DesignedColumn[]): CutLayout {
  const lowest = columns.filter(({ column }) => column.storey.number === 1);
  const supports = layout.supports.map((support, index) => {
    const own = lowest.at(index);
    return own?.column.angle
      ? { ...support, outline: columnFootprint(own.column, own.internal.section) }
      : support;
  });
  return { ...layout, supports };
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
