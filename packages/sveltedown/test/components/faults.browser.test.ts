import { describe, expect, test, vi } from 'vitest';
import { AppendOnly, Markdown } from '../../src/index.js';
import Fussy from '../fixtures/Fussy.svelte';
import Marked from '../fixtures/Marked.svelte';
import { prefixes } from '../incremental/support.js';
import { show } from '../support.svelte.js';

const codes = (onerror) => onerror.mock.calls.map(([error]) => error.code);

const throwsOnBoom = () => (tree) => {
  if (JSON.stringify(tree).includes('boom"')) throw new Error('cannot do it');
};

describe.for([
  ['Markdown', Markdown],
  ['AppendOnly', AppendOnly],
])('<%s>', ([, Component]) => {
  test('shows text past the length limit as plain text', () => {
    const onerror = vi.fn();
    const view = show(Component, { content: '# a\n\n*b*', limits: { length: 5 }, onerror });
    expect(view.target.textContent).toBe('# a\n\n*b*');
    expect(codes(onerror)).toEqual(['limit-length']);
    view.set({ content: '# a' });
    expect(view.html()).toBe('<h1>a</h1>');
  });

  test('shows only the offending block as plain text', () => {
    const onerror = vi.fn();
    const hostile = `${'*a **a '.repeat(2000)}b${' a** a*'.repeat(2000)}`;
    const view = show(Component, { content: `*one*\n\n${hostile}\n\n*two*`, onerror });
    expect(view.html()).toBe(`<p><em>one</em></p>\n<p>${hostile}</p>\n<p><em>two</em></p>`);
    expect(codes(onerror)).toEqual(['limit-delimiters']);
  });

  test.for(['> ', '- '])('survives %j nested 4,000 deep', (marker) => {
    const onerror = vi.fn();
    const view = show(Component, {
      content: `${marker.repeat(4000)}deep\n\nafter`,
      onerror,
    });
    expect(view.target.textContent.replaceAll('\n', '')).toBe(`${marker.repeat(4000)}deepafter`);
    expect(codes(onerror)).toEqual(['limit-nesting']);
  });

  test('shows a pile of marks whole, in small boxes, as it grows', () => {
    const onerror = vi.fn();
    const text = `a${'\u{1F3FB}'.repeat(1500)}z`;
    const view = show(Component, { content: '', onerror });
    for (const end of [900, 1100, 1151, 1300, Infinity]) view.set({ content: text.slice(0, end) });
    expect(view.target.textContent.replace('\n', '')).toBe(text);
    const blocks = [...view.target.querySelectorAll('p > span')];
    expect(blocks.length).toBeGreaterThan(30);
    expect(new Set(blocks.map((block) => getComputedStyle(block).display))).toEqual(
      new Set(['inline-block']),
    );
    expect(codes(onerror)).toEqual([]);
  });

  test('draws renderers nested as deep as the limit allows', () => {
    const components = { li: Marked, ul: Marked };
    const view = show(Component, { content: `${'- '.repeat(100)}deep`, components, onerror() {} });
    expect(view.target.querySelectorAll('[data-tag=li]')).toHaveLength(100);
    expect(view.target.textContent.trim()).toBe('deep');
  });

  test('warns once on the console when there is no onerror', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    show(Component, { content: 'abc', limits: { length: 1 } }).set({ content: 'abcd' });
    expect(warn.mock.calls.map(([message]) => message)).toEqual([
      expect.stringContaining('limits.length'),
    ]);
    warn.mockRestore();
  });

  test('names content that is not text', () => {
    const onerror = vi.fn();
    show(Component, { content: Promise.resolve('a'), onerror });
    expect(onerror.mock.calls[0][0].message).toBe('The content must be text, but it is a Promise.');
  });

  test('a renderer that throws costs its element, and recovers at the next change', async () => {
    const onerror = vi.fn();
    const view = show(Component, {
      content: '# h\n\n[a](/bad) b',
      components: { a: Fussy },
      onerror,
    });
    await expect
      .poll(view.html)
      .toBe('<h1>h</h1>\n<p><span class="sveltedown-plain">a</span> b</p>');
    expect(codes(onerror)).toEqual(['renderer']);
    view.set({ content: '# h\n\n[a](/good) b' });
    await expect.poll(view.html).toBe('<h1>h</h1>\n<p><a class="checked" href="/good">a</a> b</p>');
    view.set({ content: '# h\n\n[a](/bad) b' });
    await expect.poll(view.html).toContain('sveltedown-plain');
  });
});

test('a plugin that throws turns <Markdown> to plain text until the next change', () => {
  const onerror = vi.fn();
  const view = show(Markdown, { content: '# a\n\nboom', rehypePlugins: [throwsOnBoom], onerror });
  expect(view.target.textContent).toBe('# a\n\nboom');
  expect(onerror.mock.calls[0][0]).toMatchObject({
    code: 'plugin',
    cause: { message: 'cannot do it' },
  });
  view.set({ content: '# a\n\nboomerang' });
  expect(view.html()).toBe('<h1>a</h1>\n<p>boomerang</p>');
});

test('a plugin that throws costs <AppendOnly> one block, and is reported once for it', () => {
  const onerror = vi.fn();
  const view = show(AppendOnly, { rehypePlugins: [throwsOnBoom], onerror, streaming: true });
  for (const content of prefixes('# a\n\n*x* boom\n\nboomerang\n\n*end*')) view.set({ content });
  view.set({ streaming: false });
  expect([...view.target.children].map((block) => block.textContent)).toEqual([
    'a',
    '*x* boom',
    'boomerang',
    'end',
  ]);
  expect(codes(onerror)).toEqual(['plugin', 'plugin']);
});

test('a renderer that keeps throwing is not tried at every chunk, and can go away', async () => {
  const onerror = vi.fn();
  const start = '[a](/bad)\n\nb';
  const view = show(AppendOnly, { content: start, components: { a: Fussy }, onerror });
  for (const more of prefixes(' and more')) {
    view.set({ content: start + more });
    await Promise.resolve();
  }
  expect(codes(onerror)).toEqual(['renderer', 'renderer']);
  view.set({ content: '[b](/bad)' });
  await Promise.resolve();
  view.set({ content: '# gone' });
  await expect.poll(view.html).toBe('<h1>gone</h1>');
});

test('a finished block gets another try at the next change', () => {
  let broken = true;
  const plugin = () => () => {
    if (broken) throw new Error('not ready');
  };
  const view = show(AppendOnly, {
    content: '*a*\n\nb',
    rehypePlugins: [plugin],
    onerror() {},
    streaming: true,
  });
  broken = false;
  view.set({ content: '*a*\n\nbc' });
  expect(view.html()).toBe('<p><em>a</em></p>\n<p>bc</p>');
});
