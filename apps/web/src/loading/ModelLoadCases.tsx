import { describeLoadCase, type LoadCase, STANDARD_LOAD_CASES } from '@loadpath/provisions';
import type { ReactNode } from 'react';
import { recordOf } from '../document/values';
import type { FieldProps } from '../forms/field-props';
import { useForm } from '../forms/form';
import { Group } from '../forms/Group';
import type { SheetHint } from '../forms/hints';
import { choiceLabel } from '../forms/labels';
import { Sheet } from '../forms/sheet/Sheets';
import { Button } from '../ui/Button';
import { useDocument, useWorkspace } from '../workspace/hooks';
import { caseNames } from './model-loading';

const HINT: SheetHint = { noun: 'case' };

/** The table of declared cases, and how the loaded cases that it leaves out are taken. */
export function ModelLoadCases(props: FieldProps): ReactNode {
  const { shape, value, path } = props;
  const { set } = useForm();
  const { cases } = useWorkspace().ui.loadingOf(useDocument());
  if (shape.type !== 'record') return null;
  const known: readonly string[] = [...STANDARD_LOAD_CASES, ...caseNames(Object.keys(recordOf(value)))];
  const undeclared = cases.filter((name) => !known.includes(name)).map((name) => describeLoadCase({}, name));
  const declare = (): void =>
    set(path, {
      ...recordOf(value),
      ...Object.fromEntries(undeclared.map(({ name, ...nature }) => [name, nature])),
    });
  return (
    <Group {...props}>
      <Sheet {...props} shape={shape} hint={HINT} />
      {undeclared.length > 0 && (
        <div className="row-detail">
          {undeclared.map((loadCase) => (
            <p key={loadCase.name}>
              <b>{loadCase.name}</b> {readingOf(loadCase)}
            </p>
          ))}
          <div className="row">
            <Button onClick={declare}>Add to the table</Button>
          </div>
        </div>
      )}
    </Group>
  );
}

function readingOf({ type, direction }: LoadCase): string {
  if (!type) return 'has no type, and its name suggests none.';
  return `is taken as ${choiceLabel(type).toLowerCase()} load${direction ? ` along ${direction}` : ''}, from its name.`;
}
