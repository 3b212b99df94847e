import type { Root as HastRoot, Parents as HastParents } from 'hast';
import type { Html, Parent, Root } from 'mdast';
import type { Processor } from 'unified';
import type { VFile } from 'vfile';
import { addSyntax, codeOf, isArriving } from '../../extension/plain.js';
import { readAttributes } from './attributes.js';
import { tagAt } from './close-finder.js';
import type { Definitions } from './definition.js';
import { addTagSyntax } from './grammar.js';
import { hideHalfClose, isHalfTag } from './half-tags.js';
import { htmlBeforeTag } from './html-before-tag.js';
import { literalInline } from './literal-inline.js';
import { markOpen, unclosed } from './nodes.js';
import type { Settings } from './options.js';
import { pairInline } from './pair-inline.js';

function toDefinitions(settings: Settings): Definitions {
  return new Map(
    Object.entries(settings).map(([name, { attributes, ...kind }]) => [
      name.toLowerCase(),
      { name, ...kind, propertiesOf: (typed) => readAttributes(typed, attributes) },
    ]),
  );
}

/** Where a text that starts open has the open tag after all, the two are one element. */
function mergeRepeatedStart(block: Parent, definitions: Definitions): void {
  const { hName = '', hProperties } = block.data ?? {};
  const first = block.children[0] as Parent | undefined;
  if (!definitions.get(hName.toLowerCase())?.startsOpen || block.children.length > 1) return;
  if (first?.data?.hName !== hName || !first.data.hProperties![unclosed]) return;
  const properties = { ...hProperties, ...first.data.hProperties };
  if (!hProperties![unclosed]) delete properties[unclosed];
  block.data = { hName, hProperties: properties };
  block.children = first.children;
}

function isStrayClose({ value }: Html, definitions: Definitions): boolean {
  const typed = value.trim();
  const tag = tagAt(typed, 0);
  return tag?.kind === 'close' && tag.end === typed.length && definitions.has(tag.name);
}

/** Takes from blocks of HTML a close tag that closes nothing, and half a tag on the last line. */
function dropLeftOvers(parent: Parent, definitions: Definitions, streamEnd?: number): void {
  parent.children = parent.children.filter((node) => {
    if (node.type !== 'html') return true;
    const lastLine = node.value.lastIndexOf('\n') + 1;
    const typed = node.value.slice(lastLine).trimStart();
    if (isArriving(node, streamEnd) && isHalfTag(typed, [...definitions.keys()])) {
      node.value = node.value.slice(0, lastLine).trimEnd();
    }
    return node.value !== '' && !isStrayClose(node, definitions);
  });
}

const holdsBlocks = /^(root|blockquote|listItem|footnoteDefinition|customTag)$/;

export function remarkTags(this: Processor, settings: Settings) {
  const definitions = toDefinitions(settings);
  // The last extension is tried first, and any other syntax for `<` must come before plain HTML.
  (this.data().micromarkExtensions ??= []).unshift({
    flow: { [codeOf('<')]: htmlBeforeTag(definitions) },
  });
  addSyntax(this, { text: { [codeOf('<')]: literalInline(definitions) } });
  addTagSyntax(this, definitions);

  return (tree: Root, file: VFile): void => {
    const streamEnd = file.data.streamEnd ?? file.data.cutEnd;
    for (const block of tree.children as Parent[]) {
      if (block.type === 'customTag') mergeRepeatedStart(block, definitions);
    }
    const waiting: Parent[] = [tree];
    for (let parent; (parent = waiting.pop());) {
      for (const child of parent.children) if ('children' in child) waiting.push(child);
      if (holdsBlocks.test(parent.type)) dropLeftOvers(parent, definitions, streamEnd);
      else pairInline(parent, definitions, streamEnd);
    }
    hideHalfClose(tree, file);
  };
}

export function rehypeTags(settings: Settings) {
  // It does not recurse, since nothing has bounded the depth yet.
  return (tree: HastRoot, file: VFile): void => {
    const waiting: HastParents[] = [tree];
    for (let parent; (parent = waiting.pop());) {
      for (const child of parent.children) {
        if (child.type !== 'element') continue;
        waiting.push(child);
        if (!Object.hasOwn(settings, child.tagName)) continue;
        markOpen(child, file.data.streamEnd);
        if (settings[child.tagName].literal) child.data = { ...child.data, literal: true };
      }
    }
  };
}
