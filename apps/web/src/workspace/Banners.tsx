import { messageOf } from '@loadpath/contracts';
import type { Run, StoredModel } from '@loadpath/contracts/api';
import { CloudOff, Eye, GitBranch, History, TriangleAlert } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useStore } from 'zustand';
import { api, problemCodeOf, useCanWrite } from '../api/connection';
import { SignInDialog } from '../api/SignIn';
import { respelled } from '../document/convert';
import { goTo, modelRoute } from '../routes';
import { rescue } from '../saving/rescue';
import type { Saver } from '../saving/saver';
import { Button } from '../ui/Button';
import { Dialog } from '../ui/Dialog';
import { confirmDeletion, openDialog } from '../ui/dialogs';
import { download } from '../ui/files';
import { attempt } from '../ui/toasts';
import { Differences } from './Differences';
import { downloadModel } from './downloads';
import { useIsRunning, useWorkspace } from './hooks';

export function Banners(): ReactNode {
  const { ui, stored } = useWorkspace();
  return (
    <>
      <StorageBanner />
      {ui.live ? <EarlierRunBanner run={stored?.lastRun} /> : <EarlierResultBanner />}
    </>
  );
}

/** For a mat or a building, whose stored result is the one on the screen. */
function EarlierResultBanner(): ReactNode {
  const { analysis } = useWorkspace();
  const version = useStore(analysis.state, ({ solved }) => solved?.earlierVersion);
  const isRunning = useIsRunning();
  if (!version) return null;
  return (
    <div className="banner warn" role="status">
      <History aria-hidden />
      <p>
        This result came from Loadpath {version}, an earlier version. Later versions correct some checks, so
        run the model again before relying on it.
      </p>
      <Button disabled={isRunning} onClick={() => analysis.run()}>
        Run with this version
      </Button>
    </div>
  );
}

/** For a column or a slab, whose result on the screen is always computed afresh in the browser. */
function EarlierRunBanner({ run }: { run?: Run | null }): ReactNode {
  if (!run?.earlierVersion) return null;
  const downloadReport = async (): Promise<void> => {
    const { fileName, content } = await api().report(run.id, 'pdf');
    download(fileName, content);
  };
  return (
    <div className="banner" role="status">
      <History aria-hidden />
      <p>
        The stored run, which {run.verdict === 'pass' ? 'passed' : 'failed'}, came from Loadpath{' '}
        {run.earlierVersion}, an earlier version. The result on the screen is from this version, and may
        differ.
      </p>
      <Button onClick={() => attempt(downloadReport)}>Download the earlier report</Button>
    </div>
  );
}

/** Says when the work on the screen is not on the server, and what can be done about it. */
function StorageBanner(): ReactNode {
  const { stored, saver } = useWorkspace();
  if (saver) return <SaveBanner saver={saver} />;
  return stored ? <ReaderBanner /> : <PartBanner />;
}

function ReaderBanner(): ReactNode {
  return (
    <div className="banner">
      <Eye aria-hidden />
      <p>Your key only reads. You can try changes, run them and export them, but they are not saved.</p>
    </div>
  );
}

function PartBanner(): ReactNode {
  const workspace = useWorkspace();
  const { source } = workspace;
  const canWrite = useCanWrite();
  const [isAdding, setAdding] = useState(false);
  function keep(): Promise<void> {
    setAdding(true);
    return api()
      .createModel(source.projectId, workspace.document)
      .then(({ id }) => goTo(modelRoute(id)))
      .catch((error: unknown) => {
        setAdding(false);
        throw error;
      });
  }
  return (
    <div className="banner">
      <GitBranch aria-hidden />
      <p>
        This was derived from <b>{source.name}</b>. Changes here are not saved, and do not go back to it.
      </p>
      <Button onClick={() => history.back()}>Back</Button>
      <Button disabled={!canWrite || isAdding} onClick={() => attempt(keep)}>
        Add to the project
      </Button>
    </div>
  );
}

function SaveBanner({ saver }: { saver: Saver }): ReactNode {
  const workspace = useWorkspace();
  const state = useStore(saver.state);
  if (['saved', 'edited', 'saving'].includes(state.status)) return null;
  if (state.status === 'conflict') return <ConflictBanner saver={saver} stored={state.theirs} />;
  if (saver.isModelGone)
    return (
      <div className="banner warn" role="alert">
        <TriangleAlert aria-hidden />
        <p>This model was deleted elsewhere, so your edits cannot be saved to it.</p>
        <Button onClick={() => downloadModel(workspace)}>Download a copy</Button>
        <Button
          tone="primary"
          onClick={() => attempt(() => rescue(workspace.document, workspace.source, saver))}
        >
          Save as a new model
        </Button>
      </div>
    );
  const error = state.status === 'refused' ? state.error : undefined;
  const discard = (): void =>
    confirmDeletion('My unsaved edits', 'The model goes back to its last saved revision.', () =>
      saver.abandon().then(() => location.reload()),
    );
  const signIn = (): void =>
    openDialog((close) => (
      <SignInDialog
        onClose={() => {
          close();
          void saver.flush();
        }}
      />
    ));
  return (
    <div className="banner warn" role="alert">
      {error ? <TriangleAlert aria-hidden /> : <CloudOff aria-hidden />}
      <p>
        {error ? `The server refused the save: ${messageOf(error)} ` : 'The server cannot be reached. '}
        Your edits are kept in this browser{error ? '.' : ', and will be saved when it is back.'}
      </p>
      {['unauthorized', 'forbidden'].includes(problemCodeOf(error) ?? '') && (
        <Button onClick={signIn}>Use another key</Button>
      )}
      <Button onClick={() => downloadModel(workspace)}>Download a copy</Button>
      {Boolean(error) && <Button onClick={discard}>Discard my edits</Button>}
    </div>
  );
}

function ConflictBanner({ saver, stored }: { saver: Saver; stored: StoredModel }): ReactNode {
  const workspace = useWorkspace();
  const theirs = { ...stored, document: respelled(workspace.forms, stored.document) };
  const compare = (): void =>
    openDialog((close) => (
      <Dialog wide title="The two versions" onClose={close}>
        <Differences workspace={workspace} from={{ title: 'Theirs', document: theirs.document }} />
      </Dialog>
    ));
  return (
    <div className="banner warn" role="alert">
      <TriangleAlert aria-hidden />
      <p>
        This model was saved from elsewhere while you were editing. Whichever you choose, the history keeps
        both.
      </p>
      <Button onClick={compare}>Compare</Button>
      <Button onClick={() => void saver.takeTheirs(theirs)}>Use theirs</Button>
      <Button tone="primary" onClick={() => void saver.keepMine(theirs)}>
        Keep mine
      </Button>
    </div>
  );
}
