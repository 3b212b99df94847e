// Asterisks are also powers, globs and Python. These rules tell such text from misplaced emphasis.

import type { Token } from 'micromark-util-types';

/** A run of `*` or `_`. */
export interface Run {
  token: Token;
  marker: string;
  /** A little of the source on each side. Empty at the edge of a line. */
  before: string;
  after: string;
  /** How many of its markers have no partner yet. */
  unpaired: number;
}

/** How far a later run can be from one whose meaning it changes. */
export const reach = 120;

const onOneLine = (a: Run, b: Run) => a.token.start.line === b.token.start.line;
const isNear = (a: Run, b: Run) =>
  onOneLine(a, b) && b.token.end.offset - a.token.start.offset < reach;
const onlyCloses = ({ token }: Run) => Boolean(token._close && !token._open);
const isAlike = (a: Run, b: Run) => a.marker === b.marker && a.unpaired === a.marker.length;

function enclosesText(opener: Run, closer: Run): boolean {
  const size = closer.token.start.offset - opener.token.end.offset;
  return size > opener.after.length || opener.after.trim() !== '';
}

/** `**Label: **text`, `**Label **` and `**Label:**text`, where `closer` cannot close as it is. */
export function closesAnyway(opener: Run, closer: Run, next?: Run): boolean {
  const { marker, before } = closer;
  if (!isAlike(opener, closer) || !onOneLine(opener, closer) || marker.length > 3) return false;
  // The emphasis goes on to a proper end: `**2 ** 3 is 8**`, `**a **b** c**`.
  if (next && isNear(closer, next) && onlyCloses(next) && next.marker.length >= marker.length) {
    return false;
  }
  // `x**2`, `**/*.js`, `f(**a, **b)`, `**kwargs`
  if (/[a-z\d/]$/i.test(opener.before) || /^[/.,;:)]/.test(opener.after)) return false;
  if ([opener, closer].some(({ after }) => /^(kw|args\b)/.test(after))) return false;
  if (/[,([{/=] *$/.test(before)) return false;

  // Names such as `__init` and `*pointer` start with these, so they need the end of a phrase.
  const isWeak = marker === '*' || marker[0] === '_';
  if (isWeak) return (closer.token._open ? /: +$/ : /[:.!?] +$/).test(before);
  return true;
}

/** `** Label**`, `** Label: **` and `a**"word"**`, where `opener` cannot open as it is. */
export function opensAnyway(opener: Run, closer: Run): boolean {
  if (!isAlike(opener, closer) || !isNear(opener, closer)) return false;
  if (!/^\*{2,3}$/.test(opener.marker) || !enclosesText(opener, closer)) return false;
  if (/^["“‘«「『《〈【（]/.test(opener.after)) return /\p{P}$/u.test(closer.before);

  if (/\S$/.test(opener.before) || !/^\s/.test(opener.after)) return false;
  if (/\/$/.test(closer.before)) return false;
  const endsLabel = /[:：]\s*$/.test(closer.before);
  return onlyCloses(closer) || endsLabel || (opener.before === '' && !closer.token._open);
}

/** The asterisk of a name in bold, as in `**A* search**`. */
export function isStar(opener: Run, run: Run, next?: Run): boolean {
  if (run.marker !== '*' || !onlyCloses(run) || opener.marker !== '**' || !next) return false;
  return isAlike(opener, next) && isNear(run, next) && onlyCloses(next);
}

/** Asterisks with no partner that were meant for a label: `**Label: text` and `Label:** text`. */
export function isHalfOfLabel({ marker, unpaired, before, after }: Run): boolean {
  if (marker !== '**' || unpaired < 2) return false;
  return before ? /\p{L}[:：]$/u.test(before) && !/^\S/.test(after) : /^\p{Lu}/u.test(after);
}
