import { type ReactNode, useEffect } from 'react';
import { DropTarget } from '../importing/DropTarget';
import { KIND_ENTRIES } from '../kinds';
import type { Crumb } from '../TopBar';
import { Banners } from './Banners';
import { useWorkspace } from './hooks';
import { ImportWarnings } from './ImportWarnings';
import { InputPane } from './InputPane';
import { listen } from './listeners';
import { OutputPane } from './OutputPane';
import { Panes } from './Panes';
import { Toolbar } from './Toolbar';

export function WorkspaceView({ crumbs }: { crumbs: Crumb[] }): ReactNode {
  const workspace = useWorkspace();
  useEffect(() => listen(workspace), [workspace]);
  return (
    <>
      <Toolbar crumbs={crumbs} />
      <main className="workspace">
        <h1 className="unseen">{KIND_ENTRIES[workspace.document.kind].title}</h1>
        <Banners />
        <ImportWarnings />
        <Panes left={<InputPane />} right={<OutputPane />} />
      </main>
      <DropTarget
        text="Load tables and DXF drawings are added to this model. A whole model opens as a new one."
        onDrop={workspace.takeFiles}
      />
    </>
  );
}
