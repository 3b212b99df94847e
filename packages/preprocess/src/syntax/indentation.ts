import { htmlTags } from '../html.js';
import type { Piece } from './piece.js';
import type { Reader } from './reader.js';
import { guessPartner } from './runs.js';

// Authors indent the content of tags, and CommonMark would take that for a code block.

const within = (ranges: [number, number][], offset: number) =>
  ranges.some(([start, end]) => start <= offset && offset < end);

/** Whether the line from `offset` on starts with a tag, and not with a word such as `<file>`. */
function startsWithMarkup(reader: Reader, offset: number): boolean {
  const { text } = reader.source;
  const indent = /[ \t>]*/y;
  indent.lastIndex = offset;
  const start = offset + indent.exec(text)![0].length;
  const piece = reader.read(text, start);
  // An indented script is more likely shown than meant to run.
  if (!piece || /^(expression|embed)$/.test(piece.kind)) return false;
  const isWord = piece.role === 'open' && piece.needsPartner && !htmlTags.has(piece.name);
  return !isWord || guessPartner(text, piece) !== undefined;
}

/** Whether indentation in the line from `offset` on only shows nesting. */
export function isNested(reader: Reader, offset: number): boolean {
  if (within(reader.nested, offset)) return true;
  return within(reader.enclosed, offset) && startsWithMarkup(reader, offset);
}

/** Notes the content of each tag that a run leaves open. */
export function noteNesting(reader: Reader, pieces: Piece[]): void {
  const { source } = reader;
  const { text } = source;
  for (const piece of pieces) {
    if (piece.role !== 'open') continue;
    const partner = guessPartner(text, piece) ?? 0;
    if (partner <= pieces.at(-1)!.end) continue;
    reader.enclosed.push([piece.start, partner]);

    // In plain HTML that is not indented, indented text is as commonly code as on GitHub.
    const lineStart = piece.start - source.placeOf(piece.start).column;
    const isIndented =
      /^.*\n[ \t]+\S/.test(text.slice(piece.end)) ||
      (within(reader.enclosed, lineStart - 1) && /^( {4}|\t)/.test(text.slice(lineStart)));
    if (!piece.plain || isIndented)
      reader.nested.push([piece.start, text.lastIndexOf('\n', partner)]);
  }
}

/** The parser reads a line's tags after all blocks, so a pair that opens there counts next time. */
export function noteNestingFromText(reader: Reader, opener: Piece, closer: Piece): void {
  const content = reader.source.text.slice(opener.end, closer.start + 1);
  const indented = opener.plain ? /\n[ \t]*\n( {4}|\t)\s*[<{]/ : /\n[ \t]*\n( {4}|\t)/;
  if (indented.test(content)) reader.markNested(opener, closer.start);
}
