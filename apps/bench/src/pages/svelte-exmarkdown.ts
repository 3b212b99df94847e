import './kit/clock.ts';
import Markdown from 'svelte-exmarkdown';
import { gfmPlugin } from 'svelte-exmarkdown/gfm';
import { createDriver } from './kit/driver.ts';
import { growing, mounting } from './kit/views.svelte.ts';

const plugins = [gfmPlugin()];

export default createDriver({
  stream: (target) => growing(Markdown, target, 'md', { plugins }),
  whole: (target) => mounting(Markdown, target, (md) => ({ md, plugins })),
});
