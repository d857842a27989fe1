import type { Kind } from '@loadpath/contracts';
import { ChartSpline, PencilRuler } from 'lucide-react';
import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { Button } from '../ui/Button';
import { classes } from '../ui/classes';
import { Empty, Loading } from '../ui/states';
import {
  type CheckedOf,
  type SolvedOf,
  useChecked,
  useIsCurrent,
  useIsRunning,
  useIssues,
  useSolved,
  useWorkspace,
} from '../workspace/hooks';

interface GateProps<K extends Kind, Value> {
  kind: K;
  children: (value: Value) => ReactNode;
}

/** Shows a view of the last result, marked if the inputs have moved on. Without one, says how to get it. */
export function WithResult<K extends Kind>({ kind, children }: GateProps<K, SolvedOf<K>>): ReactNode {
  const { analysis, ui } = useWorkspace();
  const solved = useSolved(kind);
  const isCurrent = useIsCurrent(solved);
  const running = useIsRunning();
  const blocked = useIssues().length > 0;
  if (solved)
    return (
      <Marked stale={!isCurrent} text="Out of date" delayed={ui.live && running}>
        {children(solved)}
      </Marked>
    );
  if (running) return <Loading />;
  return (
    <Empty
      icon={ChartSpline}
      title="No results yet"
      text={
        blocked
          ? 'They appear once the marked inputs are mended.'
          : 'They appear here when the model has run.'
      }
    >
      {!blocked && (
        <Button tone="primary" onClick={() => analysis.run()}>
          Run the model
        </Button>
      )}
    </Empty>
  );
}

/** Shows a drawing of the last valid inputs. */
export function WithPreview<K extends Kind>({ kind, children }: GateProps<K, CheckedOf<K>>): ReactNode {
  const checked = useChecked(kind);
  const isCurrent = useIsCurrent(checked);
  const blocked = useStore(
    useWorkspace().analysis.state,
    ({ issues, failure }) => issues.length > 0 || failure !== undefined,
  );
  if (checked)
    return (
      <Marked stale={blocked && !isCurrent} text="Last valid inputs">
        {children(checked)}
      </Marked>
    );
  return blocked ? (
    <Empty
      icon={PencilRuler}
      title="Nothing to draw yet"
      text="The drawing appears once the marked inputs are mended."
    />
  ) : (
    <Loading />
  );
}

function Marked({
  stale,
  text,
  delayed,
  children,
}: {
  stale: boolean;
  text: string;
  delayed?: boolean;
  children: ReactNode;
}): ReactNode {
  return (
    <div className={classes('marked', stale && 'stale', delayed && 'delayed')}>
      {children}
      {stale && <span className="badge warn stale-mark">{text}</span>}
    </div>
  );
}
