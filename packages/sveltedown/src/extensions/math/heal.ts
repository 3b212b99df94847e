import { closers, splitFormula } from './delimiters.js';
import { hasTex, isBracketFormula, startsFormula } from './prose.js';

function heal(rest: string, before: string, singleDollar: boolean): string | undefined {
  const last = before.slice(-1);
  if (last === '\\' || (rest[0] === '$' && last === '$')) return;
  if (rest === '\\') return '';
  if (!/^(\$|\\[([])/.test(rest)) return;

  const { opener, tex, closed } = splitFormula(rest);
  if (closed || tex.includes('`') || (tex.startsWith('$') && tex.length > 1)) return;
  if (opener === '$' && /[a-z\d]/i.test(last)) return;
  if (opener === '$' ? !tex : !tex.trim()) return '';

  if (opener === '$' && !(singleDollar && startsFormula(tex))) return;
  if (opener === '$$' && !hasTex(tex) && /^\$|[a-z]{3}/i.test(tex)) return;
  if (opener === '\\[' && !/^\s/.test(tex) && !isBracketFormula(tex)) return;

  // Half of a closer or of a command goes, and spaces stay matched, as the rules for `$` ask.
  const body = tex.replace(/(?<!\\)((?:\\\\)*)[\\$]$/, '$1');
  if (!body.trim()) return '';
  const padding = /^\s/.test(body) ? ' ' : /[\s(]$/.test(body) ? '{}' : '';
  // Closed on its own line it would be a block, and healing may not change what blocks there are.
  if (/^(\$\$|\\\[)/.test(opener) && /(^|\n[ >]*)$/.test(before.slice(-80))) {
    return `${opener}${body.trimEnd()} \n${closers[opener]}`;
  }
  return opener + body.replace(/\n$/, ' ') + padding + closers[opener];
}

/** Closes a formula that is still arriving. What may be a price stays as typed. */
export const healFormula = (rest: string, before: string) => heal(rest, before, true);

export const healWithoutSingleDollar = (rest: string, before: string) => heal(rest, before, false);
