import './kit/clock.ts';
import { default_renderer, parser, parser_write } from 'streaming-markdown';
import { createDriver } from './kit/driver.ts';
import type { Setup } from './kit/renderer.ts';

const stream: Setup = (target) => {
  const state = parser(default_renderer(target));
  return {
    append: (chunk) => parser_write(state, chunk),
    destroy: () => target.replaceChildren(),
  };
};

export default createDriver({ stream, whole: stream });
