import type { Run } from '@loadpath/contracts/api';
import { type ComparedRun, compareRuns, comparisonBlocks } from '@loadpath/report/comparison';
import type { ReactNode } from 'react';
import type { Solved } from '../analysis/state';
import { allPages, api } from '../api/connection';
import { type Option, Select } from '../ui/choices';
import { useLoaded } from '../ui/hooks';
import { Awaiting, ErrorText } from '../ui/states';
import { formatTime } from '../ui/time';
import { useChoice, useDocument, useWorkspace } from '../workspace/hooks';
import type { Workspace } from '../workspace/workspace';
import { WithResult } from './gates';
import { BlockView } from './TablesView';

const HELD = 'held';

export function CompareView(): ReactNode {
  return <WithResult kind={useDocument().kind}>{(solved) => <Compare solved={solved} />}</WithResult>;
}

/** The stored runs of this model, and the last run of each other model of its kind in the project. */
async function storedRuns({ stored, source, document }: Workspace): Promise<Option<string>[]> {
  const [own, models] = await Promise.all([
    stored ? api().listRuns(stored.id) : { items: [] },
    allPages((query) => api().listModels(source.projectId, query)),
  ]);
  const others = models.flatMap(({ id, kind, lastRun }) =>
    kind === document.kind && id !== stored?.id ? (lastRun ?? []) : [],
  );
  const options = (runs: Run[], group: string, nameOf: (run: Run) => string): Option<string>[] =>
    runs
      .filter(({ status }) => status === 'succeeded')
      .map((run) => ({ value: run.id, group, label: `${nameOf(run)}, ${formatTime(run.createdAt)}` }));
  return [
    ...options(own.items, 'This model', ({ revision }) => `Revision ${revision}`),
    ...options(others, 'Other models', ({ name }) => name),
  ];
}

function Compare({ solved }: { solved: Solved }): ReactNode {
  const workspace = useWorkspace();
  const [chosen, choose] = useChoice<{ id: string; held: ComparedRun } | undefined>(
    'compared run',
    undefined,
  );
  const { value: runs = [] } = useLoaded(() => storedRuns(workspace), [solved.runId]);
  const {
    value: before,
    error,
    pending,
  } = useLoaded(async () => {
    if (!chosen || chosen.id === HELD) return chosen?.held;
    const [model, result] = await Promise.all([api().runModel(chosen.id), api().result(chosen.id)]);
    return { model, result };
  }, [chosen]);
  const options = [
    { value: '', label: 'Nothing' },
    {
      value: HELD,
      label: chosen?.id === HELD ? 'The result that was held' : 'This result, held while I edit',
    },
    ...runs,
  ];
  return (
    <>
      <div className="view-tools">
        <Select
          label="Compare with"
          options={options}
          value={chosen?.id ?? ''}
          onChange={(id) => choose(id ? { id, held: solved } : undefined)}
        />
      </div>
      <div className="reading" tabIndex={0}>
        <ErrorText error={error} />
        {!chosen && (
          <p className="muted">Choose a run to see what has changed since: inputs, checks and quantities.</p>
        )}
        {chosen && before && (
          <Awaiting pending={pending}>
            {comparisonBlocks(compareRuns(before, solved)).map((block, index) => (
              <BlockView key={'id' in block ? block.id : index} block={block} />
            ))}
          </Awaiting>
        )}
      </div>
    </>
  );
}
