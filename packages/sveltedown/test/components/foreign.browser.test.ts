// Translators and highlighters change the page while text arrives.

import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { AppendOnly, Markdown } from '../../src/index.js';
import Counter from '../fixtures/Counter.svelte';
import Marked from '../fixtures/Marked.svelte';
import { chunkSizes, markdown, prefixes, runs } from '../incremental/support.js';
import { show } from '../support.svelte.js';

function wordsIn(root) {
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  const nodes = [];
  while (walker.nextNode()) if (walker.currentNode.data.trim()) nodes.push(walker.currentNode);
  return nodes;
}

function highlight(node, start = 0, end = node.length) {
  const range = new Range();
  range.setStart(node, start);
  range.setEnd(node, end);
  const mark = document.createElement('mark');
  range.surroundContents(mark);
  return mark;
}

/** Each gets a text node and the container. None of them changes the words. */
const meddlers = {
  'highlights a part of it': (node) => highlight(node, node.length >> 1),
  'highlights all of it': (node) => highlight(node),
  'takes a highlight back and normalizes': (node, target) => {
    const mark = highlight(node, node.length >> 1);
    mark.replaceWith(...mark.childNodes);
    target.normalize();
  },
  'replaces it by <font>': (node) => {
    node.replaceWith(Object.assign(document.createElement('font'), { textContent: node.data }));
  },
  'replaces it by a copy': (node) => node.replaceWith(node.data),
  "sets its block's innerHTML": (node, target) => {
    const block = [...target.children].find((child) => child.contains(node));
    if (block) block.replaceChildren(...block.cloneNode(true).childNodes);
  },
};

const setups = [
  ['our elements', {}],
  ['renderers', { components: { p: Marked, li: Marked, strong: Marked } }],
  ['no paragraphs', { inline: true }],
  ['fading text', { fade: true, caret: true }],
];

describe.for(setups)('in %s', ([, options]) => {
  test.for(Object.keys(meddlers))('a text goes on growing after someone %s', (name) => {
    const view = show(AppendOnly, { content: 'Hello brave', streaming: true, ...options });
    let content = 'Hello brave';
    for (const chunk of [' new', ' world', ' **of', ' ours**', ' and', ' more']) {
      meddlers[name](wordsIn(view.target).at(-1), view.target);
      view.set({ content: (content += chunk) });
      expect(view.target.textContent).toBe(content.replaceAll('*', ''));
    }
    view.destroy();
    expect(view.target.textContent).toBe('');
  });

  test('no text is lost or doubled, whatever is done to it between chunks', async () => {
    const quiet = { ...options, urlTransform: (url) => `#${url}`, disallowedElements: ['img'] };
    const act = fc.tuple(fc.constantFrom(...Object.keys(meddlers)), fc.nat(3));
    const acts = fc.array(fc.option(act, { freq: 2 }), { minLength: 1 });

    const property = fc.property(markdown(), chunkSizes, acts, (text, sizes, acts) => {
      const alone = show(AppendOnly, { ...quiet, streaming: true, fade: false });
      const view = show(AppendOnly, { ...quiet, streaming: true });
      for (const [step, content] of [...prefixes(text, sizes)].entries()) {
        const [name, fromEnd] = acts[step % acts.length] ?? [];
        const node = name && wordsIn(view.target).at(-1 - fromEnd);
        if (node) meddlers[name](node, view.target);
        for (const each of [alone, view]) each.set({ content });
        expect(view.target.textContent, JSON.stringify(content)).toBe(alone.target.textContent);
      }
      for (const each of [alone, view]) each.destroy();
    });
    await fc.assert(property, runs(12));
  });
});

test('only the block that grows is drawn again: other translations, and state, stay', () => {
  const content = '> - One\n> - Two';
  const view = show(AppendOnly, { content, streaming: true, components: { blockquote: Counter } });
  view.target.querySelector('button').click();
  for (const node of wordsIn(view.target.querySelector('ul'))) {
    const textContent = { One: 'Eins', Two: 'Zwei' }[node.data];
    node.replaceWith(Object.assign(document.createElement('font'), { textContent }));
  }
  view.set({ content: `${content} more` });
  view.set({ streaming: false });
  expect(wordsIn(view.target).map(({ data }) => data)).toEqual(['1', 'Eins', 'Two more']);
});

test('words that a translation moved go with the element that they came from', () => {
  const view = show(Markdown, { content: 'The *red* car' });
  const [lead, , tail] = wordsIn(view.target);
  lead.data = 'La voiture ';
  tail.remove();
  view.set({ content: 'The ' + '`bus`' });
  expect(view.target.textContent).toBe('The bus');
});
