import { createRawSnippet } from 'svelte';
import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { fence, samples } from './samples.js';
import { drawn } from './support.js';

const rows = (view) => view.texts('[role=treeitem]');
const active = (view) =>
  document.getElementById(view.one('[role=tree]').getAttribute('aria-activedescendant'));

test('shows values as written, down to the starting depth', async () => {
  expect(rows(await drawn(samples.tree))).toEqual([
    '{5}',
    'id: 12345678901234567890',
    'paid: true',
    'note: null',
    'items: [2]',
    '0: {1}',
    '1: 2.50',
    'to: {1}',
    'city: "Oslo"',
  ]);
});

test('keeps the order of keys, repeated ones and __proto__', async () => {
  const view = await drawn(fence('json tree', '{"2": 1, "1": 2, "1": "", "__proto__": {}, "": 0}'));
  expect(rows(view)).toEqual(['{5}', '2: 1', '1: 2', '1: ""', '__proto__: {}', ': 0']);
});

test('follows the keys of the WAI-ARIA tree pattern', async () => {
  const view = await drawn(samples.tree);
  view.one('[role=tree]').focus();
  for (const [keys, text, expanded] of [
    ['{End}', 'city', null],
    ['{ArrowLeft}', 'to', 'true'],
    ['{ArrowLeft}', 'to', 'false'],
    ['{ArrowUp}{ArrowUp}{ArrowRight}', '0', 'true'],
    ['{ArrowRight}', 'name', null],
    ['{Home}pa', 'paid', null],
    ['*{End}', 'city', null],
    ['{ArrowUp}{Enter}', 'to', 'false'],
  ]) {
    await userEvent.keyboard(keys);
    expect([active(view).textContent.split(':')[0], active(view).ariaExpanded]).toEqual([
      text,
      expanded,
    ]);
  }
});

test('grows inside a string, and keeps what the reader opened', async () => {
  const start = '```json tree depth=1\n{"a": {"b": "Hel';
  const view = await drawn(start, { streaming: true });
  await userEvent.click(view.all('[role=treeitem]')[1]);
  expect(rows(view)).toEqual(['{1}', 'a: {1}', 'b: "Hel"']);
  view.set({ content: `${start}lo"}, "c": [1]}\n\`\`\``, streaming: false });
  await expect.poll(() => rows(view)).toEqual(['{2}', 'a: {1}', 'b: "Hello"', 'c: [1]']);
});

test('draws only the visible rows of a large array', async () => {
  const view = await drawn(fence('json tree', JSON.stringify([...Array(50_000).keys()])));
  expect(rows(view).length).toBeLessThan(60);
  view.one('[role=tree]').scrollTop = 24 * 30_000;
  await expect.poll(() => rows(view)).toContain('30005: 30005');
  expect(rows(view).length).toBeLessThan(60);

  view.one('[role=tree]').focus();
  await userEvent.keyboard('{End}');
  expect(active(view)).toMatchObject({ ariaPosInSet: '50000', ariaSetSize: '50000' });
  await expect.poll(() => rows(view)).toContain('49990: 49990');
});

test('takes every json fence by an option, and a snippet by type', async () => {
  const number = createRawSnippet((arg) => ({
    render: () => `<b>${arg().path.join('.')}=${arg().value * 2}</b>`,
  }));
  const content = fence('json', '{"a": [4]}') + fence('json tree=false', '1');
  const view = await drawn(content, { options: { tree: { all: true, snippets: { number } } } });
  expect(view.texts('b')).toEqual(['a.0=8']);
  expect(view.texts('code.language-json')).toEqual(['1']);
});
