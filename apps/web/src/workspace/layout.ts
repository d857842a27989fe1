import type { InputIssue, Path } from '@loadpath/contracts';
import type { ModelDocument } from '@loadpath/contracts/api';
import { createStore, type StoreApi } from 'zustand';
import type { Spotlight } from '../forms/form';
import type { KindUi } from './kind-ui';

export const YAML_TAB = 'YAML';

/** YAML as it was typed. It is shown until the document is changed by something else. */
export interface TypedYaml {
  text: string;
  /** The last text that could be read. */
  readable?: string;
  document: ModelDocument;
  /** Warnings of text that may have been read differently from what the user meant. */
  notes?: readonly string[];
  unreadable?: readonly InputIssue[];
}

interface LayoutState {
  input: string;
  view: string;
  spotlight?: Spotlight;
  /** The items picked in a drawing or a table. */
  selection: readonly Path[];
  yaml?: TypedYaml;
  /** What each view was last asked to show, such as a field or a storey. */
  choices: Record<string, unknown>;
}

/** What the user is looking at. */
export type Layout = StoreApi<LayoutState>;

/** The last layout of each stored model, restored when it is opened again. */
const layouts = new Map<string, LayoutState>();

export function openLayout({ inputs, views }: KindUi, modelId = ''): Layout {
  const { input, view, yaml, choices } = layouts.get(modelId) ?? {
    input: inputs[1].title,
    view: views.at(0)?.title ?? 'Checks',
    choices: {},
  };
  return createStore<LayoutState>(() => ({ input, view, yaml, choices, selection: [] }));
}

export function keepLayout(layout: Layout, modelId: string): void {
  layouts.set(modelId, layout.getState());
}

export function tabOf({ inputs }: KindUi, path: Path): string {
  return (inputs.find(({ keys }) => keys.includes(String(path[0]))) ?? inputs[inputs.length - 1]).title;
}

/** Brings a place of the model into sight in the forms. */
export function reveal({ layout, ui }: { layout: Layout; ui: KindUi }, path: Path, grab: boolean): void {
  layout.setState(({ input }) => ({
    input: input === YAML_TAB && !grab ? input : tabOf(ui, path),
    spotlight: { path, grab },
  }));
}
