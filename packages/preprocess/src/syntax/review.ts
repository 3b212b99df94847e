import { htmlTags } from '../html.js';
import { noteNestingFromText } from './indentation.js';
import type { Markup } from './micromark.js';
import { describe, type Piece } from './piece.js';
import type { Reader } from './reader.js';

const branches: Record<string, RegExp> = { else: /^(if|each)$/, then: /^await$/, catch: /^await$/ };

export function unclosedMessage(piece: Piece): string {
  const closer = describe({ ...piece, role: 'close' });
  const escape = piece.kind === 'block' ? '\\{' : '\\<';
  return `${describe(piece)} is never closed. Add ${closer}, or write ${escape} to show it as text.`;
}

export function strayMessage(piece: Piece): string {
  return `${describe(piece)} belongs to no open ${piece.kind}.`;
}

/** Whether `piece` closes or continues `opener`. */
export function belongsTo(piece: Piece, opener: Pick<Piece, 'kind' | 'name'>): boolean {
  if (piece.kind !== opener.kind) return false;
  return piece.role === 'branch'
    ? branches[piece.name].test(opener.name)
    : piece.name === opener.name;
}

/** An HTML parser cannot build a tree from some of its tags, so it gets all of them or none. */
function spreadSvelte(pieces: Piece[]): void {
  for (let index = 0; index < pieces.length; index++) {
    const { role, partner } = pieces[index];
    if (role !== 'open' || !partner) continue;
    const last = pieces.indexOf(partner, index);
    const tags = pieces
      .slice(index, last + 1)
      .filter(({ kind }) => !/^(text|expression)$/.test(kind));
    if (!tags.every(({ plain }) => plain)) for (const tag of tags) tag.plain = false;
    index = last;
  }
}

/**
 * Pairs the tags of a parsed file and checks each expression against its scope. What proves to be
 * prose is marked so for the next parse. Faults count only once no guess is left to correct.
 */
export function review(nodes: Markup[], reader: Reader): void {
  const open: Piece[] = [];
  const inFlow = new Set(nodes.flatMap((node) => (node.flow ? node.pieces : [])));
  const pieces = nodes.flatMap((node) => node.pieces);
  const faults: [Piece, string][] = [];

  function leftAlone(piece: Piece, message: string): void {
    if (piece.kind === 'element') {
      const isHtml = inFlow.has(piece) && htmlTags.has(piece.name);
      if (piece.needsPartner && !isHtml) reader.markLiteral(piece.start);
    } else if (reader.assumeDeclared) reader.markLiteral(piece.start);
    else faults.push([piece, message]);
  }
  const abandon = (piece: Piece) => leftAlone(piece, unclosedMessage(piece));

  function pair(piece: Piece): void {
    const index = open.findLastIndex((opener) => belongsTo(piece, opener));
    const isElement = piece.kind === 'element';
    if (index === -1 || (isElement && open.slice(index).some(({ kind }) => kind !== 'element'))) {
      return leftAlone(piece, strayMessage(piece));
    }
    if (!isElement) open.splice(index + 1).forEach(abandon);
    if (piece.role === 'branch') return;
    [piece.partner] = open.splice(index, 1);
    piece.partner.partner = piece;
    if (!inFlow.has(piece.partner)) noteNestingFromText(reader, piece.partner, piece);
  }

  const inScope = (name: string) =>
    reader.globals.has(name) ||
    reader.assumeDeclared?.test(name) ||
    open.some(({ declares }) => declares?.includes(name));
  for (const { name, role, declares } of pieces) {
    if (name === 'snippet' && role === 'open') reader.declare(declares!.slice(0, 1), 'global');
  }

  for (const piece of pieces) {
    if (piece.problem) faults.push([piece, piece.problem]);
    if (piece.role === 'open') {
      open.push(piece);
      continue;
    }
    if (piece.role !== 'whole') pair(piece);
    if (piece.declares?.length) {
      if (open.length > 0) open.at(-1)!.declares!.push(...piece.declares);
      else reader.declare(piece.declares, 'global');
    }
    const isOutOfScope = piece.reads?.length && !piece.reads.some(inScope);
    if (isOutOfScope) reader.markLiteral(piece.start);
  }
  open.forEach(abandon);

  if (reader.stale) return;
  const starts = new Set(pieces.map(({ start }) => start));
  for (const start of reader.torn.keys()) if (!starts.has(start)) reader.markLiteral(start);
  if (reader.stale) return;
  if (faults.length > 0) reader.source.fail(faults[0][0].start, faults[0][1]);
  spreadSvelte(pieces);
}
