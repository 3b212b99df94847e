// Dollar signs and escaped brackets are also ordinary text. These rules tell the two apart.

import type { Opener } from './delimiters.js';

/** Whether it has a command, a script, a group or an equation, which prose does not. */
export const hasTex = (text: string) => /\\[a-z]|(?<!\\)[\^_{=]/i.test(text);

/** Models leave the backslash off these, and they are no words of a sentence. */
export const withoutFunctionNames = (text: string) =>
  text.replace(/(?<!\p{L})(sin|cos|tan|log|ln|exp|lim|det|gcd|mod|sqrt)(?![a-z])/gu, 'f');

const hasOperator = (text: string) => /(?<!\\)[+<>*×±≤≥≠]/.test(text);
/** Whether it has a word that is no command, and is in no group. */
const hasWord = (tex: string) =>
  /(?<![\\\p{L}])\p{L}{3}/u.test(withoutFunctionNames(tex.replace(/\{[^{}]*\}/g, '')));
const isPadded = (text: string) => /^\s/.test(text) && /\s$/.test(text);
const isVariable = (text: string) => /^\s*\p{L}\s*$/u.test(text);

/** `$5 or less in US$`, `$5，约合US$` */
function isAmount(tex: string): boolean {
  const hasWords = /[\s(][a-z]{2}|[\u2e80-\uffef]/i.test(tex) && !hasOperator(tex);
  return /^\d/.test(tex) && !hasTex(tex) && (hasWords || tex.includes(']('));
}

/** Whether a `$` between these two characters may open a formula, though the first ends a word. */
export const opensAfterWord = (before: string, next: string) =>
  /[\\^_]/.test(next) || (/\d/.test(before) && /[a-z]/.test(next));

/** A script or a symbol that is set among letters and digits: `H$_2$O`, `3$\times$4`, `$<$5`. */
function isAttached(tex: string): boolean {
  const outsideGroups = tex.replace(/\{[^{}]*\}/g, '{}');
  return (
    /^(\\[a-z,%]|[\^_][^\s_]|[<>±×≈]$)/i.test(tex) && !/\s[a-z]{2}|[\s(_]$/i.test(outsideGroups)
  );
}

function isDollarFormula(tex: string, before: string, after: string): boolean {
  // `CO$_2$` and `2$x$`, but not `US$5` or `5$ or 6$`
  if (/[a-z\d]/i.test(before)) return isAttached(tex) || /^[a-z]([\^_]\S+)?$/.test(tex);
  // `$4 and $2`, `$5-$10`
  if (/\d/.test(after)) return isAttached(tex);
  // `Price ($) and tax ($)`, `**$5** or **$**`
  if (/^[),;:"”/]|\($|^\d[^\\]*\s\*+$/.test(tex)) return false;
  // The same ranges and names, when the text ends at their second sign.
  if (!after && /^(\d[^\\^_]*[-–—~+*/=,]|\w{2,}[/:])$/.test(tex)) return false;
  // `$HOME/$USER`, `${a}${b}`
  if (/[a-z_{]/i.test(after) && (after === '{' || /[/:.,;=_-]$/.test(tex))) return false;
  if (!/^\s|\s$/.test(tex)) return !isAmount(tex);
  if (/\w/.test(after)) return false;
  // A space at one end only is a slip if the rest is plainly TeX: `$x^2 $`.
  if (!isPadded(tex))
    return (
      /^\s*[^\d\s]/.test(tex) &&
      /\\[a-z]{2}|\w\^/i.test(tex) &&
      !hasWord(tex) &&
      /^[\s.,;:)]?$/.test(after)
    );
  return hasTex(tex) || isVariable(tex) || /^\s+\w{1,2}\s*[-+<>/(][^$]*[a-z)]\s+$/i.test(tex);
}

/** `\[1\]` and `\[sic\]` are how markdown writes plain brackets. */
export function isBracketFormula(tex: string): boolean {
  return (
    isPadded(tex) || hasTex(tex) || /\w\s?[-+<>*/(]\s?\w\b/.test(tex.replace(/\d-(?=\d)/g, '0'))
  );
}

/** `from $$ to $$$`, or `Price: $$` on two lines */
function isPriceRange(tex: string, after: string): boolean {
  if (/^ ?([-–/]|to|or|and) ?$/.test(tex)) return true;
  if (hasTex(tex) || hasOperator(tex.replace(/\*\*/g, ''))) return false;
  return after === '$'
    ? isPadded(tex)
    : /^[\s),]/.test(tex) && /\p{L}{2}[:,)]|\p{L}{3} \p{L}/u.test(tex);
}

/** Whether delimiters in a paragraph hold a formula, given the characters on either side of them. */
export function isFormula(opener: Opener, tex: string, before: string, after: string): boolean {
  if (!tex.trim()) return false;
  if (opener === '$') return isDollarFormula(tex, before, after);
  if (opener === '$$') return !isPriceRange(tex, after);
  return opener !== '\\[' || isBracketFormula(tex);
}

/** The same, for delimiters that have a line to themselves. */
export function isBlockFormula(opener: Opener, tex: string): boolean {
  return opener === '$$' ? tex.trim() !== '' : isFormula(opener, tex, '', '') || isVariable(tex);
}

/** Whether the bars in what would be a formula are rather the borders of cells: `| $ | $ |`. */
export function spansCells(tex: string): boolean {
  const odd = tex.split('|').length % 2 === 0;
  const bordered = /^\s+\|\s|\s\|\s+$/.test(tex) || /^[\s|]*$/.test(tex);
  return bordered || (odd && /^[\d.,]+[a-z]?\s*\||^\||\|$/i.test(tex) && !tex.includes('\\'));
}
