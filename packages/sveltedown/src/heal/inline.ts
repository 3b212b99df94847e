import type { Parent, TableRow } from 'mdast';
import type { Extension } from '../base/types.js';
import { guessClosedBracket, guessOpenBracket } from './brackets.js';
import { isAsciiWord, opensCode, opensEmphasis } from './markers.js';
import type { Patience } from './patience.js';
import { pendingUrl } from './pending.js';

export interface InlineSyntax {
  extensions: Pick<Extension, 'markers' | 'heal'>[];
  gfm: boolean;
  /** Whether a tag may become an element. If not, it is text, and shows as it arrives. */
  tags: boolean;
}

/** A paragraph, heading or cell that more text can still go into. */
export interface OpenBlock {
  node: Parent;
  /** All the text so far. */
  text: string;
  /** Where the block's source starts and ends. Only white space follows it. */
  from: number;
  to: number;
  /** Where a table's header starts in it, whose bars will end what is open. */
  header?: number;
}

interface Opener {
  /** `[`, `![`, or a run of `*`, `_` or `~`. */
  marker: string;
  start: number;
}

const isBracket = ({ marker }: Opener) => marker.endsWith('[');

/** What to put in place of the source from `at` on. */
interface Ending {
  at: number;
  text: string;
}

/**
 * The offsets of a block that the parser left as text, each with the end of its stretch. Markers
 * there found no partner.
 */
function* unparsedOffsets(block: Parent, from: number, to: number): Generator<[number, number]> {
  let offset = from;
  for (const { type, position } of block.children) {
    if (type === 'text' || !position) continue;
    const end = position.start.offset!;
    for (; offset < end; offset++) yield [offset, end];
    offset = position.end.offset!;
  }
  for (; offset < to; offset++) yield [offset, to];
}

/** Half of a character reference, or the `!` of an image. */
const halfPiece = /^(?:&(?:#x?[\da-f]{0,7}|[a-z][a-z\d]{0,30})?|!)$/i;
const bar = /(?<!\\)\|/;

function finishCode(rest: string, run: string): string {
  const code = rest.slice(run.length).replace(/(?<!`)`+$/, '');
  // A space at both ends would be dropped, so one at the start would come and go with the last.
  return code.trim() ? run + (code[0] === ' ' ? code.trimEnd() : code) + run : '';
}

function finishTag(rest: string, before: string, syntax: InlineSyntax): string | undefined {
  const url = /^<((?:https?|mailto):[^\s<>]*|[\w.+-]+@[\w.-]*)$/i.exec(rest)?.[1];
  if (url) return `[${url.replace(/[\\[\]*_`]/g, '\\$&')}](${pendingUrl})`;
  if (!syntax.tags) return undefined;
  // `a<b` and `x <y and so on` are prose.
  const opening = /^<(?:[a-z][\w-]*(?: *\/| +(?:[\w-]+ +)?[\w:-]+=[^<>\n]*| *))?$/i;
  const isTag = /^<\/[\w-]*$/.test(rest) || (!isAsciiWord(before.at(-1)) && opening.test(rest));
  return isTag ? '' : undefined;
}

/** Walks the markers that are left over, up to the first construct that takes all that follows. */
function scan(block: OpenBlock, syntax: InlineSyntax, patience: Patience) {
  const { text, from, to, header = Infinity } = block;
  const open: Opener[] = [];
  let next = from;
  const found = (ending?: Ending) => ({ open, ending });

  for (const [at, end] of unparsedOffsets(block.node, from, to)) {
    const char = text[at];
    if (at < next) continue;

    for (const { markers, heal } of syntax.extensions) {
      if (!markers?.includes(char)) continue;
      const healed = heal?.(text.slice(at, to), text.slice(from, at), patience.isFinal);
      // A last `$` or `<` that nothing will follow is a plain character.
      const isPlain = patience.isFinal && at === to - 1;
      if (healed !== undefined && !isPlain) return found({ at, text: healed });
    }
    if (char === '|' && at >= header) open.length = 0;
    if (!'\\`<[]*_~&!'.includes(char)) continue;

    const rest = text.slice(at, to);
    const run = /^([`*_~])\1*/.exec(text.slice(at, end))?.[0] ?? char;
    if (char === '\\') {
      if (rest.length === 1) return found({ at, text: '' });
      next = at + 2;
    } else if (char === '&' || char === '!') {
      const endsSentence = char === '!' && at > from && !/[\s[]/.test(text[at - 1]);
      const isHalf = to === text.length && !endsSentence && halfPiece.test(rest);
      if (isHalf && patience.mayHold(text, at)) return found({ at, text: '' });
    } else if (char === '`') {
      next = at + run.length;
      const isInEarlierCell = at >= header && bar.test(rest);
      if (!isInEarlierCell && opensCode(text, at, run, patience)) {
        return found({ at, text: finishCode(rest, run) });
      }
    } else if (char === '<') {
      const healed = finishTag(rest, text.slice(from, at), syntax);
      if (healed !== undefined && !(patience.isFinal && rest === '<')) {
        return found({ at, text: healed });
      }
    } else if (char === '[') {
      if (/^\[\^[^\s\]]{0,40}$/.test(text.slice(at))) return found({ at, text: '' });
      // `vec![1, 2]` is no image, unless a URL follows.
      const isImage = text[at - 1] === '!' && !isAsciiWord(text[at - 2]);
      open.push(isImage ? { marker: '![', start: at - 1 } : { marker: '[', start: at });
    } else if (char === ']') {
      const index = open.findLastIndex(isBracket);
      if (index === -1) continue;
      const [{ start }, ...inside] = open.splice(index);
      const guess = guessClosedBracket(text, start, at, patience);
      if (guess === 'link') return found({ at, text: `](${pendingUrl})` });
      if (guess === 'held') return found({ at: start, text: '' });
      open.push(...inside);
    } else if (char !== '~' || syntax.gfm) {
      next = at + run.length;
      if (next === to) {
        // The start of a closer or of an opener. After a word it may be neither: `3*`, `snake_`.
        const closes = open.some(({ marker }) => marker[0] === char);
        const mayOpen = run.length <= 3 && to === text.length && !isAsciiWord(text[at - 1]);
        if (closes || mayOpen) return found({ at, text: '' });
      } else if (opensEmphasis(text, at, run, patience)) open.push({ marker: run, start: at });
      // In `**Label: ** text` the closer has come and failed, so no other will.
      else if (run === '**' && open.at(-1)?.marker === run) open.pop();
    }
  }
  return found();
}

/**
 * Finishes what is open at the end of a block, and returns the text up to there. It only cuts
 * from the end and adds closers there.
 */
export function finishInline(block: OpenBlock, syntax: InlineSyntax, patience: Patience): string {
  const { text, to } = block;
  const { open, ending } = scan(block, syntax, patience);
  let healed = ending ? text.slice(0, ending.at) + ending.text : text.slice(0, to);
  if (ending) patience.expire();

  for (const opener of open.toReversed()) {
    const { marker, start } = opener;
    const guess = isBracket(opener) ? guessOpenBracket(text, start, patience) : undefined;
    // Emphasis does not nest in its own kind, so these are something else: `*rest, *others`.
    const isRepeated = !guess && open.some((other) => other.marker === marker && other !== opener);
    if (guess === 'text' || isRepeated) continue;
    patience.holdsWords ||= guess === 'held';

    const content = healed.trimEnd();
    if (guess === 'held' || content.length <= start + marker.length) {
      healed = healed.slice(0, start);
    } else healed = content + (guess ? `](${pendingUrl})` : marker);
  }
  return healed;
}

/** Finishes an extension's construct, such as a formula, whose bars have split the last row. */
export function finishRow(text: string, row: TableRow, syntax: InlineSyntax, patience: Patience) {
  const node = { ...row, children: row.children.flatMap((cell) => cell.children) };
  const block = { node, text, from: row.position!.start.offset!, to: text.length };
  const { ending } = scan(block, syntax, patience);
  const isTheirs =
    ending && syntax.extensions.some(({ markers }) => markers?.includes(text[ending.at]));
  return isTheirs && text.includes('|', ending.at)
    ? text.slice(0, ending.at) + ending.text
    : undefined;
}
