import type { Nodes } from 'mdast';
import { openFence } from '../parse/open-fence.js';

/** The start of a list, rule, underline, heading, quote, row, fence or task, and nothing after. */
const onlyMarkers =
  /^(?:[ \t>*+\-=_#|`~]|\d{1,9}[.)])*$|^[ \t>]*(?:[*+-]|\d{1,9}[.)]) +\[(?:[ xX]\]? *)?$/;

/** A definition, whose URL may be cut short. */
const definition = /^[ \t>]*\[(?!\^)(?:[^\\\]]|\\.)+\]: *(?:\S+ *(?:["'(].*)?)?$/;

/**
 * Holds back a last line that has no content yet: shown now, it would be a stray marker, or turn
 * the line above into a heading. Returns the text without it, or nothing if it can stay.
 */
export function holdBackLine(
  text: string,
  nodes: Nodes[],
  lineMarkers: string,
): string | undefined {
  const start = text.lastIndexOf('\n') + 1;
  const line = text.slice(start);
  const leaf = nodes.at(-1);
  if (line.trim() === '' || line.length > 2000) return undefined;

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

  // The extensions' line markers count as markdown's spaces and bullets.
  const marks = [...lineMarkers].reduce(
    (marks, char) => marks.replaceAll(char, char.trim() ? '-' : ' '),
    line,
  );
  const numbersItem = /^[ \t>]*\d{1,9}$/.test(marks) && followsNumberedItem(text, start);
  const isHeld = onlyMarkers.test(marks) || numbersItem || definition.test(line);
  return isHeld ? text.slice(0, start) : undefined;
}

function followsNumberedItem(text: string, lineStart: number): boolean {
  return /^[ \t>]*\d{1,9}[.)] /m.test(text.slice(Math.max(0, lineStart - 2000), lineStart));
}
