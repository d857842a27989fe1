import { describeIssue, type InputIssue, type ProgressUpdate, type Verdict } from '@loadpath/contracts';
import { countFindings } from '@loadpath/report';
import { capitalised, counted } from '@loadpath/units';
import {
  CircleCheck,
  CircleDashed,
  CircleX,
  Clock,
  LoaderCircle,
  type LucideIcon,
  TriangleAlert,
} from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { useStore } from 'zustand';
import { Button } from '../ui/Button';
import { Ratio } from '../ui/states';
import { attempt } from '../ui/toasts';
import { useIsCurrent, useIssues, useTypedYaml, useWorkspace } from '../workspace/hooks';
import { YAML_TAB, reveal } from '../workspace/layout';
import { useIssueText } from './useIssueText';

/** A live run that is quicker than this shows no progress, so that typing does not flicker. */
const PROGRESS_DELAY_MS = 400;

/** The one line that always says where the model stands. */
export function VerdictBar(): ReactNode {
  const { analysis, ui } = useWorkspace();
  const { solved, progress, failure } = useStore(analysis.state);
  const issues = useIssues();
  const isCurrent = useIsCurrent(solved);
  const hasFailed = useIsCurrent(failure);
  const unreadable = useTypedYaml()?.unreadable;
  const slow = useAfter(progress !== undefined, PROGRESS_DELAY_MS);
  const run = <Button onClick={() => analysis.run()}>{solved || hasFailed ? 'Run again' : 'Run now'}</Button>;

  function content(): ReactNode {
    if (unreadable) return <UnreadableYaml issue={unreadable[0]} />;
    if (progress && (slow || !ui.live || !solved) && issues.length === 0)
      return <Running progress={progress} />;
    if (issues.length > 0) return <Faults issues={issues}>{progress && !ui.live && <CancelButton />}</Faults>;
    if (failure && hasFailed)
      return (
        <Line tone="fail" icon={CircleX} title="No result" text={failure.message}>
          {run}
        </Line>
      );
    if (!solved)
      return (
        <Line
          tone="idle"
          icon={CircleDashed}
          title="Not run yet"
          text="The drawing follows your inputs. Run the model for results."
        >
          {run}
        </Line>
      );
    if (isCurrent || progress) return <Judged verdict={solved.result} />;
    return (
      <Line
        tone="warn"
        icon={Clock}
        title="Results are out of date"
        text="The inputs have changed since the last run."
      >
        {run}
      </Line>
    );
  }

  return (
    <div role="status" aria-label="Verdict" aria-busy={progress !== undefined}>
      {content()}
    </div>
  );
}

function useAfter(condition: boolean, delay: number): boolean {
  const [elapsed, setElapsed] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setElapsed(condition), condition ? delay : 0);
    return () => clearTimeout(timer);
  }, [condition, delay]);
  return condition && elapsed;
}

interface LineProps {
  tone: 'pass' | 'fail' | 'warn' | 'idle';
  icon: LucideIcon;
  title: string;
  text: string;
  children?: ReactNode;
}

function Line({ tone, icon: Icon, title, text, children }: LineProps): ReactNode {
  return (
    <div className={`verdict ${tone}`}>
      <Icon aria-hidden className={Icon === LoaderCircle ? 'spin' : undefined} />
      <div className="spacer verdict-words">
        <h2>{title}</h2>
        <p title={text}>{text}</p>
      </div>
      {children}
    </div>
  );
}

function CancelButton(): ReactNode {
  const { analysis } = useWorkspace();
  return <Button onClick={() => attempt(() => analysis.cancel())}>Cancel</Button>;
}

function Running({ progress }: { progress: ProgressUpdate }): ReactNode {
  return (
    <Line tone="idle" icon={LoaderCircle} title="Running" text={capitalised(progress.stage)}>
      <progress aria-label="Progress" value={progress.fraction} />
      <CancelButton />
    </Line>
  );
}

function UnreadableYaml({ issue }: { issue: InputIssue }): ReactNode {
  const { layout } = useWorkspace();
  const isShown = useStore(layout, ({ input }) => input === YAML_TAB);
  return (
    <Line
      tone="warn"
      icon={TriangleAlert}
      title="The YAML cannot be read"
      text={capitalised(describeIssue(issue))}
    >
      {!isShown && <Button onClick={() => layout.setState({ input: YAML_TAB })}>Show me</Button>}
      <Button
        title="Goes back to the last text that could be read"
        onClick={() => layout.setState({ yaml: undefined })}
      >
        Discard it
      </Button>
    </Line>
  );
}

function Faults({ issues, children }: { issues: readonly InputIssue[]; children: ReactNode }): ReactNode {
  const workspace = useWorkspace();
  const textOf = useIssueText();
  return (
    <Line
      tone="warn"
      icon={TriangleAlert}
      title={`${counted(issues.length, 'input')} to mend`}
      text={textOf(issues[0])}
    >
      <Button onClick={() => reveal(workspace, issues[0].path, true)}>Show me</Button>
      {children}
    </Line>
  );
}

function Judged({ verdict }: { verdict: Verdict }): ReactNode {
  const { layout, worded } = useWorkspace();
  const { status, governing, failures, warnings, notChecked } = verdict;
  const top = governing.at(0);
  const where =
    top && [`${top.title} governs`, top.place, top.combination, top.clause].filter(Boolean).join(' · ');
  // The ratios leave out a combination that has no answer, so that failure is told first.
  const unanswered = failures.find(({ code }) => code === 'no-equilibrium');
  // A failure that has no ratio, such as a bar spacing, would otherwise hide behind a check that passes.
  const byRatio = status === 'pass' || (!unanswered && top !== undefined && top.ratio > 1);
  const failure = unanswered
    ? `${capitalised(unanswered.place)}. ${unanswered.message}`
    : failures.at(0)?.message;
  const show = (): void => layout.setState({ view: 'Checks' });
  return (
    <Line
      tone={status}
      icon={status === 'pass' ? CircleCheck : CircleX}
      title={status === 'pass' ? 'Passes' : `Fails ${counted(countFindings(failures), 'check')}`}
      text={worded((byRatio ? where : failure) ?? 'No load was checked.')}
    >
      {warnings.length > 0 && (
        <button type="button" className="badge warn" onClick={show}>
          {counted(warnings.length, 'warning')}
        </button>
      )}
      {notChecked.length > 0 && (
        <button type="button" className="badge" onClick={show}>
          {notChecked.length} not checked
        </button>
      )}
      {top && byRatio && <Ratio value={top.ratio} />}
    </Line>
  );
}
