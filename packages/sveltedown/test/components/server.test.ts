import { render } from 'svelte/server';
import { expect, test, vi } from 'vitest';
import { toHast } from '../../src/core.js';
import { AppendOnly, Hast, Markdown } from '../../src/index.js';
import Fussy from '../fixtures/Fussy.svelte';
import Pending from '../fixtures/Pending.svelte';
import Snippets from '../fixtures/Snippets.svelte';

const html = (component, props) => render(component, { props }).body.replace(/<!--.*?-->/g, '');

test.for([false, true])("the server's HTML uses the app's renderers", (appendOnly) => {
  expect(html(Snippets, { content: '# Opening hours\n', appendOnly })).toBe(
    '<h1 class="title">Opening hours</h1>',
  );
});

test('an image is not wrapped in anything', () => {
  expect(html(Markdown, { content: '![A kite](https://example.com/kite.png)\n' })).toBe(
    '<p><img src="https://example.com/kite.png" alt="A kite"></p>',
  );
});

test('<Hast> renders its tree, and <MarkdownAsync> its pending snippet', async () => {
  expect(html(Hast, { node: await toHast('*a*') })).toBe('<p><em>a</em></p>');
  expect(html(Pending, { content: 'a' })).toBe('<i>waiting</i>');
});

test('an answer that was cut off is healed, and has no caret and no link', () => {
  const props = { content: 'a **b [c](https://exa', incomplete: true, caret: true };
  expect(html(AppendOnly, props)).toBe('<p>a <strong>b c</strong></p>');
});

test('an answer that is still arriving is healed and has its caret', () => {
  expect(html(AppendOnly, { content: 'a **b', streaming: true, caret: true })).toMatch(
    /^<p>a <strong>b<span class="sveltedown-caret"[^>]*><\/span><\/strong><\/p>$/,
  );
});

test('a renderer that throws costs its element, and its message stays on the server', () => {
  const onerror = vi.fn();
  const props = { content: '[a](/bad) [b](/good)', components: { a: Fussy }, onerror };
  expect(html(Markdown, props)).toBe(
    '<p><span class="sveltedown-plain">a</span> <a href="/good" class="checked">b</a></p>',
  );
  expect(onerror.mock.calls.map(([{ message }]) => message)).toEqual([
    'The renderer for <a> threw: no such page',
  ]);
  expect(render(Markdown, { props }).body).not.toContain('no such page');
});
