/** A part's own numbers for the slots that it touches: its pivots, and then its boundary. */
export class LocalNumbering {
  private readonly beyond: Map<number, number>;

  constructor(
    private readonly firstSlot: number,
    private readonly pivots: number,
    boundary: Int32Array,
  ) {
    this.beyond = new Map(Array.from(boundary, (slot, row) => [slot, pivots + row]));
  }

  /** -1 stays as it is. */
  of(slot: number): number {
    if (slot < 0) return -1;
    return slot < this.firstSlot + this.pivots ? slot - this.firstSlot : (this.beyond.get(slot) ?? -1);
  }

  /** Writes the numbers of `count` slots, from `slots[first]` on. */
  write(slots: Int32Array, first: number, count: number, target: Int32Array, start: number): void {
    for (let row = 0; row < count; row++) target[start + row] = this.of(slots[first + row]);
  }
}
