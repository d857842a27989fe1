import { execFileSync } from 'node:child_process';
import { anchorOf, code, page, table } from './markdown';

interface Help {
  usage: string;
  description: string;
  /** The terms under each heading, such as Options, with their meanings. */
  groups: Map<string, string[][]>;
}

const OWN_GROUPS = ['Arguments', 'Options'];

export function commandsPage(): string {
  const commands = commandsUnder([]);
  const named = new Map(commands.flatMap(({ groups }) => [...groups].filter(([title]) => isNamed(title))));
  return page('Commands and options', [
    '[The command line](../command-line.md) explains their use. Every command has `--help`, and `loadpath --version` prints the version.',
    ...commands.flatMap(commandSection),
    ...[...named].flatMap(([title, rows]) => [`## ${title}`, optionTable(rows)]),
  ]);
}

/** A group with a name of its own may belong to several commands, so it is listed once, at the end. */
const isNamed = (title: string): boolean => !OWN_GROUPS.includes(title);

function commandSection({ usage, description, groups }: Help): string[] {
  const rows = OWN_GROUPS.flatMap((title) => groups.get(title) ?? []).filter(
    ([term]) => term !== '-h, --help',
  );
  const links = [...groups.keys()].filter(isNamed).map((title) => `[${title}](#${anchorOf(title)})`);
  return [
    `## ${usage.replace(/^loadpath | [[<].*/g, '')}`,
    `${code(usage)}: ${description}.`,
    rows.length > 0 ? optionTable(rows) : '',
    links.length > 0 ? `It also takes these options: ${links.join('; ')}.` : '',
  ];
}

function optionTable(rows: readonly string[][]): string {
  return table(
    ['Argument or option', 'Meaning'],
    rows.map(([term, meaning]) => [code(term), meaning.replaceAll('"', '`')]),
  );
}

function commandsUnder(path: readonly string[]): Help[] {
  const help = helpOf(path);
  const names = help.groups.get('Commands')?.map(([term]) => term.split(' ')[0]);
  return names?.filter((name) => name !== 'help').flatMap((name) => commandsUnder([...path, name])) ?? [help];
}

function helpOf(path: readonly string[]): Help {
  const text = execFileSync(process.execPath, ['dist/cli/main.js', ...path, '--help'], { encoding: 'utf8' });
  const [usage, description, ...blocks] = text.trim().split('\n\n');
  const groups = blocks.flatMap((block): [string, string[][]][] => {
    const [heading, ...lines] = block.replace(/\n {3,}/g, ' ').split('\n');
    const rows = lines.map((line) => line.trim().split(/ {2,}/));
    // Examples and advice have no second column.
    return rows.length > 0 && rows.every((row) => row.length === 2) ? [[heading.slice(0, -1), rows]] : [];
  });
  return {
    usage: usage.replace('Usage: ', ''),
    description: description.replaceAll('\n', ' '),
    groups: new Map(groups),
  };
}
