import { Integers } from '@loadpath/wasm/assembly/arrays';

/** Numbers, group by group. `starts` is by group, with one more for the end. */
export class Groups {
  constructor(
    readonly starts: Integers,
    readonly members: Integers,
  ) {}

  /** Lists the indices of `keys` key by key, padding each group with -1 to a multiple. Negative keys are left out. */
  static of(keys: Integers, count: i32, groups: i32, multiple: i32): Groups {
    const starts = Integers.create(groups + 1);
    for (let index = 0; index < count; index++) if (keys[index] >= 0) starts[keys[index] + 1] += 1;
    for (let group = 0; group < groups; group++)
      starts[group + 1] = starts[group] + ((starts[group + 1] + multiple - 1) / multiple) * multiple;
    const members = Integers.unset(starts[groups]);
    const next = starts.grown(groups, groups);
    for (let index = 0; index < count; index++) {
      if (keys[index] < 0) continue;
      members[next[keys[index]]] = index;
      next[keys[index]] += 1;
    }
    return new Groups(starts, members);
  }
}
