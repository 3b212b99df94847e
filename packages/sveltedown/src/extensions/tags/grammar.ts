import type { Processor } from 'unified';
import { addSyntax, codeOf } from '../../extension/plain.js';
import { customBlock } from './custom-block.js';
import { customInline } from './custom-inline.js';
import type { Definitions } from './definition.js';
import { treeBuilder } from './nodes.js';

/**
 * Makes registered tags part of the markdown grammar. At the start of a line, one becomes a node
 * that holds blocks. Within a paragraph each tag is an `html` node, which the caller pairs.
 */
export function addTagSyntax(processor: Processor, definitions: Definitions): void {
  const syntax = {
    flow: { [codeOf('<')]: customBlock(definitions) },
    text: { [codeOf('<')]: customInline(definitions) },
  };
  addSyntax(processor, syntax, treeBuilder);
}
