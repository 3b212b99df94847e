import type { RootContent } from 'hast';
import { isArriving } from '../../extension/plain.js';
import { isHalfTag } from './half-tag.js';
import { readHtmlTokens, type HtmlToken, type Tag } from './html-tokens.js';
import { keepMentions, type Item, type Surroundings } from './mentions.js';
import type { Policy } from './policy.js';
import { opaqueTags, textOnlyTags } from './vocabulary.js';

const asText = ({ typed, position }: Exclude<HtmlToken, { type: 'text' }>): Item => ({
  type: 'text',
  value: typed,
  position,
});

function expand(node: RootContent, policy: Policy, streamEnd?: number): Item[] {
  if (node.type !== 'raw') return [node];
  const isTextOnly = (tag: string) =>
    textOnlyTags.has(tag) &&
    !policy.custom.has(tag) &&
    (opaqueTags.has(tag) || policy.allowed.has(tag));
  const arriving = isArriving(node, streamEnd);
  const value = arriving ? node.value.replace(/<(\/[a-z]*)?$/i, '') : node.value;

  return readHtmlTokens({ ...node, value }, isTextOnly).flatMap((token) => {
    if (token.type !== 'half-tag') return token;
    const before = value.slice(0, -token.typed.length);
    return arriving && isHalfTag(token.typed, before, policy) ? [] : asText(token);
  });
}

/**
 * Splits the raw nodes of one block into tags and text, and leaves out each script, style or
 * drawing that is not allowed. One that does not close in its own block is taken for a mention, as
 * in "add a <script> tag", and stays as text, so that it cannot swallow the rest of the document.
 */
function readBlock(nodes: RootContent[], isAlone: boolean, policy: Policy, streamEnd?: number) {
  const items: Item[] = [];
  let opaque: { tag: Tag; index: number; depth: number } | undefined;

  function keepAsText(): void {
    for (let index = opaque?.index ?? Infinity; index < items.length; index++) {
      const item = items[index];
      if (item.type === 'tag' && isOpaque(item)) items[index] = asText(item);
      // A close tag may yet take this text away. Without a position, no parse resumes inside it.
      else if (item.type === 'text') items[index] = { type: 'text', value: item.value };
    }
    opaque = undefined;
  }

  function isOpaque({ token: { tagName }, typed }: Tag): boolean {
    return opaqueTags.has(tagName) && policy.fateOf(tagName, typed, false) === 'remove';
  }

  for (const node of nodes) {
    for (const item of expand(node, policy, streamEnd)) {
      items.push(item);
      if (item.type !== 'tag' || item.token.selfClosing || !isOpaque(item)) continue;
      if (!opaque && !item.closing) opaque = { tag: item, index: items.length - 1, depth: 0 };
      if (opaque?.tag.token.tagName !== item.token.tagName) continue;
      opaque.depth += item.closing ? -1 : 1;
      if (opaque.depth > 0) continue;
      items.length = opaque.index;
      opaque = undefined;
    }
  }

  // A block that is still arriving is about to close.
  const isBlock = isAlone || opaque?.tag.token.tagName === 'svg';
  if (opaque && isBlock && isArriving(nodes[nodes.length - 1], streamEnd))
    items.length = opaque.index;
  else keepAsText();
  return items;
}

/** The siblings, with their raw nodes as tags and text. */
export function readSiblings(
  nodes: readonly RootContent[],
  around: Omit<Surroundings, 'isProse'>,
): Item[] {
  const blocks: RootContent[][] = [[]];
  for (const node of nodes) {
    // Markdown puts a line ending of its own between blocks.
    if (node.type === 'text' && node.value === '\n' && !node.position) blocks.push([]);
    blocks[blocks.length - 1].push(node);
  }

  return blocks.flatMap((block) => {
    const items = readBlock(block, nodes.length === 1, around.policy, around.streamEnd);
    const isProse = block.some((node) => node.type === 'text' && node.value.trim());
    return keepMentions(items, { ...around, isProse });
  });
}
