import { mayStartBare } from './bare.js';
import { closers, isInText, splitFormula, type Opener } from './delimiters.js';
import { guess } from './guess.js';
import { isFormula, opensAfterWord } from './prose.js';
import { withoutHalfCommand, withoutOpenDollar } from './unfinished.js';

/** The most characters that are held back while it is not known what they are. */
const mostHeld = 60;

const startsLine = (before: string) => /(^|\n[ >]*)$/.test(before.slice(-80));

function close(opener: Opener, tex: string, before: string): string {
  const whole = withoutHalfCommand(tex);
  let body = whole === tex ? tex : whole.trimEnd();
  // Inside `\text{…}` a dollar sign would close nothing.
  while (opener === '$' && isInText(body)) body = `${withoutOpenDollar(body)}}`;
  if (/^[\s|]*$/.test(body)) return '';
  // In a table, a lone bar at either end would be a cell's border.
  if (body.split('|').length % 2 === 0)
    body += body[0] === '|' ? '|' : body.endsWith('|') ? '{}' : '';
  const isDisplay = opener === '$$' || opener === '\\[';
  // Closed on its own line it would be a block, and healing may not change what blocks there are.
  if (isDisplay && startsLine(before)) return `${opener}${body.trimEnd()} \n${closers[opener]}`;
  // Spaces stay matched and the end is no operator, as the rules for `$` ask.
  const endsOpen = opener === '$' ? /[\s(=+*/,:-]$/ : /[\s(]$/;
  const padding = /^\s/.test(body) ? ' ' : endsOpen.test(body) ? '{}' : '';
  const padded = body.replace(/\n$/, ' ') + padding;
  return isFormula(opener, padded, before.slice(-1), '') ? opener + padded + closers[opener] : '';
}

function heal(
  rest: string,
  before: string,
  isFinal: boolean,
  singleDollar: boolean,
): string | undefined {
  const last = before.slice(-1);
  if (last === '\\' || (rest[0] === '$' && last === '$')) return;
  if (rest === '\\' || (mayStartBare(rest) && startsLine(before))) return '';
  if (!/^(\$|\\[([])/.test(rest)) return;

  const { opener, tex, closed } = splitFormula(rest);
  if (closed || (tex.startsWith('$') && tex.length > 1)) return;
  if ((opener === '$`' ? tex.slice(0, -1) : tex).includes('`')) return;
  if (opener === '$' && tex) {
    const isInWord = /[a-z\d]/i.test(last) && !opensAfterWord(last, tex[0]);
    if (!singleDollar || isInWord) return;
  }

  const verdict = guess(opener, tex, before);
  if (verdict === 'formula') return close(opener, tex, before);
  return verdict === 'undecided' && !isFinal && rest.length <= mostHeld ? '' : undefined;
}

/** Closes a formula that is still arriving, and holds back what may yet be one or a price. */
export const healFormula = (rest: string, before: string, isFinal = false) =>
  heal(rest, before, isFinal, true);

export const healWithoutSingleDollar = (rest: string, before: string, isFinal = false) =>
  heal(rest, before, isFinal, false);
