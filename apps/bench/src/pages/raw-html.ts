import './kit/clock.ts';
import { rawHtml } from 'sveltedown/raw-html';
import { createDriver } from './kit/driver.ts';
import { streamWith, wholeWith } from './kit/ours.ts';

const options = { extensions: [rawHtml({ tags: { think: [] } })] };

export default createDriver({ stream: streamWith(options), whole: wholeWith(options) });
