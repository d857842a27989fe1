import {
  type Cage,
  type ColumnBase,
  type CutLayout,
  type Detailer,
  dowelSet,
  unmarked,
  verticalsOf,
} from '@loadpath/detailing';
import { rotated } from '@loadpath/geometry';
import type { MatFigures } from './mat-design';

/** A column, a wall or a core where it meets the foundation. */
export interface Foot {
  cage: Cage;
  base: ColumnBase;
  /** Of its x axis from X, in radians. */
  angle: number;
}

/** The foundation's bars, with a dowel under each bar of the members on it. */
export function foundationLayouts(mat: MatFigures, feet: readonly Foot[], detailer: Detailer): CutLayout[] {
  const dowels = feet.flatMap(({ cage, base, angle }) =>
    verticalsOf(cage, detailer).map(({ places, ...verticals }) =>
      dowelSet({ ...verticals, places: places.map((place) => rotated(place, angle)) }, base, detailer),
    ),
  );
  return unmarked(mat, detailer).map((layout, index) => ({
    ...layout,
    sets: [...layout.sets.filter(({ layer }) => layer !== 'dowel'), ...(index === 0 ? dowels : [])],
  }));
}
