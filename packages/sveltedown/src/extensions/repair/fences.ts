// A fence in a list item, whose body or closing line may stand left of the item's content.
//
// The first line of the body decides. If it is at the margin, all lines up to the closing one are
// code. If not, the fence ends with its item as ever, so one that is never closed swallows nothing.

import type { TokenizeContext } from 'micromark-util-types';
import { widthOf } from './line.js';
import { bullets } from './markers.js';

/** All the items around a fence share this. */
export interface Fence {
  line: number;
  run: string;
  hasInfo: boolean;
  /** The column of the opening run. */
  at: number;
  /** The content column of the innermost item. */
  contentAt: number;
  /** The column of the body, if that is at the margin. */
  marginAt?: number;
}

const opening = new RegExp(`^((?:[${bullets}]\\s*|(?:[*+-]|\\d+[.)])\\s+)*)(\`{3,}|~{3,}) *(.?)`);
const latest = new WeakMap<TokenizeContext, Fence>();

/** The fence that `text` at `column` opens, if any, as seen from an item that holds it. */
export function fenceOpenedBy(
  context: TokenizeContext,
  text: string,
  column: number,
  contentAt: number,
): Fence | undefined {
  const [, markers, run, info] = opening.exec(text) ?? [];
  if (!run) return undefined;
  const { line } = context.now();
  const own = { line, run, hasInfo: info !== '', at: column + widthOf(markers), contentAt };
  const shared = latest.get(context);
  const fence = shared?.line === line ? Object.assign(shared, own) : own;
  latest.set(context, fence);
  return fence;
}

/**
 * Up to which column the spaces of a line in `fence` are no code. Nothing if only the usual rule
 * can say whether the line is in the fence.
 */
export function marginOf(fence: Fence, line: number, indent: number, text: string) {
  // With no language, the fence may be a stray closing line, and the list may go on after it.
  const mayBeItem = !fence.hasInfo && /^[\d*+\-•]/.test(text);
  const isFirst = line === fence.line + 1 && text !== '';
  if (isFirst && indent < Math.min(fence.contentAt, fence.at) && !mayBeItem)
    fence.marginAt = indent;

  const isOutside = indent < fence.contentAt || fence.marginAt !== undefined;
  const closes = text.startsWith(fence.run) && /^(`+|~+) *$/.test(text);
  return closes && isOutside && indent < fence.contentAt + 4 ? indent : fence.marginAt;
}
