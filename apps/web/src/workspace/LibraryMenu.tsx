import { isRecord, type Path, valueAt } from '@loadpath/contracts';
import type { LibraryEntry } from '@loadpath/contracts/api';
import { BookMarked, BookPlus } from 'lucide-react';
import type { ReactNode } from 'react';
import { api, canWrite } from '../api/connection';
import { unitsOf } from '../document/convert';
import { recordOf } from '../document/values';
import { type EntryType, entryTypeAt, saveEntry, withEntry } from '../library/entries';
import { useIssueText } from '../results/useIssueText';
import { askForName } from '../ui/dialogs';
import { useLoaded } from '../ui/hooks';
import { Menu } from '../ui/Menu';
import { notify } from '../ui/toasts';
import { useDocument, useWorkspace } from './hooks';

/** Beside a material, a soil or the combinations: takes one from the library, or saves this one there. */
export function LibraryMenu({ path }: { path: Path }): ReactNode {
  const type = entryTypeAt(path);
  return type && <EntryMenu type={type} path={path} />;
}

function EntryMenu({ type, path }: { type: EntryType; path: Path }): ReactNode {
  const workspace = useWorkspace();
  const document = useDocument();
  const { value: library, reload } = useLoaded(() => api().library(), []);
  const value = valueAt(document, path);
  const textOfIssue = useIssueText();

  function take(entry: LibraryEntry): void {
    const { document: changed, leftOut } = withEntry(workspace.shape, document, path, entry);
    workspace.edits.replace(changed);
    if (leftOut.length > 0) notify(`Left out, because it has no meaning here: ${leftOut.join(', ')}.`);
  }

  async function save(name: string): Promise<void> {
    const entry = { type, name, units: unitsOf(document), value: recordOf(value) };
    const [issue] = (await import('../library/entry-schemas')).issuesOf(entry);
    if (issue) throw new Error(`Mend it first. ${textOfIssue({ ...issue, path: [...path, ...issue.path] })}`);
    await saveEntry(entry).then(reload);
  }
  const entries = library?.entries.filter((entry) => entry.type === type) ?? [];
  return (
    <Menu
      label={`Library of ${type}`}
      icon={BookMarked}
      items={[
        ...entries.map((entry) => ({ label: entry.name, run: () => take(entry) })),
        {
          label: 'Save to the library…',
          icon: BookPlus,
          divided: true,
          disabled: !isRecord(value) || !canWrite(),
          run: () =>
            askForName({
              title: `Save this ${type === 'combinations' ? 'set' : type}`,
              action: 'Save',
              run: save,
            }),
        },
      ]}
    />
  );
}
