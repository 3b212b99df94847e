import type { Code, Nodes } from 'mdast';

/** The opening run of a fence that `text` ends inside. Nothing if `node` is no such fence. */
export function openFence(text: string, node: Nodes | undefined): string | undefined {
  if (node?.type !== 'code' || !node.position) return undefined;
  const { start, end } = node.position;
  const opener = /^(`{3,}|~{3,})/.exec(text.slice(start.offset, end.offset))?.[0];
  if (!opener || !/^\n?[ \t>]*$/.test(text.slice(end.offset))) return undefined;
  return isClosed(text, node) ? undefined : opener;
}

function isClosed(text: string, { position, value }: Code): boolean {
  const { start, end } = position!;
  const lastLine = text.slice(text.lastIndexOf('\n', end.offset! - 1) + 1, end.offset);
  if (!/^[ \t>]*(`{3,}|~{3,})[ \t]*$/.test(lastLine)) return false;
  // A last line that looks like a fence but does not close this one is part of the code.
  return (value ? value.split('\n').length : 0) < end.line - start.line;
}
