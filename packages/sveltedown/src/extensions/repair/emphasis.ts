// Emphasis whose markers have a space or punctuation on the wrong side.
//
// This only corrects which runs of markers may open and close. micromark then pairs them.

import type { Event, Extension as Syntax, Token, TokenizeContext } from 'micromark-util-types';
import { resolvingFirst, startingAt } from './constructs.js';
import { closesAnyway, isHalfOfLabel, isStar, opensAnyway, reach, type Run } from './runs.js';

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    strayMarker: 'strayMarker';
    repairedEmphasis: 'repairedEmphasis';
    repairedEmphasisBeforeWord: 'repairedEmphasisBeforeWord';
  }
}

/** micromark resolves the inside of each emphasis again, where the runs are decided already. */
const seen = new WeakSet<Token>();

function findRuns(events: Event[], context: TokenizeContext): Run[] {
  const sourceAt = (index: number) => {
    const token = events[index]?.[1];
    const isEdge = !token || /^(line(Ending|Prefix|Suffix)|hardBreakTrailing)$/.test(token.type);
    return isEdge ? '' : context.sliceSerialize(token);
  };
  const runs: Run[] = [];
  for (const [index, [kind, token]] of events.entries()) {
    if (kind !== 'enter' || token.type !== 'attentionSequence' || seen.has(token)) continue;
    seen.add(token);
    const marker = context.sliceSerialize(token);
    const [before, after] = [sourceAt(index - 1).slice(-8), sourceAt(index + 2).slice(0, 8)];
    runs.push({ token, marker, before, after, unpaired: marker.length });
  }
  return runs;
}

/** Takes what `run` closes by markdown's own rules from the open runs. */
function closeAsUsual(open: Run[], run: Run): void {
  // CommonMark's "rule of three".
  const fits = ({ token, unpaired }: Run) =>
    !(token._close || run.token._open) ||
    run.unpaired % 3 === 0 ||
    (unpaired + run.unpaired) % 3 > 0;

  while (run.token._close && run.unpaired > 0) {
    const index = open.findLastIndex(fits);
    if (index === -1) return;
    const opener = open[index];
    const count = Math.min(opener.unpaired, run.unpaired);
    opener.unpaired -= count;
    run.unpaired -= count;
    open.length = opener.unpaired > 0 ? index + 1 : index;
  }
}

/** Pairs the runs of one character that markdown would leave over, and notes each closer. */
function pairRuns(runs: Run[], closers: Map<Token, Run>): void {
  const open: Run[] = [];
  let stray: Run | undefined;

  const pair = (opener: Run, closer: Run) => {
    Object.assign(opener.token, { _open: true, _close: false });
    Object.assign(closer.token, { _open: false, _close: true });
    opener.unpaired = closer.unpaired = 0;
    closers.set(closer.token, closer);
    stray = undefined;
  };

  for (const [index, run] of runs.entries()) {
    const top = open.at(-1);
    const next = runs[index + 1];
    if (top && isStar(top, run, next)) {
      run.token._close = false;
    } else if (top && !run.token._close && closesAnyway(top, run, next)) {
      pair(open.pop()!, run);
    } else if (!top && stray && opensAnyway(stray, run)) {
      pair(stray, run);
    } else {
      closeAsUsual(open, run);
      if (run.token._open && run.unpaired > 0) open.push(run);
      stray = !run.token._open && run.unpaired === run.marker.length ? run : undefined;
    }
  }
}

function repairRuns(events: Event[], context: TokenizeContext): Event[] {
  const runs = findRuns(events, context);
  const closers = new Map<Token, Run>();
  for (const character of '*_') {
    const own = runs.filter(({ marker }) => marker[0] === character);
    pairRuns(own, closers);
  }
  for (const { token } of runs.filter(isHalfOfLabel)) token.type = 'strayMarker';
  if (closers.size === 0) return events;

  // micromark holds on to this very array.
  for (const event of events.splice(0)) {
    events.push(event);
    const closer = event[0] === 'exit' && closers.get(event[1]);
    if (!closer) continue;
    const isBeforeWord = /^[^\s.,:;!?)]/.test(closer.after);
    const type = isBeforeWord ? 'repairedEmphasisBeforeWord' : 'repairedEmphasis';
    const token: Token = { type, start: { ...closer.token.end }, end: { ...closer.token.end } };
    events.push(['enter', token, context], ['exit', token, context]);
  }
  return events;
}

export const emphasisSyntax: Syntax = {
  text: startingAt('*_', resolvingFirst(repairRuns)),
  insideSpan: { null: [{ resolveAll: repairRuns }] },
};

/** How many characters after a marker with a space after it are held back, in case it is closed. */
const mostHeld = 50;

/** Finishes `**A* search`, and `** Label`, which is bold at the start of a line and may be a power elsewhere. */
export function healEmphasis(rest: string, before: string): string | undefined {
  const [, name, more] = /^(\*\*\w[^*\n]*)\*([\s:,)][^*\n]*)\*?$/.exec(rest) ?? [];
  if (name && rest.length < reach) return `${name}\\*${more.trimEnd()}**`;

  const words = /^\*\* +(\p{L}[^*\n]*)?\*?$/u.exec(rest);
  if (!words || /\S$/.test(before)) return undefined;
  const startsLine = /(^|\n[ \t>]*)$/.test(before.slice(-reach));
  if (startsLine && words[1] && rest.length < reach) return `** ${words[1].trimEnd()}**`;
  return rest.length <= mostHeld ? '' : undefined;
}
