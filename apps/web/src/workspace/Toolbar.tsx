import type { UnitSystem } from '@loadpath/units';
import { History, Play, Redo2, Undo2, Upload } from 'lucide-react';
import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { inUnits } from '../document/switch-units';
import { browseForImport } from '../importing/import-files';
import { type Crumb, TopBar } from '../TopBar';
import { Button, IconButton } from '../ui/Button';
import { type Option, Segmented } from '../ui/choices';
import { openDialog } from '../ui/dialogs';
import { useTitle } from '../ui/hooks';
import { attempt } from '../ui/toasts';
import { destinationOf } from './destination';
import { ExportMenu } from './ExportMenu';
import { HistoryDialog } from './HistoryDialog';
import { useIsRunning, useIssues, useTypedYaml, useWorkspace } from './hooks';
import { SaveIndicator } from './SaveIndicator';

const UNITS: Option<UnitSystem>[] = [
  { value: 'us', label: 'US' },
  { value: 'si', label: 'SI' },
];

export function Toolbar({ crumbs }: { crumbs: Crumb[] }): ReactNode {
  const workspace = useWorkspace();
  const { editor, analysis, stored, saver, shape, ui, name } = workspace;
  const { document, past, future, undo, redo } = useStore(editor);
  const [issues, yaml, running] = [useIssues(), useTypedYaml(), useIsRunning()];
  const blocked = issues.length > 0 || yaml?.unreadable !== undefined;
  useTitle(name);
  return (
    <TopBar crumbs={[...crumbs, { label: name }]}>
      {saver && <SaveIndicator saver={saver} />}
      <span className="spacer" />
      <IconButton icon={Undo2} label="Undo" disabled={past.length === 0} onClick={undo} />
      <IconButton icon={Redo2} label="Redo" disabled={future.length === 0} onClick={redo} />
      {stored && (
        <IconButton
          icon={History}
          label="History"
          onClick={() => openDialog((close) => <HistoryDialog workspace={workspace} onClose={close} />)}
        />
      )}
      <span className="divider" />
      <Segmented
        label="Unit system"
        options={UNITS}
        value={UNITS.find(({ value }) => value === document.units)?.value}
        onChange={(units) => attempt(() => workspace.edits.replace(inUnits(shape, document, units)))}
      />
      <span className="divider" />
      <Button tone="quiet" icon={Upload} onClick={() => browseForImport(destinationOf(workspace))}>
        Import
      </Button>
      <ExportMenu blocked={blocked} />
      {!ui.live && (
        <Button
          tone="primary"
          icon={Play}
          title="Ctrl+Enter"
          disabled={blocked || running}
          onClick={() => analysis.run()}
        >
          Run
        </Button>
      )}
    </TopBar>
  );
}
