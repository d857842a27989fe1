import type { Path } from './errors';
import { childShape, isRecord, optionFor, type Shape, type ShapeOf } from './shape';

/** A union's options, with those of the unions in it. Any other shape is its own only option. */
export function optionsOf(shape: Shape): Shape[] {
  return shape.type === 'union' ? shape.options.flatMap(optionsOf) : [shape];
}

/** The option of a union, or of a union within it, that a value is meant to be. The first if it fits none. */
export function resolved(shape: Shape, value: unknown): Shape {
  if (shape.type !== 'union') return shape;
  return resolved((value === undefined ? undefined : optionFor(shape, value)) ?? shape.options[0], value);
}

/** The option that has a place for a key. The option that the value is meant to be is tried first. */
export function holderOf(shape: Shape, value: unknown, key: string | number): Shape | undefined {
  const isList = ({ type }: Shape): boolean => type === 'array' || type === 'tuple';
  return [resolved(shape, value), ...optionsOf(shape)].find(
    (option) => isList(option) === (typeof key === 'number') && childShape(option, key),
  );
}

export interface Mapping {
  /** Replaces a number, a text or a boolean. `path` changes as the walk goes on, so do not keep it. */
  scalar: (shape: Shape, value: unknown, path: Path) => unknown;
  /** Called for a part that the shape has no place for. That part is copied as it is. */
  onStray?: (path: Path) => void;
  /** Replaces a key of an object, before its shape is looked up. */
  key?: (shape: ShapeOf<'object'>, object: Record<string, unknown>, key: string) => string;
}

/** A copy of a value with each scalar replaced. The value need not be valid, so an unfinished document will do. */
export function mapScalars(rootShape: Shape, root: unknown, mapping: Mapping): unknown {
  return new Walk(mapping).visit(rootShape, root);
}

class Walk {
  private readonly path: (string | number)[] = [];

  constructor(private readonly mapping: Mapping) {}

  visit(shape: Shape, value: unknown): unknown {
    const { mapping } = this;
    const option = resolved(shape, value);
    if (value === null || value === undefined || option.type === 'opaque') return value;
    if (typeof value !== 'object') return mapping.scalar(option, value, this.path);
    if (Array.isArray(value)) {
      const items: unknown[] = value.slice();
      for (let index = 0; index < items.length; index++)
        items[index] = this.visitChild(shape, option, value, index, items[index]);
      return items;
    }
    if (!isRecord(value)) return value;
    const copy: Record<string, unknown> = {};
    for (const given in value) {
      const child = value[given];
      if (child === undefined) continue;
      const key = mapping.key && option.type === 'object' ? mapping.key(option, value, given) : given;
      setOwn(copy, key, this.visitChild(shape, option, value, key, child));
    }
    return copy;
  }

  /** `option` is the one of `shape` that the parent is meant to be. */
  private visitChild(
    shape: Shape,
    option: Shape,
    parent: unknown,
    key: string | number,
    child: unknown,
  ): unknown {
    const { path } = this;
    const known = childShape(option, key) ?? childShape(holderOf(shape, parent, key) ?? option, key);
    path.push(key);
    if (!known) this.mapping.onStray?.(path);
    // Most of a result is plain numbers.
    const isNumber = known?.type === 'number' && typeof child === 'number';
    const mapped = isNumber
      ? this.mapping.scalar(known, child, path)
      : known
        ? this.visit(known, child)
        : child;
    path.pop();
    return mapped;
  }
}

/** Assigning to `__proto__` would lose a key that a user typed. */
function setOwn(object: Record<string, unknown>, key: string, value: unknown): void {
  if (key !== '__proto__') object[key] = value;
  else Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true });
}
