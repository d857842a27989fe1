import type { AreaPerLength, Length, Stress } from '@loadpath/units';
import type { Derived, Worked } from '../derivation';
import type { LoadType } from '../loads/load-cases';
import type { Concrete, Steel } from '../materials';
import type { Worksheet } from '../worksheet';

/** What the strength of a critical section depends on. */
export interface PunchingSection {
  /** Average effective depth. */
  depth: Length;
  perimeter: Length;
  /** The loaded area's long side over its short side. */
  aspect: number;
  position: 'interior' | 'edge' | 'corner';
  /** A footing or a mat that bears on soil. A pile cap does not. */
  onSoil: boolean;
  concrete: Concrete;
}

export type ShearReinforcementType = 'studs' | 'stirrups';

/** The limits on a connection with shear reinforcement. Stresses are design values. */
export interface ReinforcedPunching {
  /** The concrete's share at d/2 from the support. */
  concreteStress: Stress;
  /** The most that the reinforced section can take. */
  greatestStress: Stress;
  /** What the concrete alone takes at d/2 beyond the last line of reinforcement. */
  outerStress: Stress;
  /** The least share that the reinforcement must be able to take. */
  leastSteelStress: Stress;
  /** The reinforcement takes Av × this / (b0 s). */
  steelStress: Stress;
  /** From the support's face to the first line, in effective depths. */
  firstLine: number;
  /** Between the lines of reinforcement, under this factored stress. */
  greatestSpacing(stress: Stress): Length;
  /** From the support's face to the last line. */
  leastReach: Length;
  /** The least effective depth and overall thickness in which it can be anchored. */
  leastDepth: Length;
  leastThickness: Length;
  clause: string;
  /** Puts their inputs on a sheet, and gives the expressions for the stresses above. */
  working(sheet: Worksheet): Record<'concrete' | 'greatest' | 'outer' | 'steel', string>;
}

/** The least flexural steel at a support where the punching stress is high. */
export interface LeastPunchingSteel {
  /** `directStress` is the punching stress without its moments: vuv, on a sheet. */
  area(directStress: Stress, section: PunchingSection, steel: Steel, sheet?: Worksheet): AreaPerLength;
  /** It is needed within this many slab thicknesses of the support's faces. */
  reach: number;
  clause: string;
}

/** The rule for a slab and a column that sway with the building, but are not meant to resist an earthquake. */
export interface DriftRule {
  /** The factors of the gravity load that acts with the earthquake. */
  gravity: Partial<Record<LoadType, number>>;
  /** Whether the model's combinations with an earthquake count too. */
  takesEarthquakeCombinations: boolean;
  /** The drift ratio that needs no shear reinforcement. `shearRatio`, VR on a sheet, is the direct stress over the concrete's strength. */
  allowed(shearRatio: number): Worked<number>;
  /** The strength that the direct stress calls for at this drift. The limit on a reinforced section applies to it. */
  neededStrength(directStress: Stress, drift: number): Stress;
  /** Past that drift, the design stress that the reinforcement must take. `concreteStress` is the concrete's share beside it. */
  steelStress(joint: { concrete: Concrete; neededStrength: Stress; concreteStress: Stress }): Stress;
  /** From the column's face to the last line of that reinforcement. */
  reach(slab: { thickness: Length; depth: Length }): Length;
  /** The drift ratio that no reinforcement permits, in an edition that has one. */
  greatest?: number;
  clause: string;
}

export interface TwoWayShearProvisions {
  /** The design stress that the concrete takes without shear reinforcement. */
  strength(section: PunchingSection): Derived<Stress>;
  reinforced(type: ShearReinforcementType, section: PunchingSection, steel: Steel): ReinforcedPunching;
  /** In an edition that asks for it. */
  leastSteel?: LeastPunchingSteel;
  /** In an edition that has one. */
  drift?: DriftRule;
  /** The yield strength of headed studs whose grade is not given. */
  studYield: Stress;
  /** An opening, and the edge of a suspended slab, count within this many slab thicknesses of the support. */
  openingReach: number;
  /** Whether an opening in a column strip counts at any distance. */
  countsOpeningsInStrips: boolean;
  /** In an edition that counts an open section only this many effective depths into an overhang. */
  countedOverhang?: { depths: number; clause: string };
  /** Whether stresses allow for Jxy, or are taken about the centroidal axes as if those were principal. */
  usesProductOfInertia: boolean;
}
