/** The item with the greatest measure; the first, where several differ only by round-off. */
export function greatestBy<Item>(items: readonly Item[], measure: (item: Item) => number): Item {
  let best = items[0];
  let greatest = measure(best);
  for (let index = 1; index < items.length; index++) {
    const value = measure(items[index]);
    if (!(value > greatest + 1e-10 * Math.abs(value))) continue;
    best = items[index];
    greatest = value;
  }
  return best;
}
