// Bars in a table's row that are text. `parts` are the row's tokens: words, spaces and bars.

import type { Token, TokenizeContext } from 'micromark-util-types';

const isBar = ({ type }: Token) => type === 'tableCellDivider';
const isWord = ({ type }: Token) => type === 'data';

/** The bars that end a cell. */
const borders = (parts: Token[]) => parts.slice(1).filter(isBar);

export function cellCount(parts: Token[]): number {
  const last = parts.findLast((part) => isBar(part) || isWord(part));
  return Math.max(1, borders(parts).length + (last && isWord(last) ? 1 : 0));
}

/** The runs of backticks in `source`, each with the index of the next one of its length. */
function findTicks(source: string) {
  const ticks = [...source.matchAll(/\\[\\`]|`+/g)]
    .filter(([found]) => found[0] === '`')
    .map(({ 0: run, index }) => ({ start: index, end: index + run.length, partner: -1 }));
  const latest = new Map<number, (typeof ticks)[number]>();
  for (const [index, tick] of ticks.entries()) {
    const earlier = latest.get(tick.end - tick.start);
    if (earlier) earlier.partner = index;
    latest.set(tick.end - tick.start, tick);
  }
  return ticks;
}

export function keepCodeWhole(parts: Token[], columns: number, context: TokenizeContext): void {
  const { start } = parts[0];
  const source = context.sliceSerialize({ start, end: parts.at(-1)!.end });
  if (!source.includes('`')) return;
  const ticks = findTicks(source);
  const hasTooMany = cellCount(parts) > columns;
  const bars = parts.filter(isBar);
  const indexOf = (bar?: Token) => (bar ? bar.start.offset - start.offset : Infinity);

  for (let index = 0, next = 0; index < ticks.length; index++) {
    const { end, partner } = ticks[index];
    if (partner === -1) continue;
    const close = ticks[partner].start;
    while (indexOf(bars[next]) < end) next++;
    // In ``| ` | a | ` |``, the backticks are what two cells show.
    const isPadded = /\s/.test(source[end] + source[close - 1]);
    if (indexOf(bars[next]) < close && isPadded && !hasTooMany) continue;
    while (indexOf(bars[next]) < close) bars[next++].type = 'data';
    index = partner;
  }
}

export function keepExtraCells(parts: Token[], columns: number): void {
  const written = parts.slice(0, parts.findLastIndex(isWord) + 1);
  for (const bar of borders(written).slice(columns - 1)) bar.type = 'data';
}

/** Finishes code that is still arriving in a row, so that its bars do not split it meanwhile. */
export function healCodeInRow(rest: string, before: string): string | undefined {
  const [, run, code] = /^(`+)([^\s`][^`\n]*)`*$/.exec(rest) ?? [];
  const isInRow = before.trimStart().startsWith('|') && !before.includes('\n');
  return isInRow && code?.includes('|') ? run + code.trimEnd() + run : undefined;
}
