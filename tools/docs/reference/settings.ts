import { readFileSync } from 'node:fs';
import { code, eitherOf, page, table } from './markdown';
import { COMMAND_LINE_VARIABLES, MEANINGS } from './variable-meanings';

// These are read as text: a tool may not import an app, and one default depends on the machine.
const SETTINGS_FILES = {
  'Gateway and services': ['libs/messaging/src/runtime/settings.ts'],
  Gateway: ['apps/gateway/src/settings.ts', 'apps/gateway/src/database-settings.ts'],
  NATS: ['libs/messaging/src/nats/settings.ts'],
};
const METRICS_FILES = {
  gateway: 'apps/gateway/src/operations/metrics.ts',
  service: 'libs/messaging/src/service/monitor.ts',
};

const matchesIn = (file: string, pattern: RegExp): string[][] =>
  [...readFileSync(file, 'utf8').matchAll(pattern)].map(([, ...groups]) => groups);

export function settingsPage(): string {
  return page('Environment variables and metrics', [
    '[Deployment](../deployment.md) explains their use. A process checks its variables as it starts, and exits with status 2 if one is wrong. `loadpath serve` passes them on to the processes that it starts.',
    ...Object.entries(SETTINGS_FILES).flatMap(([title, files]) => [
      `## ${title}`,
      table(
        ['Variable', 'Values', 'Default', 'Meaning'],
        files.flatMap((file) => matchesIn(file, /^ {2}([A-Z][A-Z_]+): (.*)/gm)).map(variableRow),
      ),
    ]),
    '## Command line',
    table(
      ['Variable', 'Meaning'],
      Object.entries(COMMAND_LINE_VARIABLES).map(([name, meaning]) => [code(name), meaning]),
    ),
    '## Metrics',
    "Each process gives these at `/metrics`, beside Node's own.",
    table(
      ['Metric', 'From', 'What it measures', 'Labels'],
      Object.entries(METRICS_FILES).flatMap(([from, file]) =>
        matchesIn(file, /name: '(\w+)',\s+help: '(.*)',(?:\s+labelNames: \[(.*)\])?/g).map(
          ([name, help, labels = '']) => [code(name), from, help, labels.replaceAll("'", '`')],
        ),
      ),
    ),
  ]);
}

function variableRow([name, schema]: string[]): string[] {
  if (!(name in MEANINGS)) throw new Error(`Say what ${name} means, in variable-meanings.ts`);
  const bounds = /wholeNumber\((.*?)\)/.exec(schema)?.[1].split(', ');
  const choices = /oneOf\(\[(.*?)\]/.exec(schema)?.[1].replaceAll("'", '`').split(', ');
  const [, text, number] = /\.default\((?:'(.*)'|([\d_]+))\)/.exec(schema) ?? [];
  return [
    code(name),
    bounds?.map(literalText).join(' to ') ?? eitherOf(choices ?? []),
    text ? code(text) : number ? literalText(number) : '',
    MEANINGS[name],
  ];
}

/** As it would be typed, with no separators. */
const literalText = (literal: string): string => String(Number(literal.replaceAll('_', '')));
