import {
  describePlace,
  type MemberForces,
  type MemberType,
  type Place,
  placeKey,
  type ScheduleModel,
} from '@loadpath/contracts/schedule';
import { counted } from '@loadpath/units';
import { linesOfEntries, type PartSource } from '../addition';
import { holdsMemberForces, NEEDS_OF_MEMBERS } from '../column/load-table';
import { isOfPiers } from '../column/member-axes';
import { joinedSets } from '../column/service-sets';
import type { ImportOptions } from '../import-options';
import { type ImportNote, taken, unreadable, warning } from '../source';
import { hasFilteredColumns, selectTable, titlesOf } from '../table/select';
import type { Table } from '../table/table';
import { ForceTable } from './force-table';
import { typesByPlace } from './types-by-place';

type Selected = ReturnType<typeof selectTable>;

/** Adds the forces of every member in a file's table of columns and its table of piers. `piers` has the keys of ETABS's. */
export function addForces(
  given: ScheduleModel,
  tables: readonly Table[],
  options: ImportOptions,
): PartSource & { document: ScheduleModel; piers: Set<string> } {
  const model = options.replaceLoads ? { ...given, forces: [] } : given;
  const selected = selectTables(tables, options);
  const read = selected.map(({ table }) => new ForceTable(table, model));
  checkLabels(read);
  const members = read.flatMap((table) =>
    table.members.map((rows) => ({ table, rows, forces: table.forcesOf(rows) })),
  );
  // The types may be assigned by a range of storeys, whose order comes from the forces.
  const types = typesByPlace({ ...model, forces: merged(model.forces, members) });
  for (const member of members) {
    const type: MemberType | undefined = types.get(placeKey(member.rows))?.type;
    if (type && member.table.turns(type)) member.forces = member.table.forcesOf(member.rows, type);
  }
  const joining: ImportNote[] = [];
  const forces = merged(model.forces, members, joining);
  const shared = (model.forces?.length ?? 0) + members.length - forces.length;
  const notes = [
    ...read.flatMap((table, at) => [...table.notes(), ...selected[at].notes]),
    ...(shared > 0
      ? [taken(`${counted(shared, 'member')} already had forces, and will be checked for both sets.`)]
      : []),
    ...new Set(joining),
    ...unreadTables(tables, selected),
  ];
  const lines = new Map(members.map(({ rows }) => [placeKey(rows), rows.rows[0].line]));
  const lineOf = linesOfEntries(
    ['forces'],
    0,
    forces.map((member) => lines.get(placeKey(placeOf(member)))),
  );
  const piers = new Set(read.flatMap((table) => (table.hasPierAxes ? table.members.map(placeKey) : [])));
  return { document: { ...model, forces }, notes, reading: read[0].reading, lineOf, piers };
}

/** ETABS keeps columns and piers in two tables, and both are wanted. */
function selectTables(tables: readonly Table[], options: ImportOptions): Selected[] {
  const select = (suits: (table: Table) => boolean): Selected =>
    selectTable(tables, suits, NEEDS_OF_MEMBERS, options);
  const halves = [false, true].map(
    (piers) => (table: Table) =>
      holdsMemberForces(table) &&
      isOfPiers(table) === piers &&
      table.rows.length > 0 &&
      hasFilteredColumns(table, options),
  );
  const hasBoth = options.sheet === undefined && halves.every((suits) => tables.some(suits));
  return hasBoth ? halves.map(select) : [select(holdsMemberForces)];
}

function unreadTables(tables: readonly Table[], selected: readonly Selected[]): ImportNote[] {
  const left = tables.filter(
    (table) =>
      holdsMemberForces(table) &&
      table.rows.length > 0 &&
      !selected.some((own) => own.table.parts === table.parts),
  );
  return left.length > 0
    ? [warning(`These tables of member forces were not read: ${titlesOf(left, tables)}.`)]
    : [];
}

function checkLabels([columns, piers]: readonly ForceTable[]): void {
  const labels = new Set(columns.members.map(placeKey));
  const both = piers?.members.find((pier) => labels.has(placeKey(pier)));
  if (both)
    throw unreadable(
      `${describePlace(both)} is both a column and a pier. Rename one, or take one table with the "sheet" option`,
      both.rows[0].line,
    );
}

function placeOf({ name, storey = '' }: MemberForces): Place {
  return { name, storey };
}

function merged(
  earlier: readonly MemberForces[] = [],
  added: readonly { forces: MemberForces }[],
  notes: ImportNote[] = [],
): MemberForces[] {
  const all = [...earlier];
  const places = new Map(earlier.map((member, at) => [placeKey(placeOf(member)), at]));
  for (const { forces } of added) {
    const at = places.get(placeKey(placeOf(forces))) ?? all.length;
    const before = all.at(at);
    const joined = before?.service && forces.service && joinedSets(before.service, forces.service);
    notes.push(...(joined?.notes ?? []));
    all[at] = {
      ...forces,
      ...before,
      ...(before?.grids && forces.grids && { grids: [...before.grids, ...forces.grids] }),
      ...(joined && { service: joined.sets }),
    };
  }
  return all;
}
