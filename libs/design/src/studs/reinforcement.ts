import type {
  Derived,
  ReinforcedPunching,
  ShearReinforcementType,
  Steel,
  TwoWayShearProvisions,
} from '@loadpath/provisions';
import type { CriticalSection, PunchingConditions, PunchingLoad } from '@loadpath/punching';
import type { Area, Length, Stress } from '@loadpath/units';

/** The studs or stirrups that a connection may have, and the slab that holds them. */
export interface ShearReinforcement {
  type: ShearReinforcementType;
  /** One stud, or one leg of a stirrup. */
  bar: { name: string; diameter: Length; area: Area };
  steel: Steel;
  /** Spacings are rounded down to a multiple of this. */
  spacingStep: Length;
  /** The slab's overall thickness at the support. */
  thickness: Length;
  /** How far from the support's faces the last line may be, such as halfway to the next support. */
  greatestExtent: Length;
  /** What the rows of an arm may take up, along x and along y. Left out, it is the support's whole face. */
  armWidths?: readonly Length[];
  conditions: PunchingConditions;
  /** What is needed whatever the loads, as for drift: the strength, the part of it that the steel takes, and the extent. */
  least?: {
    strength: Stress;
    steelStress(section: CriticalSection, concreteStress: Stress): Stress;
    extent: Length;
  };
  /** What crosses a section beyond the last line. Left out, it is all that crosses the inner section. */
  outerLoads?(section: CriticalSection): readonly PunchingLoad[];
}

/** Studs of no stated grade are not made of the bars' steel, so they take no more than the least grade of a stud. */
export function defaultStudSteel(bars: Steel, { studYield }: TwoWayShearProvisions): Steel {
  return { ...bars, fy: Math.min(bars.fy, studYield) };
}

export function limitsOn(
  section: CriticalSection,
  { type, steel, conditions: { concrete, onSoil, provisions } }: ShearReinforcement,
): ReinforcedPunching {
  return provisions.reinforced(type, { ...section, concrete, onSoil }, steel);
}

/** The strength of a section that is crossed by `legs` studs or legs on each line. */
export function reinforcedCapacity(
  section: CriticalSection,
  legs: number,
  spacing: Length,
  reinforcement: ShearReinforcement,
): Derived<Stress> {
  const { perimeter } = section;
  const { bar, type } = reinforcement;
  const limits = limitsOn(section, reinforcement);
  const steelShare = (legs * bar.area * limits.steelStress) / (perimeter * spacing);
  const value = Math.min(limits.greatestStress, limits.concreteStress + steelShare);
  return {
    value,
    clause: limits.clause,
    working(sheet) {
      const { concrete, steel, greatest } = limits.working(sheet);
      sheet
        .derive(
          `vc,r = ${concrete}`,
          limits.concreteStress,
          'shearStress',
          `the concrete's share beside ${type}`,
        )
        .factor('n', legs, `${bar.name} ${type === 'studs' ? 'studs' : 'legs'} on each line`)
        .given('Ab', bar.area, 'area', 'of each')
        .given('s', spacing, 'size', 'between the lines')
        .derive(`vs = n Ab ${steel} / (b0 s)`, steelShare, 'shearStress')
        .derive(`vr = min(vc,r + vs, ${greatest})`, value, 'shearStress');
    },
  };
}
