import type { Extension } from 'sveltedown/core';
import type { Plugin } from 'unified';
import { visit } from 'unist-util-visit';

const markLiveBlocks: Plugin = () => (tree) =>
  visit(tree, 'code', (node: { lang?: string; meta?: string }) => {
    if (node.meta === 'live') node.lang = 'live';
  });

/** Makes a code block that opens with `md live` one that the reader can edit. */
export const liveBlocks: Extension = {
  remarkPlugins: [markLiveBlocks],
  compiled: {
    from: '#lib/manual/live-blocks.js',
    name: 'liveBlocks',
    fences: ['live'],
    prepareFence: ({ code }) => ({ content: code }),
  },
};
