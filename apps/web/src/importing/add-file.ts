import { childOf, InputError, type Path, resolved, shapeOf, valueAt } from '@loadpath/contracts';
import type { Imported, ModelDocument } from '@loadpath/contracts/api';
import { schemasOf, validateModel } from '@loadpath/contracts/kinds';
import { counted } from '@loadpath/units';
import { api } from '../api/connection';
import { withValue } from '../document/follow-up';
import { isSame, listOf } from '../document/values';
import { isTemplateEntry } from './templates';

const LOADS: Path[] = [['loads'], ['loads', 'factored'], ['forces']];
const OF_A_PLAN: Path[] = [['loads'], ['columns']];
/** What a template holds beside its loads and columns, and a file may leave as it is. */
const PROPERTIES: Partial<Record<string, string>> = {
  concrete: 'concrete',
  steel: 'steel',
  section: 'section',
  reinforcement: 'bars',
  regions: 'outline',
  columns: 'columns',
  loads: 'loads',
  types: 'types',
};

/** The model that a file is added to, and the templates of its kind. */
export interface Target {
  document: ModelDocument;
  templates: readonly ModelDocument[];
}

/**
 * A model with a file added. The template's own loads, or its columns for a drawing, give way to the file's. The
 * server adds only to a whole model, so the template stands in for any unfinished part until the file is read.
 */
export async function addFile(
  file: File,
  { document, templates }: Target,
  options: Record<string, unknown>,
): Promise<Imported> {
  const isDrawing = /\.dxf$/i.test(file.name);
  let [own, dropped] = [document, 0];
  for (const list of isDrawing ? OF_A_PLAN : LOADS) {
    // A load of the user's would pass to whichever column of the drawing took that name.
    if (list[0] === 'columns' && listOf(own.loads).some((load) => childOf(load, 'column'))) continue;
    const entries = listOf(valueAt(document, list));
    const kept = entries.filter((entry) => !isTemplateEntry(templates, list, entry));
    dropped += entries.length - kept.length;
    if (kept.length < entries.length) own = withValue(own, list, kept.length > 0 ? kept : undefined);
  }
  const template = templates.find(({ units }) => units === document.units) ?? templates[0];
  const { base, borrowed } = await completed(own, template);
  const hasNoLoads = !isDrawing && LOADS.some(([key]) => borrowed.includes(key));
  const request = { ...options, ...(hasNoLoads && { replaceLoads: true }) };
  const added = await api().importFile({ file, fileName: file.name, model: base, options: request });

  // The answer has every default filled in and every unit converted, so only what the file changed is taken.
  const changed = Object.keys({ ...base, ...added.document }).filter(
    (key) => !isSame(base[key], added.document[key]),
  );
  const result = changed.reduce((model, key) => withValue(model, [key], added.document[key]), own);
  const left = Object.keys(result).flatMap((key) =>
    templates.some((each) => isSame(each[key], result[key])) ? (PROPERTIES[key] ?? []) : [],
  );
  const remarks = [
    ...(dropped > 0 ? [`The template's ${counted(dropped, 'example row')} went.`] : []),
    ...(isDrawing &&
    changed.includes('regions') &&
    (borrowed.includes('regions') || isSame(own.regions, template.regions))
      ? ["The outline has the template's thickness, and its soil or loads. Check them."]
      : []),
    ...(left.length > 0 ? [`Still as in the template: ${left.join(', ')}.`] : []),
  ];
  return {
    document: result,
    notes: [...added.notes, ...remarks.map((message) => ({ level: 'warning' as const, message }))],
  };
}

/** A valid model, in which each part with a fault is the template's, or is left out where the template has none. */
async function completed(
  document: ModelDocument,
  template: ModelDocument,
  borrowed: Path = [],
): Promise<{ base: ModelDocument; borrowed: Path }> {
  try {
    return { base: await validateModel(document), borrowed };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { model } = await schemasOf(document.kind);
    const isLikeTemplate = resolved(shapeOf(model), document) === resolved(shapeOf(model), template);
    const faulty = [...new Set(error.issues.map(({ path }) => path[0]))].filter(
      (key) => !borrowed.includes(key),
    );
    // A file would take the place of a list that it adds to, and with it of the user's unfinished rows.
    const hasRows = (key: Path[number]): boolean =>
      key !== 'regions' && /\d/.test(JSON.stringify(document[key]) ?? '');
    if (!isLikeTemplate || faulty.length === 0 || faulty.some(hasRows))
      throw new Error('Mend the marked inputs first, or delete them. The file is then added to the model.', {
        cause: error,
      });
    const patched = faulty.reduce((whole, key) => withValue(whole, [key], template[key]), document);
    return completed(patched, template, [...borrowed, ...faulty]);
  }
}
