import type { PunchingReinforcement } from '@loadpath/contracts/mat';
import {
  defaultStudSteel,
  legsAcross,
  pointOnArm,
  reinforceConnection,
  reinforcedCapacity,
  type ReinforcedConnection,
  type ShearReinforcement,
  type Unreinforceable,
} from '@loadpath/design/studs';
import type { Response } from '@loadpath/fem';
import { type Bounds, type Point } from '@loadpath/geometry';
import { type CriticalSection, type SectionCheck, type Side, SIDES } from '@loadpath/punching';
import { greatestBy, INCH, type Length } from '@loadpath/units';
import { range } from 'd3-array';
import { edgeCoverOf, isClearOfEdges } from '../model/cover';
import type { Mat } from '../model/mat';
import { runsAcross } from './perimeters';
import type { Support } from './supports';
import { inPlan, loadOn, type Outcome, trialsAround } from './trials';

/** Studs or stirrups in a cross around one column or pile. */
export interface Reinforcement {
  layout: PunchingReinforcement;
  outerCheck: ReinforcedConnection<SectionCheck>['outerCheck'];
  /** The same outcome with their strength, if its section is one that they cross. */
  applyTo(outcome: Outcome): Outcome;
}

/** Arms reach no farther than this many thicknesses from the faces. */
const LONGEST_ARM = 4;

/** For the outcomes, under every combination, of the sections at the support's own faces. Undefined if none fails. */
export function reinforceSupport(
  mat: Mat,
  support: Support,
  outcomes: readonly Outcome[],
  responses: readonly Response[],
): Reinforcement | Unreinforceable | undefined {
  const { punching: type = 'stirrups', fy } = mat.model.shearReinforcement ?? {};
  const bar = mat.bars.shearBar;
  const failing = outcomes.filter(({ check }) => check.ratio > 1);
  if (!bar || type === 'none' || failing.length === 0) return undefined;
  if (support.kind === 'wall' || support.area.shape === 'group' || support.anchoredAt !== undefined)
    return { reason: () => `Loadpath puts ${type} only around one column, or one pile that has no anchors.` };
  if (outcomes.some(({ trial }) => Math.abs(trial.section.angle) > 1e-6))
    return { reason: () => `Loadpath puts no ${type} beside a sloping edge.` };

  const { trial } = greatestBy(failing, (one) => -one.trial.connection.depth);
  const { centre, connection, conditions, zone } = trial;
  const cover = edgeCoverOf(mat);
  const [faces] = support.faces;
  const rows = withinCover(mat, faces, cover + bar.diameter);
  // A side with no room for an arm counts as open, so that it is given no legs.
  const blocked = SIDES.filter(
    (side) => !isClearOfEdges(mat, pointOnArm(faces, rows, side, 0.5, connection.depth / 2), cover),
  );
  const withRoom = (section: CriticalSection): CriticalSection => ({
    ...section,
    open: [...new Set([...section.open, ...blocked])],
  });
  const checks = failing.map(({ check }): SectionCheck => ({
    ...check,
    section: withRoom(check.section),
    load: check,
    loads: [],
  }));
  if (checks.some(({ section }) => section.open.length === SIDES.length))
    return { reason: () => `Openings and edges leave no room for ${type}.` };

  const usual = type === 'studs' ? defaultStudSteel(zone.steel, conditions.provisions) : zone.steel;
  const deducts = mat.model.punching?.deductReactions ?? true;
  const allowed: ShearReinforcement = {
    ...{ type, bar, conditions, steel: { ...usual, fy: fy ?? usual.fy } },
    spacingStep: mat.model.units === 'us' ? INCH / 4 : 5,
    thickness: zone.thickness,
    greatestExtent: LONGEST_ARM * zone.thickness,
    armWidths: [rows.maxX - rows.minX, rows.maxY - rows.minY],
    // A section from edge to edge is left to one-way shear.
    outerLoads(section) {
      if (runsAcross(section)) return [];
      const placed = { centre, zone, connection, sections: [section], provisions: conditions.provisions };
      const [outer] = trialsAround(mat, placed, support, deducts);
      return responses.map((response) => loadOn(outer, outer.body.sum(response)));
    },
  };
  const design = reinforceConnection(connection, checks, allowed);
  if (!design || 'reason' in design) return design;
  const own = new Set(outcomes.map((one) => one.trial));
  return {
    layout: describe(mat, design, [faces, rows], centre),
    outerCheck: design.outerCheck,
    applyTo(outcome) {
      const { check } = outcome;
      if (!own.has(outcome.trial)) return outcome;
      const legs = legsAcross(withRoom(check.section), design.arms);
      const capacity = reinforcedCapacity(check.section, legs, design.layout.spacing, allowed);
      if (capacity.value <= check.capacity.value) return outcome;
      return { ...outcome, check: { ...check, capacity, ratio: check.stress / capacity.value } };
    },
  };
}

/** The part of a footprint that rows may be in line with. A row along a face that is at an edge would have no cover. */
function withinCover({ mesh }: Mat, faces: Bounds, cover: Length): Bounds {
  const inset = (side: Side): Length =>
    mesh.elementsAt(pointOnArm(faces, faces, side, 0.5, cover)).length > 0 ? 0 : cover;
  return {
    minX: faces.minX + inset('left'),
    maxX: faces.maxX - inset('right'),
    minY: faces.minY + inset('bottom'),
    maxY: faces.maxY - inset('top'),
  };
}

/** Each row ends at its last stud that keeps its cover. */
function describe(
  mat: Mat,
  { layout, arms, outerSection }: ReinforcedConnection<SectionCheck>,
  [faces, rows]: [Bounds, Bounds],
  centre: Point,
): PunchingReinforcement {
  const rails = [...arms].flatMap(([side, legs]) =>
    range(legs).flatMap((leg) => {
      const studs = range(layout.lines)
        .map((line) =>
          pointOnArm(faces, rows, side, leg / (legs - 1), layout.firstSpacing + line * layout.spacing),
        )
        .filter((point) => isClearOfEdges(mat, point, edgeCoverOf(mat)));
      return studs.length > 0 ? [{ from: studs[0], to: studs[studs.length - 1] }] : [];
    }),
  );
  const outerPerimeter = outerSection.segments.map(({ from, to }) => ({
    from: inPlan(centre, from),
    to: inPlan(centre, to),
  }));
  return { ...layout, rails, outerPerimeter };
}
