import type { Check as RecordedCheck } from '@loadpath/contracts';
import type { Derived, ReinforcedPunching, ShearReinforcementType } from '@loadpath/provisions';
import {
  type Connection,
  type CriticalSection,
  criticalSections,
  halfSizes,
  type PunchingLoad,
  punchingStress,
  type PunchingStress,
  type SectionCheck,
  stressWorking,
} from '@loadpath/punching';
import { greatestBy, type Length, type Show, type Stress } from '@loadpath/units';
import { greatest, sum } from 'd3-array';
import { type Arms, armsFor, legsAcross, rowsFit } from './arms';
import { limitsOn, reinforcedCapacity, type ShearReinforcement } from './reinforcement';

/** The stress and the strength at d/2 beyond the last line. */
interface OuterSection {
  outerStress: Stress;
  outerCapacity: Stress;
}

interface LoadedOuterSection extends OuterSection {
  section: CriticalSection;
  worst?: PunchingStress;
}

interface StudLayout extends OuterSection {
  type: ShearReinforcementType;
  size: string;
  fy: Stress;
  /** On each peripheral line. */
  legs: number;
  lines: number;
  firstSpacing: Length;
  spacing: Length;
  /** From the support's faces to the last line. */
  extent: Length;
  /** The strength of the governing section without the reinforcement. */
  concreteCapacity: Stress;
}

export interface ReinforcedConnection<Check extends SectionCheck> {
  /** Of the sections that fail without reinforcement, the one with the highest ratio once it has it. */
  check: Check;
  capacity: Derived<Stress>;
  layout: StudLayout;
  arms: Arms;
  /** The section beyond the last line that has the highest ratio. */
  outerSection: CriticalSection;
  outerCheck: Omit<RecordedCheck, 'code' | 'place'>;
}

/** Why reinforcement cannot make the connection pass, as a sentence. */
export interface Unreinforceable {
  reason(show: Show): string;
}

/** A stirrup needs this many of its diameters of depth to be anchored. */
const STIRRUP_ANCHORAGE = 16;
const MOST_LINES = 60;

/**
 * Lays out studs or stirrups in a cross, for the checks that `checkConnection` gave. It returns undefined where the
 * concrete alone is enough and no `least` is asked for.
 */
export function reinforceConnection<Check extends SectionCheck>(
  connection: Connection,
  checks: readonly Check[],
  reinforcement: ShearReinforcement,
): ReinforcedConnection<Check> | Unreinforceable | undefined {
  const { type, bar, steel, spacingStep, greatestExtent, least } = reinforcement;
  const { depth } = connection;
  const failing = checks.filter(({ ratio }) => ratio > 1 || least);
  if (failing.length === 0) return undefined;
  const mostStressed = greatestBy(checks, ({ stress }) => stress);
  const limits = limitsOn(mostStressed.section, reinforcement);
  const leastBySteel = (section: CriticalSection): Stress =>
    least?.steelStress(section, limitsOn(section, reinforcement).concreteStress) ?? 0;
  const obstacle = brokenLimit(
    Math.max(mostStressed.stress, least?.strength ?? 0),
    depth,
    limits,
    reinforcement,
  );
  if (obstacle) return obstacle;

  const roundDown = (length: Length): Length => Math.floor(length / spacingStep + 1e-9) * spacingStep;
  const spacing = roundDown(
    (limits.greatestSpacing(mostStressed.stress) * depth) / mostStressed.section.depth,
  );
  const firstSpacing = roundDown(limits.firstLine * depth);
  const legsNeeded = ({ section, stress }: SectionCheck): number => {
    const bySteel = Math.max(
      stress - limitsOn(section, reinforcement).concreteStress,
      limits.leastSteelStress,
      leastBySteel(section),
    );
    return (bySteel * section.perimeter * spacing) / (bar.area * limits.steelStress);
  };
  const arms = armsFor(failing, legsNeeded, connection);
  const { armWidths = halfSizes(connection.support).map((half) => 2 * half) } = reinforcement;
  if (!rowsFit(arms, armWidths, bar.diameter))
    return { reason: () => `Enough ${bar.name} ${type} do not fit along its faces: give a larger size.` };
  const reinforced = failing.map((one) => ({
    check: one,
    capacity: reinforcedCapacity(one.section, legsAcross(one.section, arms), spacing, reinforcement),
  }));
  const { check, capacity } = greatestBy(reinforced, (one) => one.check.stress / one.capacity.value);

  for (let lines = 2; lines <= MOST_LINES; lines++) {
    const extent = firstSpacing + (lines - 1) * spacing;
    if (extent > greatestExtent) break;
    if (extent < Math.max(limits.leastReach, least?.extent ?? 0)) continue;
    const outer = worstOuterSection({ ...connection, reinforcedReach: extent }, check.loads, reinforcement);
    if (!outer || outer.outerStress > outer.outerCapacity) continue;
    const layout = {
      type,
      size: bar.name,
      fy: steel.fy,
      legs: sum(arms.values()),
      lines,
      firstSpacing,
      spacing,
      extent,
      concreteCapacity: check.capacity.value,
      outerStress: outer.outerStress,
      outerCapacity: outer.outerCapacity,
    };
    return {
      check,
      capacity,
      layout,
      arms,
      outerSection: outer.section,
      outerCheck: outerCheckOf(outer, extent, reinforcement),
    };
  }
  return { reason: () => `The stress beyond the ${type} stays too high however far they reach.` };
}

function brokenLimit(
  stress: Stress,
  depth: Length,
  limits: ReinforcedPunching,
  { type, bar, thickness }: ShearReinforcement,
): Unreinforceable | undefined {
  const leastDepth = Math.max(
    limits.leastDepth,
    type === 'stirrups' ? STIRRUP_ANCHORAGE * bar.diameter : 0,
    limits.leastThickness - (thickness - depth),
  );
  if (depth < leastDepth - 1e-6)
    return {
      reason: (show) => `The code allows ${type} only where d is at least ${show(leastDepth, 'size')}.`,
    };
  if (stress <= limits.greatestStress) return undefined;
  return {
    reason: (show) =>
      `With ${type} the code allows no more than ${show(limits.greatestStress, 'shearStress')}.`,
  };
}

function worstOuterSection(
  connection: Connection,
  innerLoads: readonly PunchingLoad[],
  reinforcement: ShearReinforcement,
): LoadedOuterSection | undefined {
  const { usesProductOfInertia } = reinforcement.conditions.provisions;
  const sections = criticalSections(connection).map((section) => {
    const loads = reinforcement.outerLoads?.(section) ?? innerLoads;
    const worst = greatest(
      loads.map((load) => punchingStress(section, load, usesProductOfInertia)),
      ({ stress }) => stress,
    );
    return {
      section,
      worst,
      outerStress: worst?.stress ?? 0,
      outerCapacity: limitsOn(section, reinforcement).outerStress,
    };
  });
  return greatest(sections, (one) => one.outerStress / one.outerCapacity);
}

function outerCheckOf(
  { section, worst, outerStress, outerCapacity }: LoadedOuterSection,
  extent: Length,
  reinforcement: ShearReinforcement,
): Omit<RecordedCheck, 'code' | 'place'> {
  const limits = limitsOn(section, reinforcement);
  return {
    title: `Punching shear beyond the ${reinforcement.type}`,
    quantity: 'shearStress',
    demand: outerStress,
    capacity: outerCapacity,
    clause: limits.clause,
    working(sheet) {
      sheet.remark(
        `The section is d/2 beyond the last line, which is ${sheet.show(extent, 'size')} from the faces.`,
      );
      if (worst)
        stressWorking(sheet, section, worst, reinforcement.conditions.provisions.usesProductOfInertia);
      else sheet.given('vu', 0, 'shearStress', 'it runs from edge to edge, and is left to one-way shear');
      sheet.derive(`vc,o = ${limits.working(sheet).outer}`, outerCapacity, 'shearStress');
    },
  };
}
