// Front matter, the one construct that turns many finished blocks into one.
//
// Invariant: while the first line could still open front matter, no section is finished.

import type { RootContent } from 'mdast';
import type { Pipeline } from '../pipeline/pipeline.js';

export function mayBecomeFrontMatter(pipeline: Pipeline, text: string, first?: RootContent) {
  // Once it has its closing fence, the plugin makes a node of its own type.
  if (!first || !/^(thematicBreak|paragraph|heading|list|table)$/.test(first.type)) return false;
  const fence = /^([^\p{L}\p{N}\s]+)[ \t]*\n/u.exec(text)?.[1];
  return fence !== undefined && pipeline.hasForeignBlockAt(fence[0]);
}
