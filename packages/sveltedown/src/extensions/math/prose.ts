// Dollar signs and escaped brackets are also ordinary text. These rules tell the two apart.

import type { Opener } from './delimiters.js';

/** Whether it has a command, a script, a group or an equation, which prose does not. */
export const hasTex = (text: string) => /\\[a-z]|(?<!\\)[\^_{=]/i.test(text);

const hasOperator = (text: string) => /(?<!\\)[+<>*×±≤≥≠]/.test(text);
const isPadded = (text: string) => /^\s/.test(text) && /\s$/.test(text);
const isVariable = (text: string) => /^\s*\p{L}\s*$/u.test(text);

/** `$5 or less in US$`, `$5，约合US$` */
function isAmount(tex: string): boolean {
  const hasWords = /[\s(][a-z]{2}|[\u2e80-\uffef]/i.test(tex) && !hasOperator(tex);
  return /^\d/.test(tex) && !hasTex(tex) && (hasWords || tex.includes(']('));
}

function isDollarFormula(tex: string, after: string): boolean {
  // `$4 and $2`, `$5-$10`, `Price ($) and tax ($)`
  if (/\d/.test(after) || /^[),;:"”/]|\($/.test(tex)) return false;
  // `$HOME/$USER`, `${a}${b}`
  if (/[a-z_{]/i.test(after) && (after === '{' || /[/:.,;=_-]$/.test(tex))) return false;
  if (!/^\s|\s$/.test(tex)) return !isAmount(tex);
  if (!isPadded(tex) || /\w/.test(after)) return false;
  return hasTex(tex) || isVariable(tex) || /^\s+\w{1,2}\s*[-+<>/(][^$]*[a-z)]\s+$/i.test(tex);
}

/** `\[1\]` and `\[sic\]` are how markdown writes plain brackets. */
export function isBracketFormula(tex: string): boolean {
  return (
    isPadded(tex) || hasTex(tex) || /\w\s?[-+<>*/(]\s?\w\b/.test(tex.replace(/\d-(?=\d)/g, '0'))
  );
}

/** Whether delimiters within a line hold a formula. `after` is the character after the closer. */
export function isFormula(opener: Opener, tex: string, after: string): boolean {
  if (!tex.trim()) return false;
  if (opener === '$') return isDollarFormula(tex, after);
  return opener !== '\\[' || isBracketFormula(tex);
}

/** The same, for delimiters that have a line to themselves. */
export function isBlockFormula(opener: Opener, tex: string): boolean {
  return isFormula(opener, tex, '') || isVariable(tex);
}

/** Whether the text after a dollar sign that is not yet closed is the start of a formula. */
export function startsFormula(tex: string): boolean {
  if (tex.includes('\n') || /^\{\w{2}|^\w{3,}_|^[A-Z]{2,}_/.test(tex)) return false;
  // A bar with spaces around it ends a table's cell, unless it is inside brackets.
  if (/^[^({]*\s\|(\s|$)/.test(tex)) return false;
  // Two words in a row are a sentence, unless a command such as `\text` has come before.
  if (/^[^\\]*(?<![a-z])[a-z]{2,}[.,]? [a-z]{2}/i.test(tex)) return false;
  if (hasTex(tex) || /^\s?\\$/.test(tex)) return !/^\d[\d,.]*[a-z]?\s+[a-z]{2}/i.test(tex);
  return /^[|(-]?[a-z](?![a-z])/i.test(tex) && !/[a-z]{3}/i.test(tex);
}

/** Whether the bars in what would be a formula are rather the borders of cells: `| $ | $ |`. */
export function spansCells(tex: string): boolean {
  const odd = tex.split('|').length % 2 === 0;
  const bordered = /^\s+\|\s|\s\|\s+$/.test(tex) || /^[\s|]*$/.test(tex);
  return bordered || (odd && /^[\d.,]+[a-z]?\s*\||^\||\|$/i.test(tex) && !tex.includes('\\'));
}
