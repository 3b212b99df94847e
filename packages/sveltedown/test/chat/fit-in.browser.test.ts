import '@fontsource/newsreader';
import axe from 'axe-core';
import { expect, onTestFinished, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { alerts } from '../../src/extensions/alerts/index.js';
import { code } from '../../src/extensions/code/index.js';
import { controls } from '../../src/extensions/controls/index.js';
import { Diagram } from '../../src/extensions/mermaid/index.js';
import { AppendOnly, Hast, Markdown } from '../../src/index.js';
import '../../src/styles.css';
import { canonical, show } from '../support.svelte.js';
import WithIcons from './WithIcons.svelte';

const eventually = (read) => expect.poll(read, { timeout: 50_000 });

const line = 'const sum = add(1, "two"); /* why */';
const answer = `
- [x] Done[^1]
- [ ] Not yet, see [this](https://example.com)

> [!TIP] Save \`water\` *now*
> Rinse in a bowl.

> [!info]- Opening hours
> Nine to five.

> [!danger]+
> Hot.

\`\`\`src/sum.js {2} lineNumbers
${line}
${line}
${line} // [!code --]
${line} // [!code ++]
\`\`\`

\`\`\`diff
@@ -1 +1 @@
-old
+new
\`\`\`

| a | b |
| - | - |
| 1 | 2 |

[^1]: A note with some words.
`;

test.each(['light', 'dark'])('axe finds no fault in the %s theme', async (scheme) => {
  const { target } = show(Markdown, {
    content: answer,
    extensions: [code(), alerts(), controls()],
  });
  target.className = `sveltedown ${scheme}`;
  target.style.cssText = 'background:Canvas;color:CanvasText;padding:1em;font-family:sans-serif';
  await page.viewport(700, 900);
  await eventually(() => target.querySelectorAll('pre:has([style*=color])').length).toBe(2);
  await eventually(() => target.querySelectorAll('.line:not(:has([style*=color]))').length).toBe(0);
  const { violations, passes } = await axe.run(target);
  expect(violations.map(({ id, nodes }) => [id, nodes.map((it) => it.failureSummary)])).toEqual([]);
  expect(passes.map(({ id }) => id)).toEqual(
    expect.arrayContaining(['label', 'color-contrast', 'link-in-text-block']),
  );
});

test('all buttons share one live region, which follows them into a dialog', async () => {
  const writeText = vi.spyOn(navigator.clipboard, 'writeText').mockResolvedValue();
  onTestFinished(() => writeText.mockRestore());
  const { target } = show(Markdown, { content: answer, extensions: [code(), controls()] });
  const regions = (within) =>
    [...document.querySelectorAll(`${within} :is([role=status], [aria-live])`)].map(
      (it) => it.textContent,
    );
  expect(regions('body')).toEqual([]);

  for (const button of target.querySelectorAll('[aria-label="Copy code"]')) button.click();
  await eventually(() => regions('body')).toEqual(['Copied']);

  await page.getByRole('button', { name: 'Enlarge table' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Copy table' }).click();
  await userEvent.keyboard('{Enter}');
  await eventually(() => regions('dialog')).toEqual(['Copied']);
  expect(regions('body')).toHaveLength(1);
});

test('.not-sveltedown leaves a subtree unstyled, up to the next .sveltedown', () => {
  const element = (tagName, className, ...children) => ({
    type: 'element',
    tagName,
    properties: { className },
    children,
  });
  const quote = (...className) => element('blockquote', className);
  const shield = element(
    'div',
    ['not-sveltedown'],
    quote(),
    element('div', ['sveltedown'], quote()),
  );
  const { target } = show(Hast, {
    node: { type: 'root', children: [quote(), quote('not-sveltedown'), shield] },
  });
  target.className = 'sveltedown';
  const bars = [...target.querySelectorAll('blockquote')].map(
    (it) => getComputedStyle(it).borderLeftWidth,
  );
  expect(bars).toEqual(['3px', '0px', '0px', '3px']);
});

test("an app's icon replaces ours, also in the question before a link", async () => {
  const extensions = [code(), controls({ confirmLinks: true })];
  const { target } = show(WithIcons, {
    content: '```\na\n```\n[b](https://example.com)',
    extensions,
  });
  const starred = () => [...document.querySelectorAll('button:has(.star)')].map((it) => it.title);
  target.querySelector('a').click();
  await eventually(starred).toEqual(['Copy code', 'Copy address']);
  expect(target.querySelector('.star').getBoundingClientRect().width).toBe(16);
});

test('linkTarget is for web links to other origins', () => {
  const urls = [
    'https://example.com',
    '//example.com',
    `${location.origin}/a`,
    '/a',
    '#a',
    'mailto:a@example.com',
  ];
  const content = urls.map((url) => `[a](${url})`).join(' ');
  const { target } = show(Markdown, { content, extensions: [controls({ linkTarget: '_blank' })] });
  expect([...target.querySelectorAll('a')].map((link) => link.target + link.rel)).toEqual([
    ...Array(2).fill('_blanknoopener noreferrer'),
    ...Array(4).fill(''),
  ]);
});

test('alerts with titles stream exactly, and one that the reader opened stays open', () => {
  const long = 'some *words* here '.repeat(150);
  const text = `> [!tip] A *b* c\n> ${long}\n> d\n\n> [!note] ${long}\n> e\n\n> [!info]- f\n> g h`;
  const props = { content: '', extensions: [alerts()] };
  const [streamed, whole] = [show(AppendOnly, props), show(Markdown, props)];
  let content = '';
  for (const chunk of text.match(/(?:some \*words\* here ){1,5}|[^]/g)) {
    content += chunk;
    for (const view of [streamed, whole]) view.set({ content });
    expect(canonical(streamed.target)).toBe(canonical(whole.target));
  }
  streamed.target.querySelector('details').open = true;
  streamed.set({ content: `${content} i\n>\n> j` });
  expect(streamed.target.querySelector('details').open).toBe(true);
});

test(
  "a downloaded diagram's labels fit without the page's web font",
  { timeout: 180_000 },
  async () => {
    const source = 'flowchart LR\n  A[Illustrative little titles] --> B[Internationalisation]';
    document.body.style.fontFamily = 'Newsreader, monospace';
    onTestFinished(() => void (document.body.style.fontFamily = ''));
    show(Diagram, { code: source });

    const createObjectURL = vi.spyOn(URL, 'createObjectURL');
    onTestFinished(() => createObjectURL.mockRestore());
    await expect
      .poll(() => document.querySelector('.sveltedown-diagram svg'), { timeout: 120_000 })
      .toBeTruthy();
    await page.getByRole('button', { name: 'Download diagram' }).click();
    await page.getByRole('button', { name: 'SVG' }).click();
    await eventually(() => createObjectURL.mock.calls.length).toBe(1);

    const frame = document.body.appendChild(document.createElement('iframe'));
    onTestFinished(() => frame.remove());
    frame.style.cssText = 'width:600px;height:150px';
    frame.src = URL.createObjectURL(
      new Blob([createObjectURL.mock.calls[0][0]], { type: 'image/svg+xml' }),
    );
    await new Promise((resolve) => (frame.onload = resolve));
    const nodes = [...frame.contentDocument.querySelectorAll('.node')];
    expect(nodes).toHaveLength(2);
    for (const node of nodes) {
      // Mermaid 13 writes labels as SVG text, and earlier versions as HTML.
      const parts = node.querySelector('foreignObject') ? ['foreignObject', 'p'] : ['rect', 'text'];
      const [box, text] = parts.map((part) => node.querySelector(part).getBoundingClientRect());
      expect(text.width).toBeGreaterThan(0);
      expect(text.width).toBeLessThan(box.width + 1);
      expect(text.height).toBeLessThan(box.height + 1);
    }
  },
);
