import { shapeOf } from '@loadpath/contracts';
import type { Imported } from '@loadpath/contracts/api';
import { importOptionsSchema, MODEL_OPTIONS, PLAN_OPTIONS } from '@loadpath/formats/import-options';
import { type ReactNode, useEffect, useState } from 'react';
import * as z from 'zod';
import { api } from '../api/connection';
import { recordOf } from '../document/values';
import { SchemaForm } from '../forms/SchemaForm';
import { FoldButton } from '../ui/Button';
import { Dialog } from '../ui/Dialog';
import { useLoaded } from '../ui/hooks';
import { Notes } from '../ui/Notes';
import { ErrorText, Loading } from '../ui/states';
import { ImportOutcome } from './ImportOutcome';
import { addFile, type Target } from './add-file';

const TYPING_PAUSE_MS = 400;
/** A query spells yes and no as text, which a form has no need to. */
const OPTIONS = shapeOf(importOptionsSchema.extend({ replaceLoads: z.boolean().default(false) }));
/** Errors and notes call an option by its key, so a label that is another word gives the key too. */
const LABELS = {
  heading: 'Rename (heading)',
  ignore: 'Leave out (ignore)',
  tableUnits: 'Table units',
  up: 'Vertical axis (up)',
  where: 'Keep rows (where)',
  case: 'Rename (case)',
  axis2: 'Local 2 along (axis2)',
  layer: 'What a layer holds (layer)',
  combination: 'Use of a combination',
  as: 'Read it (as)',
  place: 'Place labelled loads',
  replaceLoads: 'Replace the loads',
  kind: 'Make a',
};
const NOT_FOR: Partial<Record<string, string[]>> = {
  column: ['up', 'coordinates', 'place', ...PLAN_OPTIONS],
  schedule: ['up', 'coordinates', 'place', 'layers', 'drawingUnit', ...PLAN_OPTIONS],
  mat: [...PLAN_OPTIONS],
  floor: Object.keys(importOptionsSchema.shape).filter(
    (name) => ![...PLAN_OPTIONS, 'layers', 'drawingUnit', 'encoding'].includes(name),
  ),
};

interface ImportDialogProps {
  file: File;
  into?: Target;
  /** A model file is read in one way only. */
  isWholeModel: boolean;
  onTake: (imported: Imported) => Promise<void>;
  onClose: () => void;
}

/** What was read from a file and what was not, before anything is changed. */
export function ImportDialog({ file, into, isWholeModel, onTake, onClose }: ImportDialogProps): ReactNode {
  const [typed, setTyped] = useState<unknown>({});
  const [options, setOptions] = useState(typed);
  useEffect(() => {
    const timer = setTimeout(() => setOptions(typed), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [typed]);
  const { value, error, pending } = useLoaded(
    () =>
      into
        ? addFile(file, into, recordOf(options))
        : api().importFile({ file, fileName: file.name, options: recordOf(options) }),
    [options],
  );
  const [open, setOpen] = useState(false);
  useEffect(() => setOpen((was) => was || Boolean(error)), [error]);
  const disabled = !value || pending || typed !== options;
  return (
    <Dialog
      wide
      title={`Import ${file.name}`}
      onClose={onClose}
      action={{
        label: into ? 'Add to the model' : 'Import',
        disabled,
        run: () => value && onTake(value),
      }}
    >
      {!value && !error && <Loading />}
      <ErrorText error={error} />
      {value && <Notes notes={value.notes} />}
      {value && <ImportOutcome document={value.document} />}
      {!isWholeModel && (
        <>
          {open && (
            <SchemaForm
              explained
              shape={OPTIONS}
              value={typed}
              units="us"
              hints={{ labels: LABELS }}
              except={
                into
                  ? ['kind', 'units', ...MODEL_OPTIONS, ...(NOT_FOR[into.document.kind] ?? [])]
                  : ['replaceLoads']
              }
              onChange={setTyped}
            />
          )}
          <FoldButton label={open ? 'Fewer options' : 'How to read it'} open={open} onChange={setOpen} />
        </>
      )}
    </Dialog>
  );
}
