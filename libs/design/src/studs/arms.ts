import type { Bounds, Point } from '@loadpath/geometry';
import {
  type Connection,
  type CriticalSection,
  halfSizes,
  type SectionCheck,
  type Side,
  SIDES,
} from '@loadpath/punching';
import type { Length } from '@loadpath/units';
import { sum } from 'd3-array';

/** The arms of the cross: for each face of the support, the studs or legs on one peripheral line. */
export type Arms = ReadonlyMap<Side, number>;

/** In diameters, centre to centre. The head of a stud is a little over three. */
const CLOSEST_ROWS = 4;

/**
 * Each face starts with a leg at each end, and others no more than 2d apart. Every arm then gains the same number,
 * until each section has the legs that it needs.
 */
export function armsFor(
  checks: readonly SectionCheck[],
  legsNeeded: (check: SectionCheck) => number,
  { support, depth }: Connection,
): Arms {
  const [halfX, halfY] = halfSizes(support);
  const fewest = new Map(
    SIDES.filter((side) => checks.some(({ section }) => !section.open.includes(side))).map((side) => {
      const face = 2 * (side === 'left' || side === 'right' ? halfY : halfX);
      return [side, 1 + Math.ceil(face / (2 * depth) - 1e-9)];
    }),
  );
  const extras = checks.map((check) => {
    const missing = legsNeeded(check) - legsAcross(check.section, fewest);
    return Math.ceil(missing / (SIDES.length - new Set(check.section.open).size) - 1e-9);
  });
  return new Map([...fewest].map(([side, legs]) => [side, legs + Math.max(0, ...extras)]));
}

/** An arm on a section's open side does not cross it. */
export function legsAcross({ open }: CriticalSection, arms: Arms): number {
  return sum(arms, ([side, legs]) => (open.includes(side) ? 0 : legs));
}

/** `widths` are those that the rows may take up, along x and along y. */
export function rowsFit(arms: Arms, widths: readonly Length[], diameter: Length): boolean {
  return [...arms].every(
    ([side, legs]) =>
      widths[side === 'left' || side === 'right' ? 1 : 0] / (legs - 1) >= CLOSEST_ROWS * diameter,
  );
}

/** `across` runs from 0 to 1 over `rows`, and `out` is the distance from the face. */
export function pointOnArm(
  { minX, minY, maxX, maxY }: Bounds,
  rows: Bounds,
  side: Side,
  across: number,
  out: Length,
): Point {
  const [x, y] = [rows.minX + across * (rows.maxX - rows.minX), rows.minY + across * (rows.maxY - rows.minY)];
  const points: Record<Side, Point> = {
    left: [minX - out, y],
    right: [maxX + out, y],
    bottom: [x, minY - out],
    top: [x, maxY + out],
  };
  return points[side];
}
