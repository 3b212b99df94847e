// Shows unfinished syntax at the very end as it is about to look.
//
// The parser first says which markers are left over, so nothing inside code or finished text is
// ever read as one. It then parses the finished-off text, which is kept only if it took the closers.

import type { Nodes, Parent } from 'mdast';
import { lastNodes } from '../base/last-nodes.js';
import type { Parsed } from '../parse/single-pass.js';
import type { Pipeline } from '../pipeline/pipeline.js';
import { finishInline, finishRow, type InlineSyntax } from './inline.js';
import { holdBackLine } from './line.js';
import { pendingUrl, unlinkPartialUrls } from './pending.js';
import { findHeader, finishHeader } from './table.js';

export interface Draft extends Parsed {
  text: string;
}

function inlineSyntax({ settings, hasForeignCode, mayParseHtml, hasGfm }: Pipeline): InlineSyntax {
  const { extensions, skipHtml } = settings;
  return {
    extensions: extensions.map(({ markers = '', healMarkers = '', heal }) => ({
      markers: markers + healMarkers,
      heal,
    })),
    gfm: hasGfm,
    tags: Boolean(skipHtml) || (hasForeignCode && mayParseHtml),
  };
}

function lastInlineBlock({ tree }: Draft) {
  return lastNodes(tree).find(({ type }) => /^(paragraph|heading|tableCell)$/.test(type)) as
    (Parent & Nodes) | undefined;
}

/** The last paragraph, heading or cell, if more text can still go into it. */
function openInlineBlock(draft: Draft) {
  const block = lastInlineBlock(draft);
  if (!block?.position) return undefined;
  const { start, end } = block.position;
  const after = draft.text.slice(end.offset);
  const source = draft.text.slice(start.offset, end.offset);

  if (block.type === 'paragraph') return /^\n?[ \t>]*$/.test(after) ? block : undefined;
  const isClosed = block.type === 'heading' ? start.line !== end.line : /[^\\]\|\s*$/.test(source);
  return after === '' && !isClosed ? block : undefined;
}

function shownText(node: Nodes): string {
  return 'children' in node
    ? node.children.map(shownText).join('')
    : node.type === 'text'
      ? node.value
      : '';
}

const markerCount = (text: string) => text.replace(/[^*_~`[\]]/g, '').length;

function healInline(draft: Draft, parse: (text: string) => Draft, syntax: InlineSyntax): Draft {
  const row = lastNodes(draft.tree).find((node) => node.type === 'tableRow');
  const overCells =
    row?.position?.end.offset === draft.text.length && finishRow(draft.text, row, syntax);
  if (overCells) return parse(overCells);

  const block = openInlineBlock(draft);
  if (!block) return draft;
  const { start, end } = block.position!;
  const text = draft.text.slice(0, end.offset);
  const finished = finishInline(text, block, start.offset!, syntax);
  if (finished === text) return draft;

  const healed = parse(finished);
  if (healed.refusals.length > 0) return draft;
  const after = lastInlineBlock(healed);
  if (after?.position?.start.offset !== start.offset)
    return text.startsWith(finished) ? healed : draft;
  const shown = shownText(after!);
  const leavesStrays =
    shown.includes(pendingUrl) || markerCount(shown) > markerCount(shownText(block));
  return leavesStrays ? draft : healed;
}

/** Returns what to show for `draft`. Its tree is left as it is, unless it is returned. */
export function heal(draft: Draft, parse: (text: string) => Draft, pipeline: Pipeline): Draft {
  const { text } = draft;
  const syntax = inlineSyntax(pipeline);
  const { lineMarkers } = pipeline.syntax;
  const headerOf = ({ text, tree }: Draft) =>
    syntax.gfm ? findHeader(text, lastNodes(tree)) : undefined;

  let healed = draft;
  const held = holdBackLine(text, lastNodes(draft.tree), lineMarkers);
  const isDelimiterRow = held !== undefined && (headerOf(draft) ?? Infinity) < held.length;
  if (held !== undefined && !isDelimiterRow) healed = parse(held);

  const header = headerOf(healed);
  const isHeaderDone = header !== undefined && healed.text.includes('\n', header);
  if (!isHeaderDone) healed = healInline(healed, parse, syntax);
  // Cutting a marker can leave a line with nothing but others.
  const left =
    healed.text !== text &&
    !isHeaderDone &&
    holdBackLine(healed.text, lastNodes(healed.tree), lineMarkers);
  if (typeof left === 'string') healed = parse(left);
  if (header !== undefined && header < healed.text.length) {
    const table = parse(finishHeader(healed.text, header));
    if (lastNodes(table.tree).some(({ type }) => type === 'table')) healed = table;
  }

  const block = lastInlineBlock(healed);
  if (block) unlinkPartialUrls(block, text);
  return healed;
}
