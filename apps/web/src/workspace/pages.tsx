import { isRecord, type Kind, type Shape, shapeOf } from '@loadpath/contracts';
import type { ModelDocument } from '@loadpath/contracts/api';
import { schemasOf } from '@loadpath/contracts/kinds';
import { type ReactNode, useEffect, useState } from 'react';
import { Redirect } from 'wouter';
import { api, canWrite } from '../api/connection';
import { respelled } from '../document/convert';
import { createEditor } from '../document/editor';
import { templatesOf } from '../importing/templates';
import { KIND_ENTRIES } from '../kinds';
import { modelRoute, type Part, projectRoute } from '../routes';
import { settled, whileClosing } from '../saving/closing';
import { openDrafts } from '../saving/drafts';
import { Saver } from '../saving/saver';
import type { Crumb } from '../TopBar';
import { Unopened } from '../Unopened';
import { importInto } from './destination';
import { WorkspaceContext } from './hooks';
import type { KindUi } from './kind-ui';
import { Workspace } from './workspace';
import { WorkspaceView } from './WorkspaceView';

interface Opened {
  workspace: Workspace;
  crumbs: Crumb[];
}

async function loadKind(kind: Kind): Promise<{ ui: KindUi; shape: Shape; templates: ModelDocument[] }> {
  const [{ ui }, { model }, templates] = await Promise.all([
    KIND_ENTRIES[kind].load(),
    schemasOf(kind),
    templatesOf(kind),
  ]);
  return { ui, shape: shapeOf(model), templates };
}

async function openModel(id: string): Promise<Opened> {
  await settled();
  const model = await api().model(id);
  const [kind, project, opened] = await Promise.all([
    loadKind(model.kind),
    api().project(model.projectId),
    canWrite() ? openDrafts(id) : undefined,
  ]);
  const editor = createEditor(opened?.found?.document ?? respelled(kind.shape, model.document));
  const saver =
    opened && new Saver({ stored: model, draft: opened.found, drafts: opened.drafts, editor, server: api });
  const source = { id, name: model.name, projectId: project.id };
  return {
    workspace: new Workspace({ ...kind, importInto, editor, source, stored: model, saver }),
    crumbs: [{ label: project.name, route: projectRoute(project.id) }],
  };
}

async function openPart({ document, source }: Part): Promise<Opened> {
  const kind = await loadKind(document.kind);
  const editor = createEditor(document);
  return {
    workspace: new Workspace({ ...kind, importInto, editor, source }),
    crumbs: [{ label: source.name, route: modelRoute(source.id) }],
  };
}

export function ModelPage({ id }: { id: string }): ReactNode {
  return <OpenedPage open={() => openModel(id)} />;
}

export function PartPage(): ReactNode {
  const [part] = useState(() => history.state as Part | null);
  return isRecord(part?.document) ? <OpenedPage open={() => openPart(part)} /> : <Redirect to="/" />;
}

/** Opens a workspace, and closes it when the page is left. */
function OpenedPage({ open }: { open: () => Promise<Opened> }): ReactNode {
  const [state, setState] = useState<{ opened?: Opened; error?: unknown }>({});
  const [round, setRound] = useState(0);
  useEffect(() => {
    const opening = open();
    opening.then(
      (opened) => setState({ opened }),
      (error: unknown) => setState({ error }),
    );
    return () => whileClosing(opening.then(({ workspace }) => workspace.close()));
  }, [round]);

  const { opened, error } = state;
  if (!opened)
    return <Unopened title="The model could not be opened" error={error} retry={() => setRound(round + 1)} />;
  return (
    <WorkspaceContext value={opened.workspace}>
      <WorkspaceView crumbs={opened.crumbs} />
    </WorkspaceContext>
  );
}
