// Resuming at a table's last row.
//
// Invariant: a row depends only on the delimiter row. The primer has the real one, between an empty
// header and an empty row, so that nothing in the real header is counted twice.

import { startOf, type Window } from '../window.js';
import type { Descent } from './containers.js';
import type { InnerResume } from './inner.js';

export function findTableResume(
  window: Window,
  { node, primer }: NonNullable<Descent['leaf']>,
  stable: number,
): InnerResume | undefined {
  if (node.type !== 'table') return undefined;
  const index = node.children.findLastIndex((row) => startOf(row).offset < stable);
  if (index < 2) return undefined;

  const { offset } = startOf(node);
  const delimiterStart = window.lineEnd(offset) + 1;
  const delimiterRow = window.text.slice(delimiterStart, window.lineEnd(delimiterStart));
  const prefix = /^[ \t>]*/.exec(delimiterRow)![0];
  const header = '| '.repeat(node.align!.length) + '|';
  const row = startOf(node.children[index]);
  return {
    at: window.lineOf(row),
    primer: String(primer.with(offset, `${header}\n${delimiterRow}\n${prefix}| |\n`)),
    element: window.toDocument(row).offset,
  };
}
