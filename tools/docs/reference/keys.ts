import { concreteSchema, KINDS, steelSchema } from '@loadpath/contracts';
import { greatest, group } from 'd3-array';
import * as z from 'zod';
import { modelForms } from './kinds';
import { anchorOf, code, eitherOf, page, table } from './markdown';
import { contentOf, fieldsOf, jsonSchemaOf, needsRows, optionsOf, type Schema, valueText } from './schema';

export const KEY_PAGES = ['model', ...KINDS, 'free-building'];

const HEADER = ['Key', 'Value', 'Default', 'Meaning'];

const FEWEST_SHARED_KEYS = 4;

const HOW_TO_READ = [
  'A key in **bold** is required wherever its parent is given. A value such as `in / mm` is a number in US or in SI units, or text with its own unit. A map is keyed by names that you choose, which the tables show as `NAME`, and `[]` marks the items of a list. A range such as `{min, max}` in place of a size or a count asks for a design.',
  'Every kind of model has the keys below, beside its own. Some kinds add keys to `concrete` and `steel`, and a schedule may give those two in its types instead.',
];

/** One key of an object, or of some of the forms that the object may take. */
interface Key {
  name: string;
  schema: Schema;
  isRequired: boolean;
  /** Which forms have it, where not all do. */
  scope: string;
}

/** A link to where each group of keys is listed, so that a group which recurs is listed once. */
type Listed = { keys: Set<string>; link: string }[];

/** Every page is made each time, since a page links to the groups that earlier pages list. */
export async function keysPage(name: string): Promise<string> {
  const forms = await modelForms();
  const keysByForm = forms.map(({ model }) => keysOf([model]));
  const isCommon = (key: Key): boolean =>
    keysByForm.every((keys) => keys.some((other) => JSON.stringify(other) === JSON.stringify(key)));
  const listed: Listed = [];
  const materials = keysOf([jsonSchemaOf(z.object({ concrete: concreteSchema, steel: steelSchema }))]);
  const common = sections('model', [...materials, ...keysByForm[0].filter(isCommon)], listed);
  const pages = new Map([['model', page('Keys of every model', [...HOW_TO_READ, ...common])]]);
  for (const [index, { name: file, title, manual }] of forms.entries()) {
    const introduction = `[The manual](${manual}) gives the method. [Keys of every model](model.md) has the further keys that all kinds share, and says how to read these tables.`;
    const own = keysByForm[index].filter((key) => !isCommon(key));
    pages.set(file, page(`Keys of a ${title}`, [introduction, ...sections(file, own, listed)]));
  }
  return pages.get(name) ?? '';
}

/** A table of the top-level keys, and then one for each that holds keys of its own. */
function sections(file: string, keys: readonly Key[], listed: Listed): string[] {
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

/** The objects that a value may be or hold, each with the steps through lists and maps that lead to it. */
function objectsIn(schema: Schema, suffix: string): { object: Schema; suffix: string }[] {
  return optionsOf(schema).flatMap((option) => {
    if (needsRows(option)) return [{ object: option, suffix }];
    const content = contentOf(option);
    return content ? objectsIn(content, suffix + (option.type === 'array' ? '[]' : '.NAME')) : [];
  });
}

/** The keys of all the forms of an object. A key that several forms have alike is listed once. */
function keysOf(objects: readonly Schema[]): Key[] {
  const all = objects.flatMap((object) =>
    fieldsOf(object).map(([name, schema]) => ({ name, schema, object })),
  );
  const tag = tagOf(objects);
  const alike = [...group(all, ({ name }) => name)].flatMap(([name, uses]) =>
    name === tag ? [uses] : [...group(uses, ({ schema }) => JSON.stringify(schema)).values()],
  );
  return alike.map((uses) => {
    const [{ name, schema }] = uses;
    const forms = uses.map(({ object }) => object);
    return {
      name,
      schema: name === tag ? { anyOf: uses.map((use) => use.schema) } : schema,
      isRequired: forms.every(({ required }) => required?.includes(name)),
      scope: forms.length < objects.length ? scopeText(forms, objects, tag) : '',
    };
  });
}

/** The key whose value tells the forms apart, such as `shape`. */
function tagOf(objects: readonly Schema[]): string | undefined {
  const tags = objects.map((object) => fieldsOf(object).find(([, field]) => field.const !== undefined)?.[0]);
  return objects.length > 1 && new Set(tags).size === 1 ? tags[0] : undefined;
}

/** Without a tag, a form is named by the first key that it requires and no other form has. */
function scopeText(forms: readonly Schema[], all: readonly Schema[], tag?: string): string {
  const names = forms.flatMap((form) => {
    if (tag) return fieldsOf(form).flatMap(([key, field]) => (key === tag ? [String(field.const)] : []));
    const isOwn = (key: string): boolean => all.every((other) => other === form || !other.properties?.[key]);
    return form.required?.find(isOwn) ?? [];
  });
  return names.length === forms.length ? `_With ${eitherOf(names.map(code))}._` : '';
}
