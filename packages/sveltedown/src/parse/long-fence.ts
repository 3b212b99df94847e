import type { Code, Root } from 'mdast';
import { openFence } from './open-fence.js';
import { startOf, type Point, type Window } from './window.js';

export interface LongFence {
  value: string;
  end: Point;
  /** Where the text goes on after it. */
  next: Point;
}

/**
 * If a slice ends inside a fence that is at the root and not indented, reads the rest of that fence
 * from `text`. Its lines are code just as typed, so the parser need not see them.
 */
export function readLongFence(text: string, window: Window, tree: Root): LongFence | undefined {
  const node = tree.children.at(-1);
  const opener = openFence(window.text, node);
  if (!opener || startOf(node!).column > 1 || !(node as Code).value) return undefined;
  const start = window.toDocument(startOf(node!));
  const from = text.indexOf('\n', start.offset) + 1;
  const closing = new RegExp(`\\n {0,3}${opener}+[ \\t]*(?![^\\n])`, 'g');
  closing.lastIndex = from - 1;
  const closer = closing.exec(text);

  const offset = closer ? closing.lastIndex : text.length;
  let line = start.line;
  for (let at = from - 1; at !== -1 && at < offset; at = text.indexOf('\n', at + 1)) line++;
  const end = { line, column: offset - text.lastIndexOf('\n', offset - 1), offset };
  const code = closer ? text.slice(from, closer.index) : text.slice(from).replace(/\n$/, '');
  return {
    value: code.replaceAll('\0', '\uFFFD'),
    end,
    next: offset < text.length ? { line: line + 1, column: 1, offset: offset + 1 } : end,
  };
}
