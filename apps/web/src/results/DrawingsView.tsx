import type { ModelDocument } from '@loadpath/contracts/api';
import { describeReport } from '@loadpath/report';
import { Stamp } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Solved } from '../analysis/state';
import { api } from '../api/connection';
import { isSame } from '../document/values';
import { Button } from '../ui/Button';
import { Stepper, Toggle } from '../ui/choices';
import { classes } from '../ui/classes';
import { useLoaded } from '../ui/hooks';
import { Failure, Loading } from '../ui/states';
import { attempt, notify } from '../ui/toasts';
import { useChoice, useDocument, useIsCurrent, useWorkspace } from '../workspace/hooks';
import { reveal } from '../workspace/layout';
import { WithResult } from './gates';
import { BlockView } from './TablesView';

const SECTIONS = ['drawings', 'bar-schedule'];

/** The sheets and the bar schedule, as they will be downloaded. */
export function DrawingsView(): ReactNode {
  return <WithResult kind={useDocument().kind}>{(solved) => <Drawings solved={solved} />}</WithResult>;
}

function Drawings({ solved }: { solved: Solved }): ReactNode {
  const { ui } = useWorkspace();
  const [isFullSize, setFullSize] = useState(false);
  const [chosen, choose] = useChoice('drawing', '');
  const {
    value: pages,
    error,
    reload,
  } = useLoaded(async () => {
    const { sections } = await describeReport(solved);
    return SECTIONS.flatMap((id) => sections.find((section) => section.id === id)?.blocks() ?? []).flatMap(
      (block) =>
        block.type === 'figure' || (block.type === 'table' && block.id !== 'sheets') ? [block] : [],
    );
  }, [solved]);
  if (error) return <Failure title="The drawings could not be made" error={error} retry={reload} />;
  if (!pages) return <Loading />;
  const page = pages.find(({ id }) => id === chosen) ?? pages.at(0);
  return (
    <>
      <div className="view-tools">
        {page && (
          <Stepper
            label="Sheet"
            options={pages.map(({ id, title }) => ({ value: id, label: title }))}
            value={page.id}
            onChange={choose}
          />
        )}
        {page?.type === 'figure' && <Toggle label="Full size" value={isFullSize} onChange={setFullSize} />}
        <span className="spacer" />
        {ui.adopts && <AdoptButton solved={solved} />}
      </div>
      <div className={classes('reading sheet-preview', isFullSize && 'full-size')} tabIndex={0}>
        {page ? (
          <BlockView key={page.id} block={page} />
        ) : (
          <p className="muted">This result has no bars to draw.</p>
        )}
      </div>
    </>
  );
}

function AdoptButton({ solved }: { solved: Solved }): ReactNode {
  const workspace = useWorkspace();
  const isCurrent = useIsCurrent(solved);
  const [isBusy, setBusy] = useState(false);
  async function adopt(): Promise<void> {
    const { document } = workspace;
    setBusy(true);
    const { text, isChanged, status } = await api()
      .adoptBars(document)
      .finally(() => setBusy(false));
    if (!isChanged) return void notify('The model gives all its bars already.');
    if (!isSame(document, workspace.document))
      throw new Error('The model was edited meanwhile, so no bars were adopted.');
    const adopted = JSON.parse(text) as ModelDocument;
    workspace.edits.replace(adopted);
    reveal(workspace, [adopted.provided ? 'provided' : 'reinforcement'], false);
    notify(
      `The bars${status === 'fail' ? ' of this failing design' : ''} are now the model's own. Edit them to check others.`,
    );
  }
  return (
    <Button
      tone="quiet"
      icon={Stamp}
      title="Writes the chosen bars into the model, where they can be edited and checked"
      disabled={!isCurrent || isBusy}
      onClick={() => attempt(adopt)}
    >
      Adopt the bars
    </Button>
  );
}
