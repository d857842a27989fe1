import type { SupportResult } from '@loadpath/contracts/slab';
import { integrityBars } from '@loadpath/design';
import type { Force } from '@loadpath/units';
import type { Context } from '../context';
import type { Member } from '../floor/types';
import { resultantOf } from '../frame/statics';
import { checkIntegrity } from '../given/connections';
import { type BarRun, runOf } from './bar-runs';
import type { StripDesign } from './flexure';
import type { Connection } from './transfer';

function tributaryWeight({ loads, tip }: Member): Force {
  return loads.reduce((sum, load) => sum + (load.selfWeight ? resultantOf(load) : 0), 0) / (tip ? 1 : 2);
}

/** The integrity steel at a column that no longitudinal beam reaches, or that has a span with none. */
export function designIntegrity(
  { joint: { support, sides }, punching }: Connection,
  bottom: StripDesign | undefined,
  serviceShear: Force,
  context: Context,
): { integrity?: SupportResult['integrity']; bars: BarRun[] } {
  const members = [sides.left, sides.right];
  const isHeldByBeams = members.some(({ beam }) => beam) && members.every(({ beam, tip }) => beam ?? tip);
  if (!bottom || isHeldByBeams) return { bars: [] };
  const { bar, developmentLength } = bottom;
  const selfWeight = tributaryWeight(sides.left) + tributaryWeight(sides.right);
  const faces = Math.max(1, 4 - punching.section.open.length);
  const { required, count, isExtra } = integrityBars(bar, { serviceShear, selfWeight, faces }, context);
  if (context.given)
    checkIntegrity(
      context.given,
      { support, sides },
      { required, isExtra, stripWidth: bottom.section.width },
      context,
    );
  const reach = support.c1 / 2 + 2 * developmentLength;
  return {
    integrity: { required, count, size: bar.name },
    bars: runOf(bottom, {
      role: 'integrity',
      support: support.index,
      count: isExtra && !context.given ? count : 0,
      from: support.x - reach,
      to: support.x + reach,
    }),
  };
}
