import type { Finding } from '@loadpath/contracts';
import { workings } from '@loadpath/report';
import { capitalised } from '@loadpath/units';
import { CircleDashed, CircleX, type LucideIcon, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Solved } from '../analysis/state';
import { useDocument, useIssues, useWorkspace } from '../workspace/hooks';
import { reveal } from '../workspace/layout';
import { Check } from './Check';
import { FailureWorking, useChosenFailure } from './FailureWorking';
import { WithResult } from './gates';
import { useIssueText } from './useIssueText';

const MOST_FINDINGS = 200;

export function ChecksView(): ReactNode {
  const workspace = useWorkspace();
  const { kind } = useDocument();
  const issues = useIssues();
  const textOf = useIssueText();
  if (issues.length === 0)
    return <WithResult kind={kind}>{(solved) => <Checks solved={solved} />}</WithResult>;
  return (
    <div className="reading">
      <h3>Inputs to mend</h3>
      <ul className="findings">
        {issues.map((issue, index) => (
          <li key={index} className="warn">
            <TriangleAlert aria-hidden />
            <button type="button" className="link" onClick={() => reveal(workspace, issue.path, true)}>
              {textOf(issue)}
            </button>
          </li>
        ))}
      </ul>
    </div>
  );
}

function Checks({ solved }: { solved: Solved }): ReactNode {
  const { ui, layout } = useWorkspace();
  const { result } = solved;
  const [chosen, choose] = useChosenFailure(result);
  function pick(failure: Finding): void {
    choose(failure);
    if (ui.planView?.locate(solved, failure)) layout.setState({ view: ui.planView.title });
  }
  const { failures, warnings, notChecked } = result;
  const checks = workings(result);
  return (
    <div className="reading" tabIndex={0}>
      <FindingList title="Failures" tone="fail" icon={CircleX} findings={failures} onPick={pick} />
      {chosen && <FailureWorking result={result} failure={chosen} onClose={() => choose(undefined)} />}
      {checks.length > 0 && (
        <section className="fields" aria-label="Governing checks">
          <h3>Governing checks</h3>
          <div className="card">
            {checks.map((working, index) => (
              <Check
                key={`${working.outcome} ${working.check.title}`}
                working={working}
                units={result.units}
                open={index === 0}
              />
            ))}
          </div>
        </section>
      )}
      <FindingList title="Warnings" tone="warn" icon={TriangleAlert} findings={warnings} />
      <FindingList title="Not checked" tone="idle" icon={CircleDashed} findings={notChecked} />
    </div>
  );
}

interface FindingListProps {
  title: string;
  tone: string;
  icon: LucideIcon;
  findings: readonly Finding[];
  onPick?: (finding: Finding) => void;
}

function FindingList({ title, tone, icon: Icon, findings, onPick }: FindingListProps): ReactNode {
  const { worded } = useWorkspace();
  if (findings.length === 0) return null;
  return (
    <section className="fields" aria-label={title}>
      <h3>{title}</h3>
      <ul className="findings">
        {findings.slice(0, MOST_FINDINGS).map(({ message, place, clause }, index) => (
          <li key={index} className={tone}>
            <Icon aria-hidden />
            <span>
              {worded(message)}{' '}
              <span className="muted">
                {[capitalised(worded(place)), clause].filter(Boolean).join(' · ')}
              </span>{' '}
              {onPick && (
                <button type="button" className="link" onClick={() => onPick(findings[index])}>
                  Show
                </button>
              )}
            </span>
          </li>
        ))}
      </ul>
      {findings.length > MOST_FINDINGS && <p className="muted">All {findings.length} are under Tables.</p>}
    </section>
  );
}
