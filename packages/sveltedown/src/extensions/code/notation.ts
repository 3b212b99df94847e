/* Shiki's notation for marking lines from a comment, such as `// [!code highlight]`. */

export type Mark = 'highlighted' | 'added' | 'removed';

const marks: Record<string, Mark> = {
  highlight: 'highlighted',
  hl: 'highlighted',
  '++': 'added',
  '--': 'removed',
};

export interface Notation {
  /** The line without the notation, and without its comment if that held nothing else. */
  text: string;
  /** Absent while the notation is still arriving. */
  mark?: Mark;
  /** How many lines it marks. */
  count: number;
}

const opener = String.raw`(?:\/\/+|#+|\{?\/\*+|<!--|\(\*|(?<!\S)(?:--|;+|%+|'))`;
const hasOpener = new RegExp(opener);
const endsInOpener = new RegExp(`${opener}$`);
const whole = /^\[!code (highlight|hl|\+\+|--)(?::(\d{1,5}))?\](\s*(?:\*\/\}?|-->|\*\))|)\s*$/;
const halfCloser = /^\[!code (highlight|hl|\+\+|--)(?::(\d{1,5}))?\](\s*(?:\*|--?))$/;
/** Longer than any comment's opener. */
const reach = 8;

const isHalf = (rest: string) =>
  Object.keys(marks).some((name) => `[!code ${name}`.startsWith(rest.replace(/:\d*$/, '')));

/** `isArriving` tells that the line may still grow, in which case half a notation is hidden too. */
export function readNotation(line: string, isArriving: boolean): Notation | undefined {
  const at = line.lastIndexOf('[!');
  if (at < 0) return;
  const before = line.slice(0, at).trimEnd();
  const rest = line.slice(at);
  const match = whole.exec(rest) ?? (isArriving ? halfCloser.exec(rest) : null);
  if (!hasOpener.test(before) || !(match || (isArriving && isHalf(rest)))) return;

  const emptyComment = endsInOpener.exec(before.slice(-reach))?.[0];
  const [, name = '', count = 1, closer = ''] = match ?? [];
  const text = emptyComment ? before.slice(0, -emptyComment.length).trimEnd() : before + closer;
  return { text, mark: marks[name], count: Number(count) };
}

/** The mark of a line in a diff. `--- a` names a file, unless it stands within a hunk. */
export function diffMark(line: string, previous = ''): Mark | undefined {
  if (line.startsWith('+')) {
    return line.startsWith('+++ ') && previous.startsWith('--- ') ? undefined : 'added';
  }
  if (!line.startsWith('-')) return;
  const namesFile =
    /^--- (a\/|\/dev\/null)/.test(line) || (/^---( |$)/.test(line) && !/^[ +@-]/.test(previous));
  return namesFile ? undefined : 'removed';
}
