import { formatNumber, INCH, KSI, MPA, type Stress, type UnitSystem } from '@loadpath/units';
import { type AciRoots, aciRoots } from '../root-strength';
import { aciSizeEffect, sizeEffectWorking } from '../size-effect';
import { rootWorking, type Worksheet, yieldWorking } from '../worksheet';
import { aciDrift } from './drift';
import { leastMultiple, leastMultipleWorking, type Multiples } from './least-multiple';
import { aciLeastSteel } from './least-steel';
import { leastStudYield } from './studs';
import type { DriftRule, LeastPunchingSteel, PunchingSection, TwoWayShearProvisions } from './types';

interface AciRules {
  roots: AciRoots;
  phi: number;
  sizeEffect?(section: PunchingSection): number;
  leastSteel?: LeastPunchingSteel;
  drift?: DriftRule;
  /** In an edition with no rules for studs, they count as stirrups. */
  coversStuds: boolean;
  openingReach: number;
  countsOpeningsInStrips: boolean;
  clauses: { strength: string; reinforced: string };
}

export function aci95(units: UnitSystem): AciRules {
  return {
    roots: aciRoots(units, 'twelfths'),
    phi: 0.85,
    coversStuds: false,
    openingReach: 10,
    countsOpeningsInStrips: true,
    clauses: { strength: '11.12.2.1', reinforced: '11.12.3' },
  };
}

export function aci02(units: UnitSystem): AciRules {
  return { ...aci95(units), phi: 0.75 };
}

export function aci05(units: UnitSystem): AciRules {
  const [earlier, roots] = [aci02(units), aciRoots(units, 'decimals')];
  return { ...earlier, roots, drift: aciDrift(roots, earlier.phi, '21.11.5') };
}

export function aci08(units: UnitSystem): AciRules {
  const earlier = aci05(units);
  return {
    ...earlier,
    drift: aciDrift(earlier.roots, earlier.phi, '21.13.6'),
    coversStuds: true,
    clauses: { strength: '11.11.2.1', reinforced: '11.11' },
  };
}

export function aci14(units: UnitSystem): AciRules {
  const earlier = aci08(units);
  return {
    ...earlier,
    drift: aciDrift(earlier.roots, earlier.phi, '18.14.5'),
    clauses: { strength: '22.6.5.2', reinforced: '22.6.6' },
  };
}

/** Footings and mats on soil have no size effect: 13.2.6.2. */
export function aci19(units: UnitSystem): AciRules {
  const earlier = aci14(units);
  return {
    ...earlier,
    drift: earlier.drift && { ...earlier.drift, takesEarthquakeCombinations: true },
    leastSteel: aciLeastSteel(units),
    openingReach: 4,
    countsOpeningsInStrips: false,
    sizeEffect: ({ depth, onSoil }) => (onSoil ? 1 : aciSizeEffect(depth, units)),
  };
}

export function aciTwoWayShear(rules: AciRules): TwoWayShearProvisions {
  const { roots, phi, clauses, openingReach, countsOpeningsInStrips } = rules;
  const us = roots.units === 'us';
  const one = roots.constant(1, 0.083);
  const multiples: Multiples = {
    shape: [roots.constant(2, 0.17), roots.constant(4, 0.34)],
    perimeter: 2 * one,
    alpha: { interior: 40 * one, edge: 30 * one, corner: 20 * one },
    cap: roots.constant(4, 0.33),
  };
  const sizeOf = (section: PunchingSection): number => rules.sizeEffect?.(section) ?? 1;
  const concreteUnit = (section: PunchingSection): Stress =>
    phi * sizeOf(section) * section.concrete.lambda * roots.limited(section.concrete.fc);
  /** Gives the symbols of `concreteUnit`. */
  function unitWorking(sheet: Worksheet, section: PunchingSection): string {
    const { concrete, depth, onSoil } = section;
    rootWorking(sheet, concrete, roots.limited(concrete.fc)).factor('φ', phi, 'in shear');
    if (rules.sizeEffect)
      sizeEffectWorking(sheet.given('d', depth, 'size', 'effective depth'), depth, onSoil);
    return `φ ${rules.sizeEffect ? 'λs ' : ''}λ √f′c`;
  }

  return {
    openingReach,
    countsOpeningsInStrips,
    leastSteel: rules.leastSteel,
    drift: rules.drift,
    usesProductOfInertia: true,
    studYield: leastStudYield(roots.units),
    strength(section) {
      const multiple = leastMultiple(multiples, section);
      const value = multiple * concreteUnit(section);
      return {
        value,
        clause: clauses.strength,
        working(sheet) {
          const unit = unitWorking(leastMultipleWorking(sheet, multiples, section), section);
          sheet.derive(`φvc = k ${unit}`, value, 'shearStress');
        },
      };
    },
    reinforced(type, section, steel) {
      const studs = type === 'studs' && rules.coversStuds;
      const root = phi * roots.limited(section.concrete.fc);
      const [two, six] = [roots.constant(2, 0.17), roots.constant(6, 0.5)];
      const share = studs ? Math.min(roots.constant(3, 0.25), leastMultiple(multiples, section)) : two;
      const [greatest, fyt] = [
        studs ? roots.constant(8, 0.66) : six,
        Math.min(steel.fy, us ? 60 * KSI : 420 * MPA),
      ];
      return {
        concreteStress: share * concreteUnit(section),
        greatestStress: greatest * root,
        outerStress: two * concreteUnit(section),
        leastSteelStress: studs ? two * root : 0,
        steelStress: phi * fyt,
        greatestSpacing: (stress) => (studs && stress <= six * root ? 0.75 : 0.5) * section.depth,
        firstLine: 0.4,
        leastReach: 0,
        leastDepth: studs ? 0 : us ? 6 * INCH : 150,
        leastThickness: 0,
        clause: clauses.reinforced,
        working(sheet) {
          const unit = unitWorking(yieldWorking(sheet, 'fyt', steel, fyt), section);
          const [concrete, outer] = [share, two].map((multiple) => `${formatNumber(multiple)} ${unit}`);
          return { concrete, outer, greatest: `${formatNumber(greatest)} φ √f′c`, steel: 'φ fyt' };
        },
      };
    },
  };
}
