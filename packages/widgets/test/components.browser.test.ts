import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { show } from '../../sveltedown/test/support.svelte.js';
import { JsonTree, Progress } from '../src/index.js';
import Growing from './Growing.svelte';

const all = ({ target }, selector) => [...target.querySelectorAll(selector)];
const rows = (view) =>
  all(view, '[role=treeitem]').map((row) => row.textContent.replace(/\s+/g, ' ').trim());

test('a bar follows its data in the same element', () => {
  const view = show(Progress, { data: { label: 'Upload', value: 1, max: 4 } });
  const [bar] = all(view, '[role=progressbar]');
  view.set({ data: { label: 'Upload', value: 3, max: 4 } });
  expect([bar.isConnected, bar.ariaValueNow, bar.ariaValueText]).toEqual([true, '75', '3 / 4']);
});

test('the components follow state that changes in place', async () => {
  const view = show(Growing, {});
  await userEvent.click(all(view, 'button')[0]);
  expect(all(view, '[role=progressbar]').map((bar) => bar.ariaValueNow)).toEqual(['50', '5']);
  expect(rows(view)).toEqual(['[2]', '0: {2}', '1: {2}']);
});

test('a tree shows values that JSON lacks', () => {
  const data = {
    when: new Date(0),
    big: 12345678901234567890n,
    map: new Map([[1, undefined]]),
    set: new Set([NaN]),
  };
  data.self = data;
  expect(rows(show(JsonTree, { data }))).toEqual([
    '{5}',
    'when: "1970-01-01T00:00:00.000Z"',
    'big: 12345678901234567890',
    'map: {1}',
    '1: undefined',
    'set: [1]',
    '0: NaN',
    'self: [Circular]',
  ]);
});

test('what the reader opened stays open when new data moves it', async () => {
  const view = show(JsonTree, { data: { a: [1], b: [2] }, depth: 1 });
  await userEvent.click(all(view, '[role=treeitem]')[2]);
  view.set({ data: { a: [1, [0], 1], b: [3] } });
  expect(rows(view)).toEqual(['{2}', 'a: [3]', 'b: [1]', '0: 3']);
  expect(all(view, '[aria-selected=true]')[0].textContent).toContain('b:');
});
