import type { ModelDocument, RevisionSummary } from '@loadpath/contracts/api';
import { counted } from '@loadpath/units';
import { type ReactNode, useState } from 'react';
import { allPages, api } from '../api/connection';
import { respelled } from '../document/convert';
import { Button, FoldButton } from '../ui/Button';
import { named, Segmented } from '../ui/choices';
import { Dialog } from '../ui/Dialog';
import { askForName } from '../ui/dialogs';
import { useLoaded } from '../ui/hooks';
import { Failure, Loading } from '../ui/states';
import { formatClock, formatTime } from '../ui/time';
import { Differences } from './Differences';
import { sittingsOf } from './sittings';
import type { WorkspaceDialogProps } from './workspace';

const COMPARISONS = named(['Against yours now', 'What it changed'] as const);

/** Restoring is an edit like any other: it makes a new revision, and can be undone. */
export function HistoryDialog({ workspace, onClose }: WorkspaceDialogProps): ReactNode {
  const { source, forms, saver } = workspace;
  const sittings = useLoaded(async () => {
    await saver?.flush();
    return sittingsOf(await allPages((query) => api().listRevisions(source.id, query)));
  }, []);
  const [chosen, setChosen] = useState<number>();
  const [comparison, setComparison] = useState(COMPARISONS[0].value);
  const number = chosen ?? sittings.value?.flat().slice(0, 2).at(-1)?.number ?? 0;
  const revisions = sittings.value?.flat() ?? [];
  const previous = revisions.find((revision) => revision.number < number)?.number ?? 0;
  const documentOf = async (wanted: number): Promise<ModelDocument | undefined> =>
    wanted > 0 ? respelled(forms, (await api().revision(source.id, wanted)).document) : undefined;
  const documents = useLoaded(() => Promise.all([number, previous].map(documentOf)), [number]);
  const [document, before] = (!documents.pending && documents.value) || [];
  const failed = [sittings, documents].find(({ error }) => error);

  const name = (): void =>
    askForName({
      title: `Name revision ${number}`,
      action: 'Name it',
      initial: revisions.find((revision) => revision.number === number)?.label,
      run: (label) => api().labelRevision(source.id, number, label).then(sittings.reload),
    });

  function differences(shown: ModelDocument): ReactNode {
    const own = { title: `Revision ${number}`, document: shown };
    if (comparison === 'Against yours now') return <Differences workspace={workspace} from={own} />;
    if (!before) return <p className="muted">The model started as this revision.</p>;
    return (
      <Differences
        workspace={workspace}
        from={{ title: `Revision ${previous}`, document: before }}
        to={own}
      />
    );
  }

  return (
    <Dialog
      wide
      title="History"
      onClose={onClose}
      action={{
        label: `Restore revision ${number || ''}`,
        disabled: !document,
        run: () => document && workspace.edits.replace(document),
      }}
    >
      <div className="history">
        <div role="group" aria-label="Revisions">
          {sittings.value?.map((revisions) => (
            <Sitting key={revisions[0].number} revisions={revisions} current={number} onChoose={setChosen} />
          ))}
        </div>
        <div className="stack">
          <div className="row">
            <Segmented label="Comparison" options={COMPARISONS} value={comparison} onChange={setComparison} />
            <span className="spacer" />
            <Button
              title="Old autosaves are thinned out, but a named revision is kept"
              disabled={!saver}
              onClick={name}
            >
              Name it…
            </Button>
          </div>
          {document && differences(document)}
          {failed && (
            <Failure title="The history could not be read" error={failed.error} retry={failed.reload} />
          )}
          {!document && !failed && <Loading />}
        </div>
      </div>
    </Dialog>
  );
}

interface SittingProps {
  revisions: RevisionSummary[];
  current: number;
  onChoose: (number: number) => void;
}

/** How a sitting ended, with the revisions on the way folded under it. */
function Sitting({ revisions: [last, ...earlier], current, onChoose }: SittingProps): ReactNode {
  const [open, setOpen] = useState(earlier.some(({ number }) => number === current));
  const button = (
    { number, label, createdAt }: RevisionSummary,
    format: (time: string) => string,
  ): ReactNode => (
    <button
      key={number}
      type="button"
      className="revision"
      aria-current={number === current}
      onClick={() => onChoose(number)}
    >
      <b>
        Revision {number}
        {label && `: ${label}`}
      </b>{' '}
      <span className="muted">{format(createdAt)}</span>
    </button>
  );
  return (
    <div className="sitting">
      {button(last, formatTime)}
      {earlier.length > 0 && (
        <FoldButton label={counted(earlier.length, 'earlier save')} open={open} onChange={setOpen} />
      )}
      {open && <div className="earlier">{earlier.map((revision) => button(revision, formatClock))}</div>}
    </div>
  );
}
