import type { Nodes, Parent } from 'mdast';
import type { Extension as TreeBuilder } from 'mdast-util-from-markdown';
import type { Processor } from 'unified';
import { addSyntax, codeOf } from '../../extension/plain.js';
import { customBlock } from './custom-block.js';
import { customInline } from './custom-inline.js';
import type { Settings } from './options.js';
import { readHtmlTokens, type Tag } from './html-tokens.js';
import { Policy } from './policy.js';

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    customTag: 'customTag';
    customTagStart: 'customTagStart';
    customTagEnd: 'customTagEnd';
  }
}

/** Marks the element of a block with no close tag, until the HTML step. No attribute has this name. */
export const unclosed = ' unclosed';

function treeBuilder(policy: Policy): TreeBuilder {
  return {
    enter: {
      customTag(token) {
        this.enter({ type: 'customTag', children: [] } as unknown as Nodes, token);
      },
    },
    exit: {
      customTagStart(token) {
        const [tag] = readHtmlTokens({ type: 'raw', value: this.sliceSerialize(token) }) as Tag[];
        const { tagName, properties } = policy.createElement(tag.token.tagName, tag.token.attrs);
        if (!tag.token.selfClosing) properties[unclosed] = true;
        (this.stack.at(-1) as Parent).data = { hName: tagName, hProperties: properties };
      },
      customTagEnd() {
        delete (this.stack.at(-1) as Parent).data!.hProperties![unclosed];
      },
      customTag(token) {
        this.exit(token);
      },
    },
  };
}

/** Makes registered tags part of the markdown grammar, so that what is inside them is markdown. */
export function remarkCustomTags(this: Processor, settings: Settings): void {
  const policy = new Policy(settings);
  const names = new Set(policy.custom.keys());
  const syntax = {
    flow: { [codeOf('<')]: customBlock(names) },
    text: { [codeOf('<')]: customInline(names) },
  };
  addSyntax(this, syntax, treeBuilder(policy));
}
