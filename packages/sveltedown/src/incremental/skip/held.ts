// Plain words after a bracket or a bar whose text is held back.
//
// Invariant: plain characters decide nothing about it, so they are held back too and nothing changes.

import type { Syntax } from '../../parse/slices.js';
import type { Reading } from '../reading.js';
import type { Shortcut } from './shortcut.js';
import { isPlain } from './words.js';

export function heldShortcut({ window, heldFrom }: Reading, syntax: Syntax): Shortcut | undefined {
  const { text } = window;
  const line = text.slice(window.lineStart(text.length));
  const paragraph = text.slice(text.lastIndexOf('\n\n') + 1);
  // Plain characters can start a line's block, end a definition or a URL, or make a tag or formula.
  const mayChange = [...syntax.markers, '<', ']:', '](', '@'].some((part) =>
    paragraph.includes(part),
  );
  if (heldFrom === undefined || !/[[|]/.test(line) || mayChange) return undefined;
  return (chunk) => isPlain(chunk, syntax) && !chunk.includes(':');
}
