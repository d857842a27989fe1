import specs from '@asyncapi/specs';
import Ajv from 'ajv';
import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { KINDS } from '../../model';
import { asyncApiDocument } from '.';

const document = JSON.parse(JSON.stringify(await asyncApiDocument()));
const ajvOptions = { unknownFormats: 'ignore', logger: false, validateSchema: false };

it('is valid by the published schema of AsyncAPI 3.0', () => {
  const ajv = new Ajv({ ...ajvOptions, meta: false });
  const isValid = ajv.compile(specs.schemasWithoutId['3.0.0']);
  expect(isValid(document) || isValid.errors).toBe(true);
  expect(isValid({ ...document, operations: { wrong: { action: 'call' } } })).toBe(false);
});

it('has no reference that leads nowhere', () => {
  const references = [...JSON.stringify(document).matchAll(/"\$ref":"#\/([^"]+)"/g)].map(([, path]) => path);
  expect(references.length).toBeGreaterThan(50);
  expect(references.filter((path) => !path.split('/').reduce((node, key) => node?.[key], document))).toEqual(
    [],
  );
});

it('has the subjects that docs/reference/subjects.md lists, and no others', () => {
  const listed = [
    ...readFileSync('docs/reference/subjects.md', 'utf8').matchAll(/^\| `(loadpath\.[\w.]+)`/gm),
  ].flatMap(([, subject]) => KINDS.map((kind) => subject.replace('KIND', kind).replace('ID', '{id}')));
  const addresses = Object.values(document.channels).flatMap(({ address }) => address ?? []);
  expect(new Set(addresses)).toEqual(new Set(listed));
});

it('describes a model as it is typed', () => {
  const isModel = new Ajv(ajvOptions).compile({
    $ref: '#/components/schemas/ColumnModel',
    components: document.components,
  });
  const model = parse(readFileSync('cases/column-square.yaml', 'utf8'));
  expect([{ fc: '4000 psi' }, {}].map((concrete) => isModel({ ...model, concrete }))).toEqual([true, false]);
});
