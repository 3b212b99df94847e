// Resuming inside a literal body, which is its source as typed up to the closer of its container.
//
// Invariant: such text means nothing, and no closer can begin before the place. The primer has the
// real opener and one made-up word.

import type { List, RootContent } from 'mdast';
import { lastNodes } from '../../base/last-nodes.js';
import type { Syntax } from '../slices.js';
import { endOf, startOf, type Window } from '../window.js';
import { findContainerResume } from './containers.js';
import { sentinel, type InnerResume } from './inner.js';

const longestCloser = 100;

/** After these, the place could be in a line's prefix, an escape or a character. */
const isNoBoundary = /[\s>\\\uD800-\uDBFF]/;

export function findLiteralResume(
  window: Window,
  blocks: RootContent[],
  syntax: Syntax,
): { resume: InnerResume; lists: List[] } | undefined {
  const nodes = lastNodes({ type: 'root', children: blocks });
  const body = nodes.at(-1);
  if (!body || !syntax.literals.includes(body.type)) return undefined;
  const { text } = window;
  // Once its opener is whole, even an unfinished line is decided.
  const leaf = findContainerResume(window, blocks, syntax, text.length)?.leaf;
  if (leaf?.node !== body) return undefined;

  const start = startOf(body);
  let offset = endOf(body).offset - longestCloser;
  while (offset > start.offset && isNoBoundary.test(text[offset - 1])) offset--;
  if (offset <= Math.max(start.offset, window.first.offset)) return undefined;

  // A container around its own looks for a closer too, and minds code and markers on the way.
  const passed = text.slice(start.offset, offset);
  const isNested = nodes.filter(({ type }) => syntax.containers.includes(type)).length > 1;
  if (isNested && [...`\`~${syntax.markers}`].some((it) => passed.includes(it))) return undefined;

  const line = start.line + passed.split('\n').length - 1;
  const at = window.toDocument({ line, column: offset - window.lineStart(offset) + 1, offset });
  const primer = String(leaf.primer.with(start.offset, sentinel));
  return { resume: { at, primer }, lists: leaf.lists };
}
