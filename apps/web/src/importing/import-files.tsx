import type { Imported, ModelDocument, ProjectArchive, StoredModel } from '@loadpath/contracts/api';
import { api } from '../api/connection';
import { hasComments } from '../document/comments';
import { goTo, modelRoute, projectRoute } from '../routes';
import { openDialog } from '../ui/dialogs';
import { attempt } from '../ui/toasts';
import { chooseFiles, textIn } from '../ui/files';

const ACCEPTED = '.yaml,.yml,.json,.cti,.csv,.tsv,.txt,.xlsx,.f2k,.$sf,.e2k,.$et,.dxf';
const MODEL_NAME = /\.(ya?ml|json|cti)$/i;
const MODEL_TEXT = /^\[\w+Column Version\]|^[{\s]*"?kind"?\s*:/im;
/** Whole models too, but with options for how to read them. A file of SAFE with no slab holds only loads. */
const ETABS_NAME = /\.(e2k|\$et)$/i;
const SAFE_NAME = /\.(f2k|\$sf)$/i;
const SAFE_SLABS = /^TABLE:\s*"?(SLAB PROPERT|OBJECT GEOMETRY - AREAS|FLOOR OBJECT CONNECTIVITY)/im;

export interface Destination {
  /** A new project is made if this is absent. */
  projectId?: string;
  /** The model being edited, which takes load tables and drawings. */
  open?: {
    readonly document: ModelDocument;
    /** Those of its kind. */
    templates: () => Promise<readonly ModelDocument[]>;
    replace: (document: ModelDocument) => unknown;
  };
}

export function browseForImport(destination: Destination): void {
  chooseFiles(ACCEPTED, (files) => importFiles(files, destination));
}

/** Shows what each file holds, one after another, and takes in those that the user accepts. */
export function importFiles(files: File[], destination: Destination): void {
  // A table's loads find their columns in a drawing, and both are added to a model.
  const rank = ({ name }: File): number => (MODEL_NAME.test(name) ? 0 : /\.dxf$/i.test(name) ? 1 : 2);
  importInTurn(
    files.toSorted((a, b) => rank(a) - rank(b)),
    destination,
  );
}

/** `route` is that of the last model made, which opens when all the files are in. */
function importInTurn([file, ...others]: File[], destination: Destination, route?: string): void {
  if (!file) return route ? goTo(route) : undefined;
  attempt(async () => {
    const archive = await archiveIn(file);
    if (archive)
      return importInTurn(others, destination, projectRoute((await api().importProject(archive)).id));
    const { ImportDialog } = await import('./ImportDialog');
    const isWholeModel = MODEL_NAME.test(file.name) || MODEL_TEXT.test(await file.slice(0, 4000).text());
    const isConverted =
      ETABS_NAME.test(file.name) || (SAFE_NAME.test(file.name) && SAFE_SLABS.test(await file.text()));
    const into = isWholeModel || isConverted ? undefined : destination.open;
    const target = into && { document: into.document, templates: await into.templates() };
    let next = { destination, route };
    async function take({ document, notes }: Imported): Promise<void> {
      if (into) return void (await into.replace(document));
      const name = file.name.replace(/\.\w+$/, '').slice(0, 200) || 'Imported';
      const projectId = destination.projectId ?? (await api().createProject({ name })).id;
      const text = /\.ya?ml$/i.test(file.name) ? await textIn(file) : '';
      const model = await api().createModel(projectId, {
        document: { ...document, name: document.name ?? name },
        notes,
        comments: hasComments(text) ? text : undefined,
      });
      next = { destination: { projectId, open: savedAtOnce(model) }, route: modelRoute(model.id) };
    }
    openDialog((close) => (
      <ImportDialog
        file={file}
        into={target}
        isWholeModel={isWholeModel}
        onTake={take}
        onClose={() => {
          close();
          importInTurn(others, next.destination, next.route);
        }}
      />
    ));
  });
}

/** A model that is not open, to which the next files of one drop are added. */
function savedAtOnce(model: StoredModel): Destination['open'] {
  let latest = model;
  return {
    get document() {
      return latest.document;
    },
    templates: async () => (await import('./templates')).templatesOf(model.kind),
    replace: async (document) => (latest = await api().saveModel(model.id, document, latest.revision)),
  };
}

/** An exported project. The server checks the rest of it. */
async function archiveIn(file: File): Promise<ProjectArchive | undefined> {
  if (!(await file.slice(0, 200).text()).includes('"loadpathProject"')) return undefined;
  try {
    return JSON.parse(await file.text()) as ProjectArchive;
  } catch {
    throw new Error(
      `${file.name} is a project's file that is cut short or damaged. Export the project again.`,
    );
  }
}
