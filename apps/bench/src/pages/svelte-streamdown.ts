import './kit/clock.ts';
import { Streamdown } from 'svelte-streamdown';
import { createDriver } from './kit/driver.ts';
import { growing, mounting } from './kit/views.svelte.ts';

// Highlighting, math, diagrams and animation are off unless asked for.
const controls = { code: false, mermaid: false, table: false };

export default createDriver({
  stream: (target) => growing(Streamdown, target, 'content', { controls }),
  whole: (target) =>
    mounting(Streamdown, target, (content) => ({ content, controls, static: true })),
});
