import { createRawSnippet, flushSync, mount, unmount } from 'svelte';
import { expect, onTestFinished, test } from 'vitest';
import { controls } from '../../src/extensions/controls/index.js';
import { AppendOnly, Markdown } from '../../src/index.js';
import { show } from '../support.svelte.js';

const table = '| a |\n| - |\n| b |\n';
const labelsOf = ({ target }) => [...target.querySelectorAll('button')].map((it) => it.ariaLabel);
const page = (options) => show(Markdown, { content: table, extensions: [controls(options)] });

test('each part can be turned off, and each label translated', () => {
  expect(labelsOf(page())).toEqual(['Copy table', 'Download table', 'Enlarge table']);
  const labels = { copy: 'Kopier', expand: undefined };
  expect(labelsOf(page({ table: { download: false }, labels }))).toEqual([
    'Kopier',
    'Enlarge table',
  ]);
  expect(Object.keys(controls().components)).toEqual(['table', 'img']);
  const image = { download: false, fallback: false };
  expect(controls({ table: false, image }).components).toEqual({});
});

test('equal options give the same components, so a table is not drawn again', () => {
  const options = () => ({ confirmLinks: true, table: { copy: false }, labels: { csv: 'C' } });
  const [first, second] = [controls(options()), controls(options())];
  for (const tag of ['table', 'img', 'a'])
    expect(second.components[tag]).toBe(first.components[tag]);
  expect(controls().components.table).not.toBe(first.components.table);

  const { target, set } = show(AppendOnly, { content: table, extensions: [first] });
  const cell = target.querySelector('td');
  set({ content: `${table}| c |\n`, extensions: [second] });
  expect(target.querySelector('td')).toBe(cell);
});

test('a table’s node is read only when a format is chosen', () => {
  let reads = 0;
  const props = {
    props: {},
    children: createRawSnippet(() => ({ render: () => '<caption></caption>' })),
    get node() {
      reads++;
      return { type: 'element', tagName: 'table', properties: {}, children: [] };
    },
  };
  const target = document.body.appendChild(document.createElement('div'));
  const instance = mount(controls().components.table, { target, props });
  flushSync();
  flushSync(() => target.querySelector('button').click());
  expect(reads).toBe(0);
  target.querySelector('[role=group] button').click();
  expect(reads).toBe(1);
  unmount(instance);
  target.remove();
});

test('a link asks first in a browser with no URL.canParse, as Safari 16 is', () => {
  const { canParse, parse } = URL;
  onTestFinished(() => void Object.assign(URL, { canParse, parse }));
  delete URL.canParse;
  delete URL.parse;

  const extensions = [controls({ confirmLinks: true, knownOrigins: ['https://example.com'] })];
  const { target } = show(Markdown, { content: '[a](http://127.0.0.1:1/a)', extensions });
  // Should the question not come, the test's own page stays.
  target.addEventListener('click', (event) => event.preventDefault());
  flushSync(() => target.querySelector('a').click());
  expect(document.querySelector('dialog[open]').textContent).toContain('http://127.0.0.1:1/a');
});

test.each([
  [{ tables: false }, 'tables is not an option'],
  [{ table: { fullscreen: false } }, 'table.fullscreen is not an option'],
  [{ image: { download: 'no' } }, 'image.download must be true or false'],
  [{ image: [] }, 'image must be an object'],
  [{ knownOrigins: ['example.com'] }, 'a list of origins'],
  [{ knownOrigins: ['https://example.com/docs'] }, 'a list of origins'],
])('%j is refused', (options, message) => {
  expect(() => controls(options)).toThrow(message);
});
