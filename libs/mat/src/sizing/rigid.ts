import type { Combination, LoadCases } from '@loadpath/contracts';
import { isTransient, type MatModel, reliefOf, SAFETY_FACTORS } from '@loadpath/contracts/mat';
import { SELF_WEIGHT_CASE, SURCHARGE_CASE } from '@loadpath/fem';
import { resolveConcrete } from '@loadpath/provisions';
import { sum } from 'd3-array';
import { resolveSoil, withOverburden } from '../model/ground';
import type { Family, Site } from './sites';
import type { Size } from './sizes';

export interface Loading {
  loadCases: LoadCases;
  combinations: readonly Combination[];
}

/** A footing that bends can press a little less at its edges than a rigid one, so only this much of a moment counts. */
const SHARE_OF_MOMENT = 0.9;

/** A quick test, by the statics of a rigid footing, that rules out the sizes which the soil cannot hold. */
export function rigidTest(
  model: MatModel,
  { loadCases, combinations }: Loading,
  { spec, path }: Family,
  { loads, centre }: Site,
): (size: Size) => boolean {
  const soil = resolveSoil(model, spec.soil, [...path, 'soil']);
  if (!soil) return () => true;
  const density = model.selfWeight ? resolveConcrete(model.concrete, model).density : 0;
  // Under a moment about one axis, this much of the width is in contact when the resultant is so far from the centre.
  const farthest = 1 / 2 - (model.uplift?.minContactRatio ?? 0.5) / 3;
  const sums = combinations.map(({ type, factors }) => {
    const factorOf = (name: string): number => (Object.hasOwn(factors, name) ? factors[name] : 0);
    const total = (of: (load: Site['loads'][number]) => number | undefined): number =>
      sum(loads, (load) => factorOf(load.case) * (of(load) ?? 0));
    const { allowable = Infinity, factoredResistance = Infinity, transientIncrease = 1 } = soil;
    return {
      limit:
        type === 'service'
          ? allowable * (isTransient({ factors }, loadCases.list) ? transientIncrease : 1)
          : factoredResistance,
      sliding: type === 'service' ? (model.stability?.sliding ?? SAFETY_FACTORS.sliding) : 1,
      dead: factorOf(SELF_WEIGHT_CASE),
      live: factorOf(SURCHARGE_CASE),
      force: -total(({ Pz }) => Pz),
      towardX: total(({ My = 0, Pz = 0, at }) => My - Pz * (at[0] - centre[0])),
      towardY: total(({ Mx = 0, Pz = 0, at }) => -Mx - Pz * (at[1] - centre[1])),
      alongX: total(({ Px }) => Px),
      alongY: total(({ Py }) => Py),
    };
  });
  return ({ width, length, thickness }) => {
    const area = width * length;
    const { overburden = 0, surcharge = 0, friction } = withOverburden(soil, thickness);
    return sums.every(({ limit, sliding, dead, live, force, towardX, towardY, alongX, alongY }) => {
      const down = force + area * (dead * (density * thickness + overburden) + live * surcharge);
      const x = (SHARE_OF_MOMENT * Math.abs(towardX + alongX * thickness)) / width;
      const y = (SHARE_OF_MOMENT * Math.abs(towardY + alongY * thickness)) / length;
      return (
        Math.max(x, y) <= farthest * down &&
        (down + 6 * (x + y)) / area - reliefOf(soil) <= limit &&
        (!friction || friction * down >= sliding * Math.hypot(alongX, alongY))
      );
    });
  };
}
