import { concreteSchema, KINDS, steelSchema } from '@loadpath/contracts';
import * as z from 'zod';
import { keyTables, type Listed } from './key-tables';
import { modelForms } from './kinds';
import { page } from './markdown';
import { type Key, keysOf } from './object-keys';
import { jsonSchemaOf } from './schema';

export const KEY_PAGES = ['model', ...KINDS, 'free-building'];

const HOW_TO_READ = [
  'A key in **bold** is required wherever its parent is given. A value such as `in / mm` is a number in US or in SI units, or text with its own unit. A map is keyed by names that you choose, which the tables show as `NAME`, and `[]` marks the items of a list. A range such as `{min, max}` in place of a size or a count asks for a design.',
  'Every kind of model has the keys below, beside its own. Some kinds add keys to `concrete` and `steel`, and a schedule may give those two in its types instead.',
];

/** Every page is made each time, since a page links to the groups that earlier pages list. */
export async function keysPage(name: string): Promise<string> {
  const forms = await modelForms();
  const keysByForm = forms.map(({ model }) => keysOf([model]));
  const isCommon = (key: Key): boolean =>
    keysByForm.every((keys) => keys.some((other) => JSON.stringify(other) === JSON.stringify(key)));
  const listed: Listed = [];
  const materials = keysOf([jsonSchemaOf(z.object({ concrete: concreteSchema, steel: steelSchema }))]);
  const common = keyTables('model', [...materials, ...keysByForm[0].filter(isCommon)], listed);
  const pages = new Map([['model', page('Keys of every model', [...HOW_TO_READ, ...common])]]);
  for (const [index, { name: file, title, manual }] of forms.entries()) {
    const introduction = `[The manual](${manual}) gives the method. [Keys of every model](model.md) has the further keys that all kinds share, and says how to read these tables.`;
    const own = keysByForm[index].filter((key) => !isCommon(key));
    pages.set(file, page(`Keys of a ${title}`, [introduction, ...keyTables(file, own, listed)]));
  }
  return pages.get(name) ?? '';
}
