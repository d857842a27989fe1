import type { Quantity } from '@loadpath/units';
import * as z from 'zod';
import type { UsualRange } from './quantity';

export type Choice = string | number | boolean;

type Structure =
  | { type: 'number'; quantity?: Quantity; usual?: UsualRange; integer: boolean }
  /** `spellings` are names with a meaning: text that differs from one only in letter case becomes it. */
  | { type: 'text'; spellings: readonly string[] }
  | { type: 'boolean' }
  | { type: 'choice'; values: readonly Choice[] }
  | { type: 'object'; fields: ReadonlyMap<string, Shape>; rest?: Shape }
  | { type: 'record'; key: Shape; value: Shape }
  | { type: 'array'; item: Shape }
  | { type: 'tuple'; items: readonly Shape[] }
  | { type: 'union'; options: readonly Shape[]; discriminator?: string }
  /** Passed through as it is: no respelling and no conversion. */
  | { type: 'opaque' };

/** What a schema holds, in a form that readers, unit conversion, forms and reports can walk. */
export type Shape = Structure & {
  optional: boolean;
  title?: string;
  description?: string;
  defaultValue?: unknown;
};
export type ShapeOf<Type extends Shape['type']> = Extract<Shape, { type: Type }>;

interface Notes {
  title?: string;
  description?: string;
  quantity?: Quantity;
  usual?: UsualRange;
  examples?: readonly string[];
}

const shapes = new WeakMap<z.core.$ZodType, Shape>();

export function shapeOf(schema: z.core.$ZodType): Shape {
  let shape = shapes.get(schema);
  if (!shape) shapes.set(schema, (shape = describe(schema)));
  return shape;
}

function describe(schema: z.core.$ZodType): Shape {
  const { def } = (schema as z.core.$ZodTypes)._zod;
  const notes = (z.globalRegistry.get(schema) ?? {}) as Notes;
  const labels = {
    ...(notes.title && { title: notes.title }),
    ...(notes.description && { description: notes.description }),
  };
  switch (def.type) {
    case 'optional':
      return { ...shapeOf(def.innerType), ...labels, optional: true };
    case 'default':
    case 'prefault':
      return { ...shapeOf(def.innerType), ...labels, optional: true, defaultValue: def.defaultValue };
    case 'nullable':
    case 'readonly':
    case 'nonoptional':
      return { ...shapeOf(def.innerType), ...labels };
    default:
      return { ...structureOf(schema, notes), ...labels, optional: false };
  }
}

function structureOf(schema: z.core.$ZodType, { quantity, usual, examples = [] }: Notes): Structure {
  const { def } = (schema as z.core.$ZodTypes)._zod;
  switch (def.type) {
    case 'number':
      return { type: 'number', quantity, usual, integer: (schema as z.ZodNumber).format === 'safeint' };
    case 'string':
      return { type: 'text', spellings: examples };
    case 'boolean':
      return { type: 'boolean' };
    case 'enum':
      return { type: 'choice', values: Object.values(def.entries) };
    case 'literal':
      return { type: 'choice', values: def.values as Choice[] };
    case 'object': {
      const fields = new Map(Object.entries(def.shape).map(([key, field]) => [key, shapeOf(field)]));
      const open = def.catchall && def.catchall._zod.def.type !== 'never';
      return { type: 'object', fields, rest: open && def.catchall ? shapeOf(def.catchall) : undefined };
    }
    case 'record':
      return { type: 'record', key: shapeOf(def.keyType), value: shapeOf(def.valueType) };
    case 'array':
      return { type: 'array', item: shapeOf(def.element) };
    case 'tuple':
      return { type: 'tuple', items: def.items.map(shapeOf) };
    case 'union': {
      const { discriminator } = def as { discriminator?: string };
      return { type: 'union', options: def.options.map(shapeOf), discriminator };
    }
    case 'unknown':
    case 'custom':
    case 'null':
      return { type: 'opaque' };
    default:
      throw new Error(`A schema of type "${def.type}" would hide its quantities from unit conversion`);
  }
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Letter case, spaces, hyphens and underscores do not tell names apart. */
export function foldName(name: Choice): string {
  return String(name)
    .toLowerCase()
    .replace(/(?<=.)[\s_–-]+/g, '')
    .trim();
}

/** The option of a union that a value, valid or not, is meant to be. */
export function optionFor(union: ShapeOf<'union'>, value: unknown): Shape | undefined {
  let best: Shape | undefined;
  let bestScore = -Infinity;
  for (const option of union.options) {
    const score = likeness(option, value, union.discriminator);
    if (score > bestScore) [best, bestScore] = [option, score];
  }
  return best;
}

function likeness(shape: Shape, value: unknown, discriminator?: string): number {
  switch (shape.type) {
    case 'union':
      return Math.max(...shape.options.map((option) => likeness(option, value, shape.discriminator)));
    case 'object':
      return isRecord(value) ? objectLikeness(shape, value, discriminator) : -Infinity;
    case 'record':
      return isRecord(value) ? 0 : -Infinity;
    case 'array':
      return Array.isArray(value) ? 0 : -Infinity;
    case 'tuple':
      return Array.isArray(value) ? 1 - 2 * Math.abs(value.length - shape.items.length) : -Infinity;
    case 'opaque':
      return -1;
    default:
      return typeof value === 'object' ? -Infinity : scalarLikeness(shape, value as Choice);
  }
}

function scalarLikeness(shape: Shape, value: Choice): number {
  if (shape.type === 'choice')
    return shape.values.some((choice) => foldName(choice) === foldName(value)) ? 4 : 0;
  if (shape.type === 'text') return typeof value === 'string' ? 3 : 1;
  if (shape.type === 'number' && typeof value === 'string') return /\d/.test(value) ? 2 : -1;
  return typeof value === shape.type ? 3 : -1;
}

function objectLikeness(
  shape: ShapeOf<'object'>,
  value: Record<string, unknown>,
  discriminator?: string,
): number {
  const keys = Object.keys(value);
  if (discriminator !== undefined) {
    const [tag, key] = [shape.fields.get(discriminator), keyFor(discriminator, value, keys)];
    if (key === undefined) return tag?.optional ? 0 : -Infinity;
    return tag && likeness(tag, value[key]) > 0 ? 1 : -Infinity;
  }
  let score = 0;
  for (const [name, field] of shape.fields) {
    const key = keyFor(name, value, keys);
    if (key === undefined) score -= field.optional ? 0 : 1;
    else score += field.type === 'choice' && likeness(field, value[key]) <= 0 ? -2 : 1;
  }
  return score;
}

/** A value's own spelling of a name, in any letter case. `keys` are the value's. */
function keyFor(name: string, value: Record<string, unknown>, keys: readonly string[]): string | undefined {
  if (name in value) return name;
  for (const key of keys)
    if (key.length === name.length && key.toLowerCase() === name.toLowerCase()) return key;
  return undefined;
}

export function childShape(shape: Shape, key: string | number): Shape | undefined {
  switch (shape.type) {
    case 'object':
      return shape.fields.get(String(key)) ?? shape.rest;
    case 'record':
      return shape.value;
    case 'array':
      return shape.item;
    case 'tuple':
      return shape.items[Number(key)];
    default:
      return undefined;
  }
}
