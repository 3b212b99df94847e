// Where a block may be parsed apart from the sibling before it.
//
// Invariant: whatever text is appended, a block still starts on that line, the sibling before it
// stays as it is, and the line means the same to a parser that has not seen that sibling.

import type { Nodes } from 'mdast';
import type { Syntax } from '../slices.js';
import { lastNodes } from '../../base/last-nodes.js';
import { startOf, type Window } from '../window.js';

/**
 * Whether more characters can no longer change which blocks an unfinished line starts or carries
 * on. `2` can still become an item, and `- -` a rule; `2. x` and `- x` are what they are.
 */
export function isDecided(line: string, { foreign, markers, lineMarkers }: Syntax): boolean {
  const undecided = ' \t>*+-0123456789.)#=_|:' + lineMarkers;
  let start = 0;
  while (start < line.length && undecided.includes(line[start])) start++;
  const rest = line.slice(start);
  if (foreign || rest === '' || markers.includes(rest[0])) return false;
  return !/^(`+$|~+$|```|~~~|<|\[$|\[\^)/.test(rest);
}

/** The offset before which every line is complete or decided. */
export function stableEnd(window: Window, syntax: Syntax): number {
  const { text } = window;
  const start = window.lineStart(text.length);
  return isDecided(text.slice(start), syntax) ? text.length : start;
}

export function followsBlankLine(window: Window, lineStart: number): boolean {
  if (lineStart === 0) return true;
  return /^[ \t>]*\n$/.test(window.text.slice(window.lineStart(lineStart - 1), lineStart));
}

export function isFenced(window: Window, node: Nodes): boolean {
  return node.type === 'code' && /^(```|~~~)/.test(window.text.substr(startOf(node).offset, 3));
}

export const containerMarkers = /^(?:[ \t>]|(?:[*+-]|\d{1,9}[.)])(?![^ \t])|\[\^[^\s\]]+\]:)*/;

export function startsCleanly(window: Window, before: Nodes, node: Nodes, stable: number): boolean {
  const { text } = window;
  const { offset } = startOf(node);
  const start = window.lineStart(offset);
  const end = window.lineEnd(offset);
  if (offset >= stable || start <= window.first.offset) return false;
  if (!/^[ \t>]*$/.test(text.slice(start, offset))) return false;
  // An extension's list that starts with its indentation would be code without the line before.
  if (node.type === 'list' && /[ \t]/.test(text[offset])) return false;
  // Indented code, and a table until its second line is complete, depend on what is around them.
  if (node.type === 'code' && !isFenced(window, node)) return false;
  const hasSecondLine = window.lineEnd(end + 1) < text.length;
  if (node.type === 'table' && !hasSecondLine) return false;

  const afterIndentedCode = before.type === 'code' && !isFenced(window, before);
  const previousLine = text.slice(window.lineStart(start - 1), start);
  const quotes = (prefix: string) => prefix.split('>').length;
  const afterBlank =
    followsBlankLine(window, start) && quotes(previousLine) <= quotes(text.slice(start, offset));
  if (afterBlank && !afterIndentedCode) return true;

  // A tag that cannot interrupt a paragraph does so if the next line looks like a delimiter row.
  if (node.type === 'html' && !hasSecondLine) return false;
  // A header may be a lazy line, which belongs to its containers only by that paragraph.
  if (before.type === 'paragraph' && /^(table|html)$/.test(node.type)) return false;
  // After a container that ends in a table, micromark takes some later lines as lazy ones.
  if (lastNodes(before).some(({ type }) => type === 'table')) return false;

  // Text just after a container was read as a lazy line first, and may belong to its content.
  const isText =
    /^(paragraph|definition|table)$/.test(node.type) ||
    (node.type === 'heading' && text[offset] !== '#');
  if (isText && /^(list|blockquote|footnoteDefinition)$/.test(before.type)) return false;

  // A definition and the lines after it are one run of content: they may be its title.
  if (before.type === 'definition' && /^(paragraph|definition|heading|table)$/.test(node.type)) {
    return text[offset] === '#'
      ? node.type === 'heading' && startOf(node).line === node.position!.end.line
      : /^[ >]{0,3}\[/.test(text.slice(start, offset + 1));
  }
  // Not every list marker can interrupt a block. Only the one that did is safe to read again.
  const line = text.slice(start, end);
  const markerCount = containerMarkers.exec(line)![0].match(/[*+\-.)]/g)?.length ?? 0;
  if (markerCount > 0 && node.type !== 'thematicBreak')
    return markerCount === 1 && node.type === 'list';
  // Nor can every tag.
  return (
    !line.slice(containerMarkers.exec(line)![0].length).startsWith('<') || node.type === 'html'
  );
}
