// Resuming at a late word of a paragraph.
//
// Invariant: no marker before that word is waiting for a partner, so nothing after it can reach
// back. The primer opens the paragraph with a made-up word.

import type { Paragraph, Text } from 'mdast';
import { countDelimiters } from '../limits/delimiters.js';
import type { Syntax } from '../slices.js';
import { endOf, startOf, type Point, type Window } from '../window.js';
import type { Descent } from './containers.js';
import { sentinel, type InnerResume } from './inner.js';

// Escapes, markers with space or letters on both sides, and brackets that no link follows.
const harmless =
  /\\[*_~[`<]|(?<=[ \n])(?:\*+|_+|~+|<+)(?=[ \n])|(?<=[\p{L}\p{N}])_+(?=[\p{L}\p{N}])|<(?=[\d=])|\[(?=[^[\]\\`<*_~]*\][^([:])/gu;

function canOpen(source: string, { markers }: Syntax): boolean {
  const rest = source.replace(harmless, '');
  return /[*_~[`<]/.test(rest) || [...markers].some((marker) => source.includes(marker));
}

/** The last text that only harmless text comes before, and the end of its harmless part. */
function findSafeText(window: Window, paragraph: Paragraph, stable: number, syntax: Syntax) {
  let found: { text: Text; end: number } | undefined;
  for (const child of paragraph.children) {
    // GFM found a link in this text after parsing. Where the pieces came from is lost.
    if (!child.position) break;
    if (child.type !== 'text') continue;
    const { offset } = startOf(child);
    const source = window.text.slice(offset, Math.min(endOf(child).offset, stable));
    const open = canOpen(source, syntax);
    const size = open ? source.search(/[^\p{L}\p{N}\s,.;:!?'"()>-]/u) : source.length;
    if (wordStart(source.slice(0, size)) > 0) found = { text: child, end: offset + size };
    if (open) break;
  }
  return found;
}

/** Where the last word starts that has a space or a line end before it. */
function wordStart(source: string): number {
  for (let index = source.length - 1; index > 1; index--) {
    if (/^[^\s>][ \n]\p{L}/u.test(source.slice(index - 2, index + 1))) return index;
  }
  return -1;
}

function pointAt(window: Window, from: Point, offset: number): Point {
  const line = from.line + window.text.slice(from.offset, offset).split('\n').length - 1;
  return { line, column: offset - window.lineStart(offset) + 1, offset };
}

export function findParagraphResume(
  window: Window,
  { node, before, primer }: NonNullable<Descent['leaf']>,
  stable: number,
  syntax: Syntax,
): InnerResume | undefined {
  if (node.type !== 'paragraph' || endOf(node).offset - startOf(node).offset < 200)
    return undefined;
  const { text } = window;
  const safe = findSafeText(window, node, stable, syntax);
  if (!safe || before?.type === 'definition') return undefined;

  const from = startOf(safe.text);
  const offset = from.offset + wordStart(text.slice(from.offset, safe.end));
  // The next line could make this one a table's header, and then its earlier cells would count.
  if (text.slice(window.lineStart(offset), offset).includes('|')) return undefined;

  // A task's paragraph starts after its box, which the primer leaves out.
  const start = startOf(node).offset;
  const lineStart = window.lineStart(start);
  const box = text.slice(lineStart, start).search(/\[[ \txX]\]/);
  const opening = box === -1 ? start : lineStart + box;
  if (/^\[[^]*\]:/.test(text.slice(start, offset))) return undefined;

  const earlier = (window.resume as InnerResume).delimiters;
  const continued = earlier && start < window.first.offset;
  return {
    at: window.toDocument(pointAt(window, from, offset)),
    primer: String(primer.with(opening, sentinel + text[offset - 1])),
    delimiters: countDelimiters(
      text.slice(continued ? window.first.offset : opening, offset),
      continued ? earlier : undefined,
    ),
  };
}
