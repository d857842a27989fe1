import { group } from 'd3-array';
import { code, eitherOf } from './markdown';
import { contentOf, fieldsOf, needsRows, optionsOf, type Schema } from './schema';

/** One key of an object, or of some of the forms that the object may take. */
export interface Key {
  name: string;
  schema: Schema;
  isRequired: boolean;
  /** Which forms have it, where not all do. */
  scope: string;
}

/** The objects that a value may be or hold, each with the steps through lists and maps that lead to it. */
export function objectsIn(schema: Schema, suffix: string): { object: Schema; suffix: string }[] {
  return optionsOf(schema).flatMap((option) => {
    if (needsRows(option)) return [{ object: option, suffix }];
    const content = contentOf(option);
    return content ? objectsIn(content, suffix + (option.type === 'array' ? '[]' : '.NAME')) : [];
  });
}

/** The keys of all the forms of an object. A key that several forms have alike is listed once. */
export function keysOf(objects: readonly Schema[]): Key[] {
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
