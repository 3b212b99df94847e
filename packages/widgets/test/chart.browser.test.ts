import { expect, test } from 'vitest';
import { commands, page, userEvent } from 'vitest/browser';
import { fence, samples } from './samples.js';
import { drawn } from './support.js';

const press = (name) => page.getByRole('button', { name }).click();
const xTicks = (view) => view.texts('[aria-label="x-axis tick label"] text');
const heights = (view, mark) =>
  view.all(`[aria-label=${mark}] rect`).map((rect) => Number(rect.getAttribute('height')));
const table = (count, row) => Array.from({ length: count }, (_, n) => row(n)).join('\n');

test.each([
  ['bar', '[aria-label=bar] rect', 4],
  ['stacked', '[aria-label=bar] rect', 6],
  ['lollipop', '[aria-label=dot] circle', 4],
  ['line', '[aria-label=line] path', 2],
  ['area', '[aria-label=area] path', 2],
  ['step', '[aria-label=dot] circle', 4],
  ['scatter', '[aria-label=dot] circle', 4],
  ['heatmap', '[aria-label=cell] rect', 6],
])('%s draws its marks', async (name, selector, count) => {
  expect((await drawn(samples[name])).all(selector)).toHaveLength(count);
});

test('bars keep their order and are to scale', async () => {
  const view = await drawn(samples.bar);
  expect(xTicks(view)).toEqual(['Oslo', 'Bergen', 'Trondheim', 'Stavanger']);
  const [oslo, bergen] = heights(view, 'bar');
  expect(oslo / bergen).toBeCloseTo(709037 / 291940);
});

test.each([1, 2, 5])('%i bars are neither thin nor huge', async (count) => {
  const view = await drawn(fence('chart type=bar', `x,y\n${table(count, (n) => `${n},3`)}`));
  const width = Number(view.one('[aria-label=bar] rect').getAttribute('width'));
  expect(width).toBeGreaterThan(50);
  expect(width).toBeLessThan(100);
});

test('a histogram counts each value once', async () => {
  const bars = heights(await drawn(samples.histogram), 'rect');
  expect(bars.map((height) => Math.round(height / Math.min(...bars)))).toEqual([2, 4, 2, 1]);
});

test.each([
  'line',
  'area',
  'bar',
  'lollipop',
  'scatter',
  'histogram',
  'heatmap',
  'race',
  'pie',
  'donut',
  'flow',
])('%s draws one row, equal values and empty cells', async (type) => {
  for (const rows of ['1,1,1', '0,0,0\n0,0,0', '1,,\n2,,', '-5,-5,-5\n,3,3', '1e20,1e20,1e20']) {
    const view = await drawn(fence(`chart type=${type}`, `a,b,c\n${rows}`));
    expect(view.all('.plot > svg, .ranking'), rows).toHaveLength(1);
    expect(view.html(), rows).not.toMatch(/NaN|Infinity|undefined|⚠/);
    view.destroy();
  }
});

test('grows row by row, and waits for a line to finish', async () => {
  const start = '```chart type=bar\ntown,people\nOslo,7\nBergen,2';
  const view = await drawn(start, { streaming: true });
  expect(xTicks(view)).toEqual(['Oslo']);
  view.set({ content: `${start}9\nT` });
  await expect.poll(() => xTicks(view)).toEqual(['Oslo', 'Bergen']);
});

test('a tooltip names the point', async () => {
  const view = await drawn(samples.bar);
  await commands.pointAt('[aria-label=bar] rect:nth-child(2)');
  await expect
    .poll(() => view.texts('.sveltedown-chart-tooltip'))
    .toEqual(['Bergen people 291,940']);
});

test('the legend hides a series', async () => {
  const view = await drawn(samples.line);
  await press('Oslo');
  expect(view.all('[aria-label=line] path')).toHaveLength(1);
  await press('Rome');
  expect(view.all('[aria-label=line] path')).toHaveLength(0);
});

test('follows the width of its container', async () => {
  const view = await drawn(samples.line);
  view.target.style.width = '320px';
  await expect.poll(() => Number(view.one('.plot > svg').getAttribute('width'))).toBeLessThan(320);
});

test('a drag zooms, and the zoom outlasts new rows and the data table', async () => {
  const start = `\`\`\`chart\nx,y\n${table(101, (n) => `${n},${n % 7}`)}\n1`;
  const view = await drawn(start, { streaming: true });
  await commands.drag('.stage', 0.5, 0.75);
  const zoomed = xTicks(view);
  expect(Number(zoomed[0])).toBeGreaterThan(40);
  expect(Number(zoomed.at(-1))).toBeLessThan(80);

  await press('Data table');
  view.set({ content: `${start}50,1\n\`\`\``, streaming: false });
  await view.ready();
  await press('Next');
  expect(view.texts('td')).toEqual(['100', '2', '150', '1']);
  await press('Data table');
  await expect.poll(() => xTicks(view)).toEqual(zoomed);
  await press('Show all');
  expect(xTicks(view)[0]).toBe('0');
});

test.each(['line', 'bar'])('100,000 points as %s keep their peak', async (type) => {
  const rows = table(100_000, (n) => `${n},${n === 54_321 ? 1000 : (n * 7919) % 100}`);
  const view = await drawn(fence(`chart type=${type}`, `x,y\n${rows}`));
  expect(view.texts('.note')[0]).toContain('Downsampled');
  expect(view.texts('[aria-label="y-axis tick label"] text').at(-1)).toBe('1,000');
  expect(view.html().length).toBeLessThan(500_000);
});

test('a race plays, pauses and slides', async () => {
  const view = await drawn(samples.race);
  const leader = () => view.texts('[aria-posinset="1"] bdi, .time');
  expect(leader()).toEqual(['Foxes', '2024']);
  view.one('input').focus();
  await userEvent.keyboard('{ArrowLeft}');
  expect(leader()).toEqual(['Owls', '2023']);

  const button = view.one('.controls button');
  button.click();
  await Promise.resolve();
  expect(button.ariaLabel).toBe('Pause');
  button.click();
  await Promise.resolve();
  expect([button.ariaLabel, ...leader()]).toEqual(['Play', 'Owls', '2023']);
  await press('Play');
  await expect.poll(() => [button.ariaLabel, ...leader()]).toEqual(['Play', 'Foxes', '2024']);
});
