import { KINDS } from '@loadpath/contracts';

const kindAtEnd = new RegExp(`(?<=[/.])(${KINDS.join('|')})$`);

/** One item for each that every kind has, with `placeholder` at the end of its address. */
export function onceForAllKinds<Item extends { address: string; summary: string }>(
  items: readonly Item[],
  placeholder: string,
): Item[] {
  return items.flatMap((item) => {
    const kind = kindAtEnd.exec(item.address)?.[0];
    if (kind === undefined) return [item];
    const summary = item.summary.replace(`a ${kind}`, 'a model').replace(`the ${kind} `, "a kind's ");
    return kind === KINDS[0]
      ? [{ ...item, address: item.address.replace(kindAtEnd, placeholder), summary }]
      : [];
  });
}
