import type { Element, ElementContent, Text } from 'hast';
import type { Processor } from 'unified';
import { isArriving, replaceInProse } from '../../extension/plain.js';
import type { KnownSource } from './sources.js';

type Known = (KnownSource | undefined)[];

const item = String.raw`[1-9]\d{0,3}(?:[-–][1-9]\d{0,3})?`;
const items = `${item}(?:[,，、] ?${item}){0,19}`;
const marker = new RegExp(String.raw`\[${items}\]|【${items}】`, 'g');

/** Healing holds `[` back by itself, and knows nothing of this bracket. */
const halfMarker = /【[\d,，、 –-]{0,60}$/;

/** A longer range is more likely a scale, as in `[1-100]`. */
const mostChips = 20;

/** The numbers that a marker names, or nothing unless each has a source. */
function numbersOf(typed: string, sources: Known): number[] | undefined {
  const numbers = new Set<number>();
  for (const { 1: first, 2: last = first } of typed.matchAll(/(\d+)(?:[-–](\d+))?/g)) {
    if (Number(last) < Number(first)) return undefined;
    for (let number = Number(first); number <= Number(last); number++) {
      numbers.add(number);
      if (!sources[number - 1] || numbers.size > mostChips) return undefined;
    }
  }
  return [...numbers];
}

const text = (value: string): Text => ({ type: 'text', value });

function element(tagName: string, given: Element['properties'], children: ElementContent[]) {
  const properties = Object.fromEntries(Object.entries(given).filter(([, value]) => value));
  return { type: 'element', tagName, properties, children } satisfies Element;
}

/** The brackets stay in the text, so that a copy or static HTML reads `[1][2]` and not `12`. */
function citation(number: number, { title, url, excerpt }: KnownSource): Element {
  const bracket = (value: string) =>
    element('span', { className: ['sveltedown-citation-bracket'] }, [text(value)]);
  const label = [bracket('['), text(String(number)), bracket(']')];
  const link = element(
    'a',
    { href: url, ariaLabel: url && title && `[${number}] ${title}` },
    label,
  );
  // `allowUrls` takes `cite` for a link on any element, and `href` only on `a`.
  const properties = { className: ['sveltedown-citation'], number, title, cite: url, excerpt };
  return element('citation', properties, url ? [link] : label);
}

function replaceMarkers(node: Text, sources: Known, streamEnd?: number) {
  const value = isArriving(node, streamEnd) ? node.value.replace(halfMarker, '') : node.value;
  const parts: ElementContent[] = [];
  let read = 0;
  for (const { 0: typed, index } of value.matchAll(marker)) {
    const numbers = numbersOf(typed, sources);
    if (!numbers) continue;
    parts.push(text(value.slice(read, index)));
    for (const number of numbers) parts.push(citation(number, sources[number - 1]!));
    read = index + typed.length;
  }
  return read > 0 || value !== node.value ? [...parts, text(value.slice(read))] : undefined;
}

export function remarkCitations(this: Processor, sources: Known): void {
  replaceInProse(this, (node, streamEnd) => replaceMarkers(node, sources, streamEnd));
}
