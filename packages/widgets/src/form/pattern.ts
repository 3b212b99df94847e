/** A field with a pattern takes no longer text, which bounds the work of matching. */
export const maxPatternText = 100;
const maxWays = 5e6;

function compiles(pattern: string, flags: string): boolean {
  try {
    new RegExp(pattern, flags);
    return true;
  } catch {
    return false;
  }
}

const escaped = String.raw`\\(?:[pP]\{[^}]*\}|x\w\w|u\w{4}|.)`;
const parts = new RegExp(String.raw`\[(\^?)((?:\\.|[^\]\\])*)\]|${escaped}|\]`, 'gs');
const single = String.raw`(?!\\[dswp])(?:${escaped}|.)`;
const members = new RegExp(`(${single})-(${single})|${escaped}|.`, 'gis');

/** Punctuation by its code, which has no special meaning anywhere. */
function literal(atom: string): string {
  const mark = /^\\?([ -/:-@[-`{-~])$/.exec(atom)?.[1];
  return mark ? `\\x${mark.charCodeAt(0).toString(16)}` : atom;
}

/**
 * A pattern as an input takes it. HTML reads one with the `v` flag, which refuses much of the
 * usual syntax, such as the bare brackets and hyphen in `[0-9+() -]`.
 */
export function htmlPattern(pattern: string): string {
  if (compiles(pattern, 'v') || !compiles(pattern, '')) return pattern;
  return pattern.replace(parts, (part, negation: string, inside?: string) => {
    if (inside === undefined) return literal(part);
    const safe = inside.replace(members, (member, from?: string, to?: string) =>
      from && to ? `${literal(from)}-${literal(to)}` : literal(member),
    );
    return `[${negation}${safe}]`;
  });
}

/**
 * Why a pattern cannot be used, if it cannot. The browser matches by backtracking, so one that
 * could match a text in too many ways would freeze the page.
 */
export function patternFault(pattern: string): string | undefined {
  if (!compiles(pattern, 'v')) return 'is not a valid pattern';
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
