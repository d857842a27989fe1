import type { CaseLoad, NamedServiceLoad, SlendernessSpec } from '@loadpath/contracts/column';
import { capitalised, type Length } from '@loadpath/units';
import { designInGroups } from '../building/column-groups';
import { groupsOf } from '../building/column-specs';
import type { Sections } from '../building/sections';
import type { ColumnDesign } from '../derived';
import { inherited } from '../inherited';
import type { FloorTransfer, LoadedInput, StackedColumn } from '../joints/floor-transfer';
import { rangesFrom, sizesOf, stronger } from '../measures';
import type { Part, Stage } from '../parts';
import { unsupportedLengthOf } from './bracing';
import type { Building, Run } from './context';
import { sidesOf } from './faces';
import { columnLoads, loadSets } from './member-loads';
import { type Column, isPlanted } from './members';
import type { TakeDown } from './take-down';

export interface DesignedColumn extends ColumnDesign {
  column: Column;
  loads: Record<string, CaseLoad>;
  sets: NamedServiceLoad[];
  /** Its load through the floor at its foot, where that floor is weaker. */
  transfers: FloorTransfer[];
}

/** The codes allow k = 1 in a braced frame, whatever holds the ends. */
export function bracedOver(length: Length): SlendernessSpec {
  const about = { length, frame: 'braced' as const, kBraced: 1 };
  return { x: about, y: about };
}

export async function designAllColumns(run: Run, pass: TakeDown, stage: Stage): Promise<DesignedColumn[]> {
  const indexes = new Map(run.columns.map((column, index) => [column, index]));
  const stacked = run.columns.map((column): StackedColumn => {
    const { input, ...part } = columnPart(column, run, pass.sectionOf);
    const service = loadSets(column, column.actions, run, pass);
    const floor = floorUnder(column, run, pass.sectionOf);
    return {
      ...part,
      input: { ...input, slenderness: bracedOver(unsupportedLengthOf(column)), loads: { service } },
      floor: floor && { ...floor, columnBelow: column.below && indexes.get(column.below) },
    };
  });
  const groups = groupsOf(run.columns, ({ spec }) => spec).map((group) => ({
    name: group[0].spec.group,
    members: group.map((column) => indexes.get(column) as number),
    length: group.reduce((longest, column) => Math.max(longest, unsupportedLengthOf(column)), 0),
  }));
  const { designs, transfers } = await designInGroups(stacked, groups, run, {
    ...stage,
    withoutListings: true,
  });
  return run.columns.map((column, index) => ({
    ...designs[index],
    column,
    loads: columnLoads(column, run, pass),
    sets: stacked[index].input.loads.service,
    transfers: transfers[index],
  }));
}

/** A column without its loads. */
export function columnPart(
  column: Column,
  building: Building,
  sectionOf: Sections<Column>,
): Part<Omit<LoadedInput, 'loads'>> {
  const { section, reinforcement, concrete, confinement, source } = column.spec;
  return {
    input: {
      kind: 'column',
      name: capitalised(column.place),
      ...inherited(building, 'ultimate'),
      ...{ concrete, reinforcement, confinement },
      section: rangesFrom(section, sizesOf(sectionOf(column))),
      // At constant axial load, a column near its squash load with little moment would show a small ratio.
      ratioMethod: 'radial',
      design: building.model.columns?.design,
    },
    place: column.place,
    source,
  };
}

/** The floor that a column's load passes through, or lands on. */
function floorUnder(
  column: Column,
  { model, storeys }: Building,
  sectionOf: Sections<Column>,
): StackedColumn['floor'] {
  const [{ on }] = column.bearings;
  if (!isPlanted(column) && !on?.holdsFloor) return undefined;
  const { plan, floor } = storeys[column.storey.number - 2];
  const slab = plan.concreteAt(column.at) ?? floor.concrete ?? model.concrete;
  const { fc } = on?.kind === 'column' && on.spec.puddled ? stronger(slab, on.spec.concrete) : slab;
  return { fc, sides: sidesOf(column, sectionOf(column), plan) };
}
