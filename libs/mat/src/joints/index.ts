import type { Findings } from '@loadpath/contracts';
import type { ColumnJoint, MatPlan } from '@loadpath/contracts/mat';
import { baseOn, type CutSet, type Detailer, dowelsAt, dowelSet } from '@loadpath/detailing';
import { BAR_SETS } from '@loadpath/provisions';
import { type Area, listed } from '@loadpath/units';
import type { Mat } from '../model/mat';
import { checkBearing, checkDowels } from './checks';
import { chooseDowels, dowelsOf } from './dowels';
import { jointForcesOf } from './forces';
import { Joint } from './joint';
import type { JointSection } from './joint-section';

/** A #4 or a 10M. */
const SMALLEST_DOWEL: Area = 100;

/** Checks bearing under each column, and gives it dowels. An H section is of steel, and gets none. */
export function designJoints(
  mat: Mat,
  plan: MatPlan,
  detailer: Detailer,
  findings: Findings,
): { columnJoints: ColumnJoint[]; sets: CutSet[] } {
  const sizes = BAR_SETS[mat.bars.set].filter(
    ({ area, diameter }) => area >= SMALLEST_DOWEL && diameter <= detailer.rules.largestLappedBar,
  );
  const forces = jointForcesOf(mat);
  const sets: CutSet[] = [];
  const sections = new Map<string, JointSection>();
  const columnJoints = mat.columns.flatMap((column, index): ColumnJoint[] => {
    const base = baseOn(plan.zones, column.name, column.at, detailer);
    const { fc } = mat.model.columns[index];
    const joint = new Joint(mat, { ...column, fc }, forces[index], base, detailer, sections);
    if (column.section.shape === 'H') {
      checkBearing(joint, undefined, findings);
      return [];
    }
    const given = mat.bars.dowels[index];
    const dowels = given ? dowelsOf(joint, given.count)(given.bar) : chooseDowels(joint, sizes);
    sets.push(dowelSet(dowelsAt(dowels.places, dowels.bar, joint.concrete, detailer), base, detailer));
    if (!given) {
      detailer.notes.add(
        "Dowels carry the forces at each joint, and are at least 0.5 % of the column. Set them out to lap with the column's bars.",
      );
    }
    return [
      {
        column: column.name,
        bearing: checkBearing(joint, dowels, findings),
        dowels: checkDowels(joint, dowels, given ? 'given' : 'designed', findings),
      },
    ];
  });
  noteOmissions(mat, findings);
  return { columnJoints, sets };
}

function noteOmissions({ columns, model }: Mat, findings: Findings): void {
  const note = (applies: (index: number) => boolean, message: string): void => {
    const names = columns.filter((_, index) => applies(index)).map(({ name }) => name);
    const place = `${names.length > 1 ? 'columns' : 'column'} ${listed(names)}`;
    if (names.length > 0) findings.notChecked({ code: 'column-bearing', message, place });
  };
  const isSteel = (index: number): boolean => columns[index].section.shape === 'H';
  note(isSteel, 'The base plate and the anchor rods of a steel column are not designed.');
  note(
    (index) => !isSteel(index) && model.columns[index].fc === undefined,
    "Bearing in the column's own concrete, which can ask for more dowels, is not checked. Give the column its fc.",
  );
}
