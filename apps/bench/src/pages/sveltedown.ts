import './kit/clock.ts';
import rehypeExternalLinks from 'rehype-external-links';
import remarkGfm from 'remark-gfm';
import { Hast, Markdown } from 'sveltedown';
import { toHast } from 'sveltedown/core';
import { createDriver } from './kit/driver.ts';
import { growWith, onerror, streamWith, wholeWith } from './kit/ours.ts';
import { mounting } from './kit/views.svelte.ts';

export default createDriver({
  stream: streamWith({}),
  prop: growWith({}),
  'external-links': growWith({ rehypePlugins: [rehypeExternalLinks] }),
  'remark-gfm': streamWith({ remarkPlugins: [remarkGfm] }),
  whole: wholeWith({}),

  cached(target, text) {
    const cache = new Map();
    const view = () => mounting(Markdown, target, (content) => ({ content, cache, onerror }));
    const first = view();
    first.append(text);
    first.destroy();
    if (cache.size === 0) throw new Error('Nothing was cached.');
    return view();
  },

  async hast(target, text) {
    const node = await toHast(text);
    return mounting(Hast, target, () => ({ node, onerror }));
  },
});
