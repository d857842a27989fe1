import { KINDS } from '@loadpath/contracts';
import { PROBLEMS, runSchema } from '@loadpath/contracts/api';
import { group } from 'd3-array';
import { Deployment } from '../../system/deployment';
import { onceForAllKinds } from './by-kind';
import { code, eitherOf, page, sentence, table } from './markdown';
import { fieldTable, jsonSchemaOf } from './schema';

interface Operation {
  summary: string;
  description?: string;
  tags: string[];
  parameters?: { name: string; in: string }[];
}

type Paths = Record<string, Record<string, Operation>>;

export async function httpPage(): Promise<string> {
  const routes = Object.entries(await gatewayPaths()).flatMap(([address, methods]) =>
    Object.entries(methods).map(([method, operation]) => ({ ...operation, method, address })),
  );
  const byTag = group(onceForAllKinds(routes, '{kind}'), ({ tags }) => tags[0]);
  return page('HTTP routes and errors', [
    `[The HTTP API](../api.md) explains their use, and the page \`/docs\` of a running server has every schema. \`{kind}\` is ${eitherOf(KINDS.map(code))}.`,
    ...[...byTag].flatMap(([tag, tagged]) => [
      `## ${tag}`,
      table(
        ['Route', 'What it does', 'Query parameters'],
        tagged.map(({ method, address, summary, description = '', parameters = [] }) => [
          `${method.toUpperCase()} ${code(address)}`,
          `${sentence(summary)} ${description}`.trim(),
          parameters.flatMap((it) => (it.in === 'query' ? code(it.name) : [])).join(', '),
        ]),
      ),
    ]),
    '## Fields of a run',
    fieldTable(jsonSchemaOf(runSchema)),
    '## Errors',
    table(
      ['Status', '`code`', 'Meaning'],
      Object.entries(PROBLEMS).map(([name, { status, title }]) => [
        String(status),
        code(name),
        sentence(title),
      ]),
    ),
  ]);
}

/** Only a running gateway has the OpenAPI document, which Nest makes from its controllers. */
async function gatewayPaths(): Promise<Paths> {
  const deployment = new Deployment({ LOADPATH_NATS: 'no', LOADPATH_THREADS: '1' });
  try {
    const { url } = await deployment.gateway();
    return ((await (await fetch(`${url}/docs-json`)).json()) as { paths: Paths }).paths;
  } finally {
    await deployment.remove();
  }
}
