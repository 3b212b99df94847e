import { htmlTags } from '../html.js';
import type { Piece } from './piece.js';
import type { Reader } from './reader.js';
import { guessPartner } from './runs.js';
import { isSample } from './samples.js';

// Authors indent the content of tags, and CommonMark would take that for a code block.

const within = (ranges: [number, number][], offset: number) =>
  ranges.some(([start, end]) => start <= offset && offset < end);

/** The lines from `offset` on, as far as a code block would take them. */
function indentedLines(text: string, offset: number): string {
  const lines = /.*(?:\n[ \t>]*(?=\n)|\n(?:> ?)*(?: {4}| *\t).*)*/y;
  lines.lastIndex = offset;
  return lines.exec(text)![0];
}

/** Whether the line from `offset` on is indented markup, and no sample or word such as `<file>`. */
function startsWithMarkup(reader: Reader, offset: number): boolean {
  const { text } = reader.source;
  const indent = /[ \t>]*/y;
  indent.lastIndex = offset;
  const start = offset + indent.exec(text)![0].length;
  if (!/ {4}|\t/.test(text.slice(start - reader.source.placeOf(start).column, start))) return false;

  const piece = reader.read(text, start);
  if (!piece || piece.kind === 'expression' || piece.role === 'branch') return false;
  if (piece.role === 'close') return reader.enclosed.some(([, end]) => end === start);
  const isWord = piece.role === 'open' && piece.needsPartner && !htmlTags.has(piece.name);
  if (isWord && guessPartner(text, piece) === undefined) return false;

  const drawings = reader.enclosed.filter(([at]) => /^<(svg|math)\b/.test(text.slice(at, at + 6)));
  return !isSample(indentedLines(text, start), reader, within(drawings, start));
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
