// More characters on a line of an open code fence inside a container.
//
// Invariant: a line that has more than spaces and fence characters cannot close the fence, so all
// up to the next newline is code, just as typed.

import type { Element } from 'hast';
import type { Nodes } from 'mdast';
import type { Syntax } from '../../parse/slices.js';
import type { Window } from '../../parse/window.js';
import { alongLine, type LastText, type Shortcut } from './shortcut.js';

/** `nodes` must end in a fence that is still open. */
export function codeShortcut(
  window: Window,
  nodes: Nodes[],
  last: LastText,
  syntax: Syntax,
): Shortcut | undefined {
  const { start, end } = nodes[nodes.length - 1].position!;
  const line = window.text.slice(window.lineStart(window.text.length));
  const code = last.parent as Element;
  if (start.line === end.line || !/[^ \t>`~]/.test(line)) return undefined;
  if (window.toOwn(end.offset!) !== window.text.length) return undefined;
  if (code.tagName !== 'code' || code.position?.end.offset !== end.offset) return undefined;
  if (nodes.some(({ type }) => type === 'footnoteDefinition')) return undefined;

  // An extension's container may end on any line.
  const inContainer = nodes.some(({ type }) => syntax.containers.includes(type));
  const stops = ['\n', '\0', ...(inContainer ? syntax.markers : '')];
  if (inContainer && stops.some((stop) => line.includes(stop))) return undefined;

  return (chunk, hints) =>
    stops.some((stop) => chunk.includes(stop))
      ? undefined
      : last.replace(`${last.rest.slice(0, -1)}${chunk}\n`, hints, alongLine(chunk.length));
}
