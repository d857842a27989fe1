import { modelForms } from './kinds';
import { code, page, sentence, table } from './markdown';
import { contentOf, fieldsOf, type Schema } from './schema';

const INTRODUCTION =
  'These are the fields of the JSON that `loadpath run --json` prints. Numbers are in the units of the model, and indexes count from 0. The page `/docs` of a running server, and `loadpath asyncapi`, describe the inner fields and give their units.';

export async function resultsPage(): Promise<string> {
  const forms = await modelForms();
  const rowsByForm = forms.map(({ result }) => fieldsOf(result).map(rowOf));
  const isCommon = (row: string[]): boolean =>
    rowsByForm.every((rows) => rows.some((other) => String(other) === String(row)));
  const section = (title: string, rows: string[][]): string[] => [
    `## ${sentence(title).slice(0, -1)}`,
    table(['Field', 'Meaning', 'Inner fields'], rows),
  ];
  return page('Fields of a result', [
    INTRODUCTION,
    ...section('every kind', rowsByForm[0].filter(isCommon)),
    ...forms.flatMap(({ title }, index) =>
      section(
        title,
        rowsByForm[index].filter((row) => !isCommon(row)),
      ),
    ),
  ]);
}

function rowOf([name, field]: [string, Schema]): string[] {
  const item = (field.type === 'array' && contentOf(field)) || field;
  const inner = Object.keys(item.properties ?? {});
  return [
    code(field.type === 'array' ? `${name}[]` : name),
    field.description ?? item.description ?? '',
    // A whole model or result is described under its own kind.
    inner.includes('units') ? '' : inner.map(code).join(', '),
  ];
}
