import { isEnvelope } from '@loadpath/contracts/column';
import type { MemberForces, MemberType, ScheduleModel } from '@loadpath/contracts/schedule';
import { counted } from '@loadpath/units';
import { ALL_ZERO, type ColumnDraft } from '../addition';
import { envelopeNotes, type LoadedMember, loadedMembers } from '../column/factored-loads';
import { netTension } from '../column/load-table';
import { loadRole, sortRows } from '../column/load-type';
import { isOfPiers, memberAxes, type MemberAxes } from '../column/member-axes';
import { sectionReader } from '../column/member-forces';
import { serviceLoads } from '../column/service-loads';
import type { LoadKind } from '../load-cases';
import { type ImportNote, taken, unreadable } from '../source';
import { type LoadNames, loadNamesIn } from '../table/load-names';
import { readingNotes, readingOf, type TableReading } from '../table/reading';
import type { Table } from '../table/table';
import { gridsOf } from './grids';
import { lengthOf, type MemberRows, membersIn } from './member-rows';

const MOST_REMARKS = 12;

/** One table of member forces. Each member's rows are read just as they would be for that member alone. */
export class ForceTable {
  readonly members: MemberRows[];
  readonly reading: TableReading;
  private readonly table: Table;
  private readonly kind: LoadKind;
  private readonly names: LoadNames;
  private readonly usual: MemberAxes;
  private readonly axes = new Map<MemberType, MemberAxes>();
  private readonly readers = new Map<string, ReturnType<typeof sectionReader>>();
  private readonly opening: ImportNote[];
  private readonly remarks = new Map<string, ImportNote>();
  private readonly envelopes = new Map<string, LoadedMember>();
  private totalLoad = 0;
  private hasValue = false;

  constructor(
    selected: Table,
    private readonly model: ScheduleModel,
  ) {
    this.names = loadNamesIn(selected, [loadRole(selected)], selected.parts.options);
    const { table, kind, notes } = sortRows(selected, this.names, this.draftOf());
    [this.table, this.kind] = [table, kind];
    this.members = membersIn(table);
    this.usual = memberAxes(table, this.draftOf());
    const reading = readingOf(table, this.usual, model.units);
    // The stations give each member's length.
    this.reading = {
      ...reading,
      left: reading.left.filter(({ heading }) => heading !== table.heading('station')?.text),
    };
    const rows = `${counted(table.rows.length, 'row')} of ${kind === 'case' ? 'load cases' : 'factored forces'}`;
    this.opening = [
      taken(`${counted(this.members.length, 'member')}, from ${rows}.`),
      ...readingNotes(this.reading),
      ...notes,
    ];
  }

  /** Whether its members are piers of ETABS, whose local axes follow their walls. */
  get hasPierAxes(): boolean {
    const { local, axes } = this.table.program.members;
    return isOfPiers(this.table) && local !== undefined && axes === undefined;
  }

  /** Whether a type's section or axis gives its members other forces than a member with no type has. */
  turns(type: MemberType): boolean {
    return JSON.stringify(this.axesOf(type).forces) !== JSON.stringify(this.usual.forces);
  }

  forcesOf({ name, storey, rows }: MemberRows, type?: MemberType): MemberForces {
    const { table, names, model } = this;
    const axes = type ? this.axesOf(type) : this.usual;
    const reader = this.readers.get(axes.signs) ?? sectionReader(table, axes, names, model.units);
    this.readers.set(axes.signs, reader);
    this.remark(reader.notes);
    const sections = reader.read(rows);
    for (const { forces } of sections) {
      this.totalLoad += forces.P;
      this.hasValue ||= Object.values(forces).some(Boolean);
    }
    const length = lengthOf(table, sections, model.units);
    const member = { name, ...(storey && { storey }), ...(length && { length }) };
    if (this.kind === 'case') {
      const byName = loadRole(table) !== 'name';
      const { loads, notes } = serviceLoads(
        table.with(rows),
        sections,
        { names, byName },
        this.draftOf(type),
      );
      this.remark(notes);
      return { ...member, service: loads as MemberForces['service'] };
    }
    const combinations = loadedMembers(table, sections, false);
    for (const own of combinations)
      if (own.sections[0].bound) this.envelopes.set(`${own.name} ${isEnvelope(own.sections)}`, own);
    return { ...member, grids: gridsOf(combinations) };
  }

  /** After every member has been read. Throws where the forces as a whole cannot be right. */
  notes(): ImportNote[] {
    if (!this.hasValue) throw unreadable(ALL_ZERO);
    const remarks = [...this.remarks.values()];
    const more = remarks.slice(MOST_REMARKS).filter(({ level }) => level === 'warning').length;
    return [
      ...this.opening,
      ...remarks.slice(0, MOST_REMARKS),
      ...(more > 0 ? [{ level: 'warning' as const, message: `There are ${more} more such warnings.` }] : []),
      ...envelopeNotes([...this.envelopes.values()]),
      ...netTension(this.table, this.totalLoad),
    ];
  }

  private axesOf(type: MemberType): MemberAxes {
    let axes = this.axes.get(type);
    if (!axes) {
      this.axes.set(type, (axes = memberAxes(this.table, this.draftOf(type))));
      this.remark(axes.notes);
      if (axes.signs !== this.usual.signs) this.remark([taken(`Signs for some types: ${axes.signs}.`)]);
    }
    return axes;
  }

  /** As much of a column as bears on how its rows are read. */
  private draftOf({ section, axis, ...type }: MemberType = {}): ColumnDraft {
    const { units, loadCases, combinations } = { ...this.model, ...type };
    return { kind: 'column', units, loadCases, combinations, section, axis };
  }

  private remark(notes: readonly ImportNote[]): void {
    for (const note of notes) this.remarks.set(note.message, note);
  }
}
