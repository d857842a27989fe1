import type { AreaPerLength, Force, Length, Stress } from '@loadpath/units';
import type { Derived } from '../derivation';
import type { Concrete, Steel } from '../materials';
import type { Worksheet } from '../worksheet';

export interface ShearSection {
  /** A `footing` bears on soil; a pile cap counts as a `slab`. A `joist` is a rib that meets the code's limits. */
  member: 'beam' | 'column' | 'slab' | 'joist' | 'footing';
  width: Length;
  /** Effective depth. */
  depth: Length;
  height: Length;
  /** Tension steel over width times depth. */
  steelRatio: number;
  concrete: Concrete;
  /** The longitudinal steel. */
  steel: Steel;
  /** Factored axial force over the gross area; compression is positive. */
  axialStress?: Stress;
  /** In a footing, from the column's face to the point of no shear. */
  shearSpan?: Length;
}

/** Every strength is a design strength: φ or the material factors are in it. */
export interface OneWayShearProvisions {
  concreteStrength(section: ShearSection, hasMinimumStirrups: boolean): Derived<Force>;
  /** The most that the section can take, however many stirrups it has. */
  greatestStrength(section: ShearSection): Derived<Force>;
  /** What each unit of Av/s adds. */
  stirrupStrength(section: ShearSection, stirrups: Steel): number;
  /** Puts the inputs of that strength on a sheet that has Av and s, and gives its equation. */
  stirrupEquation(section: ShearSection, stirrups: Steel, sheet: Worksheet): string;
  /** How the code writes the shares of the concrete and the stirrups, and their sum. Its limit adds ",max". */
  symbols: Record<'concrete' | 'stirrups' | 'together', string>;
  needsMinimumStirrups(shear: Force, section: ShearSection): boolean;
  /** Av/s. */
  minimumStirrups(section: ShearSection, stirrups: Steel): AreaPerLength;
  greatestSpacing(shear: Force, section: ShearSection): Length;
  /** Across a beam, between the legs of its stirrups, in an edition that limits it. */
  greatestLegSpacing?(shear: Force, section: ShearSection): Length;
  /** From the support's face to the critical section: d, or dv. */
  shearDepth(section: Pick<ShearSection, 'depth' | 'height'> & Partial<Pick<ShearSection, 'member'>>): Length;
}
