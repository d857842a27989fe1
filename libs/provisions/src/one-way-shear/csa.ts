import { type Force, type Length, MPA, type Stress } from '@loadpath/units';
import type { Derived, Worked } from '../derivation';
import type { Steel } from '../materials';
import { csaLimitedRoot } from '../root-strength';
import { givenConcrete, givenSteel, rootWorking, type Worksheet, yieldWorking } from '../worksheet';
import type { OneWayShearProvisions, ShearSection } from './types';
import { webWorking } from './web';

const usableYield = ({ fy }: Steel): Stress => Math.min(fy, 500 * MPA);

/** The simplified methods do not cover axial tension, so the concrete is then given no share. */
const inTension = ({ axialStress = 0 }: ShearSection): boolean => axialStress < 0;

/** The working of β also gives the depth, as `depthSymbol`. */
function concreteShare(
  section: ShearSection,
  beta: Worked<number>,
  root: Stress,
  [depthSymbol, depth]: [string, Length],
  clause: string,
): Derived<Force> {
  const { phi, lambda } = section.concrete;
  const share = inTension(section) ? 0 : beta.value;
  const value = phi * lambda * share * root * section.width * depth;
  return {
    value,
    clause,
    working(sheet) {
      beta.working(rootWorking(webWorking(sheet, section), section.concrete, root, 'si'));
      if (inTension(section)) sheet.factor('β', 0, 'the simplified method does not cover axial tension');
      sheet.derive(`Vc = φc λ β √f′c bw ${depthSymbol}`, value, 'force');
    },
  };
}

function givenStirrupSteel(sheet: Worksheet, stirrups: Steel): Worksheet {
  return yieldWorking(sheet, 'fyt', stirrups, usableYield(stirrups)).factor('φs', stirrups.phi, 'on steel');
}

function spacingLimit(shear: Force, section: ShearSection, depth: Length, halvedAbove: number): Length {
  const { phi, lambda, fc } = section.concrete;
  const spacing = Math.min(600, 0.7 * depth);
  return shear > halvedAbove * lambda * phi * fc * section.width * depth ? spacing / 2 : spacing;
}

/** The simplified method of CSA A23.3-94, 11.3. */
export function csa94OneWayShear(): OneWayShearProvisions {
  function concreteStrength(section: ShearSection, hasMinimumStirrups: boolean): Derived<Force> {
    const { depth, concrete } = section;
    const isWhole = hasMinimumStirrups || depth <= 300;
    const value = isWhole ? 0.2 : Math.max(0.1, 260 / (1000 + depth));
    const working = (sheet: Worksheet): Worksheet =>
      isWhole
        ? sheet.factor('β', value, hasMinimumStirrups ? 'with the minimum stirrups' : 'd is at most 300 mm')
        : sheet.derive('β = max(0.1, 260 mm / (1000 mm + d))', value, 'number');
    return concreteShare(section, { value, working }, Math.sqrt(concrete.fc), ['d', depth], '11.3.5');
  }
  return {
    concreteStrength,
    greatestStrength(section) {
      const { concrete, width, depth } = section;
      const share = concreteStrength(section, true);
      const stirrups = 0.8 * concrete.lambda * concrete.phi * Math.sqrt(concrete.fc) * width * depth;
      return {
        value: share.value + stirrups,
        clause: '11.3.4',
        working(sheet) {
          share.working(sheet);
          sheet.derive('Vr,max = Vc + 0.8 λ φc √f′c bw d', share.value + stirrups, 'force');
        },
      };
    },
    /** 11.3.7. */
    stirrupStrength: ({ depth }, stirrups) => stirrups.phi * usableYield(stirrups) * depth,
    stirrupEquation(_, stirrups, sheet) {
      givenStirrupSteel(sheet, stirrups);
      return 'Vs = φs Av fyt d / s';
    },
    symbols: { concrete: 'Vc', stirrups: 'Vs', together: 'Vr' },
    needsMinimumStirrups(shear, section) {
      const exempt = section.member === 'beam' ? section.height <= 250 : section.member !== 'column';
      return !exempt && shear > concreteStrength(section, true).value / 2;
    },
    /** 11.2.8.4. */
    minimumStirrups: ({ width, concrete }, stirrups) =>
      (0.06 * Math.sqrt(concrete.fc) * width) / usableYield(stirrups),
    /** 11.2.11. */
    greatestSpacing: (shear, section) => spacingLimit(shear, section, section.depth, 0.1),
    shearDepth: ({ depth }) => depth,
  };
}

type Depths = Pick<ShearSection, 'depth' | 'height'> & Partial<Pick<ShearSection, 'member'>>;

/** 0.72 h stands for bars near the face. In a wall with one curtain it would be a lever arm greater than d. */
const hasCentralBars = ({ member, depth, height }: Depths): boolean =>
  member === 'column' && 0.72 * height > depth;

/** Nor is it more than d in a slab whose bars lie far from the face. */
const hasDeepBars = ({ member, depth, height }: Depths): boolean =>
  member === 'slab' && 0.72 * height > depth;

function shearDepth(section: Depths): Length {
  const { depth, height } = section;
  if (hasCentralBars(section)) return 0.9 * depth;
  return hasDeepBars(section) ? depth : Math.max(0.9 * depth, 0.72 * height);
}

function shearDepthWorking(sheet: Worksheet, section: ShearSection): Worksheet {
  const [web, value] = [webWorking(sheet, section), shearDepth(section)];
  const note = 'since 0.72 h is more than d';
  if (hasCentralBars(section)) return web.derive('dv = 0.9 d', value, 'size', note);
  if (hasDeepBars(section)) return web.derive('dv = d', value, 'size', note);
  return web.derive('dv = max(0.9 d, 0.72 h)', value, 'size');
}

/** The longitudinal strain behind the simplified method, which is written for steel of up to 400 MPa. */
const SIMPLIFIED_STRAIN = 0.00085;

interface SimplifiedMethod {
  /** A footing is stubby within this many times dv. */
  stubbyFooting: number;
  /** Whether 11.3.6.3 has its own β for steel above 400 MPa. */
  coversStrongSteel?: boolean;
}

/**
 * β and θ. Past the simplified method's range (fy over 400 MPa, f'c over 60 MPa) they are reduced as the
 * general method would: the strain grows with fy, and the aggregate counts for nothing from 70 MPa.
 */
function betaAndTheta(
  section: ShearSection,
  hasMinimumStirrups: boolean,
  { stubbyFooting, coversStrongSteel }: SimplifiedMethod,
): Worked<number> & { theta: number } {
  const { member, height, shearSpan = Infinity, concrete, steel } = section;
  const special = {
    slab: height <= 350,
    footing: height <= 350 || shearSpan < stubbyFooting * shearDepth(section),
    beam: height <= 250,
    joist: true,
    column: false,
  };
  if (inTension(section))
    return { value: 0, theta: 45, working: (sheet) => shearDepthWorking(sheet, section) };
  if (special[member]) {
    const reason =
      member === 'joist'
        ? 'in joists'
        : member === 'footing' && height > 350
          ? 'in a short footing'
          : `in a thin ${member}`;
    return {
      value: 0.21,
      theta: 42,
      working: (sheet) => shearDepthWorking(sheet, section).factor('β', 0.21, reason),
    };
  }

  const strain = SIMPLIFIED_STRAIN * Math.max(1, steel.fy / 400);
  const aggregate = 20 * Math.max(0, Math.min(1, (70 - concrete.fc) / 10));
  const crackSpacing = (35 * shearDepth(section)) / (15 + aggregate);
  const beta = hasMinimumStirrups ? 0.18 : 230 / (1000 + crackSpacing);
  const reduced = (beta * (1 + 1500 * SIMPLIFIED_STRAIN)) / (1 + 1500 * strain);
  // The source for this form is a later edition's, so it only ever lowers β.
  const byGrade =
    coversStrongSteel && steel.fy > 400 * MPA
      ? (hasMinimumStirrups ? 0.4 : 520 / (1000 + crackSpacing)) / (1 + steel.fy / 320)
      : Infinity;
  const value = Math.min(reduced, byGrade);
  function working(sheet: Worksheet): void {
    givenSteel(shearDepthWorking(sheet, section), steel);
    if (!hasMinimumStirrups)
      sheet
        .given('ag', aggregate, 'size', 'size of the aggregate that counts')
        .derive('sze = 35 mm dv / (15 mm + ag)', crackSpacing, 'size');
    const [usual, note] = hasMinimumStirrups
      ? ['0.18', 'with the minimum stirrups']
      : ['230 mm / (1000 mm + sze)', 'without the minimum stirrups'];
    const graded = hasMinimumStirrups ? '0.4' : '520 mm / (1000 mm + sze)';
    if (byGrade < reduced) sheet.derive(`β = ${graded} / (1 + fy / 320 MPa)`, value, 'number', note);
    else if (strain > SIMPLIFIED_STRAIN)
      sheet
        .derive(`εx = ${SIMPLIFIED_STRAIN} fy / 400 MPa`, strain, 'number')
        .derive(`β = ${usual} × (1 + 1500 × ${SIMPLIFIED_STRAIN}) / (1 + 1500 εx)`, value, 'number', note);
    else if (hasMinimumStirrups) sheet.factor('β', value, note);
    else sheet.derive(`β = ${usual}`, value, 'number', note);
  }
  return { value, theta: 35 + 7000 * (strain - SIMPLIFIED_STRAIN), working };
}

/** The simplified method of CSA A23.3-04, 11.3. */
export function csa04OneWayShear(method: SimplifiedMethod): OneWayShearProvisions {
  function concreteStrength(section: ShearSection, hasMinimumStirrups: boolean): Derived<Force> {
    const beta = betaAndTheta(section, hasMinimumStirrups, method);
    return concreteShare(
      section,
      beta,
      csaLimitedRoot(section.concrete.fc),
      ['dv', shearDepth(section)],
      '11.3.4',
    );
  }
  return {
    ...csa94OneWayShear(),
    concreteStrength,
    greatestStrength(section) {
      const { concrete, width } = section;
      const value = 0.25 * concrete.phi * concrete.fc * width * shearDepth(section);
      return {
        value,
        clause: '11.3.3',
        working: (sheet) =>
          givenConcrete(shearDepthWorking(sheet, section), concrete).derive(
            'Vr,max = 0.25 φc f′c bw dv',
            value,
            'force',
          ),
      };
    },
    stirrupStrength(section, stirrups) {
      const { theta } = betaAndTheta(section, true, method);
      return (stirrups.phi * usableYield(stirrups) * shearDepth(section)) / Math.tan((theta * Math.PI) / 180);
    },
    stirrupEquation(section, stirrups, sheet) {
      const { theta } = betaAndTheta(section, true, method);
      givenStirrupSteel(sheet, stirrups).given(
        'θ',
        (theta * Math.PI) / 180,
        'angle',
        'of the struts, as goes with β',
      );
      return 'Vs = φs Av fyt dv cot(θ) / s';
    },
    needsMinimumStirrups: (shear, section) =>
      (section.member === 'beam' && section.height > 750) || shear > concreteStrength(section, false).value,
    greatestSpacing: (shear, section) => spacingLimit(shear, section, shearDepth(section), 0.125),
    shearDepth,
  };
}
