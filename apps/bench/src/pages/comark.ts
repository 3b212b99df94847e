import './kit/clock.ts';
import { Comark } from '@comark/svelte';
import { createDriver } from './kit/driver.ts';
import { growing, mounting } from './kit/views.svelte.ts';

const options = { html: false };

export default createDriver({
  stream: (target) => growing(Comark, target, 'markdown', { options, streaming: true }),
  whole: (target) => mounting(Comark, target, (markdown) => ({ markdown, options })),
});
