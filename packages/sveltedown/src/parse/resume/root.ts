// Resuming between two root blocks.
//
// Invariant: all blocks before such a place are finished. Only a definition can still change them.

import type { RootContent } from 'mdast';
import type { Syntax } from '../slices.js';
import { startOf, type Resume, type Window } from '../window.js';
import { stableEnd, startsCleanly } from './lines.js';

export interface SectionStart {
  /** Which of the blocks starts here. */
  index: number;
  resume: Resume;
  /** How much of the document was read to be sure of it. */
  reach: number;
}

export function findSectionStarts(window: Window, blocks: RootContent[], syntax: Syntax) {
  const stable = stableEnd(window, syntax);
  const starts: SectionStart[] = [];

  for (let index = 1; index < blocks.length; index++) {
    const node = blocks[index];
    const before = blocks[index - 1];
    if (!node.position || !before.position || !startsCleanly(window, before, node, stable))
      continue;

    const start = startOf(node);
    const secondLineEnd = window.lineEnd(window.lineEnd(start.offset) + 1);
    const end = /^(table|html)$/.test(node.type) ? secondLineEnd : window.lineEnd(start.offset);
    const reach = window.toDocument({ ...start, offset: Math.min(end + 1, window.text.length) });
    // The blank line keeps front matter, which must stand first, from matching here.
    starts.push({ index, resume: { at: window.lineOf(start), primer: '\n' }, reach: reach.offset });
  }
  return starts;
}
