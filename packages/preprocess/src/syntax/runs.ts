import { blockTags, htmlTags } from '../html.js';
import { isBlank, type Piece } from './piece.js';
import { readLine, textPiece, type Reader } from './reader.js';

const isStructure = ({ kind }: Piece) => /^(component|block|special)$/.test(kind);

/** Whether a line holds nothing but tags, of which one at least is Svelte's. */
function isSvelteLine(pieces: Piece[]): boolean {
  const isContent = (piece: Piece) => /^(text|expression)$/.test(piece.kind) && !isBlank(piece);
  return pieces.some(isStructure) && !pieces.some(isContent);
}

/** Where the partner of an opening piece seems to start. It does not know about code. */
export function guessPartner(text: string, { kind, name, end }: Piece): number | undefined {
  const word = name.replace(/[.$]/g, '\\$&');
  const marks = kind === 'block' ? `\\{[#/]${word}\\b` : `</?${word}(?=[\\s>])(?![^<>]*/>)`;
  const pattern = new RegExp(marks, kind === 'element' ? 'gi' : 'g');
  pattern.lastIndex = end;

  let last: number | undefined;
  for (let depth = 0, match; (match = pattern.exec(text));) {
    if (match[0][1] !== '/') depth++;
    else if (depth-- === 0) return match.index;
    else last = match.index;
  }
  return last;
}

/** Whether HTML that has reached this line gives way to markdown again. */
function endsHtml(line: Piece[], earlier: Piece[]): boolean {
  if (!isSvelteLine(line)) return false;
  const first = line.find((piece) => !isBlank(piece))!;
  if (first.kind === 'component') return first.role !== 'whole';
  if (first.kind !== 'block' || first.role === 'open') return false;
  const count = (role: Piece['role']) =>
    earlier.filter((piece) => piece.kind === 'block' && piece.role === role).length;
  return count('open') <= count('close');
}

/**
 * Reads the markup that forms a block of its own from `start` on: a line of Svelte tags, or an
 * HTML block, which as in CommonMark runs to the next blank line.
 */
export function readRun(reader: Reader, start: number, interrupts: boolean): Piece[] | undefined {
  const text = reader.viewFrom(start);
  const first = reader.read(text, start);
  if (!first || first.kind === 'expression') return undefined;

  const read = (at: number) => (at === start ? first : reader.read(text, at));
  const { pieces, end: lineEnd } = readLine(text, start, read);
  const holdsBlankLines = first.role === 'open' && /^(pre|textarea|svelte:head)$/.test(first.name);
  const through = (holdsBlankLines && guessPartner(text, first)) || start;

  if (through === start) {
    if (first.kind === 'embed' || first.kind === 'comment' || isSvelteLine(pieces)) return pieces;
    if (first.kind !== 'element') return undefined;
    const isAlone = pieces.slice(1).every(isBlank);
    if (!blockTags.has(first.name) && (interrupts || !isAlone)) return undefined;
    if (first.needsPartner && first.role === 'open' && !htmlTags.has(first.name)) {
      if (!guessPartner(text, first)) return undefined;
    }
  }

  for (let end = lineEnd; end < text.length && (through === start || end < through);) {
    const line = readLine(text, end + 1, read);
    if (through === start && (line.pieces.every(isBlank) || endsHtml(line.pieces, pieces))) break;
    pieces.push(textPiece(text, end, end + 1), ...line.pieces);
    end = line.end;
  }
  return pieces;
}
