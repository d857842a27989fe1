import { childOf } from '@loadpath/contracts';
import { describePlace, memberAt, memberModels, rollOf } from '@loadpath/contracts/schedule';
import { memberTable, scheduleCharts } from '@loadpath/report/schedule';
import { type ReactNode, useMemo } from 'react';
import { isSame, listOf, recordOf, withKey } from '../document/values';
import { textOf } from '../forms/scalars';
import { CellSpots } from '../results/CellSpots';
import { DataTable } from '../results/DataTable';
import { FigureView } from '../results/FigureView';
import { WithResult } from '../results/gates';
import { Stepper } from '../ui/choices';
import { type SolvedOf, useChoice, useDocument, useWorkspace } from '../workspace/hooks';

type Member = SolvedOf<'schedule'>['result']['members'][number];

export function MembersView(): ReactNode {
  return <WithResult kind="schedule">{(solved) => <Members solved={solved} />}</WithResult>;
}

function Members({ solved: { model, result } }: { solved: SolvedOf<'schedule'> }): ReactNode {
  const workspace = useWorkspace();
  const charts = useMemo(() => scheduleCharts(result), [result]);
  const table = useMemo(() => memberTable(result).at(0), [result]);
  const [chosen, setChosen] = useChoice('sheet', 0);
  const sheet = Math.min(chosen, charts.length - 1);
  const chart = charts.at(sheet);
  const open = ({ name, storey }: Member): void =>
    workspace.openPart(memberModels(result)(memberAt(rollOf(model), name, storey)));
  const spots = (chart?.cells ?? [])
    .filter(({ member }) => member.ties)
    .map(({ member, ...cell }) => ({
      ...cell,
      label: `Design of ${describePlace(member)}`,
      open: () => open(member),
    }));
  const actions = (index: number): ReactNode => {
    const member = result.members[index];
    return (
      <span className="row">
        <TypePicker member={member} />
        {member.ties && (
          <button
            type="button"
            className="link"
            aria-label={`Open ${describePlace(member)}`}
            onClick={() => open(member)}
          >
            Open
          </button>
        )}
      </span>
    );
  };
  return (
    <>
      {charts.length > 1 && (
        <div className="view-tools">
          <Stepper
            label="Sheet"
            options={charts.map(({ title }, value) => ({ value, label: title }))}
            value={sheet}
            onChange={setChosen}
          />
        </div>
      )}
      <div className="reading" tabIndex={0}>
        {chart && (
          <FigureView
            flowing
            title={chart.title}
            inputs={[chart]}
            draw={(size) => chart.draw(size)}
            overlay={(figure) => <CellSpots figure={figure} spots={spots} />}
          />
        )}
        {table && <DataTable table={table} action={actions} />}
      </div>
    </>
  );
}

/** Gives a member a type, by an assignment after all the others. */
function TypePicker({ member: { name, storey, ...member } }: { member: Member }): ReactNode {
  const workspace = useWorkspace();
  const document = useDocument();
  const place = { names: [name], ...(storey && { storeys: [storey] }) };
  const isOwn = (entry: unknown): boolean => isSame(withKey(entry, 'type', undefined), place);
  const assignments = listOf(document.members);
  return (
    <select
      className="input"
      aria-label={`Type of ${describePlace({ name, storey })}`}
      value={textOf(childOf(assignments.findLast(isOwn), 'type'))}
      onChange={({ target: { value: type } }) =>
        workspace.edits.set(
          ['members'],
          [...assignments.filter((entry) => !isOwn(entry)), ...(type ? [{ ...place, type }] : [])],
        )
      }
    >
      <option value="">{member.type ? 'As assigned' : 'No type'}</option>
      {Object.keys(recordOf(document.types)).map((type) => (
        <option key={type}>{type}</option>
      ))}
    </select>
  );
}
