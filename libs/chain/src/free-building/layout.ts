import { type ConcreteSpec, InputError, type Path } from '@loadpath/contracts';
import { type FreeBuildingModel, MOST_BUILDING_COLUMNS, MOST_STOREYS } from '@loadpath/contracts/building';
import { labelKey } from '@loadpath/contracts/schedule';
import { angleOf, between, distance, endsOf } from '@loadpath/geometry';
import { listed } from '@loadpath/units';
import { checkGroups, storeyRange } from '../building/column-specs';
import { sum } from '../measures';
import { connectStoreys } from './bearings';
import { usualColumnBars } from './default-bars';
import type { Column, Member, Storey, Wall } from './members';
import { piersOf } from './piers';
import { Plan } from './plan';
import { Selector } from './selection';

/** Where everything stands, and what it stands on. The lists are from the ground up. */
export interface Layout {
  /** In newtons and millimetres. */
  model: FreeBuildingModel;
  plans: Plan[];
  storeys: Storey[];
  columns: Column[];
  walls: Wall[];
}

export function layOut(model: FreeBuildingModel): Layout {
  const storeys = storeysOf(model);
  checkMemberCount(model, storeys.length);
  placeColumns(model, storeys);
  placeWalls(model, storeys);
  for (const storey of storeys) {
    checkNames(storey.columns);
    checkNames(storey.walls);
    storey.piers = piersOf(storey);
  }
  connectStoreys(storeys);
  return {
    model,
    plans: [...new Set(storeys.map(({ plan }) => plan))],
    storeys,
    columns: storeys.flatMap(({ columns }) => columns),
    walls: storeys.flatMap(({ walls }) => walls),
  };
}

function storeysOf({ plans, floors }: FreeBuildingModel): Storey[] {
  const count = sum(floors, ({ repeat }) => repeat);
  if (count > MOST_STOREYS)
    throw InputError.at(
      ['floors'],
      `come to ${count} storeys; a building may have ${MOST_STOREYS}`,
      'too-large',
    );
  const known = new Map<string, Plan>();
  const storeys: Storey[] = [];
  floors.forEach((floor, floorIndex) => {
    const { repeat, labels, height } = floor;
    const path = ['floors', floorIndex];
    const planName = planNamed(Object.keys(plans), floor.plan, [...path, 'plan']);
    const plan = known.get(planName) ?? new Plan(planName, plans[planName]);
    known.set(planName, plan);
    if (labels && labels.length !== repeat)
      throw InputError.at(
        [...path, 'labels'],
        `has ${labels.length}, and needs one for each of ${repeat} storeys`,
      );
    if (height <= plan.thickness)
      throw InputError.at([...path, 'height'], `is no more than the thickness of plan ${planName}`);
    for (let copy = 0; copy < repeat; copy++) {
      const number = storeys.length + 1;
      const name = labels?.[copy] ?? floor.name ?? planName;
      const elevation = (storeys.at(-1)?.elevation ?? 0) + height;
      storeys.push({
        number,
        name,
        floorIndex,
        floor,
        plan,
        height,
        elevation,
        columns: [],
        walls: [],
        piers: [],
      });
    }
  });
  return storeys;
}

function planNamed(names: readonly string[], typed: string, path: Path): string {
  const name = names.includes(typed) ? typed : names.find((other) => labelKey(other) === labelKey(typed));
  if (name !== undefined) return name;
  throw InputError.at(path, `there is no plan "${typed}"; there are ${listed(names) || 'none'}`);
}

function checkMemberCount({ columns, walls }: FreeBuildingModel, top: number): void {
  const count = sum([...(columns?.positions ?? []), ...walls], ({ storeys = { from: 1, to: top } }) =>
    typeof storeys === 'number' ? 1 : storeys.to - storeys.from + 1,
  );
  if (count > MOST_BUILDING_COLUMNS) {
    const cause = `and walls come to ${count} in all storeys; a building may have ${MOST_BUILDING_COLUMNS}`;
    throw InputError.at(['columns'], cause, 'too-large');
  }
}

/** The building's concrete, without what only a slab needs. */
function memberConcrete({ concrete: { poisson, fr, ...concrete } }: FreeBuildingModel): ConcreteSpec {
  return concrete;
}

function placeColumns(model: FreeBuildingModel, storeys: readonly Storey[]): void {
  const { positions = [], overrides = [], design, ...general } = model.columns ?? {};
  const usual = { concrete: memberConcrete(model), reinforcement: usualColumnBars(model), ...general };
  positions.forEach(({ name, at, angle = 0, storeys: range, ...own }, index) => {
    const path = ['columns', 'positions', index];
    const { from, to } = storeyRange(range, storeys.length, path);
    for (const storey of storeys.slice(from - 1, to)) {
      const { section, ...spec } = { ...usual, ...storey.floor.columns, ...own, source: path };
      if (!section)
        throw InputError.at([...path, 'section'], 'is missing; give it here, or for all in columns.section');
      storey.columns.push({
        ...{ kind: 'column', name, storey, at, angle: (angle * Math.PI) / 180, path },
        place: `column ${name}, storey ${storey.number}`,
        spec: { ...spec, section },
        ...{ holdsFloor: true, bearings: [], actions: new Map() },
      });
    }
  });
  const selector = new Selector(
    'column',
    storeys.map(({ columns }) => columns),
  );
  overrides.forEach(({ at, storeys: range, ...properties }, index) => {
    const source = ['columns', 'overrides', index];
    for (const { spec } of selector.select({ at, storeys: range }, source))
      Object.assign(spec, properties, { source });
  });
  checkGroups(
    storeys.flatMap(({ columns }) => columns),
    ({ spec }) => spec,
  );
}

function placeWalls(model: FreeBuildingModel, storeys: readonly Storey[]): void {
  model.walls.forEach(({ name, line, thickness, fixity, core, storeys: range, ...own }, index) => {
    const path = ['walls', index];
    const ends = endsOf(line);
    const length = distance(...ends);
    if (length < thickness)
      throw InputError.at([...path, 'line'], 'is shorter than the wall is thick. Give it as a column');
    const { from, to } = storeyRange(range, storeys.length, path);
    for (const storey of storeys.slice(from - 1, to)) {
      const { floor } = storey;
      const concrete = floor.columns?.concrete ?? model.columns?.concrete ?? memberConcrete(model);
      storey.walls.push({
        ...{ kind: 'wall', name, storey, path, ends, length, thickness, fixity, core },
        at: between(...ends, 0.5),
        angle: angleOf(ends),
        place: `wall ${name}, storey ${storey.number}`,
        spec: { concrete, ...model.wallDesign, ...floor.walls, ...own },
        ...{ holdsFloor: true, bearings: [] },
      });
    }
  });
}

function checkNames(members: readonly Member[]): void {
  const seen = new Set<string>();
  for (const { kind, name, storey, path } of members) {
    if (seen.has(labelKey(name)))
      throw InputError.at([...path, 'name'], `storey ${storey.number} already has a ${kind} named ${name}`);
    seen.add(labelKey(name));
  }
}
