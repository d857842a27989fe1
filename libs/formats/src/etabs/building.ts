import { type FreeBuildingInput, freeBuildingModelSchema } from '@loadpath/contracts/building';
import type { MatConcreteSpec } from '@loadpath/contracts/mat';
import { counted } from '@loadpath/units';
import { groups, rollups, sum } from 'd3-array';
import { type Cases, casesOf } from '../csi/cases';
import { describeSection } from '../csi/columns';
import { commonest, Concretes, hasOwnWeight } from '../csi/concrete';
import { type Conversion, headerOf, written } from '../csi/conversion';
import { isSame, loadsOnLevel, planOf } from '../csi/floor-plan';
import type { Ledger } from '../csi/ledger';
import { downwardOf, isZero } from '../csi/loads';
import { modelLoads, uniqueNames } from '../csi/model-loads';
import { netAreaOf } from '../csi/outlines';
import { weighing, weighsOnce } from '../csi/own-weight';
import { lineOf } from '../csi/runs';
import { describeAreas, mainPlateOf } from '../csi/slabs';
import { STEP } from '../csi/space';
import type { Load, Material, Structure } from '../csi/structure';
import { unreadable } from '../source';
import { connect, isOver } from './bearings';
import { type Floor, floorsOf } from './floors';
import { type Members, membersOf } from './members';
import type { Storey } from './objects';
import { withPierNames } from './piers';

type Plan = FreeBuildingInput['plans'][string];

export function buildingOf(
  file: Structure,
  storeys: readonly Storey[],
  conversion: Conversion,
): { document: unknown; cases: Cases } {
  const { ledger } = conversion;
  const { floors, weights: ofLandings } = floorsOf(file, storeys, ledger);
  const { members, weights: ofStubs } = membersOf(file, floors, conversion);
  const weights = [...ofLandings, ...ofStubs, ...connect(members, floors, file, conversion)].filter(
    (load) => !isZero(load),
  );
  ledger.countInFile(weights);
  for (const storey of members) storey.walls = withPierNames(storey.walls, ledger);
  describeFloors(floors, members, ledger);

  const concretes = new Concretes(file, conversion);
  const plate = mainPlateOf(floors.flatMap(({ slab }) => slab.zones));
  if (!plate || floors.some(({ slab }) => slab.zones.length === 0))
    throw unreadable('has a storey with no slab, and no beam of a size that the file gives');
  const concrete = concretes.of(plate.material);
  const header = headerOf(file, conversion);

  const byFloor = loadsByFloor([...file.loads, ...weights], floors, members[0], ledger);
  const loaded = floors.map((floor, level) =>
    loadsOnLevel(floor, byFloor.get(level) ?? [], file.patterns, ledger),
  );
  const cases = casesOf(
    file,
    new Set(loaded.flatMap(({ loads }) => loads.map(({ pattern }) => pattern))),
    conversion,
    true,
  );
  const selfWeight = weighsMembers(file, members, ledger);
  const plans = floors.map((floor, level): Plan => {
    const loads = loaded[level].loads.filter(({ pattern }) => cases.takes(pattern));
    ledger.countInModel(loads);
    const { regions, beams, rest } = planOf(floor, loads, { concretes, main: concrete, cases }, ledger);
    const own = loaded[level].selfWeight;
    return {
      regions,
      beams,
      loads: modelLoads(rest, cases.of),
      selfWeight: own === selfWeight ? undefined : own,
    };
  });
  const model: FreeBuildingInput = {
    kind: 'building',
    ...header,
    concrete,
    ...sharedPlans(floors, plans, header.units),
    ...memberFields(members, concretes, concrete),
    selfWeight,
    ...cases.fields,
  };
  return { document: written(freeBuildingModelSchema, model), cases };
}

/** A load between floors goes to the floor above. One on the ground is left out, unless it is on a column or a wall. */
function loadsByFloor(
  loads: readonly Load[],
  floors: readonly Floor[],
  lowest: Members,
  ledger: Ledger,
): Map<number, Load[]> {
  const levelOf = (load: Load): number => {
    const force = downwardOf(load);
    if (load.z <= floors[0].bottom + STEP && !('at' in load && isOver(load.at, lowest))) {
      if (!isZero(load)) ledger.leaveOut('loads on the ground, in the patterns', load.pattern, force);
      return -1;
    }
    const above = floors.findIndex(({ z }) => z >= load.z - STEP);
    const level = above < 0 ? floors.length - 1 : above;
    if (Math.abs(floors[level].z - load.z) > STEP && !isZero(load))
      ledger.change(
        'Loads that are not at a floor are put on the one above, or on the roof, in the patterns',
        load.pattern,
        force,
      );
    return level;
  };
  return new Map(groups(loads, levelOf));
}

/** A building weighs its columns and walls once or not at all. */
function weighsMembers({ patterns }: Structure, members: readonly Members[], ledger: Ledger): boolean {
  if (weighing(patterns).length === 0) return false;
  if (!weighsOnce(patterns))
    ledger.warn(
      'Columns and walls are weighed once, in case D, whatever the self-weight factors of the file.',
    );
  for (const { material } of members.flatMap(({ columns, walls }) => [...columns, ...walls]))
    if (!hasOwnWeight(material))
      ledger.change('Columns and walls of these materials are weighed as ordinary concrete', material.name);
  return true;
}

/** Equal floors share a plan, which is named for the lowest of them. */
function sharedPlans(
  floors: readonly Floor[],
  plans: readonly Plan[],
  units: FreeBuildingInput['units'],
): Pick<FreeBuildingInput, 'plans' | 'floors'> {
  const [known, nameOf] = [new Map<string, [string, Plan]>(), uniqueNames()];
  const stack: (FreeBuildingInput['floors'][number] & { labels: string[] })[] = [];
  floors.forEach(({ name: label, z, bottom }, level) => {
    const rounded = written(freeBuildingModelSchema, { units, plans: { plan: plans[level] } });
    const key = JSON.stringify(rounded, (field, value: unknown) => (field === 'name' ? undefined : value));
    const [plan, own] = known.get(key) ?? [nameOf(label), plans[level]];
    known.set(key, [plan, own]);
    const last = stack.at(-1);
    if (last?.plan === plan && Math.abs(last.height - (z - bottom)) < 0.1)
      last.repeat = last.labels.push(label);
    else stack.push({ labels: [label], height: z - bottom, plan });
  });
  return { plans: Object.fromEntries(known.values()), floors: stack };
}

/** Each member is listed once for all the storeys in a row where it is the same. */
function memberFields(
  members: readonly Members[],
  concretes: Concretes,
  slabs: MatConcreteSpec,
): Pick<FreeBuildingInput, 'columns' | 'walls'> {
  const all = members.flatMap(({ columns, walls }) => [...columns, ...walls]);
  const usual = concretes.ofMember(commonest(all, ({ material }) => material) ?? all[0].material);
  const concreteOf = (material: Material): typeof usual | undefined =>
    isSame(concretes.ofMember(material), usual) ? undefined : concretes.ofMember(material);
  const ranged = <Entry extends { name: string }>(
    storeys: Entry[][],
  ): (Entry & { storeys?: { from: number; to: number } })[] => {
    const entries = storeys.flatMap((own, level) => own.map((entry) => ({ entry, storey: level + 1 })));
    return groups(entries, ({ entry }) => entry.name).flatMap(([, named]) => {
      const runs: { entry: Entry; from: number; to: number }[] = [];
      for (const { entry, storey } of named) {
        const last = runs.at(-1);
        if (last?.to === storey - 1 && isSame(last.entry, entry)) last.to = storey;
        else runs.push({ entry, from: storey, to: storey });
      }
      return runs.map(({ entry, from, to }) =>
        to - from + 1 === storeys.length ? entry : { ...entry, storeys: { from, to } },
      );
    });
  };
  const { fc, density, Ec } = slabs;
  return {
    columns: {
      concrete: isSame(usual, { fc, density, Ec }) ? undefined : usual,
      positions: ranged(
        members.map(({ columns }) =>
          columns.map(({ name, at, section, angle, material }) => ({
            name,
            at,
            section,
            angle,
            concrete: concreteOf(material),
          })),
        ),
      ),
    },
    walls: ranged(
      members.map(({ walls }) =>
        walls.map(({ name, core, line, thickness, material }) => ({
          name,
          core,
          line: lineOf(line),
          thickness,
          concrete: concreteOf(material),
        })),
      ),
    ),
  };
}

function describeFloors(floors: readonly Floor[], members: readonly Members[], ledger: Ledger): void {
  const columns = members.flatMap((storey) => storey.columns);
  const sizes = rollups(
    columns,
    (alike) => alike.length,
    ({ section }) => describeSection(section, ledger),
  );
  ledger.read(
    'Columns',
    sizes
      .slice(0, 12)
      .map(([size, count]) => `${count} of ${size}`)
      .join(', '),
  );
  ledger.read(
    'Floor areas',
    describeAreas(
      floors.flatMap(({ areas }) => areas),
      ledger,
    ),
  );
  floors.forEach(({ name, z, bottom, slab, beams }, level) => {
    const area = sum(slab.zones, ({ value, loops }) => (value.isStrip ? 0 : netAreaOf(loops)));
    const { columns: own, walls } = members[level];
    const counts = [
      counted(beams.length, 'beam'),
      counted(own.length, 'column'),
      counted(walls.length, 'wall'),
    ];
    ledger.read(
      name,
      `${ledger.show(z - bottom, 'distance')} high, ${ledger.show(area, 'planArea')} net, ${counts.join(', ')}`,
    );
  });
}
