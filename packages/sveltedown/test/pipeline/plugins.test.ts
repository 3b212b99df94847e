import rehypeShiki from '@shikijs/rehype';
import rehypeShikiFromHighlighter from '@shikijs/rehype/core';
import { gfmFromMarkdown } from 'mdast-util-gfm';
import { gfm } from 'micromark-extension-gfm';
import rehypeKatex from 'rehype-katex';
import rehypeRaw from 'rehype-raw';
import rehypeSlug from 'rehype-slug';
import remarkGfm from 'remark-gfm';
import remarkMath from 'remark-math';
import remarkToc from 'remark-toc';
import { createHighlighterCoreSync, createJavaScriptRegexEngine } from 'shiki';
import js from 'shiki/langs/javascript.mjs';
import nord from 'shiki/themes/nord.mjs';
import { render } from 'svelte/server';
import { describe, expect, test } from 'vitest';
import { toHtml } from '../../src/core.js';
import { AppendOnly, Markdown } from '../../src/index.js';
import { streamedTree } from '../incremental/support.js';
import { withoutBoxes } from '../without-boxes.js';

const html = (component, props) => render(component, { props }).body.replace(/<!--.*?-->/g, '');
const components = [[Markdown], [AppendOnly]];

test.for(components)('remark-gfm works when passed by hand', ([component]) => {
  const content = '~a~ ~~b~~';
  expect(html(component, { content, gfm: false, remarkPlugins: [remarkGfm] })).toBe(
    '<p><del>a</del> <del>b</del></p>',
  );
  expect(html(component, { content, remarkPlugins: [remarkGfm] })).toBe('<p>~a~ <del>b</del></p>');
  expect(
    html(component, { content, remarkPlugins: [[remarkGfm, { singleTilde: true }]] }),
  ).toContain('<del>a</del>');
});

test.for(components)('remark-toc links to the ids of rehype-slug', ([component]) => {
  const props = {
    content: '## Contents\n\n## A b',
    remarkPlugins: [remarkToc],
    rehypePlugins: [rehypeSlug],
  };
  expect(html(component, props)).toContain('<li><a href="#a-b">A b</a></li>\n</ul>\n<h2 id="a-b">');
});

test('the guard leaves what KaTeX makes as it is', async () => {
  const content =
    '$\\sqrt{\\frac{a}{b}} \\color{red}{\\vec x} \\boxed{y}$\n\n$$\n\\sum_{i=1}^n \\overbrace{x}^{y}\n$$';
  const options = { remarkPlugins: [remarkMath], rehypePlugins: [rehypeKatex] };
  expect(withoutBoxes(await toHtml(content, options))).toBe(
    await toHtml(content, { ...options, trusted: true }),
  );
  expect(html(Markdown, { content, ...options })).toMatch(
    /<math xmlns="[^"]+MathML".*<svg [^>]*viewBox=/s,
  );
});

test.for(components)('rehype-raw makes elements of HTML', ([component]) => {
  const content = '<details>\n<summary>Hint</summary>\n\nTry *this*.\n\n</details>';
  expect(html(component, { content, rehypePlugins: [rehypeRaw] })).toBe(
    '<details>\n<summary>Hint</summary>\n<p>Try <em>this</em>.</p>\n</details>',
  );
});

const code = '```js\nlet a\n```';
const keyword = /<pre class="shiki nord".*<span style="color:#81A1C1">let<\/span>/;

test.for(components)("Shiki's synchronous core highlights", ([component]) => {
  const highlighter = createHighlighterCoreSync({
    langs: [js],
    themes: [nord],
    engine: createJavaScriptRegexEngine(),
  });
  const rehypePlugins = [
    [rehypeShikiFromHighlighter, highlighter, { theme: 'nord', tokenizeTimeLimit: 0 }],
  ];
  expect(html(component, { content: code, rehypePlugins })).toMatch(keyword);
});

test("Shiki's asynchronous plugin highlights through toHtml, and <Markdown> says where to use it", async () => {
  const rehypePlugins = [[rehypeShiki, { theme: 'nord', tokenizeTimeLimit: 0, langs: ['js'] }]];
  expect(await toHtml(code, { rehypePlugins })).toMatch(keyword);
  expect(() => html(Markdown, { content: code, rehypePlugins })).toThrow('<MarkdownAsync>');
});

describe('a plugin that brings GFM itself', () => {
  const shout = (tree) => void tree.children.push({ type: 'text', value: '!' });
  function gfmAndMore() {
    const data = this.data();
    (data.micromarkExtensions ??= []).push(gfm({ singleTilde: false }));
    (data.fromMarkdownExtensions ??= []).push(gfmFromMarkdown(), { transforms: [shout] });
  }

  test.for([true, false])('keeps its syntax and its transform, with gfm: %s', async (on) => {
    const html = await toHtml('~a~ ~~b~~', { gfm: on, remarkPlugins: [gfmAndMore] });
    expect(html).toBe('<p>~a~ <del>b</del></p>\n!');
  });
});

test("a plugin's own parse has GFM, and nothing of the text before it", async () => {
  function include() {
    return () => this.parse('www.a.org [b] ~~c~~\n\n[b]: /u');
  }
  const expected =
    '<p><a href="http://www.a.org">www.a.org</a> <a href="/u">b</a> <del>c</del></p>';
  for (const content of ['plain', '[x] a@b.c', '>'.repeat(60)]) {
    expect(await toHtml(content, { remarkPlugins: [include] })).toBe(expected);
  }
});

test('a handler can ask which labels are defined while text streams', () => {
  const handlers = {
    linkReference: ({ definitionById }, { identifier }) => ({
      type: 'text',
      value: String(['A', 'B'].map((id) => definitionById.has(id))) + identifier,
    }),
  };
  const tree = streamedTree('[a]: /u\n\nfirst\n\n[a] ', { remarkRehypeOptions: { handlers } }, [1]);
  expect(tree.children.at(-1).children).toMatchObject([{ value: 'true,falsea' }]);
});

test('a plugin that two others bring in runs once', async () => {
  const exclaim = () => (tree) => void tree.children.push({ type: 'text', value: '!' });
  const bringing = () =>
    function () {
      this.use(exclaim);
    };
  expect(await toHtml('', { rehypePlugins: [bringing(), bringing()] })).toBe('!');
});
