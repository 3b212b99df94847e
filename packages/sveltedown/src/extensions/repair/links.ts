// Links and images whose address has spaces.

import { labelEnd } from 'micromark-core-commonmark';
import type { Code, Construct, Extension as Syntax } from 'micromark-util-types';
import { codeOf, pendingUrl, runMasked } from '../../extension/plain.js';
import { isDisabled, peekWhile } from './constructs.js';

const [space, letter] = [...' x'].map(codeOf);

/** A URL or a path that has got past its host when the first space comes. */
const startsAsPath =
  /^(?:(?:[a-z][\w+.-]*:\/\/|www\.)[^\s/]*\/|[a-z]+:\/(?!\/)|\.{0,2}\/|#|mailto:\S+\?)/i;
const fileName = /^[\p{L}\d][\p{L}\d _./()%&'-]*\.[a-z][a-z\d]{1,4}$/iu;
const title = / (?:"[^"]*"|'[^']*')$/;
/** An address, and then a title in parentheses or a remark. */
const endsAtSpace = /^\S*(?: +\([^()]*\)$|[,;] )/;

/** What stands between the `(` that `text` starts with and its partner. */
function inParentheses(text: string): string | undefined {
  let depth = 0;
  for (const { 0: found, index } of text.matchAll(/\\.|[()]/g)) {
    if (found === '(') depth++;
    if (found === ')' && --depth === 0) return text.slice(1, index);
  }
}

/** Where the address lies in the `](…)` that `text` starts with, if it has spaces. */
function findAddress(text: string): { start: number; end: number } | undefined {
  const inside = text[1] === '(' ? inParentheses(text.slice(1)) : undefined;
  if (!inside) return undefined;
  const address = inside.trim().replace(title, '').trimEnd();
  if (!address.includes(' ') || address.includes('"') || endsAtSpace.test(address))
    return undefined;
  if (!startsAsPath.test(address) && !fileName.test(address)) return undefined;
  const start = text.indexOf(address, 2);
  return { start, end: start + address.length };
}

/** The longest that a browser is sure to take. */
const longestAddress = 2000;

const spacedLabelEnd: Construct = {
  resolveAll: labelEnd.resolveAll,
  resolveTo: labelEnd.resolveTo,
  tokenize(effects, ok, nok) {
    if (isDisabled(this, 'labelEnd')) return nok;
    const { offset } = this.now();
    let count = 0;
    // Stopping at the next bracket reads each character once, however many links there are.
    const wants = (character: string) =>
      ++count <= 2
        ? character === ']('[count - 1]
        : count < longestAddress && !'[]<`'.includes(character);

    return peekWhile(effects, wants, (text) => {
      const address = findAddress(text);
      if (!address) return nok;
      const mask = (code: Code) => {
        const at = this.now().offset - offset;
        return code === space && at > address.start && at < address.end ? letter : code;
      };
      return runMasked(labelEnd, this, [effects, ok, nok], mask);
    });
  },
};

export const linkSyntax: Syntax = { text: { [codeOf(']')]: spacedLabelEnd } };

const openLink = /^(\[(?:[^[\]\n]|\[[^[\]\n]*\])*\])(\([^[\]<`\n]*)$/;

/** Shows a link as pending while its address with spaces arrives. */
export function healLink(rest: string, before: string): string | undefined {
  const [, label, tail] = (rest.length < longestAddress && openLink.exec(rest)) || [];
  const address = tail?.slice(1).trimStart();
  if (!address?.includes(' ') || inParentheses(tail) !== undefined) return undefined;
  if (startsAsPath.test(address))
    return /^\S*[,;] /.test(address) ? undefined : `${label}(${pendingUrl})`;
  // A file's name shows only by its ending, but nothing else follows an image's label.
  return before.endsWith('!') ? `${label}(${pendingUrl})` : undefined;
}
