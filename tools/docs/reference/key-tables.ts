import { greatest, group } from 'd3-array';
import { anchorOf, code, table } from './markdown';
import { type Key, keysOf, objectsIn } from './object-keys';
import { contentOf, type Schema, valueText } from './schema';

const HEADER = ['Key', 'Value', 'Default', 'Meaning'];

const FEWEST_SHARED_KEYS = 4;

/** A link to where each group of keys is listed, so that a group which recurs is listed once. */
export type Listed = { keys: Set<string>; link: string }[];

/** A table of the top-level keys, and then one for each that holds keys of its own. */
export function keyTables(file: string, keys: readonly Key[], listed: Listed): string[] {
  const described = keys.map((key) => {
    const link = (path: string): string => `[${path}](${file}.md#${anchorOf(key.name)})`;
    const [own, ...inner] = rowsOf(key, '', { listed, link }, `[keys below](#${anchorOf(key.name)})`);
    const shared = /keys as in (.*), plus/.exec(own[1])?.[1];
    const note = shared ? `These are in addition to the keys of ${shared}.` : '';
    return { own, section: inner.length > 0 ? [`## ${key.name}`, note, table(HEADER, inner)] : [] };
  });
  return [
    table(
      HEADER,
      described.map(({ own }) => own),
    ),
    ...described.flatMap(({ section }) => section),
  ];
}

interface Place {
  listed: Listed;
  link: (path: string) => string;
}

/** The row of a key, and those of the keys within it that are not listed already. */
function rowsOf(key: Key, parent: string, place: Place, objectText = 'keys below'): string[][] {
  const { name, schema, isRequired, scope } = key;
  const path = parent + name;
  const texts = new Set<string>();
  const inner = [...group(objectsIn(schema, ''), ({ suffix }) => suffix)].flatMap(([suffix, held]) => {
    const keys = keysOf(held.map(({ object }) => object));
    const earlier = listedAmong(keys, place.listed);
    const rest = keys.filter((child) => !earlier?.keys.has(JSON.stringify(child)));
    texts.add(
      [earlier && `keys as in ${earlier.link}`, rest.length > 0 && objectText]
        .filter(Boolean)
        .join(', plus '),
    );
    if (rest.length > 0)
      place.listed.push({
        keys: new Set(keys.map((child) => JSON.stringify(child))),
        link: place.link(code(path + suffix)),
      });
    return rest.flatMap((child) => rowsOf(child, `${path}${suffix}.`, place));
  });
  const row = [
    isRequired ? `**${code(path)}**` : code(path),
    valueText(schema, texts.size === 1 ? [...texts][0] : objectText),
    defaultText(schema),
    [scope, schema.description ?? contentOf(schema)?.description].filter(Boolean).join(' '),
  ];
  return [row, ...inner];
}

/** The largest listed group that these keys include. A small one counts only if it is all of them. */
function listedAmong(keys: readonly Key[], listed: Listed): Listed[number] | undefined {
  const own = new Set(keys.map((key) => JSON.stringify(key)));
  const included = listed.filter(
    (other) =>
      other.keys.size >= Math.min(own.size, FEWEST_SHARED_KEYS) &&
      [...other.keys].every((key) => own.has(key)),
  );
  return greatest(included, (other) => other.keys.size);
}

/** An empty list or object says nothing: the defaults of its keys are in their own rows. */
function defaultText({ default: value }: Schema): string {
  const text = JSON.stringify(value)?.replaceAll('"', '');
  return text === undefined || text === '{}' || text === '[]' ? '' : code(text);
}
