import type { Detailed } from '@loadpath/contracts';
import type { MatResult } from '@loadpath/contracts/mat';
import { type CutLayout, Detailer, scheduleOf, weightOf } from '@loadpath/detailing';
import { resolveSteel } from '@loadpath/provisions';
import type { Force } from '@loadpath/units';
import { columnLayouts, feetOn } from './column-bars';
import type { DesignedColumn } from './columns';
import type { Building } from './context';
import { floorLayouts } from './floor-bars';
import { foundationLayouts } from './foundation-bars';
import type { Floors } from './frames';
import type { MatFigures } from './mat-design';

export type SteelByPart = Record<'floors' | 'columns' | 'foundation', Force>;

/** One schedule for the floors, the columns and the foundation. `marks` are those of the columns, in their order. */
export function scheduleBars(
  building: Building,
  floors: Floors,
  designs: readonly DesignedColumn[],
  marks: readonly string[],
  mat: MatFigures | undefined,
): { schedule: Detailed; steel: SteelByPart } {
  const { model } = building;
  const detailer = new Detailer(model, resolveSteel(model.steel, model));
  const parts: Record<keyof SteelByPart, CutLayout[]> = {
    foundation: mat ? foundationLayouts(mat, feetOn(mat, designs, building, detailer), detailer) : [],
    columns: columnLayouts(designs, marks, building, detailer),
    floors: floorLayouts(floors, designs, detailer),
  };
  return {
    schedule: scheduleOf(Object.values(parts).flat(), detailer),
    steel: {
      floors: weightOf(parts.floors),
      columns: weightOf(parts.columns),
      foundation: weightOf(parts.foundation),
    },
  };
}

/** The foundation's bars are in the building's schedule, under other marks and with other dowels. */
export function withoutOwnMarks(
  { barSchedule, barLayouts, barNotes, ...foundation }: MatResult,
  steel: MatResult['quantities']['steel'],
): MatResult {
  return { ...foundation, quantities: { ...foundation.quantities, steel } };
}
