// What happens while `streaming` when each chunk would cost too much: over 20 kB of work, or a
// block with so many markers that micromark's quadratic search for their partners shows.
//
// Invariant: that work is done only each time the text has grown by a quarter of it, so its total is
// a few times the last. In between, new text of one such paragraph, row, code or HTML block shows as
// typed. In anything else it waits.

import type { Root } from 'hast';
import type { Hints } from '../base/update.js';
import { countDelimiters } from '../parse/limits/delimiters.js';
import type { Reading } from './reading.js';
import { createTypist, type Typist } from './typist.js';

/** Takes a chunk and returns the section's tree, or nothing if a parse is due. */
export type LastResort = (root: Root, chunk: string, hints: Hints) => Root | undefined;

const mostWork = 20_000;
const mostMarkers = 2000;
const growthBetweenParses = 1 / 4;
/** After a blank line, the next block has this many characters to end the long one. */
const grace = 40;

/** The white space at the end of `text`, which the parser leaves out of the tree. */
function trimmedEnd(text: string, isCode: boolean): string {
  if (text.endsWith('\n')) return '\n';
  return isCode ? '' : /\s*$/.exec(text.slice(-2))![0];
}

/** `work` is how much text the next chunk would send through the parser or the plugins. */
export function lastResort({ window, lastNodes }: Reading, work: number): LastResort | undefined {
  if (work <= mostMarkers) return undefined;
  const { text } = window;
  const leaf = lastNodes.find(({ type }) => /^(paragraph|heading|tableRow|code|html)$/.test(type));
  const leafStart = Math.max(0, window.toOwn(leaf?.position?.start.offset ?? Infinity));
  const isCode = leaf?.type === 'code';
  const hasInlines = !isCode && leaf?.type !== 'html';
  const isCostlyLeaf =
    text.length - leafStart > mostWork ||
    (hasInlines && countDelimiters(text.slice(leafStart)).markers > mostMarkers);
  if (work <= mostWork && !isCostlyLeaf) return undefined;

  const blankLine = isCostlyLeaf && !isCode ? text.indexOf('\n\n', leafStart) : -1;
  if (blankLine > text.length - grace) return undefined;

  let allowance = work * growthBetweenParses;
  let previous = text.slice(-1);
  let trimmed = trimmedEnd(text, isCode);
  let typist: Typist | undefined;

  return (root, chunk, hints) => {
    allowance -= chunk.length;
    const mayEndBlock = isCode ? /```|~~~/.test(chunk) : (previous + chunk).includes('\n\n');
    if (allowance < 0 || (isCostlyLeaf && blankLine === -1 && mayEndBlock)) return undefined;
    const added = trimmed + chunk;
    trimmed = '';
    previous = chunk.slice(-1);
    if (isCostlyLeaf) typist ??= createTypist(root, isCode ? '\n' : '');
    return typist ? typist(root, added, hints) : root;
  };
}
