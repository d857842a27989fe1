import { inUnitSystem, messageOf } from '@loadpath/contracts';
import { columnModelSchema, columnResultSchema } from '@loadpath/contracts/column';
import type { UnitSystem } from '@loadpath/units';
import type { ReactNode } from 'react';
import { analyseInWorker } from '../analysis/one-off';
import { allPages, api } from '../api/connection';
import { Select } from '../ui/choices';
import { useLoaded } from '../ui/hooks';
import { type SolvedOf, useChoice, useWorkspace } from '../workspace/hooks';
import type { ColumnRun } from './diagram-thread';

export interface Overlay extends ColumnRun {
  name: string;
}

/** A model of the project by its id, or the column as it was when this was chosen. */
interface Choice {
  id: string;
  held: ColumnRun;
}

const HELD = 'held';

/** Another run to lay over the diagrams. */
export function useOverlay(solved: SolvedOf<'column'>): { overlay?: Overlay; picker: ReactNode } {
  const workspace = useWorkspace();
  const { source } = workspace;
  const { units } = solved.model;
  const [choice, setChoice] = useChoice<Choice | undefined>('overlay', undefined);
  const { value: models = [] } = useLoaded(
    () => allPages((query) => api().listModels(source.projectId, query)),
    [],
  );
  const { value, error, pending } = useLoaded(
    async () => choice && overlayOf(choice, units),
    [choice, units],
  );

  const others = models.filter(({ id, kind }) => kind === 'column' && id !== workspace.stored?.id);
  const options = [
    { value: undefined, label: 'None' },
    { value: HELD, label: choice?.id === HELD ? 'As it was' : 'As it is now' },
    ...others.map(({ id, name }) => ({ value: id, label: name })),
  ];
  const choose = (id?: string): void => setChoice(id ? { id, held: solved } : undefined);
  const picker = (
    <>
      <Select label="Overlay" options={options} value={choice?.id} onChange={choose} />
      {Boolean(error) && <span className="error-text">That column cannot be run: {messageOf(error)}</span>}
    </>
  );
  return { overlay: pending ? undefined : value, picker };
}

async function overlayOf({ id, held }: Choice, units: UnitSystem): Promise<Overlay> {
  if (id === HELD) return overlayIn(`Earlier: ${held.result.reinforcement.description}`, held, units);
  const run = await analyseInWorker({ ...(await api().model(id)).document, kind: 'column' });
  return overlayIn(run.model.name, run, units);
}

function overlayIn(name: string, { model, result }: ColumnRun, units: UnitSystem): Overlay {
  return {
    name,
    model: inUnitSystem(columnModelSchema, model, units),
    result: inUnitSystem(columnResultSchema, result, units),
  };
}
