// A long text is spread over several DOM nodes, so that a change copies and lays out only the last.

import type { RootContent } from 'hast';
import { replaceItems } from './groups.js';
import type { Patch } from './patch.js';
import type { TextView } from './text-view.svelte.js';
import { OverflowView, type ChildrenView } from './views.svelte.js';

const textSize = 2048;

function setText(view: TextView, text: string, patch: Patch): void {
  if (view.text === text) return;
  patch.texts.push({ view, before: view.text });
  patch.changes++;
  view.text = text;
  view.fresh = 0;
}

/** Where the first DOM node of `text` ends: after a line if possible, else after a word. */
function splitPoint(text: string): number {
  if (text.length <= textSize) return text.length;
  const next = text.slice(textSize, 2 * textSize);
  const line = next.indexOf('\n') + 1;
  if (line || next.length < textSize) return line ? textSize + line : text.length;
  const middleOfPair = /[\uDC00-\uDFFF]/.test(next[0]);
  return textSize + (next.indexOf(' ') + 1 || Number(middleOfPair));
}

interface TextPlace {
  list: ChildrenView;
  first: TextView;
  /** The overflow items that follow `first` now. */
  spare?: OverflowView[];
  /** The index of the element before the text, or -1. */
  index: number;
  /** Where `first` starts in the whole text. */
  start: number;
}

/** Shows `text` at a place, and returns the overflow items that it needs. */
export function spreadText(text: string, place: TextPlace, patch: Patch): OverflowView[] {
  const items: OverflowView[] = [];
  let end = splitPoint(text);
  setText(place.first, text.slice(0, end), patch);
  while (end < text.length) {
    const item = place.spare?.[items.length] ?? new OverflowView(place.list);
    const size = splitPoint(text.slice(end));
    item.index = place.index;
    item.start = place.start + end;
    setText(item.tail, text.slice(end, end + size), patch);
    items.push(item);
    end += size;
  }
  return items;
}

/** Handles a parent whose only child is a long text that changed near its end. */
export function patchLongText(list: ChildrenView, children: RootContent[], patch: Patch): boolean {
  const [only] = children;
  const hint = children.length === 1 && only.type === 'text' && patch.hints?.texts.get(only);
  if (!hint || list.items.at(-1)?.index !== -1) return false;

  const items = list.items as OverflowView[];
  const at = items.findLastIndex((item) => item.start < hint.head.length);
  if (at === -1) return false;
  const { tail, start } = items[at];
  const text = tail.text.slice(0, hint.head.length - start) + hint.rest;
  const place = { list, first: tail, spare: items.slice(at + 1), index: -1, start };
  replaceItems(list, at + 1, spreadText(text, place, patch));
  return true;
}
