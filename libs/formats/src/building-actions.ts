import { LoadCases } from '@loadpath/contracts';
import type { FreeBuildingModel, MemberAction } from '@loadpath/contracts/building';
import { asNamedServiceLoad, type CaseLoad } from '@loadpath/contracts/column';
import { describePlace, labelKey, type MemberForces, placeKey } from '@loadpath/contracts/schedule';
import { angleOf, endsOf, offSquare } from '@loadpath/geometry';
import { counted, listed, tidied } from '@loadpath/units';
import type { PartSource } from './addition';
import type { ImportOptions } from './import-options';
import { addForces } from './schedule/add-forces';
import { type ImportNote, taken, unreadable, warning } from './source';
import { planePierAxis } from './table/programs/pier-axis';
import type { Table } from './table/table';

const LISTS = ['columnActions', 'wallActions'] as const;
type List = (typeof LISTS)[number];

/** Adds the wind and earthquake forces of every column and pier in a file. The building carries its own gravity loads. */
export function addActions(
  given: FreeBuildingModel,
  tables: readonly Table[],
  options: ImportOptions,
): PartSource {
  if (options.as !== 'service-loads')
    throw unreadable('must be read as load cases, since a building combines them with its own loads');
  const model = options.replaceLoads ? { ...given, columnActions: [], wallActions: [] } : given;
  const { name, units, code, loadCases, combinations } = model;
  const source = addForces({ kind: 'schedule', name, units, code, loadCases, combinations }, tables, options);
  const members = (source.document.forces ?? []).map((member, index) => {
    const line = source.lineOf(['forces', index]);
    return { ...member, line, cases: casesOf(member, line) };
  });
  const { kept, notes } = sortCases(model, [...new Set(members.flatMap(({ cases }) => Object.keys(cases)))]);
  const storeyOf = storeyFinder(model, members);

  const added: Record<List, (MemberAction & { line?: number })[]> = { columnActions: [], wallActions: [] };
  const strangers: string[] = [];
  const cores = new Set<string>();
  for (const { name: at, storey: label = '', line, cases } of members) {
    const storeys = storeyOf(label);
    const list = listFor(model, at, storeys, line);
    if (!list) {
      strangers.push(describePlace({ name: at, storey: label }));
      continue;
    }
    const isPier = list === 'wallActions' && source.piers.has(placeKey({ name: at, storey: label }));
    const axes = isPier ? pierAxes(wallsOf(model, at, storeys), options) : {};
    if (!axes) cores.add(at);
    for (const own of kept.filter((other) => Object.hasOwn(cases, other)))
      added[list].push({ case: own, at, storeys, ...cases[own], ...axes, line });
  }
  if (strangers.length === members.length)
    throw unreadable(`names no column, wall or core of the building. Its members are ${listed(strangers)}`);
  checkRepeats(model, added);
  const [columnActions, wallActions] = LISTS.map((list) => [
    ...(model[list] ?? []),
    ...added[list].map(({ line, ...action }) => action),
  ]);
  return {
    document: { ...model, columnActions, wallActions },
    reading: source.reading,
    notes: [
      ...source.notes,
      ...notes,
      taken(
        `Each member's x is a column's width, a wall's line, or a core's walls that lie nearest to X.${source.piers.size > 0 ? " A plane pier's axis 2 runs along its wall toward +X, or else +Y." : ''} Compare the result's sums by storey with those of the analysis.`,
      ),
      ...(cores.size > 0
        ? [
            warning(
              `Local axis 2 of ${listed(cores)} was taken along the walls that lie nearest to ${options.axis2 === 'y' ? 'Y' : 'X'}. If the pier's axis angle is another, give its actions that angle.`,
            ),
          ]
        : []),
      ...(strangers.length > 0
        ? [
            warning(
              `The building lacks ${counted(strangers.length, 'member')} of the table, whose forces are left out: ${listed(strangers)}.`,
            ),
          ]
        : []),
    ],
    lineOf: ([list, index]) =>
      list === 'columnActions' || list === 'wallActions'
        ? added[list][Number(index) - (model[list]?.length ?? 0)]?.line
        : undefined,
  };
}

function casesOf({ name, storey = '', service = [] }: MemberForces, line?: number): Record<string, CaseLoad> {
  if (service.length === 1) return asNamedServiceLoad(service[0]).cases;
  throw unreadable(
    `${describePlace({ name, storey })} needs one set of load cases, and has ${service.length}`,
    line,
  );
}

function sortCases(
  model: FreeBuildingModel,
  names: readonly string[],
): { kept: string[]; notes: ImportNote[] } {
  const cases = new LoadCases(model, names);
  const untyped = names.filter((name) => !cases.typeOf(name));
  if (untyped.length > 0)
    throw unreadable(
      `the type of ${listed(untyped)} is not known. Give it in the model's loadCases, or choose rows with the "where" option`,
    );
  const [gravity, kept] = [true, false].map((isLeft) =>
    names.filter((name) => cases.actsDownward(name) === isLeft),
  );
  if (kept.length === 0)
    throw unreadable(`has no case of wind, earthquake, soil or fluid; its cases are ${listed(names)}`);
  const left = `The gravity cases ${listed(gravity)} were left out: the building carries down only the loads of its own plans.`;
  return {
    kept,
    notes: [taken(`Taken as actions: ${listed(kept)}.`), ...(gravity.length > 0 ? [warning(left)] : [])],
  };
}

/** A storey is known by its label, by the name of a floor that is not repeated, or by its number, as in 3 or Story3. */
function storeyFinder(
  { floors }: FreeBuildingModel,
  members: readonly { storey?: string; line?: number }[],
): (label: string) => number {
  const labels = floors.flatMap(
    ({ repeat, labels: own, name }) =>
      own ?? Array.from({ length: repeat }, () => (repeat === 1 ? name : undefined)),
  );
  const isLabelled = floors.some((floor) => floor.labels);
  const storeyOf = (label: string): number => {
    const named = labels.flatMap((own, index) =>
      own !== undefined && labelKey(own) === labelKey(label) ? index + 1 : [],
    );
    if (named.length > 0) return named.length === 1 ? named[0] : NaN;
    const number =
      label === '' && labels.length === 1 ? 1 : Number(/^(?:store?y)?\s*(\d+)$/i.exec(label)?.[1]);
    return !isLabelled && number >= 1 && number <= labels.length ? number : NaN;
  };
  const unknown = members.filter(({ storey = '' }) => Number.isNaN(storeyOf(storey)));
  if (unknown.length === 0) return storeyOf;
  const which = listed(new Set(unknown.map(({ storey = '' }) => `"${storey}"`)));
  throw unreadable(
    `it is not known which storey of the building is ${which}. Give each entry of floors its labels, or choose rows with the "where" option`,
    unknown[0].line,
  );
}

const isIn = (storey: number, { storeys = storey }: Pick<MemberAction, 'storeys'>): boolean =>
  typeof storeys === 'number' ? storeys === storey : storeys.from <= storey && storey <= storeys.to;

/** A lone wall, or the walls of a core. */
function wallsOf({ walls }: FreeBuildingModel, pier: string, storey: number): FreeBuildingModel['walls'] {
  return walls.filter((wall) => labelKey(wall.core ?? wall.name) === labelKey(pier) && isIn(storey, wall));
}

/** The angle of a plane pier's forces as they were read, unless it is the pier's own. A core's axes are not known. */
function pierAxes(
  walls: FreeBuildingModel['walls'],
  { axis2 }: ImportOptions,
): Pick<MemberAction, 'angle'> | undefined {
  const along = planePierAxis(walls.map(({ line }) => line));
  if (along === undefined) return undefined;
  const drawn = angleOf(endsOf(walls[0].line));
  const [angle, own] = [
    axis2 === 'y' ? along - Math.PI / 2 : along,
    walls[0].core === undefined ? drawn : offSquare(drawn),
  ].map((radians) => tidied((radians * 180) / Math.PI));
  return angle === own ? {} : { angle };
}

function listFor(model: FreeBuildingModel, name: string, storey: number, line?: number): List | undefined {
  const { columns, walls } = model;
  const isNamed = (own?: string): boolean => own !== undefined && labelKey(own) === labelKey(name);
  const isColumn = columns?.positions.some((column) => isNamed(column.name) && isIn(storey, column));
  const isPier = wallsOf(model, name, storey).length > 0;
  if (isColumn && isPier)
    throw unreadable(`${name} is both a column and a wall of the building. Rename one`, line);
  if (isColumn) return 'columnActions';
  if (isPier) return 'wallActions';
  const leg = walls.find((wall) => isNamed(wall.name) && isIn(storey, wall));
  if (leg)
    throw unreadable(
      `${name} is a wall of core ${leg.core}, which takes its forces as a whole. Export them for the core, or leave out its core`,
      line,
    );
  return undefined;
}

/** The actions of one case on one member add up, so a table that is added twice would double them. */
function checkRepeats(model: FreeBuildingModel, added: Record<List, MemberAction[]>): void {
  const keyOf = ({ case: name, at, storeys }: MemberAction): string =>
    labelKey(JSON.stringify([name, at, storeys]));
  for (const list of LISTS) {
    const known = new Set(model[list]?.map(keyOf));
    const again = added[list].find((action) => known.has(keyOf(action)));
    if (again)
      throw unreadable(
        `the model already has case ${again.case} for ${String(again.at)}. To take the table's in its place, replace the model's loads`,
      );
  }
}
