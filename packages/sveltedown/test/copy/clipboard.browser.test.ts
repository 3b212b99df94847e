import { expect, onTestFinished, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { copyMessage, copyTex } from '../../src/copy/index.js';
import { code } from '../../src/extensions/code/index.js';
import { math } from '../../src/extensions/math/index.js';
import { Markdown } from '../../src/index.js';
import { show } from '../support.svelte.js';

const extensions = [math(), code()];

function add(tagName) {
  const element = document.body.appendChild(document.createElement(tagName));
  onTestFinished(() => element.remove());
  return element;
}

async function paste() {
  const field = add('textarea');
  let pasted;
  field.onpaste = ({ clipboardData: data }) =>
    (pasted = { text: data.getData('text/plain'), html: data.getData('text/html') });
  field.focus();
  await userEvent.paste();
  return pasted;
}

async function copyOnClick(content, options) {
  const button = add('button');
  let copied;
  button.textContent = 'Copy';
  button.onclick = () => (copied = copyMessage(content, options));
  await userEvent.click(button);
  expect(await copied).toBe(true);
  return paste();
}

test.each(['with', 'without'])('a message is copied in both formats %s the API', async (api) => {
  if (api === 'without') {
    const spy = vi.spyOn(navigator, 'clipboard', 'get').mockReturnValue(undefined);
    onTestFinished(() => spy.mockRestore());
  }
  const { text, html } = await copyOnClick(`**${api}** $x^2$ [a](/b)\n\n- [x] c`, { extensions });
  expect(text).toBe(`${api} $x^2$ a\n\n- [x] c`);
  expect(html).toContain(`<strong>${api}</strong> $x^2$ <a href="${location.origin}/b">a</a>`);
  expect(html).toContain('☑ c');
});

test('a message that was cut off is copied with no open marker and no half URL', async () => {
  const [content, cache] = ['**See [the docs](https://exa', new Map()];
  expect((await copyOnClick(content, { cache })).text).toBe(content);
  const { text, html } = await copyOnClick(content, { cache, incomplete: true });
  expect(text).toBe('See the docs');
  expect(html).toContain('<strong>See the docs</strong>');
});

test('a message past a limit is copied as it was typed', async () => {
  expect((await copyOnClick('**a**\nb', { limits: { length: 3 } })).text).toBe('**a**\nb');
});

function page(content) {
  const { target } = show(Markdown, { content, extensions });
  onTestFinished(copyTex(target));
  return (selector) => target.querySelector(selector);
}

async function copyBetween(...ends) {
  getSelection().setBaseAndExtent(...ends);
  await userEvent.copy();
  return paste();
}

test('a selection keeps TeX and list numbers, and leaves out a header', async () => {
  const find = page('1. one\n2. two $x^2$\n\n```txt\na\n  b\n```\n\n$$\ny_1\n$$\n\nThe end');
  const [first, last] = [find('li + li'), find(':scope > p')].map((element) =>
    document
      .createTreeWalker(element, NodeFilter.SHOW_TEXT, (node) => (node.data ? 1 : 3))
      .nextNode(),
  );
  const { text, html } = await copyBetween(first, 1, last, 3);
  expect(text).toBe('2. wo $x^2$\n\na\n  b\n\n$$y_1$$\n\nThe');
  expect(html).toContain('<ol start="2">');
  expect(html).not.toContain('katex');
});

test('a part of a formula copies all of it', async () => {
  const glyph = page('So $a+b$.')('.katex-html .mord');
  expect((await copyBetween(glyph, 0, glyph, glyph.childNodes.length)).text).toBe('$a+b$');
});

test('a selection that only touches a formula is left to the browser', async () => {
  const find = page('~~Words~~\n\n$$\nx\n$$');
  const { text } = await copyBetween(find('p'), 0, find('.sveltedown-math'), 0);
  expect(text.trim()).toBe('Words');
});
