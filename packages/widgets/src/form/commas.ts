/*
 * Between brackets or braces, YAML ends a value at every comma. People and models do not:
 * they write `[$1,000, $2,500]` and `{ label: City, state }`. This joins such values again.
 */
import { isScalar, visit, type Document, type Scalar, type YAMLMap, type YAMLSeq } from 'yaml';

type Plain = Scalar<string> & { range: [number, number, number] };

const isPlain = (node: unknown): node is Plain => isScalar(node) && node.type === 'PLAIN';

function join(first: Plain, second: Plain, source: string): void {
  first.range[1] = second.range[1];
  first.value = source.slice(first.range[0], first.range[1]).replace(/\s*\n\s*/g, ' ');
}

function joinNumbers(list: YAMLSeq, source: string): void {
  const isTight = (left: unknown, right: unknown) =>
    isPlain(left) && isPlain(right) && left.range[1] + 1 === right.range[0];
  const { items } = list;
  const texts = items.map((item) => (isPlain(item) ? item.value : ''));
  const tight = items.map((item, at) => isTight(items[at - 1], item));
  const isSpaced = tight.slice(1).includes(false);

  const splitsThousands = (at: number) =>
    /(?<![\d.])\d{1,3}$/.test(texts[at - 1]) &&
    (/^\d{3}(?!\d)/.test(texts[at]) ||
      // Groups of two are the Indian way: 1,00,000.
      (/^\d\d$/.test(texts[at]) && tight[at + 1] && /^\d{3}(?!\d)/.test(texts[at + 1])));
  // With no spaces to go by, `[100,200]` is two numbers. No number starts as `000` or lacks a `$`.
  const provesThousands = (at: number) =>
    /^000/.test(texts[at]) || /\p{Sc}\s?\d+$/u.test(texts[at - 1]);
  const hasThousands = tight.some((is, at) => is && splitsThousands(at) && provesThousands(at));

  function isInsideNumber(at: number): boolean {
    if (!tight[at]) return false;
    if (!isSpaced) {
      const mayContinue = provesThousands(at) || /(?<!\d)\d\d?$/.test(texts[at - 1]);
      return hasThousands && mayContinue && splitsThousands(at);
    }
    // A decimal comma comes once in a number, so `1,2,3` has none.
    const isLone = !tight[at - 1] && !tight[at + 1];
    const hasUnit = /\D/.test(texts[at - 1] + texts[at]);
    const isDecimal = /\d$/.test(texts[at - 1]) && /^\d/.test(texts[at]) && (isLone || hasUnit);
    return isDecimal || splitsThousands(at);
  }

  list.items = [];
  for (const [at, item] of items.entries()) {
    if (isInsideNumber(at)) join(list.items.at(-1) as Plain, item as Plain, source);
    else list.items.push(item);
  }
}

/** A key with no colon is the rest of the value before it. */
function joinTexts(map: YAMLMap, source: string): void {
  const pairs = map.items;
  map.items = [];
  for (const pair of pairs) {
    const { key, value } = pair;
    const before = map.items.at(-1);
    const isBare = isPlain(key) && value === null;
    if (isBare && key.value === 'required') map.items.push(Object.assign(pair, { value: 'true' }));
    else if (isBare && isPlain(before?.value) && mayHoldComma(before.key, before.value, key)) {
      join(before.value, key, source);
    } else map.items.push(pair);
  }
}

function mayHoldComma(key: unknown, value: Plain, rest: Plain): boolean {
  const isProse = /^(?:label|help|placeholder|title|submit)$/.test(String(key));
  const isNumber = value.range[1] + 1 === rest.range[0] && /^\d/.test(rest.value);
  return isProse || isNumber || (String(key) === 'value' && !/^[-\d.]+$/.test(value.value));
}

export function joinAtCommas(document: Document, source: string): void {
  visit(document, {
    Seq: (_, list) => void (list.flow && joinNumbers(list, source)),
    Map: (_, map) => void (map.flow && joinTexts(map, source)),
  });
}
