import { resolved, type Shape, type ShapeOf } from '@loadpath/contracts';
import type { ModelDocument, StoredModel } from '@loadpath/contracts/api';
import { writeYaml, writeYamlLike } from '@loadpath/formats/yaml';
import { Analysis, type AnalysisOptions } from '../analysis/analysis';
import type { Editor } from '../document/editor';
import { isSame } from '../document/values';
import { textOf } from '../forms/scalars';
import { inFormWords } from '../forms/wording';
import { goToPart, type Part } from '../routes';
import { offerRescue } from '../saving/rescue';
import type { Saver } from '../saving/saver';
import { notify, notifyFailure } from '../ui/toasts';
import { Edits } from './edits';
import type { KindUi } from './kind-ui';
import { keepLayout, type Layout, openLayout } from './layout';

interface Parts extends Pick<AnalysisOptions, 'editor' | 'stored' | 'saver'> {
  ui: KindUi;
  shape: Shape;
  /** The stored model that this is, or was derived from. */
  source: Part['source'];
  /** The template of its kind in each unit system. */
  templates: readonly ModelDocument[];
  /** Given, since the dialog of an import loads the screens that use the workspace. */
  importInto: (workspace: Workspace, files: File[]) => void;
}

/** One open model. It holds the model's editor, analysis, saver and layout, from its opening to its closing. */
export class Workspace {
  /** Of every form that its kind of model has. */
  readonly forms: Shape;
  readonly source: Part['source'];
  readonly editor: Editor;
  readonly stored?: StoredModel;
  readonly saver?: Saver;
  readonly analysis: Analysis;
  readonly edits: Edits = new Edits(this);
  readonly layout: Layout;
  readonly templates: readonly ModelDocument[];
  readonly takeFiles: (files: File[]) => void;
  /** Puts the forms' labels in place of the keys that a message names. */
  readonly worded: (message: string) => string;
  private readonly kindUi: KindUi;

  constructor({ ui, shape, source, editor, stored, saver, templates, importInto }: Parts) {
    [this.kindUi, this.forms, this.source] = [ui, shape, source];
    [this.editor, this.stored, this.saver] = [editor, stored, saver];
    this.templates = templates;
    this.takeFiles = (files) => importInto(this, files);
    this.worded = inFormWords(shape, this.ui.hints);
    this.analysis = new Analysis({
      editor,
      shape,
      stored,
      saver,
      live: ui.live,
      followsEdits: ui.followsEdits,
    });
    this.layout = openLayout(this.ui, stored?.id);
  }

  get document(): ModelDocument {
    return this.editor.getState().document;
  }

  /** Of the form that the document has now. */
  get shape(): ShapeOf<'object'> {
    return resolved(this.forms, this.document) as ShapeOf<'object'>;
  }

  get ui(): KindUi {
    return this.kindUi.otherForm?.(this.document) ?? this.kindUi;
  }

  get name(): string {
    return textOf(this.document.name) || 'Untitled';
  }

  /** The model as YAML, with the comments that it was given. */
  get yaml(): string {
    const comments = this.layout.getState().yaml?.readable ?? this.saver?.comments ?? this.stored?.comments;
    return comments ? writeYamlLike(comments, this.document) : writeYaml(this.document);
  }

  /** Refuses a part of an outdated result, because it would look current and have the old loads. */
  openPart(document: ModelDocument): void {
    if (isSame(this.analysis.state.getState().solved?.document, this.document))
      goToPart({ document, source: this.source });
    else notify('This result is out of date. Run the model again to open its parts.');
  }

  async close(): Promise<void> {
    if (this.stored) keepLayout(this.layout, this.stored.id);
    const saving = this.saver?.close().then((saved) => {
      if (this.saver?.isModelGone) offerRescue(this.document, this.source, this.saver);
      else if (!saved)
        notifyFailure(
          `Your last edits to “${this.name}” are not on the server. Open it again in this browser to save them.`,
        );
    });
    await Promise.all([saving, this.analysis.close()]);
  }
}

/** A dialog is rendered outside the workspace's context, so it takes the workspace as a property. */
export interface WorkspaceDialogProps {
  workspace: Workspace;
  onClose: () => void;
}
