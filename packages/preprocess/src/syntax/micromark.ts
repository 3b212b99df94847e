import type { Node } from 'mdast';
import type { CompileContext, Extension as MdastExtension } from 'mdast-util-from-markdown';
import type { Code, Construct, Effects, Extension, State } from 'micromark-util-types';
import type { Token, TokenizeContext } from 'micromark-util-types';
import { isComponentCode, type Piece } from './piece.js';
import type { Reader } from './reader.js';
import { isNested, noteNesting } from './indentation.js';
import { guessPartner, readRun } from './runs.js';
import { scriptOf } from './scripts.js';

/** Tags and braces, as the parser leaves them. Plugins never see this node. */
export interface Markup extends Node {
  type: 'markup';
  pieces: Piece[];
  /** Whether it is a block of its own. */
  flow: boolean;
  /** The width of its container's prefix, if it has several lines. */
  indent?: number;
}

declare module 'mdast' {
  interface RootContentMap {
    markup: Markup;
  }
  interface PhrasingContentMap {
    markup: Markup;
  }
}

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    markup: 'markup';
    markupLine: 'markupLine';
  }
  interface Token {
    markup?: Pick<Markup, 'pieces' | 'flow'>;
  }
}

const isLineEnding = (code: Code) => code !== null && code < -2;

function consumeLineEnding(effects: Effects, code: Code): void {
  effects.enter('lineEnding');
  effects.consume(code);
  effects.exit('lineEnding');
}

/** Succeeds if the next line is still in the same list item or quote. */
const sameContainer: Construct = {
  partial: true,
  tokenize(effects, ok, nok) {
    return (code) => {
      consumeLineEnding(effects, code);
      return (next) => (this.parser.lazy[this.now().line] ? nok(next) : ok(next));
    };
  },
};

/** Makes a token of pieces whose extent is known. `cut` is called if the text ends before. */
function consume(
  context: TokenizeContext,
  effects: Effects,
  markup: NonNullable<Token['markup']>,
  { done, cut }: { done: State; cut: State },
): State {
  const { end } = markup.pieces.at(-1)!;
  // Codes below -2 end a line, and -1 is the rest of a tab, which has no offset of its own.
  const isPast = (code: Code) => code !== -1 && context.now().offset >= end;
  const leave = (next: State) => (code: Code) => (effects.exit('markup'), next(code));

  const nextLine: State = (code) => (consumeLineEnding(effects, code), between);
  const between: State = (code) => {
    if (isPast(code)) return leave(done)(code);
    if (code === null) return leave(cut)(code);
    if (!isLineEnding(code)) return (effects.enter('markupLine'), inLine(code));
    return markup.flow ? effects.check(sameContainer, nextLine, leave(cut))(code) : nextLine(code);
  };
  const inLine: State = (code) => {
    if (code !== null && !isLineEnding(code) && !isPast(code))
      return (effects.consume(code), inLine);
    effects.exit('markupLine');
    return between(code);
  };

  effects.enter('markup', { markup });
  return between;
}

/** The parser looks this setting up anew at each line, so it can differ by place. */
function switchIndentedCode(context: TokenizeContext, reader: Reader): void {
  const { offset } = context.now();
  const disabled = context.parser.constructs.disable.null!;
  if (disabled.at(-1) === 'nested') disabled.length -= 2;
  if (isNested(reader, offset)) disabled.push('codeIndented', 'nested');
}

/** Whether a line with a block's tag stands among a table's rows, and so is parsed as one. */
function isAmongRows({ events }: TokenizeContext, [first]: Piece[], reader: Reader): boolean {
  if (first.kind !== 'block') return false;
  const previous = events.findLast(
    ([, { type }]) => type !== 'lineEnding' && type !== 'linePrefix',
  );
  if (!/^table(Head|Row)$/.test(previous?.[1].type ?? '')) return false;

  const { text } = reader.source;
  if (first.role !== 'open') return first.start <= reader.rowBlockEnd;
  if (!/^.*\n[ \t>]*(\||\{#)/.test(text.slice(first.end))) return false;
  reader.rowBlockEnd = Math.max(reader.rowBlockEnd, guessPartner(text, first) ?? -1);
  return true;
}

/** With a `|` too many in its first row, a table is not even found, so no cell ends in the piece. */
function splitsHeaderRow({ code, plain, start, end }: Piece, { source, torn }: Reader): boolean {
  if (plain || !code.includes('|') || torn.has(start)) return false;
  return /^.*\n[ \t>|:]*-[- \t|:]*(\n|$)/.test(source.text.slice(end));
}

/** The syntax of tags and braces. It takes the place of CommonMark's HTML. */
export function markupSyntax(currentReader: () => Reader): Extension {
  const flow: Construct = {
    name: 'markupFlow',
    concrete: true,
    tokenize(effects, ok, nok) {
      const reader = currentReader();
      const pieces = readRun(reader, this.now().offset, Boolean(this.interrupt));
      if (!pieces || isAmongRows(this, pieces, reader)) return nok;
      if (this.interrupt) return ok;

      const [first] = pieces;
      if (isComponentCode(first)) reader.addScript(first.start, () => scriptOf(first));
      noteNesting(reader, pieces);
      switchIndentedCode(this, reader);

      const markup = { pieces, flow: true };
      const cut: State = (code) => {
        const end = this.now().offset;
        const torn = pieces.find((piece) => piece.start < end && end < piece.end);
        if (torn) reader.markTorn(torn);
        markup.pieces = pieces.filter((piece) => piece.start < end);
        return ok(code);
      };
      return consume(this, effects, markup, { done: ok, cut });
    },
  };

  const text: Construct = {
    name: 'markupText',
    tokenize(effects, ok, nok) {
      const reader = currentReader();
      const { offset } = this.now();
      const piece = reader.read(reader.viewFrom(offset), offset);
      if (!piece) return nok;
      // "Add a <script> tag" is prose, even if a real script follows further down.
      if (piece.kind === 'embed' && (piece.problem || piece.code.includes('\n\n'))) return nok;
      const isOpen = piece.role === 'open' && piece.needsPartner;
      if (isOpen && !guessPartner(reader.source.text, piece)) return nok;

      if (splitsHeaderRow(piece, reader)) reader.markTorn(piece);

      const cut: State = (code) => {
        if (piece.kind !== 'comment' && piece.kind !== 'embed') reader.markTorn(piece);
        return nok(code);
      };
      return consume(this, effects, { pieces: [piece], flow: false }, { done: ok, cut });
    },
  };

  const eachLine: Construct = {
    tokenize(_effects, _ok, nok) {
      switchIndentedCode(this, currentReader());
      return nok;
    },
  };

  const [lessThan, leftBrace] = [60, 123];
  return {
    disable: { null: ['htmlFlow', 'htmlText'] },
    document: { null: [eachLine] },
    flow: { [lessThan]: flow, [leftBrace]: flow },
    text: { [lessThan]: text, [leftBrace]: text },
  };
}

function enterMarkup(this: CompileContext, token: Token): void {
  // An image's description becomes an attribute, which holds text alone.
  if (this.stack.some(({ type }) => type === 'image')) {
    this.enter({ type: 'text', value: this.sliceSerialize(token) }, token);
  } else this.enter({ type: 'markup', ...token.markup! }, token);
}

/** Notes how much of each further line belongs to a list item or a quote around the markup. */
function enterLine(this: CompileContext, { start }: Token): void {
  const node = this.stack.at(-1)!;
  if (node.type !== 'markup' || start.line === node.position!.start.line) return;
  node.indent = Math.min(node.indent ?? Infinity, start.column - 1);
}

function exitMarkup(this: CompileContext, token: Token): void {
  const node = this.stack.at(-1)!;
  this.exit(token);
  if (node.type !== 'markup' || !node.indent) return;

  const indent = new RegExp(`(^|\n)[ \t]{1,${node.indent}}`, 'g');
  node.pieces.forEach((piece, index) => {
    const startsLine = node.pieces[index - 1]?.code === '\n';
    piece.code = piece.code.replace(indent, (all, end: string) => (end || startsLine ? end : all));
  });
}

export const markupFromMarkdown: MdastExtension = {
  enter: { markup: enterMarkup, markupLine: enterLine },
  exit: { markup: exitMarkup },
};
