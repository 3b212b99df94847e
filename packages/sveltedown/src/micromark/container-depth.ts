// micromark keeps its stack of open containers to itself, so they are counted from its events.

import type { TokenizeContext } from 'micromark-util-types';

/** On any line, each open container leaves one of these tokens. */
const containerToken =
  /^(blockQuotePrefix|listItemPrefix|listItemIndent|gfmFootnoteDefinition(Indent|Label))$/;

/** How many containers the line has gone on in, or opened, so far. */
export function depthOnLine({ events }: TokenizeContext): number {
  let depth = 0;
  for (let index = events.length - 1; index >= 0; index--) {
    const [kind, { type }] = events[index];
    if (type === 'chunkFlow') break;
    if (kind === 'enter' && containerToken.test(type)) depth++;
  }
  return depth;
}
