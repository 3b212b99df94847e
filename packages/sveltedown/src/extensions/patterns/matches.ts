import type { Element, ElementContent, Text } from 'hast';
import type { Processor } from 'unified';
import { replaceInProse } from '../../extension/plain.js';

export type Expressions = Record<string, { source: string; flags: string }>;

interface Search {
  name: string;
  pattern: RegExp;
  /** Its next match in the text at hand. */
  match?: RegExpExecArray;
}

/** Moves a search on to its first match from `from` on that is not empty. */
function advance(search: Search, value: string, from: number): void {
  const { pattern } = search;
  pattern.lastIndex = from;
  let match;
  while ((match = pattern.exec(value)) && match[0] === '') {
    pattern.lastIndex += (value.codePointAt(match.index) ?? 0) > 0xffff ? 2 : 1;
  }
  search.match = match ?? undefined;
}

/** The search whose match starts first. Of two at one place, the earlier in the list. */
function leftmost(searches: Search[]): Search | undefined {
  let first: Search | undefined;
  for (const search of searches) {
    if (search.match && search.match.index < (first?.match!.index ?? Infinity)) first = search;
  }
  return first;
}

/** Where the word starts that is still arriving. `v1.` may yet become `v1.2`, so `.` ends none. */
function openWordStart({ value, position }: Text, streamEnd = Infinity): number {
  if ((position?.end.offset ?? -1) < streamEnd) return Infinity;
  let start = value.length;
  while (start > 0 && /[!-~]/.test(value[start - 1])) start--;
  return start;
}

const text = (value: string): Text => ({ type: 'text', value });

function toElement(tagName: string, match: RegExpExecArray): Element {
  const value = match.slice(1).find((group) => group !== undefined) ?? match[0];
  const named = Object.entries(match.groups ?? {}).filter(([, group]) => group !== undefined);
  const properties = { value, ...Object.fromEntries(named) };
  return { type: 'element', tagName, properties, children: [text(match[0])] };
}

function replaceMatches(node: Text, searches: Search[], streamEnd?: number) {
  const { value } = node;
  const openFrom = openWordStart(node, streamEnd);
  const parts: ElementContent[] = [];
  let read = 0;
  for (const search of searches) advance(search, value, 0);

  for (let first; (first = leftmost(searches));) {
    const match = first.match!;
    const end = match.index + match[0].length;
    if (end >= openFrom) break;
    parts.push(text(value.slice(read, match.index)), toElement(first.name, match));
    read = end;
    for (const search of searches) {
      if (search.match && search.match.index < read) advance(search, value, read);
    }
  }
  return read > 0 ? [...parts, text(value.slice(read))] : undefined;
}

export function remarkPatterns(this: Processor, expressions: Expressions): void {
  const searches = Object.entries(expressions).map(([name, { source, flags }]) => ({
    name,
    pattern: new RegExp(source, `${flags}g`),
  }));
  replaceInProse(this, (node, streamEnd) => replaceMatches(node, searches, streamEnd));
}
