import { type Cell, cellFormats, fullHeading, isFailure, rowsOf, type Table } from '@loadpath/report';
import { counted } from '@loadpath/units';
import { Copy } from 'lucide-react';
import { type ReactNode, useDeferredValue, useMemo } from 'react';
import { IconButton } from '../ui/Button';
import { classes } from '../ui/classes';
import { copyTable } from '../ui/clipboard';
import { GroupHeadings } from '../ui/GroupHeadings';
import { useVirtualRows } from '../ui/virtual-rows';
import { useChoice } from '../workspace/hooks';
import { comparedColumns, orderedRows, type Sort } from './row-order';

const LEAST_ROWS_TO_FILTER = 5;
/** A browser cannot scroll through more. */
const MOST_SHOWN_ROWS = 500_000;

interface DataTableProps {
  table: Table;
  /** A last cell for each row, given its index in the table. */
  action?: (index: number) => ReactNode;
}

/** A table of results that sorts by a click on a heading, filters and copies. */
export function DataTable({ table, action }: DataTableProps): ReactNode {
  const { columns, title, note, rowCount } = table;
  const [chosenSort, setSort] = useChoice<Sort | undefined>(`order of ${table.id}`, undefined);
  const sort = chosenSort && chosenSort.column < columns.length ? chosenSort : undefined;
  const [typed, setTyped] = useChoice(`filter of ${table.id}`, '');
  const filter = useDeferredValue(typed);
  const formats = useMemo(() => cellFormats(table), [table]);
  // A mat's table is read row by row as it scrolls, and whole only to sort or filter it.
  const order = useMemo(() => {
    if (!sort && !filter.trim()) return undefined;
    const printed = (row: Cell[]): string => row.map((cell, column) => formats[column](cell)).join(' ');
    return orderedRows(rowsOf(table), printed, { filter, sort, compared: comparedColumns(columns, sort) });
  }, [table, formats, filter, sort]);
  const count = order?.length ?? rowCount;
  const virtual = useVirtualRows(Math.min(count, MOST_SHOWN_ROWS));
  const copy = (): void =>
    copyTable([columns.map(fullHeading), ...(order?.map((index) => table.row(index)) ?? rowsOf(table))]);

  return (
    <section className="block" aria-label={title}>
      <div className="row">
        <h3 className="clip">{title}</h3>
        <span className="muted spacer">
          {rowCount >= LEAST_ROWS_TO_FILTER &&
            `${count < rowCount ? `${count} of ` : ''}${counted(rowCount, 'row')}`}
        </span>
        {(rowCount >= LEAST_ROWS_TO_FILTER || typed) && (
          <input
            className="input"
            type="search"
            aria-label={`Filter ${title}`}
            placeholder="Filter"
            title="Words to find, or a limit such as >0.9 on the sorted column, or else on any ratio"
            value={typed}
            onChange={({ target }) => setTyped(target.value)}
          />
        )}
        <IconButton icon={Copy} label={`Copy ${title}`} onClick={copy} />
      </div>
      <div className="data" ref={virtual.scroller} tabIndex={0}>
        <table aria-label={title}>
          <Head table={table} sort={sort} onSort={setSort} padded={action !== undefined} />
          <tbody>
            {virtual.rows((place) => {
              const index = order?.[place] ?? place;
              return (
                <tr key={index}>
                  {table.row(index).map((cell, column) => (
                    <td
                      key={column}
                      className={classes(
                        columns[column].type !== 'text' && 'numeric',
                        isFailure(columns[column], cell) && 'fail',
                      )}
                    >
                      {formats[column](cell)}
                    </td>
                  ))}
                  {action && <td className="numeric actions">{action(index)}</td>}
                </tr>
              );
            })}
          </tbody>
        </table>
      </div>
      {count > MOST_SHOWN_ROWS && (
        <p className="note">
          The first {counted(MOST_SHOWN_ROWS, 'row')} are shown. Export the tables for the rest.
        </p>
      )}
      {note && <p className="note">{note}</p>}
    </section>
  );
}

function Head({
  table: { columns },
  sort,
  onSort,
  padded,
}: {
  table: Table;
  sort?: Sort;
  onSort: (sort?: Sort) => void;
  padded: boolean;
}): ReactNode {
  const nextSort = (column: number): Sort | undefined =>
    sort?.column !== column
      ? { column, descending: false }
      : sort.descending
        ? undefined
        : { column, descending: true };
  return (
    <thead>
      <GroupHeadings groups={[...columns.map(({ group }) => group), ...(padded ? [undefined] : [])]} />
      <tr>
        {columns.map(({ title, unit, type, description }, column) => (
          <th
            key={column}
            scope="col"
            title={description}
            className={classes(type !== 'text' && 'numeric')}
            aria-sort={sort?.column === column ? (sort.descending ? 'descending' : 'ascending') : undefined}
          >
            <button type="button" onClick={() => onSort(nextSort(column))}>
              <span className="title">{title}</span>
              <small>{unit}</small>
            </button>
          </th>
        ))}
        {padded && (
          <th className="actions">
            <span className="unseen">Actions</span>
          </th>
        )}
      </tr>
    </thead>
  );
}
