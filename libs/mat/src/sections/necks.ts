import { zoneOfCell } from '@loadpath/fem';
import type { Station, Stretch, Sweep } from '@loadpath/fields';
import { orientation, type Point } from '@loadpath/geometry';
import { sum } from 'd3-array';
import type { Mat } from '../model/mat';

/** A section where an opening or a notch narrows the mat. */
export interface Neck extends Station {
  /** The mat is much wider on both sides of it, so that no section nearby stands for it. */
  isThroat: boolean;
}

/** A section that keeps more than this of the width one thickness away is no neck. */
const MOST_SHARE = 0.9;
const THROAT_SHARE = 0.75;

const widthOf = (runs: readonly Stretch[]): number => sum(runs, ({ from, to }) => to - from);
const overlap = (a: Stretch, b: Stretch): boolean => a.from < b.to && a.to > b.from;

/** The sections at the re-entrant corners of some pieces of the mat, where those are narrower than the mat beside them. */
export function necksOf(mat: Mat, sweep: Sweep, parts: ReadonlySet<number>): Neck[] {
  if (parts.size === 0) return [];
  const { mesh } = mat;
  const corners = mat.outline.flatMap((loop) =>
    loop.filter(
      (corner, index) =>
        orientation(loop.at(index - 1) ?? corner, corner, loop[(index + 1) % loop.length]) < 0,
    ),
  );
  const partOf = (cell: number): number => mat.parts.ofNode[mesh.cornerNode(cell, 0)];
  const neckAt = (corner: Point, side: number): Neck[] => {
    const cells = mesh.elementsAt(corner);
    if (cells.length === 0 || !parts.has(partOf(cells[0]))) return [];
    const [along] = sweep.heading.coordinates(corner);
    const thickness = Math.max(...cells.map((cell) => zoneOfCell(mat, cell).thickness));
    const [behind, here, ahead] = [-thickness, 0, thickness].map((offset) => {
      const position = along + side * offset;
      return position <= sweep.start || position >= sweep.end
        ? []
        : sweep.runsAt(sweep.placeAt(position, side)).filter(({ cell }) => partOf(cell) === partOf(cells[0]));
    });
    return behind.flatMap((run) => {
      const left = here.filter((other) => overlap(run, other));
      if (left.length === 0 || widthOf(left) >= MOST_SHARE * widthOf([run])) return [];
      const wider = Math.min(widthOf([run]), widthOf(ahead.filter((other) => overlap(run, other))));
      const isThroat = widthOf(left) < THROAT_SHARE * wider;
      return { ...sweep.placeAt(along, side), from: left[0].from, to: left[left.length - 1].to, isThroat };
    });
  };
  return corners.flatMap((corner) => [-1, 1].flatMap((side) => neckAt(corner, side)));
}
