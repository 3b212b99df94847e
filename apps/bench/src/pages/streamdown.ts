import './kit/clock.ts';
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { defaultRehypePlugins, Streamdown, type StreamdownProps } from 'streamdown';
import { createDriver } from './kit/driver.ts';
import type { Setup } from './kit/renderer.ts';

// Highlighting, math, diagrams and animation are off unless asked for.
const plain: StreamdownProps = {
  controls: false,
  lineNumbers: false,
  // With a height, it also scrolls each block to its end.
  codeBlockMaxHeight: 0,
  tableMaxHeight: 0,
  linkSafety: { enabled: false },
  // Like ours by default: URLs are filtered, and raw HTML is not parsed.
  rehypePlugins: [defaultRehypePlugins.harden],
};

function renderWith(props: StreamdownProps): Setup {
  return (target) => {
    const root = createRoot(target);
    let content = '';
    return {
      append(chunk) {
        content += chunk;
        root.render(createElement(Streamdown, { ...plain, ...props }, content));
      },
      destroy: () => root.unmount(),
    };
  };
}

export default createDriver({
  stream: renderWith({ mode: 'streaming', isAnimating: true }),
  whole: renderWith({ mode: 'static' }),
});
