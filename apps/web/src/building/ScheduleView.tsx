import type { AnyBuildingResult } from '@loadpath/contracts/building';
import type { Table } from '@loadpath/report';
import { atWorst, columnNames, jointRatio, pierTable, scheduleFigure } from '@loadpath/report/building';
import { describeFootprint } from '@loadpath/report/mat';
import { type ReactNode, useMemo } from 'react';
import { DataTable } from '../results/DataTable';
import { FigureView } from '../results/FigureView';
import { WithResult } from '../results/gates';
import { useRange } from '../ui/useRange';
import { useWorkspace } from '../workspace/hooks';

type Designed = Pick<AnyBuildingResult['columns'][number], 'name' | 'storey' | 'model'>;

const COLUMNS_ON_A_SHEET = 14;

export function ScheduleView(): ReactNode {
  return <WithResult kind="building">{({ result }) => <Schedule result={result} />}</WithResult>;
}

function columnTable({ columns, units }: AnyBuildingResult): Table {
  const texts = ['Mark', 'Section', 'Bars', 'Ties', 'Status'].map(
    (title) => ({ title, type: 'text' }) as const,
  );
  const hasJoints = columns.some((column) => jointRatio(column) !== undefined);
  return {
    type: 'table',
    id: 'columns',
    title: 'Every column',
    keyColumns: 2,
    columns: [
      { title: 'Column', type: 'text' },
      { title: 'Storey', type: 'number' },
      ...texts,
      { title: 'Ratio', type: 'ratio' },
      ...(hasJoints ? [{ title: 'Joint ratio', type: 'ratio' } as const] : []),
    ],
    rowCount: columns.length,
    row(index) {
      const { name, storey, mark, section, bars, ties, status, ratio } = atWorst(columns[index]);
      const joint = hasJoints ? [jointRatio(columns[index])] : [];
      return [name, storey, mark, describeFootprint(section, units), bars, ties, status, ratio, ...joint];
    },
  };
}

function Schedule({ result }: { result: AnyBuildingResult }): ReactNode {
  const workspace = useWorkspace();
  const table = useMemo(() => columnTable(result), [result]);
  const names = columnNames(result);
  const {
    range: [first, last],
    picker,
  } = useRange('Columns', names, COLUMNS_ON_A_SHEET);
  const [walls] = useMemo(() => ('piers' in result ? pierTable(result, Infinity) : []), [result]);
  const opener =
    (noun: string, members: readonly Designed[]) =>
    (index: number): ReactNode => {
      const { name, storey, model } = members[index];
      return (
        <button
          type="button"
          className="link"
          aria-label={`Open ${noun} ${name} of storey ${storey}`}
          onClick={() => workspace.openPart(model)}
        >
          Open
        </button>
      );
    };
  return (
    <>
      {picker && <div className="view-tools">{picker}</div>}
      <div className="reading" tabIndex={0}>
        {names.length > 0 && (
          <FigureView
            flowing
            title="Column schedule"
            inputs={[result, first, last]}
            draw={(size) => scheduleFigure(result, { ...size, columns: names.slice(first, last + 1) })}
          />
        )}
        <DataTable table={table} action={opener('column', result.columns)} />
        {walls && 'piers' in result && <DataTable table={walls} action={opener('wall', result.piers)} />}
      </div>
    </>
  );
}
