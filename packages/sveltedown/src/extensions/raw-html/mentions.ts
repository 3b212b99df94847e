// In "pass <option> to it" or "cp <source> <dest>", a tag is a word of the text. Read as HTML it
// would show nothing, so a bare tag that nothing closes in its block stays as it was typed.

import type { RootContent } from 'hast';
import { isFormatting } from '../../extension/plain.js';
import type { Tag } from './html-tokens.js';
import type { Policy } from './policy.js';
import { tableParts, unclosedInProse, wrappers } from './vocabulary.js';

export type Item = Exclude<RootContent, { type: 'raw' }> | Tag;

export interface Surroundings {
  policy: Policy;
  /** The whole document, and where it ends if it is still arriving. */
  text: string;
  streamEnd?: number;
  /** Whether the block is markdown's text with tags in it, and no block of HTML. */
  isProse: boolean;
  isInTable: boolean;
}

const isBare = ({ typed }: Tag) => /^<\/?[a-z\d]+>$/i.test(typed);
const isBlank = (item: Item) => item.type === 'tag' || (item.type === 'text' && !item.value.trim());
const fateOf = ({ token, typed }: Tag, policy: Policy) =>
  policy.fateOf(token.tagName, typed, false);

/** Such a tag holds markup, so a bare tag in it is a part, as `<option>` is of `<select>`. */
function holdsParts(tag: Tag, policy: Policy): boolean {
  const name = tag.token.tagName;
  if (/^(table|select|datalist|ruby|svg|math)$/.test(name)) return true;
  return fateOf(tag, policy) === 'remove' && /^(form|fieldset|head|label|object)$/.test(name);
}

/** The places of the tags that have no partner in the block, and are no part of a closed one. */
function findUnpaired(items: Item[], policy: Policy): number[] {
  const open = new Map<string, number[]>();
  const candidates: number[] = [];
  const paired = new Set<number>();

  items.forEach((item, index) => {
    if (item.type !== 'tag' || item.token.selfClosing) return;
    const starts = open.get(item.token.tagName) ?? [];
    open.set(item.token.tagName, starts);
    if (!item.closing) starts.push(index);
    const start = item.closing ? starts.pop() : undefined;
    if (start === undefined) return void candidates.push(index);
    paired.add(start);
    if (holdsParts(item, policy)) while (candidates.at(-1)! > start) candidates.pop();
  });
  return candidates.filter((index) => !paired.has(index));
}

/** Whether what follows a tag sets it off as a word, as a space or a full stop does. */
function isSetOff(next: Item | undefined): boolean {
  return !next || (next.type === 'text' && /^[\s\p{P}=|]/u.test(next.value));
}

function isMention(tag: Tag, next: Item | undefined, isFirst: boolean, around: Surroundings) {
  const name = tag.token.tagName;
  if (!isBare(tag) || (around.isInTable && tableParts.has(name))) return false;
  const fate = fateOf(tag, around.policy);

  if (fate === 'element') {
    if (tag.closing || isFormatting(name) || unclosedInProse.has(name)) return false;
    return name === 'source' || (around.isProse && isSetOff(next));
  }
  if (fate !== 'remove') return false;
  // A wrapper may have its other end in another block.
  if (tag.closing) return around.isProse && !wrappers.has(name);
  if (!isFirst || !wrappers.has(name)) return true;
  const endsLine = next?.type !== 'text' || /^[ \t]*(\n|$)/.test(next.value);
  return !endsLine && isSetOff(next) && name !== 'center';
}

/** It need not reach the end of the stream, where half a close tag may be held back. */
function isOnLastLine({ position }: Item, { text, streamEnd }: Surroundings): boolean {
  if (streamEnd === undefined || !position) return false;
  const lineEnd = text.indexOf('\n', position.end.offset);
  return lineEnd === -1 || lineEnd + 1 >= streamEnd;
}

/** Takes the items of one block, and turns each tag that is a word into text. */
export function keepMentions(items: Item[], around: Surroundings): Item[] {
  const { policy } = around;
  const result = [...items];
  const firstWord = items.findIndex((item) => !isBlank(item));
  let firstUndecided = items.length;

  for (const index of findUnpaired(items, policy)) {
    const tag = items[index] as Tag;
    const next = items[index + 1];
    const mentions = isMention(tag, next, firstWord === -1 || index < firstWord, around);
    if (!tag.closing && (mentions || holdsParts(tag, policy))) {
      firstUndecided = Math.min(firstUndecided, index);
    }
    // What runs on from a tag is likely its content, with the close tag still to arrive.
    const runsOn = !tag.closing && !(next && isSetOff(next));
    if (!mentions || (runsOn && isOnLastLine(items[items.length - 1], around))) continue;
    result[index] = { type: 'text', value: tag.typed };
  }

  // A close tag may yet change these. Without a position, no parse resumes inside them.
  return result.map((item, index) =>
    index > firstUndecided && item.type === 'text' ? { type: 'text', value: item.value } : item,
  );
}
