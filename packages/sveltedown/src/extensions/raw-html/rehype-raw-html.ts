import type { ElementContent, Root, RootContent } from 'hast';
import type { VFile } from 'vfile';
import { markOpen } from '../tags/nodes.js';
import type { Settings } from './options.js';
import { Policy } from './policy.js';
import { isCustomBlock, Weaver, type Context } from './weaver.js';

/** Notes each node that is or holds raw HTML. Custom blocks are finished on the way. */
function findHtml(node: RootContent, context: Context): boolean {
  // `<AppendOnly>` puts a `<body>` of its own before a part of a document, for other HTML parsers.
  let found = node.type === 'raw' && (Boolean(node.position) || node.value !== '<body>');
  if ('children' in node) {
    if (node.type === 'element' && isCustomBlock(node, context.policy)) {
      // No tag reaches out of one, so that its own close tag always ends it.
      const blocks = node.children.flatMap((child, index): ElementContent[] =>
        index > 0 ? [{ type: 'text', value: '\n' }, child] : [child],
      );
      node.children = parseBlocks(blocks, context) as ElementContent[];
      markOpen(node, context.isCutOff ? undefined : context.streamEnd);
      return false;
    }
    for (const child of node.children) found = findHtml(child, context) || found;
  }
  if (found) context.mixed.add(node);
  return found;
}

/** Parses from each block with HTML until its tags are closed, and leaves other blocks untouched. */
function parseBlocks(blocks: RootContent[], context: Context): RootContent[] {
  const result: RootContent[][] = [];
  let weaver: Weaver | undefined;

  for (const block of blocks) {
    if (findHtml(block, context)) weaver ??= new Weaver(context);
    weaver?.add([block]);
    if (weaver?.closed === false) continue;
    result.push(weaver?.finish() ?? [block]);
    weaver = undefined;
  }
  if (weaver) result.push(weaver.finish());
  return result.flat();
}

export function rehypeRawHtml(settings: Settings) {
  const policy = new Policy(settings);
  return (tree: Root, file: VFile): void => {
    const { streamEnd, cutEnd } = file.data;
    tree.children = parseBlocks(tree.children, {
      policy,
      text: String(file),
      streamEnd: streamEnd ?? cutEnd,
      isCutOff: cutEnd !== undefined,
      mixed: new Set(),
    });
  };
}
