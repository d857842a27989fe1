import type { Face } from '@loadpath/contracts/mat';
import { middleOf, rangesInside } from '@loadpath/geometry';
import { effectiveDepth } from '@loadpath/plan';
import type { PlanBars } from '@loadpath/plan/bars';
import type { Length } from '@loadpath/units';
import { least } from 'd3-array';
import type { Mat } from '../model/mat';
import type { BarSection } from './sections';

/** Where the bottom bars of a thickening end. */
export interface Step {
  /** From the section, along its bars. */
  room: Length;
  /** The effective depth of the thinner part, over the section's own. */
  depthRatio: number;
}

/** The nearest step up in the underside. The top is level, so its bars have none. */
export function stepBeside(
  { band: { direction }, along, range, zone }: BarSection,
  face: Face,
  { mat, bars }: { mat: Mat; bars: PlanBars },
): Step | undefined {
  if (face === 'top') return undefined;
  const own = mat.zones[zone];
  const steps = mat.zones.flatMap((other, index): Step[] => {
    if (other.thickness >= own.thickness) return [];
    const depthRatio = effectiveDepth(other, face, direction) / effectiveDepth(own, face, direction);
    return rangesInside(bars.axes[direction].localLoops(mat.zoneOutlines[index]), 1, middleOf(range)).map(
      ([from, to]) => ({ room: Math.max(0, from - along, along - to), depthRatio }),
    );
  });
  return least(steps, ({ room }) => room);
}
