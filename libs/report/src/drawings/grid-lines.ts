import type { BarLayout } from '@loadpath/contracts';
import { boundsOf, centreOf, extentOf } from '@loadpath/geometry';
import { tidied } from '@loadpath/units';
import { groups, rollups } from 'd3-array';
import type { Grid, GridLine } from '../description/subject';
import { wallFaceOf } from './outlines';

type Support = BarLayout['supports'][number];

/** A name that reads as the crossing of two lines: B2, B-2 or B/2. */
const CROSSING = /^([A-Z]{1,2})[-/ ]?(\d{1,2})$/i;
/** Lines that are nearer than this share of the plan would crowd their bubbles and dimensions. */
const CLOSEST = 1 / 20;

/**
 * The grid that the columns' names spell out, or else lines through the supports. Those are GA and G1 where a column's
 * name, such as C1, could be taken for a crossing that it does not stand on.
 */
export function gridThrough(supports: readonly Support[]): Grid {
  const columns = supports.filter(({ outline }) => !wallFaceOf(outline));
  const named = gridNamedBy(columns);
  if (named) return named;
  const prefix = columns.some(({ name }) => CROSSING.test(name)) ? 'G' : '';
  return {
    x: linesAlong(supports, 0, (index) => prefix + lettersOf(index)),
    y: linesAlong(supports, 1, (index) => `${prefix}${index + 1}`),
  };
}

const placeOf = ({ outline }: Support, axis: number): number => tidied(centreOf(boundsOf(outline))[axis]);

function gridNamedBy(columns: readonly Support[]): Grid | undefined {
  const crossings = columns.flatMap((column) => {
    const parts = CROSSING.exec(column.name.toUpperCase());
    return parts ? { column, labels: parts.slice(1) } : [];
  });
  /** A label must stand for one line, and a line have one label. */
  const linesOf = (part: number, axis: number): GridLine[] | undefined => {
    const lines = groups(
      crossings.map(({ column, labels }) => ({ name: labels[part], at: placeOf(column, axis) })),
      ({ name, at }) => `${name} ${at}`,
    ).map(([, [line]]) => line);
    const counts = (['name', 'at'] as const).map((key) => new Set(lines.map((line) => line[key])).size);
    const isGrid = lines.length > 1 && counts.every((count) => count === lines.length);
    return isGrid ? lines.sort((a, b) => a.at - b.at) : undefined;
  };
  for (const alongX of [0, 1]) {
    const [x, y] = [linesOf(alongX, 0), linesOf(1 - alongX, 1)];
    if (x && y) return { x, y };
  }
  return undefined;
}

/** Those with most supports are laid first. A support that is too near a line stays off the grid. */
function linesAlong(
  supports: readonly Support[],
  axis: 0 | 1,
  nameOf: (index: number) => string,
): GridLine[] {
  const places = supports.flatMap((support) => {
    // A wall gives a line only along itself.
    const face = wallFaceOf(support.outline);
    const isAcross = face && Math.abs(face[1][axis] - face[0][axis]) > 1e-6;
    return isAcross ? [] : [placeOf(support, axis)];
  });
  if (places.length === 0) return [];
  const closest = CLOSEST * extentOf(boundsOf(supports.flatMap(({ outline }) => outline)));
  const counted = rollups(
    places,
    ({ length }) => length,
    (at) => at,
  ).sort((a, b) => b[1] - a[1] || a[0] - b[0]);
  const kept: number[] = [];
  for (const [at] of counted) if (kept.every((other) => Math.abs(at - other) > closest)) kept.push(at);
  return kept.sort((a, b) => a - b).map((at, index) => ({ name: nameOf(index), at }));
}

/** I and O would be read as digits. */
const LETTERS = 'ABCDEFGHJKLMNPQRSTUVWXYZ';

function lettersOf(index: number): string {
  const rounds = Math.floor(index / LETTERS.length);
  return (rounds > 0 ? lettersOf(rounds - 1) : '') + LETTERS[index % LETTERS.length];
}
