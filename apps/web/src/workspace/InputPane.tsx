import { childOf } from '@loadpath/contracts';
import { Code, Info } from 'lucide-react';
import { type FocusEvent, type ReactNode, useEffect, useRef, useState } from 'react';
import { useStore } from 'zustand';
import { unitsOf } from '../document/convert';
import { recordOf } from '../document/values';
import { Fields, StrayKeys } from '../forms/Field';
import { elementAt, type Form, FormContext } from '../forms/form';
import { useKeptFocus } from '../forms/useKeptFocus';
import { isTemplateEntry } from '../importing/templates';
import { Boundary } from '../ui/states';
import { Tabs } from '../ui/Tabs';
import { useDocument, useIsCurrent, useIssues, useTypedYaml, useWorkspace } from './hooks';
import { tabOf, YAML_TAB } from './layout';
import { LibraryMenu } from './LibraryMenu';
import { YamlView } from './YamlView';

/** Set by the toolbar, which converts the values, or fixed when the model is made. */
const NOT_IN_FORMS = ['kind', 'units', 'format'];

export function InputPane(): ReactNode {
  const workspace = useWorkspace();
  const { ui, layout } = workspace;
  const input = useStore(layout, (state) => state.input);
  const issues = useIssues();
  const unreadable = useTypedYaml()?.unreadable;
  const tabs = ui.inputs.map((tab) => ({
    ...tab,
    faults: issues.filter(({ path }) => tabOf(ui, path) === tab.title).length,
  }));
  return (
    <section className="inputs" aria-label="Inputs">
      <h2 className="unseen">Inputs</h2>
      <Tabs
        vertical
        label="Inputs"
        tabs={[...tabs, { title: YAML_TAB, icon: Code, faults: unreadable?.length }]}
        current={input}
        onChoose={(title) => layout.setState({ input: title, spotlight: undefined })}
      />
      <Boundary subject={input}>
        {input === YAML_TAB ? <YamlView /> : <FormTab key={input} title={input} />}
      </Boundary>
    </section>
  );
}

function FormTab({ title }: { title: string }): ReactNode {
  const workspace = useWorkspace();
  const { ui, shape, layout } = workspace;
  const document = useDocument();
  const issues = useIssues();
  const spotlight = useStore(layout, (state) => state.spotlight);
  const panel = useRef<HTMLDivElement>(null);
  const solved = useStore(workspace.analysis.state, (state) => state.solved);
  const isCurrent = useIsCurrent(solved);
  const keepFocus = useKeptFocus();
  const [help, setHelp] = useState<DOMStringMap>();

  useEffect(() => {
    // A long table lays out the wanted row a frame after it has scrolled.
    const timer = setTimeout(() => {
      const element = panel.current && spotlight && elementAt(panel.current, spotlight.path);
      // In a narrow window the form may be out of sight, and a drawing must not move under the pointer.
      const isInSight = (panel.current?.getBoundingClientRect().top ?? 0) >= 0;
      if (isInSight || spotlight?.grab) element?.scrollIntoView({ block: 'nearest' });
      if (spotlight?.grab)
        (element?.matches('input, select')
          ? element
          : element?.querySelector<HTMLElement>('input, select')
        )?.focus();
    }, 50);
    return () => clearTimeout(timer);
  }, [spotlight]);

  const form: Form = {
    units: unitsOf(document),
    document,
    issues,
    spotlight,
    hints: ui.hints,
    set: (path, value, typed) => workspace.edits.set(path, value, typed),
    failing: solved && isCurrent ? ui.failingRows?.(solved) : undefined,
    isTemplate: (path, row) => isTemplateEntry(workspace.templates, path, row),
    importTable: (text) => workspace.takeFiles([new File([text], 'the pasted table')]),
    onRow: (path) => layout.setState({ selection: [path] }),
    namesFor: (path) =>
      Object.keys(
        recordOf(childOf(document.definitions, path.at(-1) === 'type' ? 'pile' : String(path.at(-1)))),
      ),
    actionsFor: (path) => <LibraryMenu path={path} />,
  };
  const named = ui.inputs.find((tab) => tab.title === title)?.keys ?? [];
  const rest = [...shape.fields.keys()].filter(
    (key) => !named.includes(key) && !NOT_IN_FORMS.includes(key) && tabOf(ui, [key]) === title,
  );
  function onFocus(event: FocusEvent<HTMLElement>): void {
    keepFocus(event);
    setHelp(event.target.closest<HTMLElement>('[data-label]')?.dataset);
  }
  return (
    <div className="form-tab" role="tabpanel" aria-label={title}>
      <div className="form-body" ref={panel} onFocus={onFocus}>
        <FormContext value={form}>
          <div className="fields">
            <Fields shape={shape} value={document} path={[]} keys={[...named, ...rest]} />
            {title === ui.inputs.at(-1)?.title && <StrayKeys shape={shape} value={document} path={[]} />}
          </div>
        </FormContext>
      </div>
      <p className="help" aria-hidden>
        <Info />
        <span>
          {help?.help ? (
            <>
              <b>{help.label}.</b> {help.help}
            </>
          ) : (
            'A value may have its own unit, such as 600 mm or 18\'-4". Tables take a paste from Excel, and Ctrl+D fills down.'
          )}
        </span>
      </p>
    </div>
  );
}
