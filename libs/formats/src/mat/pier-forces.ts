import type { MatPointLoad } from '@loadpath/contracts/mat';
import { type Point, rotated } from '@loadpath/geometry';
import { listed, withoutRoundOff } from '@loadpath/units';
import { group } from 'd3-array';
import type { MatDraft } from '../addition';
import { folded } from '../names';
import { type ImportNote, quoted, taken, unreadable, warning } from '../source';
import type { SortedRows } from '../table/load-kinds';
import { planePierAxis } from '../table/programs/pier-axis';
import { equations } from '../table/reading';
import type { Term } from '../table/roles';
import type { Table } from '../table/table';
import { wallNames } from './load-places';
import type { PlanAxes } from './plan-axes';

/** The forces in piers, along their own axes, where the model has a wall or a core of such a name. */
export function holdsPierForces(table: Table, draft: MatDraft): boolean {
  const names = new Set(wallNames(draft).map(folded));
  const isLocal = table.program.members.local?.M3[0] === 'M3' && table.has('M2', 'M3') && !table.has('M1');
  return isLocal && table.has('P') && table.rows.some((row) => names.has(table.key(row, 'member')));
}

/** The loads on the mat of a pier whose local axis 2 runs along X. Axis 1 is up, so 3 is along Y. */
export function pierAxes(table: Table): PlanAxes {
  const { compression = table.program.members.compression } = table.parts.options;
  const Pz: Term = ['P', compression === 'negative' ? 1 : -1];
  const forces: PlanAxes['forces'] = { Pz, Mx: ['M2', -1], My: ['M3', 1], Px: ['V2', 1], Py: ['V3', 1] };
  return {
    forces,
    position: [
      ['x', 1],
      ['y', 1],
    ],
    areReactions: true,
    terms: forces,
    spare: ['T'],
    signs: `compression is ${compression} in the table; with local axis 2 along X, ${equations(table, forces)}, and those of a wall in another direction are turned with it`,
  };
}

/** Only the foot of a pier, in its lowest storey, loads the mat. */
export function rowsAtFoot(table: Table): SortedRows {
  const rows = table.has('location')
    ? table.rows.filter((row) => /^bot/i.test(table.text(row, 'location')))
    : table.rows;
  if (rows.length === 0) throw unreadable('has no forces at the bottom of a pier', table.parts.header.line);
  for (const own of group(rows, (row) => table.key(row, 'member')).values()) {
    const storeys = new Set(own.map((row) => table.text(row, 'story')));
    if (storeys.size === 1) continue;
    throw unreadable(
      `gives the pier ${quoted(table.text(own[0], 'member'))} in ${listed(storeys)}. Choose the storey that stands on the mat with the "where" option`,
      own[0].line,
    );
  }
  const notes =
    rows.length < table.rows.length ? [taken('Only the forces at the bottom of each pier were taken.')] : [];
  return { table: table.with(rows), notes };
}

/** Turns each load from its pier's axes to the plan's. */
export function turnedToPlan(
  loads: readonly MatPointLoad[],
  table: Table,
  draft: MatDraft,
): { loads: MatPointLoad[]; notes: ImportNote[] } {
  const { axis2 } = table.parts.options;
  const { walls = [] } = draft;
  const names = wallNames(draft);
  const planeAxisOf = (name = ''): number | undefined => {
    const wall = walls.at(names.indexOf(name));
    return planePierAxis((wall ? [wall] : walls.filter(({ core }) => core === name)).map(({ line }) => line));
  };
  const cores = loads.flatMap(({ wall = '' }) => (planeAxisOf(wall) === undefined ? [wall] : []));
  const message = `Local axis 2 of ${listed(cores)} was taken along X. If the pier's axis angle is 90°, set the "axis2" option to y.`;
  return {
    loads: loads.map(({ Mx = 0, My = 0, Px = 0, Py = 0, ...load }) => {
      const angle = planeAxisOf(load.wall) ?? (axis2 === 'y' ? Math.PI / 2 : 0);
      const [moments, shears] = [turned([Mx, My], angle), turned([Px, Py], angle)];
      const forces = Object.entries({ Mx: moments[0], My: moments[1], Px: shears[0], Py: shears[1] });
      return { ...load, ...Object.fromEntries(forces.filter(([, value]) => value !== 0)) };
    }),
    notes: cores.length > 0 && axis2 === undefined ? [warning(message)] : [],
  };
}

function turned([x, y]: Point, angle: number): number[] {
  return angle === Math.PI / 2 ? [-y, x] : rotated([x, y], angle).map(withoutRoundOff);
}
