import type { InputIssue, Kind } from '@loadpath/contracts';
import type { ModelDocument } from '@loadpath/contracts/api';
import type { ModelOf, PreviewOf, ResultOf } from '@loadpath/contracts/kinds';
import { createContext, useContext, useMemo } from 'react';
import { useStore } from 'zustand';
import type { Checked, Solved } from '../analysis/state';
import { isSame } from '../document/values';
import type { TypedYaml } from './layout';
import type { Workspace } from './workspace';

export const WorkspaceContext = createContext<Workspace | undefined>(undefined);

export function useWorkspace(): Workspace {
  const workspace = useContext(WorkspaceContext);
  if (!workspace) throw new Error('A view stands outside a workspace');
  return workspace;
}

export function useDocument(): ModelDocument {
  return useStore(useWorkspace().editor, ({ document }) => document);
}

/** Whether something that came from a document still belongs to the one being edited. */
export function useIsCurrent(made: { document: ModelDocument } | undefined): boolean {
  const document = useDocument();
  return useMemo(() => made !== undefined && isSame(made.document, document), [made, document]);
}

export function useTypedYaml(): TypedYaml | undefined {
  const yaml = useStore(useWorkspace().layout, (state) => state.yaml);
  return useIsCurrent(yaml) ? yaml : undefined;
}

/** The faults of the inputs, in the words of the forms. */
export function useIssues(): readonly InputIssue[] {
  const { analysis, worded } = useWorkspace();
  const issues = useStore(analysis.state, (state) => state.issues);
  return useMemo(() => issues.map((issue) => ({ ...issue, message: worded(issue.message) })), [issues]);
}

/** A choice in a view, which outlasts a visit to another view or to a part. */
export function useChoice<Value>(name: string, first: Value): [Value, (value: Value) => void] {
  const { layout } = useWorkspace();
  const chosen = useStore(layout, ({ choices }) => choices[name]) as { value: Value } | undefined;
  return [
    chosen ? chosen.value : first,
    (value) => layout.setState(({ choices }) => ({ choices: { ...choices, [name]: { value } } })),
  ];
}

export function useIsRunning(): boolean {
  return useStore(useWorkspace().analysis.state, ({ progress }) => progress !== undefined);
}

export type CheckedOf<K extends Kind> = Checked<ModelOf<K>, PreviewOf<K>>;
export type SolvedOf<K extends Kind> = Solved<ModelOf<K>, ResultOf<K>>;

export function useChecked<K extends Kind>(kind: K): CheckedOf<K> | undefined {
  const checked = useStore(useWorkspace().analysis.state, (state) => state.checked);
  return checked?.model.kind === kind ? checked : undefined;
}

export function useSolved<K extends Kind>(kind: K): SolvedOf<K> | undefined {
  const solved = useStore(useWorkspace().analysis.state, (state) => state.solved);
  return solved?.model.kind === kind ? solved : undefined;
}
