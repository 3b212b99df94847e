import { expect, test } from 'vitest';
import { commands, userEvent } from 'vitest/browser';
import { show } from '../../sveltedown/test/support.svelte.js';
import { Chart } from '../src/index.js';
import { press, ticks, tooltip } from './chart-support.js';
import Feed from './Feed.svelte';
import { frame, inspect } from './support.js';

async function chart(props) {
  const view = inspect(show(Chart, props));
  await expect.poll(() => view.one('.plot > svg, .sveltedown-widget-problem')).not.toBeNull();
  return view;
}

test.each([
  [
    'objects',
    [
      { day: new Date('2025-03-01'), n: 1.234 },
      { day: new Date('2025-03-02'), n: null },
    ],
  ],
  ['objects of texts', [{ day: '2025-03-01', n: '1.234' }, { day: '2025-03-02' }]],
  ['arrays', [['day', 'n'], ['2025-03-01', 1.234], ['2025-03-02']]],
  ['columns', { day: ['2025-03-01', '2025-03-02'], n: Float32Array.of(1.234, NaN) }],
])('draws %s', async (_, data) => {
  const view = await chart({ data, units: { y: { suffix: ' kg' } } });
  view.one('.stage').focus();
  await userEvent.keyboard('{End}');
  expect(tooltip(view)()).toEqual(['2025-03-01', 'n 1.234 kg']);
});

test.each(['line', 'bar'])('a %s takes timestamps for times', async (type) => {
  const t = Float64Array.of(Date.UTC(2025, 2, 1, 9, 30), Date.UTC(2025, 2, 1, 9, 45, 10));
  const view = await chart({ data: { t, n: [1, 2] }, type, timestamps: true });
  view.one('.stage').focus();
  await userEvent.keyboard('{Home}');
  expect(tooltip(view)()).toEqual(['2025-03-01 09:30 UTC', 'n 1']);
  await press('Data table');
  expect(view.texts('td').slice(2)).toEqual(['2025-03-01 09:45:10 UTC', '2']);
});

test('hydrates, starts empty, and follows rows that are pushed', async () => {
  const over = document.createElement('div');
  over.innerHTML = await commands.renderOnServer('/test/Feed.svelte', {});
  expect(over.querySelector('.sveltedown-chart').textContent).toContain('Steps');

  const view = inspect(show(Feed, {}, over));
  await expect.poll(() => view.texts('.waiting')).toEqual(['No data']);
  for (let times = 0; times < 3; times++) {
    view.one('button').click();
    await Promise.resolve();
  }
  await expect.poll(() => ticks(view, 'x')).toEqual(['Step 1', 'Step 2', 'Step 3']);
});

test.each([
  [{ data: 'a,b' }, 'neither an array of rows nor an object of columns'],
  [{ data: [1, 2] }, 'Row 1 is not an object'],
  [{ data: { a: [1, 2], b: [1] } }, '"b" has 1 values, but "a" has 2'],
  [{ y: 'c' }, 'There is no column "c". The columns are: a, b.'],
  [{ data: { a: ['x'], b: Float64Array.of(Infinity) } }, 'too large to draw'],
  [{ x: 0 }, 'x must be a string'],
  [{ type: 'radar' }, '"radar" is not one of line'],
  [{ units: { y: '$' } }, 'units must be like'],
])('bad props get their cause, and good ones bring the chart back (%#)', async (bad, cause) => {
  const good = { data: [{ a: 'x', b: 1 }], type: 'bar', x: 'a', y: ['b'], units: {} };
  const view = await chart({ ...good, ...bad });
  expect(view.problem()).toContain(cause);
  view.set(good);
  await expect.poll(() => view.all('[aria-label=bar] rect')).toHaveLength(1);
});

test('a million points keep their spikes, take more, zoom, and fill the data table', async () => {
  const x = Float64Array.from({ length: 1_100_000 }, (_, n) => n);
  const y = Float32Array.from(x, (n) => (n * 7919) % 100);
  y[500_001] = 1000;
  y[1_050_001] = -1000;
  const first = (count) => ({ x: x.subarray(0, count), y: y.subarray(0, count) });

  const view = await chart({ data: first(1_000_000) });
  expect(view.html().length).toBeLessThan(100_000);
  await commands.pointAt('[aria-label=line] path', 0.503, 0.02);
  await expect.poll(tooltip(view)).toEqual(['500,001', 'y 1,000']);

  view.set({ data: first(1_100_000) });
  await expect.poll(() => ticks(view, 'y')[0]).toBe('-1,000');
  await commands.drag('.stage', 0.4, 0.6);
  await expect.poll(() => ticks(view, 'y')[0]).toBe('0');
  expect(ticks(view, 'y').at(-1)).toBe('1,000');

  await press('Data table');
  await userEvent.fill(view.one('.pager input'), '500002');
  await userEvent.keyboard('{Enter}');
  expect(view.texts('td').slice(0, 2)).toEqual(['500001', '1000']);
  await press('Last page');
  expect(view.texts('td').at(-2)).toBe('1099999');
});

test('a large scatter is painted on a canvas, outlier and all, in the colours of the theme', async () => {
  const x = Float64Array.from({ length: 100_000 }, (_, n) => n);
  const y = Float64Array.from(x, (n) => (n === 50_000 ? 1000 : (n * 7919) % 100));
  const view = await chart({ data: { x, y }, type: 'scatter' });
  expect(view.all('circle')).toEqual([]);

  function strongestAtTop() {
    const canvas = view.one('canvas');
    const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height / 4);
    const start = data.findIndex((value, at) => at % 4 === 3 && value > 100) - 3;
    const channels = [...data.slice(start, start + 3)];
    return ['red', 'green', 'blue'][channels.indexOf(Math.max(...channels))];
  }
  expect(strongestAtTop()).toBe('blue');
  await frame();
  view.target.style.setProperty('--sveltedown-series-1', 'red');
  await expect.poll(strongestAtTop).toBe('red');

  await commands.pointAt('.stage', 0.52, 0.1);
  await expect.poll(tooltip(view)).toEqual(['x 50,000', 'y 1,000']);
});
