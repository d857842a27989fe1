import {
  Document,
  isMap,
  isNode,
  isScalar,
  isSeq,
  type Node,
  parseDocument,
  visit,
  type YAMLMap,
} from 'yaml';
import { type Change, isSameKey } from './changes';

const STYLE = { lineWidth: 0, singleQuote: true, flowCollectionPadding: false };

const pairOf = (map: YAMLMap, key: string): YAMLMap['items'][number] | undefined =>
  map.items.find((pair) => isScalar(pair.key) && isSameKey(pair.key.value, key));

/** Each entry of a list on one line, unless it holds lists of entries itself. */
function nodeOf(document: Document, value: unknown): Node {
  const node = document.createNode(value, { aliasDuplicateObjects: false });
  visit(node, {
    Collection(_, collection) {
      const holdsEntries = (item: unknown): boolean => isSeq(item) && item.items.some(isMap);
      collection.flow = isSeq(collection)
        ? !holdsEntries(collection)
        : !collection.items.some((pair) => holdsEntries(pair.value));
      return collection.flow ? visit.SKIP : undefined;
    },
  });
  return node;
}

function apply(document: Document, map: YAMLMap, { path: [key, ...rest], value, appends }: Change): void {
  const pair = pairOf(map, key);
  if (rest.length > 0) {
    const inner = isMap(pair?.value) ? pair.value : (document.createNode({}) as YAMLMap);
    if (pair) pair.value = inner;
    else map.add(document.createPair(key, inner));
    return apply(document, inner, { path: rest, value, appends });
  }
  const node = nodeOf(document, value);
  if (!pair) map.add(document.createPair(key, node));
  else if (appends && isSeq(pair.value) && isSeq(node)) {
    pair.value.items.push(...node.items);
    pair.value.flow = false;
  } else {
    if (isNode(pair.value)) node.comment = pair.value.comment;
    pair.value = node;
  }
}

/** Writes out each alias that stands in, or refers to, a part that will change. Gives whether there was one. */
function expandAliases(document: Document, parts: readonly unknown[]): boolean {
  const changing = new Set<unknown>();
  for (const part of parts.filter(isNode)) visit(part, { Node: (_, node) => void changing.add(node) });
  let found = false;
  visit(document, {
    Alias(_, alias) {
      if (!changing.has(alias) && !changing.has(alias.resolve(document))) return undefined;
      found = true;
      return Object.assign(nodeOf(document, alias.toJS(document)), { comment: alias.comment });
    },
  });
  return found;
}

/** Makes the changes in a model's text. Only the top-level keys that change are written again, with their comments. */
export function editYaml(text: string, changes: readonly Change[]): string {
  const document = parseDocument(text, { uniqueKeys: false });
  const root = document.contents as YAMLMap;
  const keys = [...new Set(changes.map(({ path }) => path[0]))];
  const ranges = keys.map((key) => {
    const pair = pairOf(root, key);
    return isNode(pair?.key) && isNode(pair.value) ? [pair.key.range?.[0], pair.value.range?.[2]] : [];
  });
  const hadAlias = expandAliases(
    document,
    keys.map((key) => pairOf(root, key)?.value),
  );
  for (const change of changes) apply(document, root, change);
  const style = { ...STYLE, indentSeq: !/^- /m.test(text) };
  const isIndented = root.range ? /[^\n]/.test(text[root.range[0] - 1] ?? '\n') : false;
  if (root.flow === true || isIndented || /^\.\.\./m.test(text) || hadAlias) return document.toString(style);

  const written = keys.map((key, index) => {
    const pair = pairOf(root, key);
    const alone = new Document({});
    (alone.contents as YAMLMap).add(
      alone.createPair(isScalar(pair?.key) ? pair.key.value : key, pair?.value),
    );
    const [start, end] = ranges[index];
    return { start, end, text: alone.toString(style) };
  });
  let edited = text.endsWith('\n') ? text : `${text}\n`;
  for (const { start, end, text: pair } of written.toSorted((a, b) => (b.start ?? 0) - (a.start ?? 0)))
    if (start !== undefined)
      edited = edited.slice(0, start) + pair + edited.slice(end).replace(/^\n(?=\n?$)/, '');
  return edited + written.map((pair) => (pair.start === undefined ? pair.text : '')).join('');
}
