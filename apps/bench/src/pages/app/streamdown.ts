import '../kit/clock.ts';
import { code } from '@streamdown/code';
import { createMathPlugin } from '@streamdown/math';
import { createElement, type ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import remarkGemoji from 'remark-gemoji';
import { defaultRemarkPlugins, Streamdown, type StreamdownProps } from 'streamdown';
import { createChat } from '../kit/chat.ts';

function Think({ children }: Record<string, unknown>) {
  const summary = createElement('summary', null, 'Thoughts');
  return createElement('details', { open: true }, summary, children as ReactNode);
}

// `allowedTags` works only with its own rehype plugins, which open links in a new tab already.
const props: StreamdownProps = {
  plugins: { code, math: createMathPlugin({ singleDollarTextMath: true }) },
  allowedTags: { think: [] },
  components: { think: Think },
  remarkPlugins: [...Object.values(defaultRemarkPlugins), remarkGemoji],
  controls: false,
  lineNumbers: false,
  codeBlockMaxHeight: 0,
  tableMaxHeight: 0,
  linkSafety: { enabled: false },
};

export default createChat((target) => {
  const root = createRoot(target);
  let content = '';
  const render = (isAnimating: boolean) =>
    root.render(createElement(Streamdown, { ...props, isAnimating }, content));
  return {
    append(chunk) {
      content += chunk;
      render(true);
    },
    end: () => render(false),
    destroy: () => root.unmount(),
  };
});
