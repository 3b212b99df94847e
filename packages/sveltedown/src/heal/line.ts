import type { Nodes } from 'mdast';
import { openFence } from '../parse/open-fence.js';
import { mostHeld } from './patience.js';

/** The start of a list, rule, underline, heading, quote, row or fence, and nothing after. */
const onlyMarkers = /^(?:[ \t>*+-]|\d{1,9}[.)])*(?:\d{1,9}|[=_#|`~][ \t>*+\-=_#|`~]*)?$/;
const taskBox = /^[ \t>]*(?:(?:[*+-]|\d{1,9}[.)]) +)+\[(?:[ xX]\]? *)?$/;
const noteLabel = /^[ \t>]*\[\^[^\s\]]+\]:? *$/;

/** So many dashes are a rule or an underline, whatever follows. */
const drawnLine = /^[ \t>]*(?:-{3,}|={3,}) *$/;

/** A definition, whose URL may be cut short. */
const definition = /^[ \t>]*\[(?!\^)(?:[^\\\]]|\\.)+\]: *(?:\S+ *(?:["'(].*)?)?$/;

export interface LineRules {
  /** The extensions' line markers, which count as markdown's spaces and bullets. */
  lineMarkers: string;
  /** Whether the text was cut off for good. */
  isFinal: boolean;
}

/**
 * Holds back a last line that has no content yet: shown now, it would be a stray marker, or turn
 * the line above into a heading. Returns the text without it, or nothing if it can stay.
 */
export function holdBackLine(text: string, nodes: Nodes[], rules: LineRules): string | undefined {
  const start = text.lastIndexOf('\n') + 1;
  const line = text.slice(start);
  const leaf = nodes.at(-1);
  if (line.trim() === '') return withoutLazyDefinitions(text, nodes);
  if (line.length > 2000) return undefined;

  const reachesLine = (leaf?.position?.end.offset ?? 0) > start;
  if (leaf?.type === 'code' && reachesLine) {
    const opener = openFence(text, leaf);
    const run = /^[ \t>]*(`+|~+)$/.exec(line)?.[1];
    const isHalfCloser = run && opener?.startsWith(run) && leaf.position!.start.offset! < start;
    return isHalfCloser ? text.slice(0, start) : undefined;
  }
  // The lines of HTML, a formula and the like are not markdown.
  const isInline = nodes.some(({ type }) => /^(paragraph|heading|tableCell)$/.test(type));
  if (leaf && 'value' in leaf && !isInline && reachesLine) return undefined;
  // This line finished a code span or an emphasis.
  if (
    isInline &&
    reachesLine &&
    leaf?.position &&
    leaf.position.start.offset! < start &&
    leaf.type !== 'text'
  ) {
    return undefined;
  }

  return isUndecided(text, start, rules) ? text.slice(0, start) : undefined;
}

/** Whether a last line is a definition that does not count yet. */
export function isHalfDefinition(line: string): boolean {
  return line.length <= 2000 && (definition.test(line) || noteLabel.test(line));
}

/** Straight after a note, CommonMark takes definitions for more of its text. They are not meant so. */
function withoutLazyDefinitions(text: string, nodes: Nodes[]): string | undefined {
  const [note, paragraph] = nodes;
  if (note?.type !== 'footnoteDefinition' || paragraph?.type !== 'paragraph') return undefined;
  const { start, end } = paragraph.position!;
  const lines = text.slice(start.offset, end.offset).split('\n');
  const kept = lines.findLastIndex((line, index) => index === 0 || !definition.test(line)) + 1;
  if (kept === lines.length) return undefined;
  return `${text.slice(0, start.offset)}${lines.slice(0, kept).join('\n')}\n`;
}

/** Whether the last line, which begins at `start`, has yet to tell what it is. */
export function isUndecided(
  text: string,
  start: number,
  { lineMarkers, isFinal }: LineRules,
): boolean {
  const line = text.slice(start);
  if (line.length > 2000) return false;
  const marks = [...lineMarkers].reduce(
    (marks, char) => marks.replaceAll(char, char.trim() ? '-' : ' '),
    line,
  );
  if (isHalfDefinition(line) || taskBox.test(marks)) return true;
  if (!onlyMarkers.test(marks)) return false;
  if (line.includes('|')) return true;

  // Under a line with a bar, dashes may still become a delimiter row.
  if (drawnLine.test(line)) return /\|.*\n$/.test(text.slice(Math.max(0, start - 500), start));
  // A number may be the whole answer. A list at the very start begins with 1.
  if (/\d[.)]?$/.test(line) && isFinal) return false;
  if (start === 0 && /^\d+$/.test(line)) return line === '1';
  return line.trim().length <= mostHeld;
}
