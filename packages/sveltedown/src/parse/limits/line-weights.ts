// What each line of a text costs to parse and draw, told without parsing it. Where that is unsure,
// a line weighs the most that it could.

import { containerMarkers } from '../resume/lines.js';
import type { Limits } from '../../base/types.js';
import { decodeNumbers, slowTextWeights } from '../../base/slow-text.js';

// From times in Chromium, for text that cannot be sliced. A unit costs as much as eight letters.
const lineWeight = 3.5;
const blankWeight = 6;
/** These two are for each item or quote that a line goes on in. */
const inItemWeight = 2;
const inQuoteWeight = 1.5;
const itemWeight = 8;
/** A new list or quote. */
const containerWeight = 3.5;
const tableWeight = 20;
const cellWeight = 6;
const spacesPerUnit = 40;
/** All weighs twice as much this deep, as each list goes through all that it holds. */
const doublingDepth = 80;

/** A mark that several of these match weighs their sum. */
const inlineWeights: [RegExp, number][] = [
  [/[[\]\\@]|[<&][^\s&]|`+|#(?!\S)|\s$|^=/g, 3.5],
  [/\*\*?|~~?|(?<![a-z\d])__?|__?(?![a-z\d])/gi, 4],
  [/[\t\0!<&*_]/g, 0.5],
  [/\][(:][^\s)\]]*|(:\/\/)?www\.|:\/\//gi, 9],
  [/!\[|\[\^/g, 18],
  [/!\[/g, 32],
  // A tag, or a bracket that may end a reference, makes an element from very few marks.
  [/<[a-z]|\/>|\](?![(:])/gi, 2],
];

/** These count only where a plugin may parse HTML. */
const tagWeights: [RegExp, number][] = [
  [/<(im|input|audio|video)/gi, 80],
  [/<(audio|video)/gi, 60],
  // Chromium goes through the earlier ones to number these.
  [/<li\b/gi, 25],
  [/<q\b/gi, 60],
  // Each of these may fill the screen.
  [/<(circle|ellipse|line|path|poly\w+|rect)\b/gi, 150],
  // Each of these draws another SVG element anew. The `url(` may be escaped, or on the next line.
  [/<(use|textpath)\b|\b(mask|clip-?path|marker-?(start|end))[\s="']*(url|u?r?&|$)/gi, 650],
];

const delimiterRow = /^[\s>|:]*-[\s|:-]*$/;

const count = (text: string, pattern: RegExp) => text.match(pattern)?.length ?? 0;

function weigh(text: string, weights: [RegExp, number][]): number {
  let sum = 0;
  for (const [pattern, weight] of weights) sum += weight * count(text, pattern);
  return sum;
}

/** Makes a function that weighs one piece after the other. What `limits` refuse is cheap. */
export function createLineScale(
  { nesting, delimiters, columns }: Required<Limits>,
  mayParseHtml: boolean,
) {
  /** The container markers of the last line. */
  let before = '';
  let wasBlank = true;
  /** The most containers that may be open. */
  let depth = 0;
  /** Of the table that the last line may be in. */
  let tableColumns = 0;
  /** The pieces of this line so far. */
  let lineStart = '';

  function weighContainers(markers: string, isBlank: boolean): number {
    const prefix = markers.replace(/\d|\^[^\]]*/g, '');
    const items = count(prefix, /[*+\-.):]/g);
    const quotes = count(prefix, />/g);
    // An item like the one before it goes on in the same list.
    const opened = items
      ? items + quotes - +(prefix === before)
      : Math.max(0, quotes - count(before, />/g));
    if (wasBlank && !isBlank && !prefix) depth = 0;
    // A blank line goes on in every item, and a lazy one costs as much as a level.
    const indents = isBlank
      ? Math.max(0, depth - quotes)
      : count(prefix.replaceAll('\t', '    '), / {2}/g);
    const levels = Math.min(depth, indents || +(items + quotes === 0));
    if (!isBlank)
      depth = Math.max(depth, Math.min(nesting, Math.min(depth, indents) + quotes + items));
    before = prefix;
    wasBlank = isBlank;
    return (
      inItemWeight * levels + inQuoteWeight * quotes + itemWeight * items + containerWeight * opened
    );
  }

  function weighInline(content: string): number {
    const tags = mayParseHtml ? weigh(content, tagWeights) : 0;
    const letters = /[\u0300-\uffff&]/.test(content)
      ? weigh(decodeNumbers(content), slowTextWeights)
      : 0;
    return tags + letters + Math.min(weigh(content, inlineWeights), 3 * delimiters);
  }

  return (piece: string, endsLine: boolean): number => {
    // Each open item reads all of a line's indentation again, and a piece may be any part of that.
    const indentation = depth && (depth * count(piece, /\s/g)) / spacesPerUnit;
    if (!endsLine) {
      lineStart += piece;
      return indentation + weighInline(piece);
    }
    const line = lineStart + piece.slice(0, -1);
    const markers = containerMarkers.exec(line.slice(0, 12 * nesting))![0];
    const isBlank = !/[^\s>]/.test(line);
    const own = count(line.trim(), /(?!^)\||[^|]$/g);
    const startsTable = line.includes('|') && delimiterRow.test(line);
    if (isBlank || startsTable) tableColumns = own * +startsTable;
    // A short row is filled up, and a long one is read to its end.
    const filled = Math.max(own, Math.min(tableColumns, own + line.length + 3));
    const cells = tableColumns && Math.min(columns, filled);

    const content = line.slice(lineStart.length || (markers.includes('[^') ? 0 : markers.length));
    lineStart = '';
    const table = startsTable ? tableWeight + 2 * cellWeight * cells : cellWeight * cells;

    return (
      indentation +
      (isBlank ? blankWeight : lineWeight) +
      (weighContainers(markers, isBlank) + table + weighInline(content)) *
        (1 + depth / doublingDepth)
    );
  };
}
