import type { InputIssue } from '@loadpath/contracts';
import type { Factors } from '@loadpath/provisions';
import { capitalised } from '@loadpath/units';
import { type ReactNode, useMemo, useState } from 'react';
import { recordOf } from '../document/values';
import { CombinationsField } from '../forms/CombinationsField';
import type { FieldProps } from '../forms/field-props';
import { issueAt, useForm } from '../forms/form';
import { Group } from '../forms/Group';
import { useIssueText } from '../results/useIssueText';
import { Button, FoldButton } from '../ui/Button';
import { Notes } from '../ui/Notes';
import { useDocument, useWorkspace } from '../workspace/hooks';
import { loadingPartOf, resolveSet } from './model-loading';

const MOST_UNFOLDED = 24;

/** One set of a model's combinations: its own in a table, or else those that the engine will take from the code. */
export function ModelCombinations(props: FieldProps): ReactNode {
  const { shape, value, path } = props;
  const { set } = useForm();
  const document = useDocument();
  const type = path.at(-1) === 'service' ? 'service' : 'ultimate';
  const { cases, usedIfGiven, unused: { [type]: whyUnused } = {} } = useWorkspace().ui.loadingOf(document);
  const resolved = useMemo(
    () => (whyUnused ? undefined : resolveSet(document, type, cases)),
    [JSON.stringify([loadingPartOf(document), cases, whyUnused])],
  );
  const { combinations = {}, warnings = [] } = resolved?.issue ? {} : (resolved ?? {});
  const remarks = (
    <>
      {whyUnused && <p className="note">{whyUnused}</p>}
      {warnings.length > 0 && <Notes notes={warnings.map((message) => ({ level: 'warning', message }))} />}
    </>
  );
  const required = { ...props, shape: { ...shape, optional: false } };

  if (value !== undefined)
    return (
      <CombinationsField {...required} cases={[...cases, ...Object.keys(recordOf(document.loadCases))]}>
        {remarks}
        <button type="button" className="fold" onClick={() => set(path, undefined)}>
          Go back to the code’s combinations
        </button>
      </CombinationsField>
    );
  const hasDefaults = Object.keys(combinations).length > 0;
  return (
    <Group {...required}>
      <div className="row-detail">
        {resolved?.issue && <Obstacle issue={resolved.issue} />}
        {resolved && !resolved.issue && <Defaults combinations={combinations} />}
        {remarks}
        {(!whyUnused || usedIfGiven === type) && (
          <div className="row">
            <Button onClick={() => set(path, combinations)}>
              {hasDefaults ? 'Edit these' : 'Enter your own'}
            </Button>
          </div>
        )}
      </div>
    </Group>
  );
}

/** The fault that leaves the code's combinations unknown. Where the form already marks it, it is not repeated. */
function Obstacle({ issue }: { issue: InputIssue }): ReactNode {
  const { issues } = useForm();
  const textOf = useIssueText();
  return (
    <p className="note">
      The code’s combinations cannot be listed yet.{' '}
      {issue.path[0] === 'combinations' && issueAt(issues, issue.path) ? '' : capitalised(textOf(issue))}
    </p>
  );
}

function Defaults({ combinations }: { combinations: Record<string, Factors> }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const all = Object.entries(combinations);
  return (
    <>
      <p className="note">The code’s combinations apply until you enter your own.</p>
      {all.slice(0, isOpen ? undefined : MOST_UNFOLDED).map(([name, factors]) => (
        <p key={name}>
          <b>{name}</b> = {sumOf(factors)}
        </p>
      ))}
      {all.length > MOST_UNFOLDED && (
        <FoldButton
          label={isOpen ? 'Show fewer' : `Show all ${all.length}`}
          open={isOpen}
          onChange={setOpen}
        />
      )}
    </>
  );
}

/** `0.9 D − 1 W` */
function sumOf(factors: Factors): string {
  return Object.entries(factors)
    .map(([name, factor]) => `${factor < 0 ? '−' : '+'} ${Math.abs(factor)} ${name}`)
    .join(' ')
    .replace(/^\+ /, '');
}
