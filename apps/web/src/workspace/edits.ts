import { formatPath, type Path, type ShapeOf } from '@loadpath/contracts';
import type { ModelDocument } from '@loadpath/contracts/api';
import { withBarSetsKept } from '../document/bar-sets';
import type { Editor } from '../document/editor';
import { written } from '../document/write';
import { isListed } from '../forms/hints';
import { clearFailure, notify } from '../ui/toasts';
import type { KindUi } from './kind-ui';

/** Each of these is read afresh, since an edit may change the document's form. */
interface OpenModel {
  readonly editor: Editor;
  readonly document: ModelDocument;
  readonly shape: ShapeOf<'object'>;
  readonly ui: KindUi;
}

/** The ways to change an open model. */
export class Edits {
  /** What an edit dropped may come back with the next keystroke. */
  private dismissNotice?: () => void;
  /** The box being typed in, the document from before its first keystroke, and the one after its last. */
  private typing?: { box: string; before: ModelDocument; after: ModelDocument };

  constructor(private readonly model: OpenModel) {}

  /** Puts in a whole document, as it is. */
  replace(document: ModelDocument, burst?: string): void {
    clearFailure();
    this.dismissNotice?.();
    this.model.editor.getState().change(document, burst);
  }

  /** Makes an edit, with all that follows from it. */
  edit(edited: ModelDocument, before = this.model.document, burst?: string): void {
    const told: string[] = [];
    const followed = this.model.ui.afterEdit?.(edited, before, (message) => told.push(message)) ?? edited;
    this.replace(withBarSetsKept(this.model.shape, followed, before), burst);
    if (told.length > 0) this.dismissNotice = notify(told.join(' '));
  }

  /** Each keystroke starts again from the document before the first, so that C1 on the way to C10 leaves no trace. */
  set(path: Path, value: unknown, typed: boolean | string = false): void {
    const { typing } = this;
    const { shape, document, ui } = this.model;
    const box = typed ? `${formatPath(path)} ${typed}` : undefined;
    const before = typing && typing.box === box && typing.after === document ? typing.before : document;
    const edited = written(shape, before, path, value, (part) => isListed(ui.hints.open, part));
    this.edit(edited as ModelDocument, before, box);
    this.typing = box === undefined ? undefined : { box, before, after: this.model.document };
  }
}
