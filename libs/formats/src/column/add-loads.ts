import type { ColumnInput, ServiceLoad } from '@loadpath/contracts/column';
import { counted } from '@loadpath/units';
import { ALL_ZERO, type ColumnDraft, linesOfEntries } from '../addition';
import type { ImportOptions } from '../import-options';
import { type ImportNote, type Source, taken, unreadable } from '../source';
import { joinedSets } from './service-sets';

type Loads = NonNullable<ColumnInput['loads']>;

/** Loads of one type from a file, with the line of each. */
export type FileLoads = { lines: readonly number[] } & (
  | { type: 'factored'; loads: NonNullable<Loads['factored']> }
  | { type: 'service'; loads: NonNullable<Loads['service']> }
);

export function addColumnLoads(
  draft: ColumnDraft,
  { type, loads, lines }: FileLoads,
  notes: readonly ImportNote[],
  options: ImportOptions,
): Source {
  if (loads.length > 0 && !hasValue(loads, '')) throw unreadable(ALL_ZERO);
  const kept = options.replaceLoads ? {} : (draft.loads ?? {});
  const before = kept[type] ?? [];
  const added = counted(loads.length, type === 'factored' ? 'factored load' : 'service load set');
  const other = draft.axis === 'x' ? 'My' : draft.axis === 'y' ? 'Mx' : undefined;
  const turnsBiaxial = other !== undefined && hasValue(loads, other);
  const joined = type === 'service' ? joinedSets(before as ServiceLoad[], loads as ServiceLoad[]) : undefined;
  return {
    document: {
      ...draft,
      ...(turnsBiaxial && { axis: 'biaxial' }),
      loads: { ...kept, [type]: joined?.sets ?? [...before, ...loads] },
    },
    notes: [
      taken(before.length > 0 ? `${added}, added to the model's ${before.length}.` : `${added}.`),
      ...(joined?.notes ?? []),
      ...notes,
      ...(turnsBiaxial
        ? [taken(`The loads have ${other}, so the run is biaxial and no longer about ${draft.axis} alone.`)]
        : []),
    ],
    lineOf: linesOfEntries(['loads', type], before.length, lines),
  };
}

/** Whether any field whose name starts with `prefix` is other than zero. */
function hasValue(loads: object, prefix: string): boolean {
  return Object.entries(loads).some(([key, value]: [string, unknown]) =>
    typeof value === 'object' && value !== null
      ? hasValue(value, prefix)
      : key.startsWith(prefix) && typeof value === 'number' && value !== 0,
  );
}
