// Raw HTML that reaches past its block.
//
// Invariant: a section ends only where an HTML parser would have every tag closed. We cannot see a
// plugin's parser, so we show it the section with a word after it, and look where the word lands.

import type { Nodes, RootContent } from 'mdast';
import type { Pipeline } from '../pipeline/pipeline.js';
import { wholeRun, type Part } from '../pipeline/run.js';

export function containsHtml(node: Nodes): boolean {
  return node.type === 'html' || ('children' in node && node.children.some(containsHtml));
}

const word = 'probe';

export function closesItsTags(
  pipeline: Pipeline,
  blocks: RootContent[],
  place: Pick<Part, 'inBody' | 'preceded'>,
): boolean {
  // A parser that is not yet in the body, or took the text for a table's, makes this an element.
  const cell: RootContent[] = pipeline.hasForeignCode ? [{ type: 'html', value: '<td>' }] : [];
  const part: Part = { ...place, firstIndex: 0, footer: false, define: () => () => undefined };
  try {
    const children = [...structuredClone(blocks), ...cell, { type: 'text', value: word } as const];
    const last = pipeline
      .runPlugins({ type: 'root', children }, { ...wholeRun(''), part })
      .children.at(-1);
    return (
      last?.type === 'text' && [word, '\n'.repeat(cell.length + 1) + word].includes(last.value)
    );
  } catch {
    // The real run will fail too, and is shown as plain text, which leaves nothing open.
    return true;
  }
}
