// A block that is costly to parse and offers no place to resume, while `streaming`.
//
// Invariant: new text shows at once, as typed, and is parsed when it has grown to a fixed share of
// what the parse must read. So all parses of a block together cost a fixed multiple of the last one.
// A smaller block is treated so only for as long as the stream's budget is spent.
// This is the one shortcut that is not exact, which is why it never applies without `streaming`.

import type { Root } from 'hast';
import type { Nodes } from 'mdast';
import type { Pipeline } from '../../pipeline/pipeline.js';
import type { Resume } from '../../parse/window.js';
import type { Budget } from './budget.js';
import type { LastText, Shortcut } from './shortcut.js';

/** In letters. A mark costs as much as `markCost` of them, and a line end in prose twice that. */
const highCost = 8000;
const markCost = 25;
/** What may send the parser to the block's end and back, at a quarter of a letter's cost a step. */
const longSearch = /<[!?]|``+|\((?![^(]*\))/;
/** After a blank line, the next block has this many characters to end the crowded one. */
const grace = 40;
const deepNesting = 40;

/** Whether a text is mostly markers, or piles up unmatched ones. No prose or table is like that. */
export function isDense(text: string): boolean {
  const markers = text.split(/[*_~`[\]<>|\n]|[-+.)](?= [-+\d])/).length - 1;
  return markers > 150 && markers > text.length / 3;
}

/** From `literalFrom` on, the text is code or HTML. */
function costOf(text: string, literalFrom?: number): number {
  const prose = text.slice(0, literalFrom);
  const marks = prose.split(/[\n!-,./:-@[-`~]|-+/).length + text.split(/[\0\t\n]/).length;
  return (text.length * (3 + prose.split(longSearch).length)) / 4 + markCost * marks;
}

/** `unparsed` is the document from where the next parse would resume. */
export function crowdedShortcut(
  { at, primer }: Resume,
  unparsed: string,
  nodes: Nodes[],
  root: Root,
  last: LastText | undefined,
  { hasForeignCode, mayParseHtml }: Pipeline,
  budget: Budget,
): Shortcut | undefined {
  const leaf = nodes.find(({ type }) => /^(paragraph|heading|tableRow|code|html)$/.test(type));
  const isLiteral = leaf?.type === 'code' || leaf?.type === 'html';
  const leafStart = Math.max(0, (leaf?.position?.start.offset ?? 0) - at.offset);
  // An unknown plugin gets whole lists and tables, so there only their last block counts. What it
  // makes of code or HTML is seldom the text as typed, so those are parsed while the budget lasts.
  const isJudged = !(hasForeignCode && isLiteral);
  const judged = hasForeignCode ? unparsed.slice(leafStart) : unparsed;
  const cost = isJudged ? costOf(judged, isLiteral ? leafStart : Infinity) : 0;
  const isAllMarkup = hasForeignCode || (mayParseHtml && leaf?.type === 'html');
  budget.noteParse(
    (isAllMarkup ? costOf(unparsed) : cost) + markCost * primer.length,
    hasForeignCode,
  );
  const isDeep = nodes.length > deepNesting;
  const isCostly = isJudged && (isDeep || cost > 4 * highCost || isDense(unparsed));
  const isCrowded = () => isCostly || cost > highCost || budget.isSpent;
  if (!isCrowded()) return undefined;

  // Code and deep containers go on past a blank line.
  const endsAtBlankLine = !isDeep && leaf?.type !== 'code';
  const blankLine = endsAtBlankLine ? unparsed.indexOf('\n\n') : -1;
  if (blankLine > Math.max(0, unparsed.length - grace)) return undefined;

  let allowance = (primer.length + unparsed.length) / (isCostly || budget.isSpent ? 3 : 8);
  const ending = leaf?.type === 'code' ? '\n' : '';
  let pending = ending && !unparsed.endsWith('\n') ? '' : /\s*$/.exec(unparsed.slice(-2))![0];
  let previous = unparsed.slice(-1);

  return (chunk, hints) => {
    allowance -= chunk.length;
    const mayEndBlock = endsAtBlankLine && blankLine === -1 && (previous + chunk).includes('\n\n');
    if (allowance < 0 || mayEndBlock || !isCrowded()) return undefined;
    const added = pending + chunk + ending;
    pending = '';
    previous = chunk.slice(-1);
    if (last)
      return last.replace(last.rest.slice(0, last.rest.length - ending.length) + added, hints);
    // Nothing shows so far. The first word may change that.
    return !budget.isSpent && /[\p{L}\p{N}]/u.test(chunk) ? undefined : root;
  };
}
