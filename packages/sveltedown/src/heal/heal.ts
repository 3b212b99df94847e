// Shows unfinished syntax at the very end as it is about to look.
//
// The parser first says which markers are left over, so nothing inside code or finished text is
// ever read as one. It then parses the finished-off text, which is kept only if it took the closers.

import type { Nodes, Parent } from 'mdast';
import { lastNodes } from '../base/last-nodes.js';
import type { Parsed } from '../parse/single-pass.js';
import type { Pipeline } from '../pipeline/pipeline.js';
import { finishInline, finishRow, type InlineSyntax } from './inline.js';
import { holdBackLine, isUndecided, type LineRules } from './line.js';
import type { Patience } from './patience.js';
import { linkUrlStart, pendingUrl, unlinkPartialUrls } from './pending.js';
import { findHeader, findUndecidedBar, finishHeader } from './table.js';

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

/** What the steps of one healing share. */
interface Healing {
  parse: (text: string) => Draft;
  syntax: InlineSyntax;
  lineRules: LineRules;
  patience: Patience;
}

/** The draft of `text`, which is the start of `draft`'s. */
function shorten(draft: Draft, text: string, { parse }: Healing): Draft {
  const { children } = draft.tree;
  // What is cut after a blank line is a block of its own, unless it carries a list on.
  const start = children.at(-1)?.position?.start.offset ?? -1;
  if (start < text.length || !text.endsWith('\n\n')) return parse(text);
  return { ...draft, text, tree: { ...draft.tree, children: children.slice(0, -1) } };
}

/** Cutting a marker can leave a line with nothing but others. */
function withoutEmptyLine(text: string, { lineRules }: Healing): string {
  const start = text.lastIndexOf('\n') + 1;
  const line = text.slice(start);
  return line.trim() && !line.includes('|') && isUndecided(text, start, lineRules)
    ? text.slice(0, start)
    : text;
}

function healInline(draft: Draft, header: number | undefined, healing: Healing): Draft {
  const { parse, syntax, patience } = healing;
  const { text } = draft;
  const row = lastNodes(draft.tree).find((node) => node.type === 'tableRow');
  const overCells =
    row?.position?.end.offset === text.length && finishRow(text, row, syntax, patience);
  if (overCells) {
    patience.expire();
    return parse(overCells);
  }

  const node = openInlineBlock(draft);
  if (!node) return draft;
  const { start, end } = node.position!;
  const block = { node, text, from: start.offset!, to: end.offset!, header };
  let finished = finishInline(block, syntax, patience);

  const mayBeHeader = syntax.gfm && header === undefined && node.type === 'paragraph';
  const bar = mayBeHeader ? findUndecidedBar(text, node, patience) : undefined;
  // A bar inside code or a formula that was just finished belongs to that.
  if (bar !== undefined && finished[bar] === '|') {
    const firstCell = finishInline({ ...block, to: bar - 1 }, syntax, patience);
    if (firstCell === text.slice(0, bar - 1)) {
      finished = firstCell;
      patience.holdsWords = true;
    }
  }
  if (finished === text.slice(0, end.offset)) return draft;

  const isCut = text.startsWith(finished);
  if (isCut) return shorten(draft, withoutEmptyLine(finished, healing), healing);
  const healed = parse(finished);
  const after = lastInlineBlock(healed);
  // A task's paragraph starts at its box or after it, by what comes first in it.
  const isSameBlock = healed.refusals.length === 0 && after?.position?.start.line === start.line;
  const shown = isSameBlock ? shownText(after) : '';
  const leavesStrays =
    shown.includes(pendingUrl) || markerCount(shown) > markerCount(shownText(node));
  if (isSameBlock && !leavesStrays) return healed;
  patience.expire();
  return draft;
}

/** The first half of a character. */
export const halfCharacter = /[\uD800-\uDBFF]$/;

/**
 * Returns what to show for `draft`, and notes in `patience` how long that holds. The nodes of the
 * draft may be changed, and be part of the result.
 */
export function heal(
  draft: Draft,
  parse: (text: string) => Draft,
  pipeline: Pipeline,
  patience: Patience,
): Draft {
  const syntax = inlineSyntax(pipeline);
  const { isFinal } = patience;
  const lineRules = { lineMarkers: pipeline.syntax.lineMarkers, isFinal };
  const healing = { parse, syntax, lineRules, patience };
  const headerOf = ({ text, tree }: Draft, heldLine?: string) =>
    syntax.gfm ? findHeader(text, lastNodes(tree), heldLine) : undefined;

  const hasHalf = halfCharacter.test(draft.text.slice(-1));
  let healed = hasHalf ? parse(draft.text.slice(0, -1)) : draft;
  const { text } = healed;

  const held = holdBackLine(text, lastNodes(healed.tree), lineRules);
  const isDelimiterRow = held !== undefined && (headerOf(healed) ?? Infinity) < held.length;
  if (held !== undefined && !isDelimiterRow) healed = shorten(healed, held, healing);
  if (held !== undefined || hasHalf) patience.expire();

  const header = headerOf(healed, text.slice(healed.text.length));
  const isHeaderDone = header !== undefined && healed.text.includes('\n', header);
  if (!isHeaderDone) healed = healInline(healed, header, healing);
  const left =
    healed.text !== text &&
    !isHeaderDone &&
    holdBackLine(healed.text, lastNodes(healed.tree), lineRules);
  if (typeof left === 'string') healed = shorten(healed, left, healing);
  if (header !== undefined && header < healed.text.length) {
    const table = parse(finishHeader(healed.text, header, lastNodes(healed.tree)));
    if (lastNodes(table.tree).some(({ type }) => type === 'table')) healed = table;
  }

  const block = lastInlineBlock(healed);
  if (block) unlinkPartialUrls(block, text);
  if (syntax.gfm && !isFinal && linkUrlStart(lastNodes(healed.tree), text)) patience.expire();
  return healed;
}
