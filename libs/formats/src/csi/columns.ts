import type { SimpleSection } from '@loadpath/contracts/column';
import { boxAround, BoxIndex, type Point } from '@loadpath/geometry';
import type { Length } from '@loadpath/units';
import { groups, min, sort } from 'd3-array';
import { quoted, unreadable } from '../source';
import type { Conversion } from './conversion';
import type { Ledger } from './ledger';
import { isUpright } from './space';
import { type Frame, inPlan } from './structure';

/** Columns this near in plan are one. */
const SAME_PLACE: Length = 25;

export interface ColumnPiece extends Frame {
  /** Of its top. */
  at: Point;
  bottom: Length;
  top: Length;
}

/** The upright frames, by their places in plan. */
export function columnLinesOf(frames: readonly Frame[]): ColumnPiece[][] {
  const pieces = frames
    .filter(({ ends }) => isUpright(ends))
    .map((frame): ColumnPiece => {
      const [foot, head] = sort(frame.ends, (end) => end[2]);
      return { ...frame, ends: [foot, head], at: inPlan(head), bottom: foot[2], top: head[2] };
    });
  const index = new BoxIndex(pieces.map(({ at }) => boxAround([at], 0)));
  return groups(pieces, ({ at }) => min(index.meeting(boxAround([at], SAME_PLACE)))).map(([, line]) => line);
}

/** Its section, with a quarter turn taken out of its angle. */
export function footprintOf(
  frame: Frame,
  conversion: Conversion,
): { section: SimpleSection; angle?: number } {
  return turned(shapeOf(frame, conversion), frame.angle);
}

/** Its width lies along local 2. */
export function shapeOf({ section }: Frame, { given, ledger }: Conversion): SimpleSection {
  const shape = section.shape ?? given.columnSize;
  if (!shape)
    throw unreadable(
      `gives no size for the column section ${quoted(section.name)}. Set the option "column size"`,
    );
  if (!section.isExact || !section.material.isConcrete)
    ledger.change(
      'Sections that are not plain concrete rectangles or circles are taken as such, so their design does not hold',
      section.name,
    );
  return shape;
}

export function turned(shape: SimpleSection, degrees: number): { section: SimpleSection; angle?: number } {
  if (shape.shape === 'circle') return { section: shape };
  const quarters = Math.round(degrees / 90);
  const angle = Math.round((degrees - 90 * quarters) * 1e3) / 1e3;
  const section = quarters % 2 === 0 ? shape : { ...shape, width: shape.depth, depth: shape.width };
  return angle === 0 ? { section } : { section, angle };
}

export function leastSideOf(section: SimpleSection): Length {
  return section.shape === 'circle' ? section.diameter : Math.min(section.width, section.depth);
}

export function describeSection(section: SimpleSection, ledger: Ledger): string {
  const size = (side: Length): string => ledger.show(side, 'size');
  return section.shape === 'circle'
    ? `${size(section.diameter)} round`
    : `${size(section.width)} by ${size(section.depth)}`;
}
