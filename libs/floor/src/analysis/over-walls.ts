import { boundsOf, type Point } from '@loadpath/geometry';
import type { Length } from '@loadpath/units';
import { min } from 'd3-array';
import { rangesInside, StripAxes } from '../layout/axes';
import type { Floor } from '../model/floor';

/** A wall that is nearer than this share of the typical span bounds a cell of a core, not a span. */
const SHORTEST_SPAN = 0.5;

/** Whether some wall has a span on each side that reaches another wall, with no column in it. */
export function isContinuousOverWalls({ walls, columns, slab }: Floor, typicalSpan: Length): boolean {
  const bearing = walls.filter(({ below }) => below);
  if (bearing.length < 3) return false;
  return bearing.some((wall) => {
    const [from, to] = wall.ends;
    const axes = new StripAxes(Math.atan2(to[1] - from[1], to[0] - from[0]) - Math.PI / 2, 'x');
    const { minX: centre, minY, maxY } = boundsOf(wall.ends.map(axes.local));
    const level = (minY + maxY) / 2;
    const faces = bearing.flatMap((other) =>
      other === wall ? [] : rangesInside([other.footprint.map(axes.local)], 1, level).flat(),
    );
    const abreast = columns
      .flatMap(({ at, below }): Point[] => (below ? [axes.local(at)] : []))
      .filter(([, across]) => Math.abs(across - level) < SHORTEST_SPAN * typicalSpan);
    return [-1, 1].every((side) => {
      const nearest = (positions: number[]): Length =>
        min(positions, (along) =>
          side * (along - centre) > wall.thickness ? Math.abs(along - centre) : undefined,
        ) ?? Infinity;
      const span = nearest(faces);
      return (
        span > SHORTEST_SPAN * typicalSpan &&
        span < nearest(abreast.map(([along]) => along)) &&
        slab.zoneAt(axes.plan([centre + (side * span) / 2, level])) !== undefined
      );
    });
  });
}
