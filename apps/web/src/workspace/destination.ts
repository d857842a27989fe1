import { type Destination, importFiles } from '../importing/import-files';
import type { Workspace } from './workspace';

/** Tables and drawings are added to the open model, and a whole model opens as a new one beside it. */
export function destinationOf(workspace: Workspace): Destination {
  const { source, templates, edits } = workspace;
  return {
    projectId: source.projectId,
    open: {
      get document() {
        return workspace.document;
      },
      templates: () => Promise.resolve(templates),
      replace: (document) => edits.replace(document),
    },
  };
}

export function importInto(workspace: Workspace, files: File[]): void {
  importFiles(files, destinationOf(workspace));
}
