import type { Parent, TableRow } from 'mdast';
import type { Extension } from '../base/types.js';
import { pendingUrl } from './pending.js';

export interface InlineSyntax {
  extensions: Pick<Extension, 'markers' | 'heal'>[];
  gfm: boolean;
  /** Whether a tag may become an element. If not, it is text, and shows as it arrives. */
  tags: boolean;
}

interface Opener {
  /** `[`, `![`, or a run of `*`, `_` or `~`. */
  marker: string;
  start: number;
}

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

const isAsciiWord = (char = '') => /[a-z\d]/i.test(char);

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
function scan(text: string, block: Parent, from: number, syntax: InlineSyntax) {
  const open: Opener[] = [];
  let next = from;
  const found = (ending?: Ending) => ({ open, ending });

  for (const [at, end] of unparsedOffsets(block, from, text.length)) {
    const char = text[at];
    if (at < next) continue;

    for (const { markers, heal } of syntax.extensions) {
      const healed = markers?.includes(char)
        ? heal?.(text.slice(at), text.slice(from, at))
        : undefined;
      if (healed !== undefined) return found({ at, text: healed });
    }
    if (!'\\`<[]*_~'.includes(char)) continue;

    const rest = text.slice(at);
    const run = /^(.)\1*/.exec(text.slice(at, end))![0];
    if (char === '\\') {
      if (rest.length === 1) return found({ at, text: '' });
      next = at + 2;
    } else if (char === '`') {
      return found({ at, text: finishCode(rest, run) });
    } else if (char === '<') {
      const healed = finishTag(rest, text.slice(from, at), syntax);
      if (healed !== undefined) return found({ at, text: healed });
    } else if (char === '[') {
      if (/^\[\^[^\s\]]*$/.test(rest)) return found({ at, text: '' });
      open.push(
        text[at - 1] === '!' ? { marker: '![', start: at - 1 } : { marker: '[', start: at },
      );
    } else if (char === ']') {
      const index = open.findLastIndex(({ marker }) => marker.endsWith('['));
      if (index === -1) continue;
      const [{ start }, ...inside] = open.splice(index);
      // `list[0]` is no link, unless a URL follows.
      const mayFollow = rest === ']' && !isAsciiWord(text[start - 1]) && text[start + 1] !== '^';
      if (
        mayFollow ||
        /^\]\(\s*(?:<[^\n>]*>?|\S*)\s*(?:["'(].*)?$/.test(rest) ||
        (/^\]\[[^\]]*$/.test(rest) && !isAsciiWord(text[start - 1]))
      ) {
        return found({ at, text: `](${pendingUrl})` });
      }
      open.push(...inside);
    } else {
      next = at + run.length;
      const before = at > from ? text[at - 1] : '';
      const after = text[next];
      if (char === '~' && !syntax.gfm) continue;
      if (after === undefined) {
        // The start of a closer or of an opener. After a word it may be neither: `3*`, `snake_`.
        const closes = open.some(({ marker }) => marker[0] === char);
        if (closes || !isAsciiWord(before)) return found({ at, text: '' });
      } else if (char !== '~' || run.length === 2) {
        const inWord = char === '_' ? /[\p{L}\p{N}]/u.test(before) : isAsciiWord(before);
        if (!inWord && !/[\s.,;:)/]/.test(after)) open.push({ marker: run, start: at });
      }
    }
  }
  return found();
}

/**
 * Finishes what is open at the end of a paragraph, heading or cell, whose source runs from `from` to
 * the end of `text`. It only cuts markers from the end and adds closers there.
 */
export function finishInline(text: string, block: Parent, from: number, syntax: InlineSyntax) {
  const { open, ending } = scan(text, block, from, syntax);
  let healed = ending ? text.slice(0, ending.at) + ending.text : text;

  for (const { marker, start } of [...open].reverse()) {
    // Emphasis does not nest in its own kind, so these are something else: `*args, *rest`.
    const isRepeated = open.some((other) => other.marker === marker && other.start !== start);
    if (isRepeated && !marker.endsWith('[')) continue;
    if (marker === '[' && isAsciiWord(text[start - 1])) continue;
    const content = healed.trimEnd();
    if (content.length <= start + marker.length) healed = healed.slice(0, start);
    else healed = content + (marker.endsWith('[') ? `](${pendingUrl})` : marker);
  }
  return healed;
}

/** Finishes an extension's construct, such as a formula, whose bars have split the last row. */
export function finishRow(text: string, row: TableRow, syntax: InlineSyntax): string | undefined {
  const content = { ...row, children: row.children.flatMap((cell) => cell.children) };
  const { ending } = scan(text, content, row.position!.start.offset!, syntax);
  const isTheirs =
    ending && syntax.extensions.some(({ markers }) => markers?.includes(text[ending.at]));
  return isTheirs && text.includes('|', ending.at)
    ? text.slice(0, ending.at) + ending.text
    : undefined;
}
