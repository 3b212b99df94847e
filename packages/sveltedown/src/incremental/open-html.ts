// Raw HTML that reaches past its block.
//
// Invariant: a section ends only where an HTML parser would have every tag closed. We cannot see a
// plugin's parser, so we show it the section with a word after it, and look where the word lands.

import type { Element, Root } from 'hast';
import type { Nodes, RootContent } from 'mdast';
import { startOf, type Resume } from '../parse/window.js';
import { retryWithoutAsync } from '../pipeline/async-plugins.js';
import type { Pipeline } from '../pipeline/pipeline.js';
import { wholeRun, type Part } from '../pipeline/run.js';
import { copyNode } from './copy-node.js';
import { findPath, nodeAt, type TreeNode } from './path.js';
import type { Plan, Reading } from './reading.js';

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
    const result = retryWithoutAsync(() => {
      const children = [...blocks.map(copyNode), ...cell, { type: 'text', value: word } as const];
      const run = { ...wholeRun(''), part: { ...part }, skipsAsync: true };
      return pipeline.runPlugins({ type: 'root', children }, run);
    });
    const last = result.children.at(-1);
    return (
      last?.type === 'text' && [word, '\n'.repeat(cell.length + 1) + word].includes(last.value)
    );
  } catch {
    // The real run will fail too, and is shown as plain text, which leaves nothing open.
    return true;
  }
}

/** Skipping less than this does not repay the parse that checks the new place. */
const worthwhile = 100;

/** The tags of the HTML elements around the one that was drawn for `block`. */
function tagsAround(root: Root, block: RootContent): string | undefined {
  const { offset } = startOf(block);
  const isBlock = ({ type, position }: TreeNode) =>
    type === 'element' && position?.start?.offset === offset;
  const path = findPath(root, isBlock, 'last');
  return path
    ?.slice(0, -1)
    .map((_, depth) => nodeAt(root, path.slice(0, depth + 1)) as Element)
    .map(({ tagName }) => `<${tagName}>\n`)
    .join('');
}

/**
 * A later place to resume in a section that an open tag may keep from ending: inside its last
 * block, or at the start of that. The primer opens the tags again, without their attributes.
 */
export function planInsideTags(
  { groups, starts, plan }: Reading,
  root: Root,
  current: Plan | undefined,
  { at }: Resume,
): Plan | undefined {
  const start = starts.at(-1)?.resume.at;
  const block = plan ? groups.at(-1)!.at(-1) : groups.at(-1)![0];
  const isFarEnough = start && start.offset - at.offset >= worthwhile;
  if (!block?.position || !(plan || isFarEnough)) return undefined;

  const { offset } = startOf(block);
  const tags = offset < at.offset ? (current?.tags ?? '') : tagsAround(root, block);
  if (plan && !tags) return plan;
  if (tags === undefined) return undefined;
  const inner = plan ?? { resume: { at: start!, primer: '\n#\n\n', element: offset }, lists: [] };
  const resume = { ...inner.resume, primer: `\n${tags}${inner.resume.primer}` };
  return { resume, lists: inner.lists, isProvisional: true, tags };
}
