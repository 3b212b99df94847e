// Whole lines of an open code fence at the root.
//
// Invariant: with no container and no indentation, every line that is not made of fence characters
// is code, just as typed. So the parser sees only a line now and then, to move the seam along.

import type { Element } from 'hast';
import type { Plan } from '../reading.js';
import { sentinel } from '../../parse/resume/inner.js';
import type { Point, Window } from '../../parse/window.js';
import type { LastText, Shortcut } from './shortcut.js';

const mayClose = /^[ \t]*[`~]+[ \t]*$|\0/m;

/** How much code may pile up before the seam, all of which the closing fence would have parsed. */
const seamInterval = 500;

/** `opening` is the first line of the fence, and `from` where parsing would resume. */
export function fenceLinesShortcut(
  window: Window,
  opening: string,
  from: number,
  last: LastText,
): Shortcut | undefined {
  if ((last.parent as Element).tagName !== 'code') return undefined;
  let line = window.text.slice(window.lineStart(window.text.length));
  let end = last.parent.position?.end as Point | undefined;
  if (!end || window.toOwn(end.offset) !== window.text.length || mayClose.test(line)) return;
  let lastWholeLine: Point | undefined;

  const shortcut: Shortcut = (chunk, hints) => {
    const lines = (line + chunk).split('\n');
    if (lines.some((text) => mayClose.test(text))) return undefined;

    // The tree's text always ends in a newline, whether or not the code does.
    const code = (line ? last.rest.slice(0, -1) : last.rest) + chunk;
    const offset = end!.offset + chunk.length;
    line = lines[lines.length - 1];
    end = { line: end!.line + lines.length - 1, column: line.length + 1, offset };
    if (lines.length > 1) {
      const start = offset - line.length - 1 - lines[lines.length - 2].length;
      lastWholeLine = { line: end.line - 1, column: 1, offset: start };
    }
    return last.replace(line ? `${code}\n` : code, hints, () => end!);
  };

  shortcut.takePlan = (): Plan | undefined => {
    if (!lastWholeLine || lastWholeLine.offset - from < seamInterval) return undefined;
    from = lastWholeLine.offset;
    return { resume: { at: lastWholeLine, primer: `\n${opening}\n${sentinel}\n` }, lists: [] };
  };
  return shortcut;
}
