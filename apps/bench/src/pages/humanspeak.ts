import './kit/clock.ts';
import SvelteMarkdown from '@humanspeak/svelte-markdown';
import { mount, unmount } from 'svelte';
import { createDriver } from './kit/driver.ts';
import { growing, mounting } from './kit/views.svelte.ts';

const options = { headerIds: false };

export default createDriver({
  // Its manual prefers writeChunk() to a growing prop.
  stream(target) {
    const props = { source: '', streaming: true, options };
    const instance = mount(SvelteMarkdown, { target, props });
    return {
      append: (chunk) => instance.writeChunk(chunk),
      destroy: () => void unmount(instance),
    };
  },
  prop: (target) => growing(SvelteMarkdown, target, 'source', { streaming: true, options }),
  whole: (target) => mounting(SvelteMarkdown, target, (source) => ({ source, options })),
});
