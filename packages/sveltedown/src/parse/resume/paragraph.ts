// Resuming at a late word of a paragraph.
//
// Invariant: no marker before that word is waiting for a partner, so nothing after it can reach
// back. The primer opens the paragraph with a made-up word. While `streaming`, a marker that has
// waited for long is passed too. The primer then repeats it, so that its partner would show.

import type { Paragraph, Text } from 'mdast';
import { countDelimiters } from '../limits/delimiters.js';
import type { Syntax } from '../slices.js';
import { endOf, startOf, type Point, type Window } from '../window.js';
import type { Descent } from './containers.js';
import { findOpenMarkers, longestGuess, reopenMarkers, type OpenMarker } from './open-markers.js';
import { sentinel, type InnerResume } from './inner.js';

/** Most markers find their partner well within this many characters. */
const longWait = 400;

/** After a space or a line end, or between two letters of a script that has no spaces. */
const wordBoundary = /^(?:[^\s>][ \n]\p{L}|[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Thai}]{3})/u;

function lastWordStart(source: string): number {
  for (let index = source.length - 1; index > 1; index--) {
    if (wordBoundary.test(source.slice(index - 2, index + 1))) return index;
  }
  return -1;
}

/** The last word to resume at, the text that holds it, and the markers that are open there. */
function findWord(
  window: Window,
  paragraph: Paragraph,
  stable: number,
  { markers }: Syntax,
  streaming: boolean,
) {
  const open: OpenMarker[] = [];
  let found: { text: Text; offset: number; openCount: number } | undefined;

  for (const child of paragraph.children) {
    // GFM found a link in this text after parsing. Where its parts came from is lost.
    if (!child.position) break;
    if (child.type !== 'text') continue;
    const { offset } = startOf(child);
    const source = window.text.slice(offset, Math.min(endOf(child).offset, stable));
    const own = findOpenMarkers(source, markers);
    const hasWaited = ({ index }: OpenMarker, wait: number) =>
      offset + index < Math.max(window.first.offset, stable - wait);
    const isPassed =
      streaming && (open.length > 0 || own.some((marker) => hasWaited(marker, longWait)));
    const barrier = own.find((marker) => !isPassed || !hasWaited(marker, longestGuess));

    const start = lastWordStart(source.slice(0, barrier?.index));
    const openCount = open.length + own.filter(({ index }) => index < start).length;
    if (start > 0) found = { text: child, offset: offset + start, openCount };
    for (const marker of own) open.push(marker);
    if (barrier) break;
  }
  return found && { ...found, open: open.slice(0, found.openCount) };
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
  streaming: boolean,
): InnerResume | undefined {
  if (node.type !== 'paragraph' || endOf(node).offset - startOf(node).offset < 200)
    return undefined;
  const { text } = window;
  const word = findWord(window, node, stable - syntax.lookahead, syntax, streaming);
  if (!word || before?.type === 'definition') return undefined;

  const { offset, open } = word;
  // The next line could make this one a table's header, and then its earlier cells would count.
  const hasBar = text.slice(window.lineStart(offset), offset).includes('|');
  if (hasBar && !(streaming && offset - window.lineStart(offset) > 5 * longWait)) return undefined;

  // A task's paragraph starts after its box, which the primer leaves out.
  const start = startOf(node).offset;
  const lineStart = window.lineStart(start);
  const box = text.slice(lineStart, start).search(/\[[ \txX]\]/);
  const opening = box === -1 ? start : lineStart + box;
  if (/^\[[^]*\]:/.test(text.slice(start, offset))) return undefined;

  const earlier = (window.resume as InnerResume).delimiters;
  const continued = earlier && start < window.first.offset;
  return {
    at: window.toDocument(pointAt(window, startOf(word.text), offset)),
    primer: String(primer.with(opening, reopenMarkers(open) + sentinel + text[offset - 1])),
    followsOpenMarker: open.length > 0 || hasBar,
    delimiters: countDelimiters(
      text.slice(continued ? window.first.offset : opening, offset),
      continued ? earlier : undefined,
    ),
  };
}
