// Numbers in a module's memory, read and written as an array's are. Nothing checks the index.

import { allocate, filled } from './heap';

@final
@unmanaged
export class Doubles {
  [key: number]: f64;

  /** All zero. They last as long as the memory. */
  static create(length: i32): Doubles {
    return changetype<Doubles>(allocate(usize(length) << 3));
  }

  /** The same numbers, from an index on. */
  @inline from(index: i32): Doubles {
    return changetype<Doubles>(this.addressOf(index));
  }

  @inline addressOf(index: i32): usize {
    return changetype<usize>(this) + (usize(index) << 3);
  }

  /** A copy of the first `used` of them, with room for `length`. */
  grown(used: i32, length: i32): Doubles {
    const copy = Doubles.create(length);
    memory.copy(copy.addressOf(0), this.addressOf(0), usize(used) << 3);
    return copy;
  }

  @inline @operator('[]') get(index: i32): f64 {
    return load<f64>(this.addressOf(index));
  }

  @inline @operator('[]=') set(index: i32, value: f64): void {
    store<f64>(this.addressOf(index), value);
  }
}

@final
@unmanaged
export class Integers {
  [key: number]: i32;

  /** All zero. They last as long as the memory. */
  static create(length: i32): Integers {
    return changetype<Integers>(allocate(usize(length) << 2));
  }

  /** All -1. */
  static unset(length: i32): Integers {
    return changetype<Integers>(filled(usize(length) << 2, 0xff));
  }

  /** The same numbers, from an index on. */
  @inline from(index: i32): Integers {
    return changetype<Integers>(this.addressOf(index));
  }

  @inline addressOf(index: i32): usize {
    return changetype<usize>(this) + (usize(index) << 2);
  }

  /** A copy of the first `used` of them, with room for `length`. */
  grown(used: i32, length: i32): Integers {
    const copy = Integers.create(length);
    memory.copy(copy.addressOf(0), this.addressOf(0), usize(used) << 2);
    return copy;
  }

  @inline @operator('[]') get(index: i32): i32 {
    return load<i32>(this.addressOf(index));
  }

  @inline @operator('[]=') set(index: i32, value: i32): void {
    store<i32>(this.addressOf(index), value);
  }
}

/** Integers that grow in number. */
@final
@unmanaged
export class List {
  [key: number]: i32;
  values: Integers = Integers.create(16);
  length: i32 = 0;
  private room: i32 = 16;

  push(value: i32): void {
    if (this.length === this.room) this.values = this.values.grown(this.length, (this.room *= 2));
    this.values[this.length++] = value;
  }

  @inline pop(): i32 {
    return this.values[--this.length];
  }

  @inline @operator('[]') get(index: i32): i32 {
    return this.values[index];
  }

  @inline @operator('[]=') set(index: i32, value: i32): void {
    this.values[index] = value;
  }
}

export function squared(value: f64): f64 {
  return value * value;
}
