import './kit/clock.ts';
import { rawHtml } from 'sveltedown/raw-html';
import { createDriver } from './kit/driver.ts';
import { streamWith } from './kit/ours.ts';

export default createDriver({
  think: streamWith({ extensions: [rawHtml({ tags: { think: [] } })] }),
});
