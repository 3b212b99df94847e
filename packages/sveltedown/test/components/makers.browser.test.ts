import rehypeKatex from 'rehype-katex';
import rehypeRaw from 'rehype-raw';
import remarkMath from 'remark-math';
import { describe, expect, test } from 'vitest';
import { AppendOnly, Markdown, MarkdownAsync } from '../../src/index.js';
import { prefixes } from '../incremental/support.js';
import { bothOrders, covering, prettyCode, rebuild } from '../pipeline/makers-support.js';
import { canonical, show } from '../support.svelte.js';

const typed = `<span title="typed" style="${covering}">x</span>`;

function expectStrict(target) {
  for (const { style } of target.querySelectorAll('[title=typed]')) {
    expect(style.cssText).toBe('color: red;');
  }
  expect(target.innerHTML).not.toMatch(/made-?by/i);
}

describe.for(bothOrders(rehypeKatex))('with rehype-katex %s rehype-raw', ([, plugins]) => {
  test.for([[plugins], [[...plugins, rebuild]]])(
    'formulas are shifted and the content is not, at each chunk of a long list',
    ([rehypePlugins]) => {
      const content = `- $x^2$ and ${typed} and some more words to fill the item\n`.repeat(40);
      const options = { remarkPlugins: [remarkMath], rehypePlugins };
      const stream = show(AppendOnly, { ...options, content: '', streaming: true });
      for (const prefix of prefixes(content, [173])) {
        stream.set({ content: prefix });
        expectStrict(stream.target);
        for (const formula of stream.target.querySelectorAll('.katex')) {
          expect(formula.querySelector('[style*="top: -"]')).not.toBeNull();
        }
      }
      stream.set({ streaming: false });
      const whole = show(Markdown, { ...options, content });
      expect(whole.target.querySelectorAll('[title=typed], .katex')).toHaveLength(80);
      expect(canonical(stream.target)).toBe(canonical(whole.target));
    },
  );
});

describe.for(bothOrders(prettyCode))('with rehype-pretty-code %s rehype-raw', ([, plugins]) => {
  test.for([[MarkdownAsync], [AppendOnly]])('tokens have their variables', async ([component]) => {
    const content = `${typed}\n\n\`\`\`js\nlet a\n\`\`\``;
    const { target } = show(component, { content, rehypePlugins: plugins });
    const color = () =>
      target.querySelector('[data-line] span')?.style.getPropertyValue('--shiki-dark');
    await expect.poll(color, { timeout: 30_000 }).toBe('#81A1C1');
    expectStrict(target);
  });
});

test.for([[Markdown], [AppendOnly]])("a plugin's style sheet can be let in", ([component]) => {
  const sheet = () => (tree) => {
    const children = [{ type: 'text', value: 'p > kbd { color: rgb(1, 2, 3) }' }];
    tree.children.push({ type: 'element', tagName: 'style', properties: {}, children });
  };
  const { target } = show(component, {
    content: '<kbd>a</kbd>\n\n<style>kbd { display: none }</style>',
    rehypePlugins: [rehypeRaw, sheet],
    pluginElements: ['style'],
  });
  const { color, display } = getComputedStyle(target.querySelector('kbd'));
  expect([color, display]).toEqual(['rgb(1, 2, 3)', 'inline']);
});
