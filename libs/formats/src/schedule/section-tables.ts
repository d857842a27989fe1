import type { ConcreteSpec } from '@loadpath/contracts';
import type { SimpleSection } from '@loadpath/contracts/column';
import { describePlace, labelKey, type Place, placeKey } from '@loadpath/contracts/schedule';
import type { UnitSystem } from '@loadpath/units';
import { unreadable } from '../source';
import type { Row, Sheet } from '../table/sheet';
import { usableLength } from './lengths';
import { labelOf } from './member-rows';
import { type PropertyTable, propertyTablesIn } from './property-table';

// The headings of ETABS, and after them those of SAP2000.
const NAME = 'name sectionname';
const LABEL = 'label frame';
const ASSIGNED = 'sectionproperty analysissection analsect';
const BAR_SIZE = 'longitudinalbarsize barsizel';

/** The factor of all-lightweight concrete, which is the least. The tables do not say which kind it is. */
const LIGHTWEIGHT = 0.75;

export interface Entry {
  table: PropertyTable;
  row: Row;
}

/** A member's section as the file defines it. Its depth lies along local 2. */
export interface FileSection {
  name: string;
  /** Absent for a shape that is not read. */
  section?: SimpleSection;
  material: string;
  bars?: Entry;
  pier?: { areas: number; height?: number };
}

/** The tables of ETABS or SAP2000 that give members their sections, materials and bars. */
export class SectionTables {
  private readonly assigned: Map<string, Entry[]>;
  private readonly overwrites: Map<string, Entry[]>;
  private readonly piers: Map<string, Entry[]>;
  private readonly shapes: Map<string, Entry[]>;
  private readonly bars: Map<string, Entry[]>;
  private readonly concretes: Map<string, Entry[]>;
  private readonly steels: Map<string, Entry[]>;
  private readonly levels?: PropertyTable;

  constructor(sheets: readonly Sheet[]) {
    const tables = propertyTablesIn(sheets, `material ${ASSIGNED} ${BAR_SIZE} masterstory similarto`);
    const index = (
      suits: (table: PropertyTable) => boolean,
      keyOf: (entry: Entry) => string,
    ): Map<string, Entry[]> => {
      const entries = new Map<string, Entry[]>();
      for (const table of tables.filter(suits))
        for (const row of table.rows) {
          const key = keyOf({ table, row });
          if (entries.get(key)?.push({ table, row }) === undefined) entries.set(key, [{ table, row }]);
        }
      return entries;
    };
    const named =
      (keys: string) =>
      ({ table, row }: Entry): string =>
        labelKey(table.text(row, keys));
    const placed =
      (keys: string) =>
      ({ table, row }: Entry): string =>
        placeKey({ name: labelOf(table.text(row, keys)), storey: labelOf(table.text(row, 'story')) });
    this.assigned = index(
      (table) => table.has(LABEL, ASSIGNED) && !/\b(area|shell)\b/i.test(table.title),
      placed(LABEL),
    );
    this.overwrites = index(
      (table) => table.has(LABEL, 'material') && /frame.*overwrite/i.test(table.title),
      placed(LABEL),
    );
    this.piers = index((table) => table.has('pier', 'widthbottom', 'thicknessbottom'), placed('pier'));
    this.shapes = index((table) => table.has(NAME, 'material', 'depth diameter t3'), named(NAME));
    this.bars = index((table) => table.has(NAME, BAR_SIZE), named(NAME));
    this.concretes = index((table) => table.has('material', 'fc'), named('material'));
    this.steels = index(
      (table) => table.has('material', 'fy') && /rebar/i.test(table.title),
      named('material'),
    );
    this.levels = tables.find((table) => table.has('name', 'height', 'masterstory similarto'));
  }

  get assignsSections(): boolean {
    return this.assigned.size + this.piers.size > 0;
  }

  /** As the file lists them. */
  storeys(units: UnitSystem): { name: string; height?: number }[] {
    const { levels: table } = this;
    return (table?.rows ?? []).map((row) => {
      const height = usableLength(table?.quantity(row, 'height', 'distance', units), units);
      return { name: labelOf(table?.text(row, 'name') ?? ''), ...(height && { height }) };
    });
  }

  sectionOf(place: Place, units: UnitSystem): FileSection | undefined {
    const [frames = [], piers = []] = [this.assigned.get(placeKey(place)), this.piers.get(placeKey(place))];
    const names = new Set(frames.map(({ table, row }) => table.text(row, ASSIGNED)));
    if (names.size + piers.length > 1)
      throw unreadable(
        `${describePlace(place)} is given more than one section`,
        [...frames, ...piers][1].row.line,
      );
    if (piers.length > 0) return pierSection(piers[0], units);
    if (names.size === 0) return undefined;
    const [name] = names;
    const shaped = (this.shapes.get(labelKey(name)) ?? []).map((entry) => ({
      ...entry,
      section: shapeOf(entry, units),
    }));
    const found = shaped.find(({ section }) => section);
    const own = found?.table.text(found.row, 'material') ?? '';
    // A member may have another material than its section.
    const material =
      [
        ...frames.map(({ table, row }) => table.text(row, 'matprop')),
        ...(this.overwrites.get(placeKey(place)) ?? []).map(({ table, row }) => table.text(row, 'material')),
      ].find((other) => !/^(default|none|)$/i.test(other)) ?? own;
    return {
      name: labelKey(material) === labelKey(own) ? name : `${name} ${material}`,
      section: found?.section,
      material,
      bars: this.bars.get(labelKey(name))?.[0],
    };
  }

  concreteOf(material: string, units: UnitSystem): ConcreteSpec | undefined {
    const entry = this.concretes.get(labelKey(material))?.[0];
    const fc = entry?.table.quantity(entry.row, 'fc', 'strength', units);
    if (!entry || !fc) return undefined;
    return /^(yes|true)$/i.test(entry.table.text(entry.row, 'ltwtconc'))
      ? { fc, lambda: LIGHTWEIGHT }
      : { fc };
  }

  yieldOf(material: string, units: UnitSystem): number | undefined {
    const entry = this.steels.get(labelKey(material))?.[0];
    return entry?.table.quantity(entry.row, 'fy', 'strength', units);
  }
}

function shapeOf({ table, row }: Entry, units: UnitSystem): SimpleSection | undefined {
  const shape = table.has('shape') ? table.text(row, 'shape') : table.title;
  const size = (keys: string): number | undefined => table.quantity(row, keys, 'size', units);
  if (/^rectangular$|conc(rete)? rect/i.test(shape)) {
    const [width, depth] = [size('width t2'), size('depth t3')];
    return width && depth ? { shape: 'rectangle', width, depth } : undefined;
  }
  const diameter = /^circle$|conc(rete)? circ/i.test(shape) ? size('diameter t3') : undefined;
  return diameter ? { shape: 'circle', diameter } : undefined;
}

/** A pier that tapers is taken at its smaller end. */
function pierSection({ table, row }: Entry, units: UnitSystem): FileSection {
  const least = (measure: string): number =>
    Math.min(
      ...['bottom', 'top'].map((end) => table.quantity(row, measure + end, 'size', units) ?? Infinity),
    );
  const [depth, width, material] = [least('width'), least('thickness'), table.text(row, 'material')];
  const [bottom, top] = ['cgbottomz', 'cgtopz'].map((keys) => table.quantity(row, keys, 'distance', units));
  const height = bottom === undefined || top === undefined ? undefined : Number((top - bottom).toFixed(6));
  return {
    name: `${Number(depth.toFixed(1))}x${Number(width.toFixed(1))} ${material}`.trim(),
    section: Number.isFinite(depth + width) ? { shape: 'rectangle', width, depth } : undefined,
    material,
    pier: { areas: table.number(row, 'areaobjects numareaobj') ?? 1, height: usableLength(height, units) },
  };
}
