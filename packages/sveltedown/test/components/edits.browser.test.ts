import * as fc from 'fast-check';
import rehypeRaw from 'rehype-raw';
import { flushSync, mount, unmount } from 'svelte';
import { expect, test } from 'vitest';
import { AppendOnly, Markdown } from '../../src/index.js';
import Counter from '../fixtures/Counter.svelte';
import Marked from '../fixtures/Marked.svelte';
import Twice from '../fixtures/Twice.svelte';
import { reactive } from './reactive.svelte.js';
import { markdown, runs } from '../incremental/support.js';
import { canonical, show } from '../support.svelte.js';

const quiet = { urlTransform: (url) => `#${url}`, disallowedElements: ['img'], onerror() {} };
const numbered = (count, piece) => Array.from({ length: count }, (_, n) => piece(n)).join('');

function expectAsIfNew(view, props) {
  const fresh = show(Markdown, props);
  expect(canonical(view.target), JSON.stringify(props.content)).toBe(canonical(fresh.target));
  fresh.destroy();
}

test('SVG and MathML keep their namespaces through a change', () => {
  const drawing = (count) =>
    `<div><svg>${'<g><circle r="1"/></g>'.repeat(count)}</svg><math>${'<mi>a</mi>'.repeat(count)}</math>`;
  const options = { rehypePlugins: [rehypeRaw] };
  const view = show(Markdown, { content: drawing(300), ...options });
  view.set({ content: drawing(301) });
  expectAsIfNew(view, { content: drawing(301), ...options });
  const all = (selector) => [...view.target.querySelectorAll(selector)];
  expect(all('circle').filter((node) => node instanceof SVGCircleElement)).toHaveLength(301);
  expect(all('mi').filter((node) => node instanceof MathMLElement)).toHaveLength(301);
});

test.for([
  ['no renderers', Markdown, {}],
  ['renderers', Markdown, { components: { strong: Counter, blockquote: Twice } }],
  ['a caret that comes and goes', AppendOnly, { caret: true }],
])('after any edits the DOM is that of a new mount, with %s', async ([, component, given]) => {
  const lists = fc.constantFrom('- *a*\n', 'a `b`\n\n', '> - a\n', '*a* ', '[a](b)\n');
  const long = fc.tuple(lists, fc.integer({ min: 40, max: 150 })).map(([a, n]) => a.repeat(n));
  const start = fc.array(fc.oneof(markdown(), long), { minLength: 1, maxLength: 3 });
  const added = fc.constantFrom('', 'x', '**b**', '*c*', '\n', '\n\n# d\n\n', '\n- e\n', ' "t"');
  const edit = fc.tuple(fc.nat(), fc.constantFrom(0, 0, 1, 7, 400), added);
  const { caret, ...options } = { ...quiet, ...given };

  const property = fc.property(start, fc.array(edit, { minLength: 3 }), (parts, edits) => {
    let content = parts.join('');
    const view = show(component, { content, ...options, ...given });
    for (const [place, removed, text] of edits) {
      const at = place % (content.length + 1);
      content = content.slice(0, at) + text + content.slice(at + removed);
      if (caret) view.set({ content, streaming: true });
      view.set({ content, streaming: false });
      expectAsIfNew(view, { content, ...options });
    }
    view.destroy();
  });
  await fc.assert(property, runs(25));
});

test('the first edit inside a block keeps its elements, the selection and the focus', () => {
  const items = numbered(120, (n) => `- [link ${n}](#${n}) and words\n`);
  const view = show(Markdown, { content: items });
  const before = [...view.target.querySelectorAll('*')];
  const link = view.target.querySelector('[href="#70"]');
  link.focus();
  const words = [...link.parentNode.childNodes].find((node) => node.data === ' and words');
  getSelection().setBaseAndExtent(words, 1, words, 4);

  const content = items.replace('(#70) and words', '(#70 "new") and *more* words');
  view.set({ content });
  expect(before.filter((element) => !element.isConnected)).toEqual([]);
  expect([document.activeElement, String(getSelection())]).toEqual([link, 'and']);
  expectAsIfNew(view, { content });
});

test('an edit touches nothing inside the blocks that it leaves as they are', () => {
  const content = numbered(120, (n) => `> *quote* ${n}\n\n`);
  const view = show(Markdown, { content });
  const observer = new MutationObserver(() => {});
  for (const quote of view.target.children) {
    if (quote.textContent.includes('quote 70')) continue;
    observer.observe(quote, { subtree: true, childList: true, characterData: true });
  }
  view.set({ content: `${content.replace('70', '70 **more**')}end` });
  expect(observer.takeRecords()).toEqual([]);
  expect(view.target.querySelectorAll('strong')).toHaveLength(1);
});

test('an edit at the bottom of the deepest list arrives', () => {
  const view = show(Markdown, { content: `${'- '.repeat(100)}a` });
  const content = `${'- '.repeat(100)}a *b*`;
  view.set({ content });
  expect(view.target.querySelector('em').textContent).toBe('b');
  expectAsIfNew(view, { content });
});

test('unmounting leaves no node behind', () => {
  const content = numbered(200, (n) => `*${n}*\n\n`);
  const view = show(Markdown, { content });
  view.set({ content: content.replace('*100*', '# 100') });
  view.destroy();
  expect(view.target.childNodes).toHaveLength(0);
});

test.for([
  ['our elements', {}],
  ['renderers', { p: Twice, a: Marked }],
])('a change that comes before the first effects have run arrives in %s', ([, components]) => {
  const props = reactive({ content: 'one [a](/a "t") two', components });
  const target = document.createElement('div');
  const instance = mount(Markdown, { target, props });
  props.content = 'uno [b](/b) dos';
  flushSync();
  expectAsIfNew({ target }, props);
  unmount(instance);
});
