// What the text after an opener will turn out to be, while its closer has not come.

import type { Opener } from './delimiters.js';
import { hasTex, isBracketFormula, withoutFunctionNames } from './prose.js';

type Verdict = 'formula' | 'text' | 'undecided';

const commonWord = '(an?|as|at|by|if|in|is|of|on|or|so|to|up|we)';

/** Signs of prose in what follows a single `$`, before any sign of TeX. */
const proseSigns = [
  // Punctuation that no formula starts with, the end of a sentence or line, markup, CJK.
  /^[),;:"”/]|[.!?;:]\s|\S *\n|\*\*|\]\(|[\u2e80-\ud7af\uff00-\uffef]/,
  // A bar with spaces around it ends a table's cell, unless it is inside brackets.
  /^[^({]*\s\|(\s|$)/,
  // Words after an amount or a name.
  new RegExp(`[\\s/(][a-z]{3}|\\s${commonWord}\\s[a-z\\d]|[a-z]{2}[.,]? [a-z]{2}`, 'i'),
  // A shell's variable, or a bracket that opened before the sign.
  /^[A-Z]{4,}[/,]? \w|^[A-Z]{3,}\/|^[^([]*\)/,
];

function guessDollar(tex: string, before: string): Verdict {
  // `${name}` and `$MY_NAME`, but not `$CO_2`
  if (/^\{\w{2}|^\w{2,}_[a-z]{2}/i.test(tex)) return 'text';
  if (/^\w{2,}_[a-z]?$/i.test(tex)) return 'undecided';
  const lead = withoutFunctionNames(/^[^\\^_{=]*/.exec(tex)![0]);
  if (proseSigns.some((sign) => sign.test(lead))) return 'text';
  if (/\\[a-z]|[\^_]/i.test(tex)) return 'formula';
  // Two words in a row are a sentence.
  if (/(?<![a-z])[a-z]{2,}[.,]? [a-z]{3}/i.test(withoutFunctionNames(tex))) return 'text';
  // `$PATH=` and `$Area =` start alike.
  if (/[a-z]{3}/i.test(lead)) return 'undecided';

  if (/^\d/.test(tex)) {
    // One price makes the next number a price too.
    if (/^[\d.,]+$/.test(tex) && /\$\d[\d.,]*[ ,][^$]*$/.test(before.slice(-80))) return 'text';
    return /^\d+[a-z]\b.*=/.test(tex) || tex.length > 40 ? 'formula' : 'undecided';
  }
  return hasTex(tex) || /^[|(-]?[a-z]\|?( [-+<>] |\([a-z])/i.test(tex) ? 'formula' : 'undecided';
}

export function guess(opener: Opener, tex: string, before: string): Verdict {
  if (!tex.trim()) return 'undecided';
  if (opener === '$') return guessDollar(tex, before);
  if (opener === '\\(' || opener === '$`' || hasTex(tex)) return 'formula';

  const hasWord = /\p{L}{3}/u.test(withoutFunctionNames(tex));
  if (opener === '\\[') {
    return /^\s/.test(tex) || isBracketFormula(tex) ? 'formula' : hasWord ? 'text' : 'undecided';
  }
  // `$$` is also how a price range is written.
  if (/^\$|^[),;:]|^\s+\|\s|\p{L}{3}[\s:),]+[\p{L}\d]/u.test(tex)) return 'text';
  return /^\w/.test(tex) && !hasWord ? 'formula' : 'undecided';
}
