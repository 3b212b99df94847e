import './kit/clock.ts';
import rehypeRaw from 'rehype-raw';
import { createDriver } from './kit/driver.ts';
import { streamWith, wholeWith } from './kit/ours.ts';

const options = { rehypePlugins: [rehypeRaw] };

export default createDriver({ stream: streamWith(options), whole: wholeWith(options) });
