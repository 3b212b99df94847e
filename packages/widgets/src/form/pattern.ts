/** A field with a pattern takes no longer text, which bounds the work of matching. */
export const maxPatternText = 100;
const maxWays = 5e6;

/**
 * Why a pattern cannot be used, if it cannot. The browser matches by backtracking, so one that
 * could match a text in too many ways would freeze the page.
 */
export function patternFault(pattern: string): string | undefined {
  try {
    new RegExp(pattern, 'v');
  } catch {
    return 'is not a valid pattern';
  }
  if (/\\[1-9kq]|\(\?<?[=!]/.test(pattern)) return 'may not look around or refer back';

  const shape = pattern
    .replace(/\\[pPu]\{[^}]*\}|\\.|\[(?:\\.|[^\]\\])*\]/g, 'a')
    .replaceAll('(?', '(');
  if (/\)[*+{]/.test(shape)) return 'may not repeat a group';
  let ways = alternatives(shape);
  for (const [mark, min, max] of shape.matchAll(/[*+?]|\{(\d+),(\d*)\}/g)) {
    ways *= mark === '?' ? 2 : max ? Math.min(maxPatternText, +max - +min + 1) : maxPatternText;
  }
  return ways > maxWays ? 'has too many repeats' : undefined;
}

/** At most how many paths lead through the bars. */
function alternatives(shape: string): number {
  const counts = [1];
  let ways = 1;
  for (const mark of shape) {
    if (mark === '(') counts.push(1);
    if (mark === '|') counts[counts.length - 1]++;
    if (mark === ')') ways *= counts.pop() ?? 1;
  }
  return ways * (counts[0] ?? 1);
}
