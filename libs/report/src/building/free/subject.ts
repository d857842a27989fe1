import type { BarLayout } from '@loadpath/contracts';
import type { FreeBuildingModel, FreeBuildingResult } from '@loadpath/contracts/building';
import { formatQuantity } from '@loadpath/units';
import type { ScheduledColumn, Setting, Subject } from '../../description/subject';
import { gridThrough } from '../../drawings/grid-lines';
import { materialNotes, type Strength } from '../../drawings/materials';
import { floorSetting, floorSubject } from '../../floor/subject';
import { matSetting } from '../../mat/subject';
import { scheduled } from '../subject';

export function freeBuildingSubject(model: FreeBuildingModel, result: FreeBuildingResult): Subject {
  const { units, foundation, floorDesigns, columns, piers } = result;
  const mixesOf = (noun: string, members: { fc: number; mark: string }[]): Strength[] => {
    const isOneMix = new Set(members.map(({ fc }) => fc)).size === 1;
    return members.map(({ fc, mark }) => [isOneMix ? noun : mark, fc]);
  };
  const concrete: Strength[] = [
    ...(foundation?.plan.zones ?? []).map((zone): Strength => ['the foundation', zone.concrete.fc]),
    ...floorDesigns.flatMap(({ name, result: { plan } }) =>
      plan.zones.map((zone): Strength => [`floor ${name}`, zone.concrete.fc]),
    ),
    ...mixesOf('columns', columns),
    ...mixesOf('walls', piers),
  ];
  const shearSteel = floorDesigns.flatMap(({ model: floor, result: { connections, plan } }): Strength[] => [
    ["beams' stirrups", plan.beams.length > 0 ? floor.stirrupSteel?.fy : undefined],
    ...connections
      .flatMap(({ punching }) => punching?.reinforcement ?? [])
      .map(({ type, fy }): Strength => [`${type} at columns`, fy]),
  ]);
  const walls = piers.map(({ name, storey, mark, status, bars, horizontal, fc }): ScheduledColumn => ({
    column: name,
    storey: String(storey),
    lines: [
      status === 'fail' ? `${mark}: FAILS` : mark,
      ...bars.split(/[;,] /),
      `Horizontal ${horizontal}`,
      `f'c = ${formatQuantity(fc, 'strength', units)}`,
    ],
  }));
  // One grid serves every plan, so that a line has the same name from the foundation to the roof.
  const grid = gridThrough(
    [...columns, ...result.walls].map(({ name, footprint }) => ({ name, outline: footprint })),
  );
  return {
    materials: materialNotes(units, concrete, [['bars', model.steel.fy], ...shearSteel]),
    scope: floorDesigns.flatMap(({ name, model: floor, result: own }) =>
      (floorSubject(floor, own).scope ?? []).map((note) => `${name}: ${note}`),
    ),
    settingOf: (layout) => ({ ...settingOf(result, layout), grid }),
    columns: [...columns.map((column) => scheduled(column, result)), ...walls].sort(
      (a, b) => Number(a.storey) - Number(b.storey),
    ),
  };
}

function settingOf(
  { foundation, floorDesigns }: FreeBuildingResult,
  { member, storeys = [] }: BarLayout,
): Setting {
  if (member === 'foundation') return foundation ? matSetting(foundation) : {};
  const floor = floorDesigns.find((design) => design.storeys.includes(storeys[0]));
  return floor ? floorSetting(floor.result) : {};
}
