// Resuming at a late line of a code fence.
//
// Invariant: a line of code depends only on the opening fence, and on where the first line starts.
// The primer has the real fence and one made-up line that starts there, and at least one complete
// line of code follows it.

import { endOf, startOf, type Window } from '../window.js';
import type { Descent } from './containers.js';
import { sentinel, type InnerResume } from './inner.js';
import { isFenced } from './lines.js';

export function findFenceResume(
  window: Window,
  { node, primer }: NonNullable<Descent['leaf']>,
): InnerResume | undefined {
  if (!isFenced(window, node)) return undefined;
  const start = startOf(node);
  const end = endOf(node);

  // The block's last line may be unfinished, or close it. The one before is code for good.
  const line = end.line - 1;
  if (line < start.line + 2) return undefined;
  const offset = window.lineStart(window.lineStart(end.offset) - 1);

  const openingEnd = window.lineEnd(start.offset);
  const firstLine = window.text.slice(openingEnd + 1, window.lineEnd(openingEnd + 1));
  const indent = /^[ \t>]*(?=[^ \t>])/.exec(firstLine)?.[0];
  const prefix = indent ?? continuationPrefix(window, start.offset);
  return {
    at: window.toDocument({ line, column: 1, offset }),
    primer: String(primer.with(openingEnd, `\n${prefix}${sentinel}\n`)),
  };
}

/** What a line must start with to stay in the same containers as the block at `offset`. */
function continuationPrefix(window: Window, offset: number): string {
  const before = window.text.slice(window.lineStart(offset), offset);
  return before.replace(/[^>\t]/g, ' ');
}
