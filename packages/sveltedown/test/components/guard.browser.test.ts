import rehypeRaw from 'rehype-raw';
import { expect, onTestFinished, test, vi } from 'vitest';
import { commands } from 'vitest/browser';
import { toHast, toHtml } from '../../src/core.js';
import { AppendOnly, Hast, Markdown, MarkdownAsync } from '../../src/index.js';
import { hostile } from '../fixtures/hostile.js';
import { prefixes } from '../incremental/support.js';
import { show } from '../support.svelte.js';

const raw = { rehypePlugins: [rehypeRaw] };

/** Clicks all that can be clicked, and gives the browser time to act on it. */
async function provoke(root) {
  for (const element of root.querySelectorAll('a, button')) {
    element.dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true }));
  }
  await Promise.allSettled([...root.querySelectorAll('img')].map((image) => image.decode()));
  for (let count = 0; count < 3; count++) await new Promise(requestAnimationFrame);
}

function expectUnharmed(root) {
  const page = root.ownerDocument;
  const { getComputedStyle, ran } = page.defaultView;
  expect(ran).toBe(undefined);
  expect(getComputedStyle(page.body).display).toBe('block');
  expect(page.title).not.toBe('taken');
  expect(page.baseURI).not.toContain('elsewhere');
  expect(typeof page.createElement).toBe('function');
  const floating = [...root.querySelectorAll('*')].filter(
    (e) => getComputedStyle(e).position !== 'static',
  );
  expect(floating).toEqual([]);
}

/** Loads HTML as a page of its own, where the parser runs scripts. */
async function load(html) {
  const frame = document.createElement('iframe');
  frame.srcdoc = `<!doctype html><body>${html}<p id="after"></p>`;
  onTestFinished(() => frame.remove());
  await new Promise((resolve) => {
    frame.onload = resolve;
    document.body.append(frame);
  });
  return frame.contentDocument.body;
}

test.for(hostile)('no component acts on %s', async (content) => {
  const onerror = vi.fn();
  const streamed = show(AppendOnly, { ...raw, streaming: true, onerror });
  for (const prefix of prefixes(content, [5])) streamed.set({ content: prefix });
  show(Markdown, { content, ...raw, onerror });
  show(MarkdownAsync, { content, ...raw, onerror });
  show(Hast, { node: await toHast(content, { ...raw, trusted: true }), onerror });
  await new Promise(requestAnimationFrame);

  const roots = [...document.body.children].slice(-4);
  await Promise.all(roots.map(provoke));
  roots.forEach(expectUnharmed);
  expect(onerror).not.toHaveBeenCalled();
});

test.for(hostile)("no server's HTML acts on %s", async (content) => {
  const props = { content, raw: true };
  const server = await commands.renderOnServer('/test/fixtures/Snippets.svelte', props);
  const body = await load(server + (await toHtml(content, raw)));
  await provoke(body);
  expectUnharmed(body);
  expect(body.querySelector('#after')).not.toBe(null);
});

test('the same checks do see script run when the text is trusted', async () => {
  const body = await load(await toHtml(hostile[0], { ...raw, trusted: true }));
  expect(body.ownerDocument.defaultView.ran).toBe(1);

  onTestFinished(() => delete window.ran);
  const view = show(Markdown, {
    content: '<button onclick="window.ran=2">a</button>',
    ...raw,
    trusted: true,
  });
  await provoke(view.target);
  expect(window.ran).toBe(2);
});

test('a name that the DOM rejects never throws, even in trusted text', () => {
  const content = '<p a"b=1 @x=2 id=k>y</p> <a"b>x</a"b> <svg><xmlns/><a:b:c/></svg>';
  expect(show(Markdown, { content, ...raw, trusted: true }).html()).toContain('<p id="k">y</p> x');
});

test.for([
  [
    'an animation that restarts itself',
    '<svg><g><set id="a" attributeName="x" dur=".000001" begin="0;a.end"/>',
  ],
  ['nested flex boxes', '<div style="display:flex;padding:1%">'.repeat(60)],
  ['nested marquees', '<marquee>'.repeat(200)],
])('a page is still painted after %s', async ([, tags]) => {
  const { target } = show(Markdown, { content: `<div>${tags}word`, ...raw });
  for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
  expect(target.textContent).toBe('word');
});

test.for([
  ['use', (n) => `<g id="a${n + 1}">${`<use href="#a${n}"/>`.repeat(10)}</g>`, '<use href="#a9"/>'],
  [
    'pattern',
    (n) =>
      `<pattern id="a${n + 1}" width="1" height="1">${`<rect width="9" height="9" fill="url(#a${n})"/>`.repeat(10)}</pattern>`,
    '<rect width="99" height="99" fill="url(#a9)"/>',
  ],
])('a page is still painted after nine levels of SVG %s', async ([, level, last]) => {
  const levels = Array.from({ length: 9 }, (_, n) => level(n)).join('');
  const content = `<div><svg><rect id="a0" width="9" height="9"/>${levels}${last}</svg>`;
  const { target } = show(Markdown, { content, rehypePlugins: [rehypeRaw] });
  for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
  expect([...target.querySelectorAll('[id]')].map(({ id }) => id)).toEqual(['a0']);
});
