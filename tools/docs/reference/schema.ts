import { type Quantity, unitLabel } from '@loadpath/units';
import * as z from 'zod';
import { code, eitherOf, numberText, table } from './markdown';

// What the pages need to know of a JSON Schema.

export type Schema = z.core.JSONSchema.JSONSchema;

export function jsonSchemaOf(schema: z.ZodType): Schema {
  return z.toJSONSchema(schema, { io: 'input', unrepresentable: 'any' });
}

const schemasIn = (parts: unknown): Schema[] =>
  [parts].flat().filter((part): part is Schema => typeof part === 'object');

export function optionsOf(schema: Schema): Schema[] {
  const { anyOf, oneOf, type } = schema;
  if (Array.isArray(type)) return type.map((one) => ({ ...schema, type: one }));
  return (anyOf ?? oneOf)?.flatMap(optionsOf) ?? [schema];
}

export function fieldsOf({ properties = {} }: Schema): [key: string, field: Schema][] {
  return Object.entries(properties).map(([key, field]) => [key, schemasIn(field)[0]]);
}

/** The item of a list, or the value of a map. */
export function contentOf({ items, additionalProperties }: Schema): Schema | undefined {
  return schemasIn(items ?? additionalProperties).at(0);
}

/** An object such as a range is shown as its keys, since rows for them would say no more. */
export function needsRows(schema: Schema): boolean {
  const fields = fieldsOf(schema);
  const isBound = (key: string): boolean => /^(min|max|step|from|to|via)$/.test(key);
  const hasOwnStep = fields.some(([key, field]) => key === 'step' && field.description !== undefined);
  return hasOwnStep || !fields.every(([key]) => isBound(key));
}

/** What a key may hold, in words. `objectText` stands for an object that has rows of its own. */
export function valueText(schema: Schema, objectText: string): string {
  const options = optionsOf(schema).flatMap((option) => optionTexts(option, objectText));
  return eitherOf([...new Set(options)]);
}

function optionTexts(schema: Schema, objectText: string): string[] {
  const choices = schema.enum ?? (schema.const === undefined ? undefined : [schema.const]);
  if (choices) return choices.map((choice) => code(String(choice)));
  if (needsRows(schema)) return [objectText];
  if (schema.properties) return [code(`{${Object.keys(schema.properties).join(', ')}}`)];
  const tuple = schemasIn(schema.prefixItems);
  if (tuple.length > 0) return [`${tuple.length} values (${valueText(tuple[0], objectText)})`];
  const content = contentOf(schema);
  if (!content) return [scalarText(schema)];
  const most = schema.maxItems === undefined ? '' : ` (up to ${numberText(schema.maxItems)})`;
  return [`${schema.type === 'array' ? 'list' : 'map'}${most} of ${valueText(content, objectText)}`];
}

function scalarText({ type, quantity, minimum, maximum }: Schema): string {
  if (quantity) return [...new Set(unitsOf(quantity as Quantity))].join(' / ');
  if (type === undefined) return 'object';
  if (type === 'string') return 'text';
  if (type === 'null') return code('null');
  if (type === 'boolean') return 'true / false';
  const name = type === 'integer' ? 'integer' : 'number';
  const isBounded = minimum !== undefined && maximum !== undefined && maximum < Number.MAX_SAFE_INTEGER;
  return isBounded ? `${name} (${minimum} to ${numberText(maximum)})` : name;
}

const unitsOf = (quantity: Quantity): string[] => [unitLabel(quantity, 'us'), unitLabel(quantity, 'si')];

/** The fields of one object, without those within them. */
export function fieldTable(schema: Schema): string {
  const rows = fieldsOf(schema).map(([name, field]) => [
    code(name),
    valueText(field, 'object'),
    field.description ?? '',
  ]);
  return table(['Field', 'Value', 'Meaning'], rows);
}
