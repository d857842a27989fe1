import { childOf } from '@loadpath/contracts';
import type { SlabResult, SupportResult } from '@loadpath/contracts/slab';
import { punchingFigure, worstPunching } from '@loadpath/report/slab';
import { SquareArrowOutUpRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { FigureView } from '../results/FigureView';
import { WithResult } from '../results/gates';
import { SectionTables } from '../results/TablesView';
import { Button } from '../ui/Button';
import { Ratio } from '../ui/states';
import { attempt } from '../ui/toasts';
import { type SolvedOf, useChoice, useWorkspace } from '../workspace/hooks';
import { columnAt, type Position } from './column-design';

const POSITIONS: Position[] = ['below', 'above'];

export function SupportsView(): ReactNode {
  return <WithResult kind="slab">{(solved) => <Supports solved={solved} />}</WithResult>;
}

function worstSupport({ supports }: SlabResult): number {
  const ratios = supports.map((support) => worstPunching(support)?.ratio ?? 0);
  return ratios.indexOf(Math.max(...ratios));
}

function Supports({ solved }: { solved: SolvedOf<'slab'> }): ReactNode {
  const { result } = solved;
  const [chosen, setChosen] = useChoice('support', Infinity);
  const current = chosen < result.supports.length ? chosen : worstSupport(result);
  const around = result.supports[current].punching;
  const sections = [...new Set([worstPunching(result.supports[current]), around])].filter(Boolean);
  return (
    <div className="reading" tabIndex={0}>
      <div className="block">
        <div className="data">
          <table aria-label="Supports and their columns">
            <thead>
              <tr>
                <th>Support</th>
                <th>Punching</th>
                <th>Column below</th>
                <th>Column above</th>
              </tr>
            </thead>
            <tbody>
              {result.supports.map((support, index) => (
                <tr key={index} aria-current={index === current}>
                  <td>
                    <button type="button" className="link" onClick={() => setChosen(index)}>
                      Support {index + 1}
                    </button>
                  </td>
                  <td>
                    <Punching support={support} />
                  </td>
                  {POSITIONS.map((position) => (
                    <td key={position}>
                      <ColumnLink solved={solved} support={index} position={position} />
                    </td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      </div>
      {sections.map((section) => (
        <div key={String(section === around)} className="block">
          <h3>
            Critical section at support {current + 1}
            {section !== around && ', around the drop'}
          </h3>
          <FigureView
            flowing
            title={section === around ? 'Punching section' : 'Punching section around the drop'}
            inputs={[result, current]}
            draw={(size) => punchingFigure(result, current, size, section)}
          />
        </div>
      ))}
      <SectionTables solved={solved} id="punching" />
    </div>
  );
}

function Punching({ support }: { support: SupportResult }): ReactNode {
  const worst = worstPunching(support);
  const steel = support.punching?.reinforcement;
  if (!worst) return '—';
  return (
    <span className="row">
      <Ratio value={worst.ratio} />
      {worst === support.dropPunching && <span className="muted">around the drop</span>}
      {steel && <span className="badge warn">Needs {steel.type}</span>}
    </span>
  );
}

function ColumnLink({
  solved,
  support,
  position,
}: {
  solved: SolvedOf<'slab'>;
  support: number;
  position: Position;
}): ReactNode {
  const workspace = useWorkspace();
  const { model, result } = solved;
  if (!childOf(model.supports[support], position)) return '—';
  const designed = result.columns.find(
    (column) => column.support === support && column.position === position,
  );
  const open = async (): Promise<void> => workspace.openPart(await columnAt(solved, support, position));
  return (
    <span className="row">
      {designed?.result.ratio !== undefined && <Ratio value={designed.result.ratio} />}
      <Button
        tone="quiet"
        icon={SquareArrowOutUpRight}
        aria-label={`Design of the column ${position} support ${support + 1}`}
        onClick={() => attempt(open)}
      >
        {designed ? designed.result.reinforcement.description : 'Design'}
      </Button>
      {designed?.result.status === 'fail' && <span className="badge fail">Fails</span>}
    </span>
  );
}
