import { createRawSnippet } from 'svelte';
import { render } from 'svelte/server';
import { describe, expect, it } from 'vitest';
import { patterns } from '../../src/extensions/patterns/index.js';
import { rawHtml } from '../../src/extensions/raw-html/index.js';
import { tags } from '../../src/extensions/tags/index.js';
import { AppendOnly } from '../../src/index.js';
import { elements, html, textOf, tree } from './syntax-support.js';

const extension = tags({
  think: {},
  ref: { attributes: ['n', 'id', 'data-*'] },
  call: { attributes: ['name'], literal: true },
});
const shown = async (content, extensions = extension) =>
  (await html(content, extensions)).replaceAll('&lt;', '<');
const renders = async (content, expected) => expect(await shown(content)).toBe(expected);

describe('a registered tag', () => {
  it.each([
    [
      '<think>\n**a**\n\n- b\n</think>\nc',
      '<think><p><strong>a</strong></p><ul><li>b</li></ul></think><p>c</p>',
    ],
    ['<THINK>a</think>b', '<think><p>a</p></think><p>b</p>'],
    [
      'a <ref n="1">*b*</ref> c <ref n=2/>',
      '<p>a <ref n="1"><em>b</em></ref> c <ref n="2"></ref></p>',
    ],
    ['<ref>a</ref> says', '<p><ref>a</ref> says</p>'],
    ['a <ref>b <think>c</ref> d', '<p>a <ref>b <think>c</think></ref> d</p>'],
    ['a <think>b\n\nc', '<p>a <think>b</think></p><p>c</p>'],
    ['a\n</think>\n\n</think>\n**b**', '<p>a</p><p><strong>b</strong></p>'],
    [
      '<ref n=\'&lt;&#65;&x;\' n="2" onclick="a" ID=b data-c-d="e"/>',
      '<ref n="<A&amp;x;" id="user-content-b" data-c-d="e"></ref>',
    ],
  ])('is an element in %j', renders);

  it.each([
    ['Put it in <think> tags, or <call> ones.', '<p>Put it in <think> tags, or <call> ones.</p>'],
    ['End with </think> then', '<p>End with </think> then</p>'],
    ['`<think>` \\<think>a', '<p><code><think></code> <think>a</p>'],
  ])('is a word in %j', async (content, expected) => {
    await renders(content, expected);
    expect(await html(content, extension)).not.toMatch(/<\/?(think|call)/);
  });

  it('may have `_` in its name', async () => {
    const both = tags({ my_tag: {}, my_call: { literal: true } });
    const components = { my_tag: 'mark', my_call: 'samp' };
    expect(await html('a <my_tag>*b*</my_tag><my_call>*c*</my_call>', both, { components })).toBe(
      '<p>a <mark><em>b</em></mark><samp>*c*</samp></p>',
    );
  });

  it('is found under a line of other HTML, which stays text', async () => {
    expect(await html('<reply>\n<think>\n*a*\n</think>\nUse <h1> for titles', extension)).toBe(
      '&lt;reply><think><p><em>a</em></p></think><p>Use &lt;h1> for titles</p>',
    );
  });

  it('works beside rawHtml() and its tags, in either order', async () => {
    const both = [extension, rawHtml({ tags: { note: [] } })];
    const content = '<note>\n*a*\n</note>\n<think>\n<kbd>b</kbd> <ref>c</ref>\n</think>';
    for (const extensions of [both, both.toReversed()]) {
      expect(await html(content, extensions)).toBe(
        '<note><p><em>a</em></p></note><think><p><kbd>b</kbd> <ref>c</ref></p></think>',
      );
    }
  });

  it('reaches its snippet on the server', () => {
    const think = createRawSnippet((arg) => ({
      render: () => `<i>${arg().node.data?.open}</i>`,
    }));
    const props = { content: '<think>\na', streaming: true, extensions: [extension], think };
    expect(render(AppendOnly, { props }).body).toContain('<i>true</i>');
  });
});

describe.for([
  ['tags', extension],
  ['rawHtml', rawHtml({ tags: { think: [] } })],
])('with %s, a close tag', ([, extension]) => {
  const code = '<think><pre><code>a</code></pre></think>';

  it.each([
    ['<think>\n```\na\n</think>\nb', `${code}<p>b</p>`],
    ['<think>\n```\na\n</think>b\n```\nc\n```', `${code}<p>b</p><pre><code>c</code></pre>`],
    ['<think>\n```\na</think>\n- b\n- c', `${code}<ul><li>b</li><li>c</li></ul>`],
    ['<think>\n```\na\n</think>\n> b', `${code}<blockquote><p>b</p></blockquote>`],
    ['<think>\n```\na\n</think>', code],
  ])('wins over the unclosed fence of %j', async (content, expected) => {
    expect(await html(content, extension)).toBe(expected);
  });

  it.each(['</think>', 'split("</think>")\na', '<think>a</think>\nb', '     </think>\na'])(
    'is code in a fence that holds %j',
    async (inside) => {
      const root = await tree(`<think>\n\`\`\`\n${inside}\n\`\`\`\n</think>\nz`, extension);
      expect(textOf(elements(root, ({ tagName }) => tagName === 'code')[0])).toBe(`${inside}\n`);
    },
  );
});

describe('a literal tag', () => {
  const json = '{"a": "__b__ *c* \\"d\\" &amp; <b> `e $f$ @g https://example.com"}';
  const bodies = async (content, extensions = extension) =>
    elements(await tree(content, extensions), ({ tagName }) => tagName === 'call').map(textOf);

  it.each([
    [`<call name="x">${json}</call>`, [json]],
    [
      `<call>\n${json}\n\n# a\n\t- b  \n\`\`\`\n</CALL>\nc`,
      [`\n${json}\n\n# a\n\t- b  \n\`\`\`\n`],
    ],
    [`I look.<call>${json}</call> Done.`, [json]],
    [`I look. <call>\n{\n  "a": "__b__"\n}\n</call>`, ['\n{\n  "a": "__b__"\n}\n']],
    ['a <call> *b* </call>', [' *b* ']],
    ['> <call>\n> *a*\n>\n> b</call>', ['\n*a*\n\nb']],
    ['<think>\n<call>*a*</call>\n</think>', ['*a*']],
    ['<call>`a</call><call>b`</call><call></call><call/>', ['`a', 'b`', '', '']],
    ['<call><think>a', ['<think>a']],
  ])('hands over the body of %j untouched', async (content, expected) => {
    expect(await bodies(content)).toEqual(expected);
  });

  it('is left alone by other extensions', async () => {
    const extensions = [patterns({ mention: /@\w+/ }), rawHtml(), extension];
    const root = await tree(`<call>${json}</call>`, extensions);
    expect(root.children[0].children).toMatchObject([{ type: 'text', value: json }]);
  });
});

describe('startsOpen', () => {
  const open = tags({ think: { startsOpen: true, attributes: ['n'] } });

  it.each([
    [
      'They want a sum, so I add.\n</think>\n\nIt is **12**.\n',
      '<think><p>They want a sum, so I add.</p></think><p>It is <strong>12</strong>.</p>',
    ],
    ['\n<think n="1">\na\n</think>\nb', '<think n="1"><p>a</p></think><p>b</p>'],
    ['<think>a</think>b', '<think><p>a</p></think><p>b</p>'],
    ['</think>b\n\n<think>c</think>', '<think></think><p>b</p><think><p>c</p></think>'],
    ['a', '<think><p>a</p></think>'],
  ])('reads %j', async (content, expected) => expect(await html(content, open)).toBe(expected));

  it('keeps the positions of the content', async () => {
    const [strong] = elements(await tree('a\n**b**', open), ({ tagName }) => tagName === 'strong');
    expect(strong.position.start).toEqual({ line: 2, column: 1, offset: 2 });
  });
});

it.each([
  [['think'], 'give an object'],
  [{ think: [] }, 'think must be an object'],
  [{ think: { raw: true } }, 'think.raw is not an option'],
  [{ 'a b': {} }, '"a b" is not a tag name'],
  [{ code: {} }, 'markdown itself makes <code>'],
  [{ x: { startsOpen: true }, y: { startsOpen: true } }, 'only one tag'],
  [{ x: { startsOpen: true, literal: true } }, 'cannot be both'],
])('names the fault in %j', (given, message) => expect(() => tags(given)).toThrow(message));
