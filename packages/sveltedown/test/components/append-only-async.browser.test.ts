import rehypeShiki from '@shikijs/rehype';
import { expect, test, vi } from 'vitest';
import { textOf } from '../../src/base/tree.js';
import { AppendOnly, MarkdownAsync } from '../../src/index.js';
import { prettyCode } from '../pipeline/makers-support.js';
import { canonical, show } from '../support.svelte.js';

const tick = () => new Promise((resolve) => setTimeout(resolve));

/** A plugin that marks each block as done, once the test lets its text go on. */
function gate(style = 'promise') {
  const waiting = [];
  function wait(tree, done) {
    const text = textOf(tree).trim();
    waiting.push({
      text,
      finish(error) {
        for (const node of tree.children) if (node.properties) node.properties.title = 'done';
        done(error);
      },
    });
  }
  const transformers = {
    promise: (tree) =>
      new Promise((resolve, reject) => wait(tree, (error) => (error ? reject(error) : resolve()))),
    callback: (tree, _, next) => wait(tree, next),
  };
  async function release(text, error) {
    for (const run of waiting) if (run.text === text) run.finish(error);
    await tick();
  }
  return { rehypePlugins: [() => transformers[style]], release };
}

test.for(['promise', 'callback'])(
  'text shows at once, and each finished block gets its result by %s',
  async (style) => {
    const { rehypePlugins, release } = gate(style);
    const onerror = vi.fn();
    const view = show(AppendOnly, { content: '**one', streaming: true, rehypePlugins, onerror });
    expect(view.html()).toBe('<p><strong>one</strong></p>');
    await release('one');
    view.set({ content: '**one** more\n\ntwo\n\nthr' });
    const first = view.target.firstElementChild;
    expect(view.target.querySelector('[title]')).toBe(null);

    await release('two');
    expect(view.html()).toContain('</p>\n<p title="done">two</p>\n<p>thr</p>');
    await release('one more');
    expect(first.title).toBe('done');

    view.set({ content: '**one** more\n\ntwo\n\nthree', streaming: false });
    expect(view.html()).toContain('<p title="done">two</p>\n<p>three</p>');
    await release('one more\ntwo\nthree');
    expect(view.target.querySelectorAll('[title]')).toHaveLength(3);
    expect(onerror).not.toHaveBeenCalled();
  },
);

test('a late result never overwrites newer text', async () => {
  const { rehypePlugins, release } = gate();
  const view = show(AppendOnly, { content: 'old\n\nend', streaming: true, rehypePlugins });
  view.set({ content: 'new\n\nend' });
  await release('old');
  expect(view.html()).toBe('<p>new</p>\n<p>end</p>');

  view.set({ streaming: false });
  view.set({ content: 'newer' });
  await release('new\nend');
  expect(view.html()).toBe('<p>newer</p>');
  await release('newer');
  expect(view.html()).toBe('<p title="done">newer</p>');
});

test('a plugin that rejects is reported, and the block stays as markdown', async () => {
  const { rehypePlugins, release } = gate();
  const onerror = vi.fn();
  const view = show(AppendOnly, { content: '*a*\n\nb', streaming: true, rehypePlugins, onerror });
  await release('a', new Error('offline'));
  expect(view.html()).toBe('<p><em>a</em></p>\n<p>b</p>');
  expect(onerror.mock.calls.flat()).toMatchObject([
    { code: 'plugin', message: expect.stringContaining('offline') },
  ]);

  view.set({ streaming: false });
  await release('a\nb', new Error('offline'));
  expect(view.html()).toBe('<p><em>a</em></p>\n<p>b</p>');
});

test('notes and heading ids keep their numbers behind an asynchronous remark plugin', async () => {
  const options = { remarkPlugins: [() => async () => {}], headingIds: true };
  const content = '# a\n\n[^1] [x]\n\n# a\n\n[^2] [^1]\n\n[x]: /u\n\n[^1]: b\n\n[^2]: c\n\nend';
  const view = show(AppendOnly, { content: '', streaming: true, ...options });
  for (let end = 3; end < content.length + 3; end += 3) {
    view.set({ content: content.slice(0, end) });
    await tick();
  }
  const whole = show(MarkdownAsync, { content, ...options });
  await tick();
  expect(canonical(view.target)).toBe(canonical(whole.target));
});

test.for([
  ['@shikijs/rehype', [rehypeShiki, { theme: 'nord', langs: ['js'], tokenizeTimeLimit: 0 }]],
  ['rehype-pretty-code', prettyCode],
])('%s colours finished code, and the end equals <MarkdownAsync>', async ([, plugin]) => {
  const props = { rehypePlugins: [plugin], onerror: vi.fn() };
  const content = '```js\nlet a = 1\n```\n\nThen\n\n```js\nlet b';
  const view = show(AppendOnly, { content: '', streaming: true, ...props });
  for (let end = 4; end < content.length + 4; end += 4)
    view.set({ content: content.slice(0, end) });
  const coloured = ({ target }) => target.querySelectorAll('pre:has(span[style])').length;
  expect(view.target.textContent).toContain('let b');
  await expect.poll(() => coloured(view), { timeout: 50_000 }).toBe(1);

  view.set({ streaming: false });
  const whole = show(MarkdownAsync, { content, ...props });
  await expect.poll(() => coloured(view) + coloured(whole), { timeout: 50_000 }).toBe(4);
  expect(canonical(view.target)).toBe(canonical(whole.target));
  expect(props.onerror).not.toHaveBeenCalled();
});
