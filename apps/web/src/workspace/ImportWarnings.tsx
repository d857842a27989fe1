import { type ReactNode, useState } from 'react';
import { Button } from '../ui/Button';
import { Notes } from '../ui/Notes';
import { useWorkspace } from './hooks';

/** What the model's file asked for and did not get. The report says so too, but a live result knows nothing of it. */
export function ImportWarnings(): ReactNode {
  const warnings = useWorkspace().stored?.notes.filter(({ level }) => level === 'warning') ?? [];
  const [dismissed, setDismissed] = useState(false);
  if (dismissed || warnings.length === 0) return null;
  return (
    <div className="banner warn" role="group" aria-label="Warnings of the import">
      <div className="spacer">
        <Notes notes={warnings} />
      </div>
      <Button onClick={() => setDismissed(true)}>Dismiss</Button>
    </div>
  );
}
