import { describeIssue, InputError, type InputIssue } from '@loadpath/contracts';
import type { ModelDocument } from '@loadpath/contracts/api';
import { kindOf } from '@loadpath/contracts/kinds';
import { parseYaml } from '@loadpath/formats/yaml';
import { Info } from 'lucide-react';
import { type ReactNode, useMemo, useRef } from 'react';
import { useStore } from 'zustand';
import { hasComments } from '../document/comments';
import { respelled } from '../document/convert';
import { useDocument, useTypedYaml, useWorkspace } from './hooks';

const MOST_FAULTS_SHOWN = 4;

export function YamlView(): ReactNode {
  const workspace = useWorkspace();
  const document = useDocument();
  const issues = useStore(workspace.analysis.state, (state) => state.issues);
  const gutter = useRef<HTMLPreElement>(null);
  const typed = useTypedYaml();
  const text = useMemo(() => typed?.text ?? workspace.yaml, [typed, document]);
  const faults = useMemo(() => typed?.unreadable ?? withLines(issues, text), [typed, issues, text]);

  function take(next: string): void {
    try {
      const { document: read, notes } = parseYaml(next);
      if (kindOf(read) !== document.kind) throw InputError.at(['kind'], `must stay ${document.kind}`);
      const edited = respelled(workspace.forms, read as ModelDocument);
      const { saver } = workspace;
      if (saver && (saver.comments || hasComments(next))) saver.comments = hasComments(next) ? next : '';
      workspace.edits.replace(edited, 'yaml');
      workspace.layout.setState({
        yaml: { text: next, readable: next, document: edited, notes: notes.map(({ message }) => message) },
      });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      workspace.layout.setState({
        yaml: { text: next, readable: typed?.readable, document, unreadable: error.issues },
      });
    }
  }

  return (
    <div className="form-tab" role="tabpanel" aria-label="YAML">
      <div className="yaml">
        <pre ref={gutter} aria-hidden>
          {text
            .split('\n')
            .map((_, index) => `${index + 1}\n`)
            .join('')}
        </pre>
        <textarea
          aria-label="The model as YAML"
          aria-invalid={faults.length > 0}
          wrap="off"
          spellCheck={false}
          value={text}
          onChange={({ target }) => take(target.value)}
          onScroll={({ currentTarget }) => gutter.current?.scrollTo(0, currentTarget.scrollTop)}
        />
      </div>
      {faults.length > 0 && (
        <div className="yaml-faults error-text" role="alert">
          {typed?.unreadable && <b>This text is not in the model until it can be read.</b>}
          {faults.slice(0, MOST_FAULTS_SHOWN).map((issue, index) => (
            <p key={index}>{describeIssue(issue)}</p>
          ))}
        </div>
      )}
      {typed?.notes?.slice(0, MOST_FAULTS_SHOWN).map((note) => (
        <p key={note} className="banner warn" role="alert">
          {note}
        </p>
      ))}
      <p className="help">
        <Info aria-hidden />
        <span>
          The same model as the forms, and as the command line reads. Comments stay through edits in the
          forms.
        </span>
      </p>
    </div>
  );
}

function withLines(issues: readonly InputIssue[], text: string): InputIssue[] {
  if (issues.length === 0) return [];
  const { lineOf } = parseYaml(text);
  return issues.map((issue) => ({ ...issue, line: lineOf(issue.path) }));
}
