import * as fc from 'fast-check';
import rehypeRaw from 'rehype-raw';
import rehypeSlug from 'rehype-slug';
import remarkToc from 'remark-toc';
import { describe, expect, test, vi } from 'vitest';
import { AppendOnly, Markdown } from '../../src/index.js';
import Counter from '../fixtures/Counter.svelte';
import Fence from '../fixtures/Fence.svelte';
import Marked from '../fixtures/Marked.svelte';
import Twice from '../fixtures/Twice.svelte';
import { chunkSizes, markdown, prefixes, runs } from '../incremental/support.js';
import { canonical, show } from '../support.svelte.js';

function expectSameAsMarkdown(view, props) {
  const whole = show(Markdown, props);
  expect(canonical(view.target), JSON.stringify(props.content)).toBe(canonical(whole.target));
  whole.destroy();
}

function stream(text, options = {}, sizes = [1], afterChunk = undefined) {
  const view = show(AppendOnly, { content: '', ...options });
  for (const content of prefixes(text, sizes)) {
    view.set({ content });
    afterChunk?.(view, content);
  }
  return view;
}

const streamExactly = (text, options = {}, sizes = [1]) =>
  stream(text, options, sizes, (view, content) =>
    expectSameAsMarkdown(view, { content, ...options }),
  );

const all = (view, selector) => [...view.target.querySelectorAll(selector)];

describe('exact', () => {
  // Nothing here may load, so every URL stays in the page.
  const urlTransform = (url) => `#${url}`;
  const quiet = { urlTransform, disallowedElements: ['img'] };

  test.for([
    ['default options', quiet],
    ['built-in options', { ...quiet, breaks: true, dir: true, headingIds: true, inline: true }],
    [
      'rehype-raw and renderers',
      { ...quiet, rehypePlugins: [rehypeRaw], components: { li: Counter }, fences: { '*': Fence } },
    ],
  ])("after every chunk the DOM equals <Markdown>'s, with %s", async ([, options]) => {
    const sizes = chunkSizes.map((list) => [...list, 40]);
    const property = fc.property(markdown(), sizes, (text, sizes) => {
      streamExactly(text, options, sizes).destroy();
    });
    await fc.assert(property, runs(15));
  });

  test('both copies grow when a renderer draws its children twice', () => {
    const text = '> One *two* [three](#a "b")\n>\n> - [x] four\n> - `five`';
    const view = streamExactly(text, { components: { blockquote: Twice } });
    expect(all(view, 'li code').map((code) => code.textContent)).toEqual(['five', 'five']);
  });

  test('an item stays the same element when it becomes a task', () => {
    const view = stream('- [x]');
    const [item] = all(view, 'li');
    view.set({ content: '- [x] done' });
    expect(all(view, 'li.task-list-item')[0]).toBe(item);
  });

  test.for([
    ['fence', '```\n' + 'a line of code\n'.repeat(500) + '```\n\nend'],
    ['list', '- an item of the list\n'.repeat(150) + '\n- now loose\n- [x] and a task'],
    ['table', 'a|b\n-|-\n' + 'one cell | another\n'.repeat(150)],
    ['paragraph', 'many plain words\n'.repeat(400) + 'and *more*\n==='],
  ])('a long %s stays exact', ([, text]) => {
    const view = stream(text, {}, [7, 16, 3], (view, content) => {
      if (content.length % 23 === 0) expectSameAsMarkdown(view, { content });
    });
    expectSameAsMarkdown(view, { content: text });
  });

  test('a footnote defined later becomes a link, with one section at the end', () => {
    const view = streamExactly('Owls hunt at night.[^o]\n\nLarks do not.\n\n[^o]: Most species.\n');
    expect(all(view, 'p:first-child > sup > a, section:last-child')).toHaveLength(2);
  });

  test('a reference defined later becomes a link', () => {
    const view = streamExactly(
      'Check the [timetable][tt].\n\nTrains run hourly.\n\n[tt]: https://example.com/times\n',
    );
    expect(view.html()).toContain('<a href="https://example.com/times">timetable</a>');
  });

  test.for([[1], [3], [9]])('a loose list stays one list in chunks of %i', (sizes) => {
    const view = streamExactly('1. Rinse\n\n2. Soak\n\n3. Boil\n', {}, sizes);
    expect([all(view, 'ol:not([start])').length, all(view, 'li').length]).toEqual([1, 3]);
  });

  test('heading ids do not drift', () => {
    const text = '## Setup\n\nPlug it in.\n\n## Setup\n\nSwitch it on.\n';
    const view = streamExactly(text, { headingIds: true });
    expect(all(view, 'h2').map(({ id }) => id)).toEqual(['setup', 'setup-1']);
  });
});

describe('still', () => {
  const text =
    '# Title\n\nFirst *paragraph*.\n\n- one\n- two\n  - deep\n\n| a | b |\n|-|-|\n| 1 | 2 |\n| 3 | 4 |\n\n' +
    '> quoted\n\n```js\ncode\n```\n\nThe end of it all.';

  test.for([false, true])('finished blocks are never touched (streaming: %s)', (streaming) => {
    const observer = new MutationObserver(() => {});
    const view = stream(text, { streaming }, [1], ({ target }) => {
      for (const block of [...target.children].slice(0, -2)) {
        observer.observe(block, {
          subtree: true,
          childList: true,
          characterData: true,
          attributes: true,
        });
      }
    });
    view.set({ streaming: false });
    expect(observer.takeRecords()).toEqual([]);
    expect(view.target.children).toHaveLength(7);
  });

  test('no element is removed when its block is finished', () => {
    const view = show(AppendOnly, { content: '', streaming: true });
    const observer = new MutationObserver(() => {});
    observer.observe(view.target, { subtree: true, childList: true });
    for (const content of prefixes(text)) view.set({ content });
    view.set({ streaming: false });
    const removed = observer.takeRecords().flatMap((record) => [...record.removedNodes]);
    expect(removed.filter((node) => node instanceof Element)).toEqual([]);
  });

  test('a chunk in a long list changes one text node', () => {
    const content = '- an item\n'.repeat(300) + '- the last';
    const view = show(AppendOnly, { content, streaming: true });
    const observer = new MutationObserver(() => {});
    observer.observe(view.target, {
      subtree: true,
      childList: true,
      characterData: true,
      attributes: true,
    });
    view.set({ content: `${content} one` });
    expect(observer.takeRecords().map(({ target }) => target.data)).toEqual(['the last one']);
  });

  test.for([{}, { streaming: true, caret: true }, { components: { p: Marked } }])(
    'a selection lasts, in text that grows too (%j)',
    (options) => {
      const text =
        'The ferry leaves at **noon**.\n\nIt calls at two islands and returns before dark.\n';
      const view = show(AppendOnly, { content: 'The ferry lea', ...options });
      const node = [...view.target.querySelector('p, [data-tag=p]').childNodes].find(
        (child) => child instanceof Text && child.data,
      );
      getSelection().setBaseAndExtent(node, 4, node, 9);
      for (const content of [...prefixes(text)].slice(13)) view.set({ content });
      view.set({ streaming: false });
      expect(String(getSelection())).toBe('ferry');
    },
  );

  test('components keep their state and focus, and details stay open', () => {
    const start = '<details><summary>s</summary>\n\n> a';
    const options = {
      components: { blockquote: Counter },
      rehypePlugins: [rehypeRaw],
      streaming: true,
    };
    const view = show(AppendOnly, { content: start, ...options });
    const [details, button] = all(view, 'details, button');
    details.open = true;
    button.click();
    button.focus();
    for (const more of prefixes(' b\n> c\n\n</details>\n\nafter\n\nmore'))
      view.set({ content: start + more });
    view.set({ streaming: false });
    expect([details.isConnected, details.open, button.textContent]).toEqual([true, true, '1']);
    expect(document.activeElement).toBe(button);
  });

  test('a paragraph that a list splits off keeps its element, as does the image before', () => {
    const start = '![Plan](data:,)\n\nRooms:\n';
    const view = show(AppendOnly, { content: start, streaming: true, trusted: true });
    const before = all(view, '*');
    for (const more of prefixes('- hall\n- kitchen\n')) view.set({ content: start + more });
    expect(before.map((element) => element.isConnected)).toEqual([true, true, true]);
    expect(all(view, 'li')).toHaveLength(2);
  });
});

describe('settled', () => {
  const text = '## Contents\n\n## A\n\ntext\n\n## A\n\nend';
  const options = { remarkPlugins: [remarkToc], rehypePlugins: [rehypeSlug] };

  test('plugins that need the whole document get it when streaming turns false', () => {
    const view = stream(text, { ...options, streaming: true }, [3]);
    view.set({ streaming: false });
    expectSameAsMarkdown(view, { content: text, ...options });
    expect(all(view, 'li > a').map(({ hash }) => hash)).toEqual(['#a', '#a-1']);
    view.set({ content: `${text}\n\n## B` });
    expect(all(view, 'li > a')).toHaveLength(3);
  });

  test('and when the text is finished from the start', () => {
    expectSameAsMarkdown(show(AppendOnly, { content: text, ...options }), {
      content: text,
      ...options,
    });
  });

  test('a fence is open only while it is arriving', () => {
    const view = show(AppendOnly, {
      content: '- ```js\n  a',
      streaming: true,
      fences: { js: Fence },
    });
    const isOpen = () => JSON.parse(view.target.textContent).open;
    expect(isOpen()).toBe(true);
    view.set({ streaming: false });
    expect(isOpen()).toBe(false);
    view.set({ streaming: true, content: '- ```js\n  a\n  ```' });
    expect(isOpen()).toBe(false);
  });

  test('a finished answer goes into the cache, where later text cannot change it', () => {
    const cache = new Map();
    const view = stream('- a\n- b', { streaming: true, cache });
    expect(cache.size).toBe(0);
    view.set({ streaming: false });
    view.set({ streaming: true, content: '- a\n- bc\n- d' });
    expect([...cache.keys()]).toEqual(['- a\n- b']);
    expect(all(show(Markdown, { content: '- a\n- b', cache }), 'li')).toHaveLength(2);
  });
});

describe('caret', () => {
  const options = { streaming: true, caret: true };

  test('shows before the first token, and goes when streaming ends', () => {
    const view = show(AppendOnly, options);
    expect(all(view, '.sveltedown-caret')[0].getBoundingClientRect().width).toBeGreaterThan(0);
    view.set({ content: 'a', streaming: false });
    expect(view.html()).toBe('<p>a</p>');
  });

  test.for([
    ['a **b', 'strong'],
    ['- a\n  - b', 'li li'],
    ['a|b|c\n-|-|-\n1|2', 'td:nth-child(2)'],
    ['a[^1]\n\n[^1]: n\n\nb', 'div > p:last-of-type'],
    ['a `b`', 'p'],
    ['```\na', 'code'],
  ])('stands after the last character of %j', ([text, parent]) => {
    const carets = all(stream(text, options), '.sveltedown-caret');
    expect(carets.map((caret) => caret.parentElement.matches(parent))).toEqual([true]);
    expect(carets[0].nextElementSibling).toBe(null);
  });
});

describe('fade', () => {
  const options = { streaming: true, fade: true };
  const fading = (view) => all(view, '.sveltedown-fade').map((span) => span.textContent);

  test('fades in new words only, and leaves plain text behind', async () => {
    const view = show(AppendOnly, { content: 'Old words', ...options });
    expect(fading(view)).toEqual([]);
    view.set({ content: 'Old words and new' });
    view.set({ content: 'Old words and new\n\nones' });
    expect(fading(view)).toEqual([' and', ' new', 'ones']);
    expect(all(view, '.sveltedown-fade')[0].getAnimations()).toHaveLength(1);
    await expect.poll(view.html, { timeout: 20_000 }).toBe('<p>Old words and new</p>\n<p>ones</p>');
  });

  test('lets the rest of a word fade with its start', () => {
    const view = show(AppendOnly, { content: 'Old', ...options });
    for (const content of ['Old wo', 'Old words an', 'Old words and']) view.set({ content });
    expect(fading(view)).toEqual([' words', ' and']);
  });

  test.for([900, { duration: 900 }])('takes the duration %j, and starts word by word', (fade) => {
    const view = show(AppendOnly, { content: 'Old', streaming: true, fade });
    view.set({ content: 'Old one two' });
    const timings = all(view, '.sveltedown-fade').map((span) =>
      span.getAnimations()[0].effect.getTiming(),
    );
    expect(timings).toMatchObject([
      { duration: 900, delay: 0 },
      { duration: 900, delay: 50 },
    ]);
  });

  test('does not fade old words again when they move to another element', () => {
    const view = show(AppendOnly, { content: '- one\n- two\n\n', ...options });
    view.set({ content: '- one\n- two\n\n- three' });
    expect(fading(view)).toEqual(['three']);
  });

  test("keeps the text whole, and ends at once with <Markdown>'s DOM", () => {
    const text = 'Some **bold** 😀 text\n\n- a [link](/x)\n\n```\ncode\nmore\n```\n\nend';
    const plain = show(AppendOnly, { streaming: true });
    const view = stream(text, options, [1, 3], (view, content) => {
      plain.set({ content });
      expect(view.target.textContent).toBe(plain.target.textContent);
    });
    view.set({ streaming: false });
    expectSameAsMarkdown(view, { content: text });
  });

  test('shows no word twice when a list turns loose, and none of an answer that was replaced', () => {
    const view = show(AppendOnly, options);
    let content = '';
    for (const chunk of ['1. **Fast**', ' and', ' very', ' cheap', '\n\n', '2. Next']) {
      view.set({ content: (content += chunk) });
    }
    expect(view.target.textContent.replace(/\s+/g, ' ').trim()).toBe('Fast and very cheap Next');
    view.set({ content: `${content} **one** more` });
    view.set({ content: '1. Again' });
    expect(view.target.textContent.trim()).toBe('Again');
  });

  test.for([
    ['our elements', {}],
    ['renderers', { components: { li: Marked, strong: Marked, blockquote: Twice } }],
    ['no paragraphs', { inline: true }],
  ])('at every frame the text is that without fade, in %s', async ([, given]) => {
    const quiet = { ...given, urlTransform: (url) => `#${url}`, disallowedElements: ['img'] };
    const answers = fc.array(markdown(), { minLength: 1, maxLength: 2 });
    // After each chunk, this many of the oldest animations come to their end.
    const endings = fc.array(fc.constantFrom(0, 0, 0, 1, 3), { minLength: 1 });

    const property = fc.property(answers, chunkSizes, endings, (texts, sizes, endings) => {
      const plain = show(AppendOnly, { ...quiet, streaming: true });
      const view = show(AppendOnly, { ...quiet, ...options, caret: true });
      const contents = texts.flatMap((text) => [...prefixes(text, sizes)]);
      for (const [step, content] of contents.entries()) {
        plain.set({ content });
        view.set({ content });
        expect(view.target.textContent).toBe(plain.target.textContent);
        for (const span of all(view, '.sveltedown-fade').slice(0, endings[step % endings.length])) {
          span.getAnimations()[0].dispatchEvent(new Event('finish'));
        }
        expect(view.target.textContent).toBe(plain.target.textContent);
      }
      for (const each of [plain, view]) each.set({ streaming: false });
      expect(canonical(view.target)).toBe(canonical(plain.target));
      for (const each of [plain, view]) each.destroy();
    });
    await fc.assert(property, runs(12));
  });

  test('respects reduced motion', () => {
    const media = vi
      .spyOn(window, 'matchMedia')
      .mockImplementation((query) => ({ matches: query.includes('reduce') }));
    expect(stream('a b c', options).html()).toBe('<p>a b c</p>');
    media.mockRestore();
  });
});
