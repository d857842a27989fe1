import { type Length, MPA, type Stress } from '@loadpath/units';
import { csaLimitedRoot } from '../root-strength';
import { rootWorking, type Worksheet, yieldWorking } from '../worksheet';
import { csaDrift } from './drift';
import { leastMultiple, leastMultipleWorking, type Multiples } from './least-multiple';
import { leastStudYield } from './studs';
import type { DriftRule, PunchingSection, ShearReinforcementType, TwoWayShearProvisions } from './types';

interface CsaRules {
  /** The multiple of λ φc √f'c that a long perimeter tends to; the cap is twice this. */
  base: number;
  root(fc: Stress): Stress;
  sizeEffect(depth: Length): number;
  /** The multiples for the concrete's share, for the greatest stress, and up to which lines may be 0.75 d apart. */
  reinforced: Record<ShearReinforcementType, { share: number; greatest: number; wideSpacing: number }>;
  usesProductOfInertia: boolean;
  countedOverhang?: TwoWayShearProvisions['countedOverhang'];
  drift?: DriftRule;
  clauses: { strength: string; reinforced: string };
}

export const CSA_94: CsaRules = {
  base: 0.2,
  root: Math.sqrt,
  sizeEffect: () => 1,
  reinforced: {
    studs: { share: 0.3, greatest: 0.8, wideSpacing: 0.6 },
    stirrups: { share: 0.2, greatest: 0.6, wideSpacing: 0 },
  },
  usesProductOfInertia: true,
  clauses: { strength: '13.4.4', reinforced: '13.4' },
};

export const CSA_04: CsaRules = {
  base: 0.19,
  root: csaLimitedRoot,
  /** 13.3.4.3. */
  sizeEffect: (depth) => Math.min(1, 1300 / (1000 + depth)),
  reinforced: {
    studs: { share: 0.28, greatest: 0.75, wideSpacing: 0.56 },
    stirrups: { share: 0.19, greatest: 0.55, wideSpacing: 0 },
  },
  usesProductOfInertia: false,
  countedOverhang: { depths: 1, clause: '13.3.3.3' },
  drift: csaDrift('21.12.3'),
  clauses: { strength: '13.3.4', reinforced: '13.3.7' },
};

export const CSA_14: CsaRules = { ...CSA_04, drift: csaDrift('21.11.4') };

export function csaTwoWayShear(rules: CsaRules): TwoWayShearProvisions {
  const { base, clauses, usesProductOfInertia, countedOverhang } = rules;
  const multiples: Multiples = {
    shape: [base, 2 * base],
    perimeter: base,
    alpha: { interior: 4, edge: 3, corner: 2 },
    cap: 2 * base,
  };
  const unitOf = ({ concrete }: PunchingSection): Stress =>
    concrete.phi * concrete.lambda * rules.root(concrete.fc);
  const rootOn = (sheet: Worksheet, { concrete }: PunchingSection): Worksheet =>
    rootWorking(sheet, concrete, rules.root(concrete.fc), 'si');
  const sizeTerm = ({ depth }: PunchingSection): string =>
    rules.sizeEffect(depth) < 1 ? ' × 1300 mm / (1000 mm + d)' : '';

  return {
    openingReach: 10,
    countsOpeningsInStrips: true,
    usesProductOfInertia,
    countedOverhang,
    drift: rules.drift,
    studYield: leastStudYield('si'),
    strength(section) {
      const [multiple, size] = [leastMultiple(multiples, section), rules.sizeEffect(section.depth)];
      const value = multiple * size * unitOf(section);
      return {
        value,
        clause: clauses.strength,
        working(sheet) {
          rootOn(leastMultipleWorking(sheet, multiples, section), section);
          sheet.derive(`vc = k λ φc √f′c${sizeTerm(section)}`, value, 'shearStress');
        },
      };
    },
    reinforced(type, section, steel) {
      const { share, greatest, wideSpacing } = rules.reinforced[type];
      const [unit, fyt] = [unitOf(section), Math.min(steel.fy, 500 * MPA)];
      return {
        concreteStress: share * unit,
        greatestStress: greatest * unit,
        outerStress: base * unit * rules.sizeEffect(section.depth),
        leastSteelStress: 0,
        steelStress: steel.phi * fyt,
        greatestSpacing: (stress) => (stress <= wideSpacing * unit ? 0.75 : 0.5) * section.depth,
        firstLine: type === 'stirrups' ? 0.25 : 0.4,
        leastReach: 2 * section.depth,
        leastDepth: 0,
        leastThickness: type === 'stirrups' ? 300 : 0,
        clause: clauses.reinforced,
        working(sheet) {
          sheet.given('d', section.depth, 'size', 'effective depth');
          yieldWorking(rootOn(sheet, section), 'fyt', steel, fyt).factor('φs', steel.phi, 'on steel');
          const [concrete, most, outer] = [share, greatest, base].map((multiple) => `${multiple} λ φc √f′c`);
          return { concrete, greatest: most, outer: outer + sizeTerm(section), steel: 'φs fyt' };
        },
      };
    },
  };
}
