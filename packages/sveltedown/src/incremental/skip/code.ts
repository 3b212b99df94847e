// More code in an open fence.
//
// Invariant: a line that has more than spaces and fence characters cannot close the fence, so it is
// code, just as typed. In a container that holds only up to the line's end, as the next has a prefix.

import type { Code } from 'mdast';
import type { Syntax } from '../../parse/slices.js';
import { endOf } from '../../parse/window.js';
import type { Reading } from '../reading.js';
import { moveEnds } from './move-ends.js';
import type { Shortcut } from './shortcut.js';

const mayClose = /^[ \t]*[`~]+[ \t]*$|\0/m;

/** The reading must end in a fence that is still open. */
export function codeShortcut(
  { window, lastNodes, isRootFence }: Reading,
  { containers, markers }: Syntax,
): Shortcut | undefined {
  const code = lastNodes.at(-1) as Code;
  const { offset } = endOf(code);
  let line = window.text.slice(window.lineStart(window.text.length));
  if (!code.value || window.toOwn(offset) !== window.text.length || mayClose.test(line)) return;

  // An extension's container may end on any line.
  const stops = lastNodes.some(({ type }) => containers.includes(type)) ? [...markers] : [];
  const hasStop = (text: string) =>
    text.includes('\n') || stops.some((stop) => text.includes(stop));
  if (!isRootFence && (!/[^ \t>`~]/.test(line) || hasStop(line))) return;
  const growing = lastNodes.filter((node) => endOf(node).offset >= offset);

  return (chunk) => {
    const lines = line + chunk;
    if (mayClose.test(lines) || (!isRootFence && hasStop(chunk))) return false;
    // The value lacks the newline that ends its last line.
    const typed = code.value + (line ? '' : '\n') + chunk;
    line = lines.slice(lines.lastIndexOf('\n') + 1);
    code.value = line ? typed : typed.slice(0, -1);
    moveEnds(growing, chunk);
    return true;
  };
}
