import { afterAll, beforeAll, expect, it } from '@jest/globals';
import { KINDS } from '@loadpath/contracts';
import { Validator } from '@seriousme/openapi-schema-validator';
import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import * as z from 'zod';
import { Deployment } from './deployment';
import { DocsPage } from './testing/docs-page';
import { command, describeWith, send } from './testing/support';
import { chromiumPath, launchBrowser } from './testing/web/browser';

const deployment = new Deployment({ LOADPATH_THREADS: '1', LOADPATH_NATS: 'no' });
let server, document, operations, $defs;

beforeAll(async () => {
  server = await deployment.gateway();
  document = (await send(server, 'GET', '/docs-json')).body;
  operations = Object.entries(document.paths).flatMap(([path, item]) =>
    Object.entries(item).map(([method, operation]) => ({ path, method, ...operation })),
  );
});
afterAll(() => deployment.remove());

it('is valid OpenAPI, with a summary and a name of its own for every route', async () => {
  expect(await new Validator().validate(structuredClone(document))).toEqual({ valid: true });
  expect(operations.filter(({ summary, responses }) => !summary || !responses.default)).toEqual([]);
  expect(new Set(operations.map(({ operationId }) => operationId)).size).toBe(operations.length);
});

it('has the same routes as the manual', () => {
  const inManual = [
    ...readFileSync('docs/reference/http.md', 'utf8').matchAll(/^\| ([A-Z, ]+) `(\S+)`/gm),
  ].flatMap(([, methods, path]) => methods.split(', ').map((method) => `${method} ${path}`));
  const kindAtEnd = new RegExp(`/(${KINDS.join('|')})$`);
  const inDocument = operations.map(
    ({ method, path }) => `${method.toUpperCase()} ${path.replace(kindAtEnd, '/{kind}')}`,
  );
  expect(inManual.sort()).toEqual([...new Set(inDocument)].sort());
});

function schemaOf({ $ref }) {
  const inDefs = (json) => json.replaceAll('#/components/schemas/', '#/$defs/');
  $defs ??= JSON.parse(inDefs(JSON.stringify(document.components.schemas)));
  return z.fromJSONSchema({ $ref: inDefs($ref), $defs });
}

/** The body that the page offers. Of several, the mat's, since its run has every kind of result. */
function exampleBody({ requestBody }) {
  const [[type, { schema, examples }] = [undefined, {}]] = Object.entries(requestBody?.content ?? {});
  if (examples) return JSON.stringify((examples.mat ?? Object.values(examples)[0]).value);
  if (type === 'application/json')
    return JSON.stringify(document.components.schemas[schema.$ref.split('/').at(-1)].examples[0]);
  if (!type) return undefined;
  const form = new FormData();
  form.set('file', new Blob([readFileSync('cases/column-cti-v4.cti')]), 'C1.cti');
  return form;
}

/** Calls a route with the document's own examples, and holds its answer against the document. */
async function tryOut(operation, made) {
  const { path, method, operationId, parameters, responses } = operation;
  const exampleIn = ({ example, schema }) => example ?? schema.example;
  const exampleOf = (it) =>
    exampleIn(it) ?? it.schema.enum?.[0] ?? made[it.name === 'id' ? path.split('/')[2] : it.name];
  const given = (place) =>
    Object.fromEntries(
      parameters.filter((it) => it.in === place && it.required).map((it) => [it.name, exampleOf(it)]),
    );
  const query = new URLSearchParams(
    parameters.filter((it) => it.in === 'query' && exampleIn(it)).map((it) => [it.name, exampleIn(it)]),
  );
  const address = `${server.url}${path.replace(/\{(\w+)\}/g, (_, name) => given('path')[name])}?${query}`;
  const response = await fetch(address, {
    method: method.toUpperCase(),
    headers: given('header'),
    body: exampleBody(operation),
  });
  const text = await response.text();
  expect([operationId, response.ok || text]).toEqual([operationId, true]);

  const { content, headers } = responses[response.status];
  for (const name of Object.keys(headers ?? {})) expect(response.headers.has(name)).toBe(true);
  const type = response.headers.get('content-type')?.split(';')[0];
  const described = content && (content[type] ?? content['*/*']);
  expect([operationId, described !== undefined]).toEqual([operationId, type !== undefined]);
  return described?.schema ? schemaOf(described.schema).parse(JSON.parse(text)) : undefined;
}

it('has an example that works for every route, and answers as it says', async () => {
  const left = new Map(operations.map((operation) => [operation.operationId, operation]));
  const made = {};
  const call = (id) => tryOut(left.get(id), made).finally(() => left.delete(id));
  made.projects = (await call('createProject')).id;
  made.models = (await call('createModel')).id;
  made.runs = (await call('startRun')).id;
  await call('followRun');
  made.name = (await call('listArrays')).items[0].name;
  for (const id of left.keys()) if (!/^delete|^readMember/.test(id)) await call(id);
  const text = readFileSync('examples/schedule-two-storeys.yaml', 'utf8');
  const schedule = await server.client.createModel(made.projects, parse(text));
  made.runs = (await server.client.startRun(schedule.id)).id;
  await tryOut(
    operations.find(({ operationId }) => operationId === 'followRun'),
    made,
  );
  for (const id of ['readMember', 'readMemberReport']) await call(id);
  for (const id of ['deleteRun', 'deleteModel', 'deleteProject']) await call(id);
  expect(left.size).toBe(0);
});

describeWith({ Chromium: chromiumPath }, 'the page at /docs', () => {
  let browser;
  beforeAll(async () => void (browser = await launchBrowser()));
  afterAll(() => browser?.close());

  it('analyses its example, and once the server has a key, asks for it and takes it', async () => {
    const docs = await DocsPage.open(browser, server.url);
    expect(await docs.execute('analyseColumn')).toMatchObject({ status: 200, body: { status: 'pass' } });
    const key = (await command(deployment, ['keys', 'create', 'Ana', '--data', 'data'])).stdout;
    expect((await docs.execute('createProject')).status).toBe(401);
    await docs.authorise(key);
    expect((await docs.execute('createProject')).status).toBe(201);
    expect(docs.faults).toEqual([]);
  });
});
