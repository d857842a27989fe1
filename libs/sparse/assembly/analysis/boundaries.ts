import { Integers, List } from '@loadpath/wasm/assembly/arrays';
import { Dissection, NO_FRONT } from './dissection';
import { Groups } from './groups';

/** A front's boundary is whatever its elements and its children touch beyond its own pivots, in order. */
export function findBoundaries(
  tree: Dissection,
  firstSlots: Integers,
  firstElements: Integers,
  elementSlots: Integers,
  elementSize: i32,
): Groups {
  const frontCount = tree.parents.length;
  const starts = Integers.create(frontCount + 1);
  const boundaries = new List();
  const found = new SlotSet(firstSlots[frontCount]);
  for (let front = 0; front < frontCount; front++) {
    const least = firstSlots[front + 1];
    for (let side = 0; side < 2; side++) {
      const child = tree.children[2 * front + side];
      if (child !== NO_FRONT)
        found.add(boundaries.values.from(starts[child]), starts[child + 1] - starts[child], least);
    }
    const own = firstElements[front + 1] - firstElements[front];
    found.add(elementSlots.from(elementSize * firstElements[front]), elementSize * own, least);
    found.moveTo(boundaries);
    starts[front + 1] = boundaries.length;
  }
  return new Groups(starts, boundaries.values);
}

/** A bit for each slot, in words of 32, with a list of the words that hold any. They are few, as slots come in runs. */
class SlotSet {
  private readonly bits: Integers;
  private readonly words: List;

  constructor(slotCount: i32) {
    this.bits = Integers.create((slotCount >> 5) + 1);
    this.words = new List();
  }

  /** Adds those from `least` on. */
  add(slots: Integers, count: i32, least: i32): void {
    for (let at = 0; at < count; at++) {
      if (slots[at] < least) continue;
      const word = slots[at] >> 5;
      if (this.bits[word] === 0) this.addWord(word);
      this.bits[word] |= 1 << (slots[at] & 31);
    }
  }

  /** Empties it, in ascending order. */
  moveTo(list: List): void {
    for (let at = 0; at < this.words.length; at++) {
      const word = this.words[at];
      for (let bits = this.bits[word]; bits !== 0; bits &= bits - 1) list.push((word << 5) + ctz(bits));
      this.bits[word] = 0;
    }
    this.words.length = 0;
  }

  private addWord(word: i32): void {
    const words = this.words;
    let at = words.length;
    for (words.push(word); at > 0 && words[at - 1] > word; at--) words[at] = words[at - 1];
    words[at] = word;
  }
}
