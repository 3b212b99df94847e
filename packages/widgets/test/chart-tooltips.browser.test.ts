import { expect, test } from 'vitest';
import { commands, userEvent } from 'vitest/browser';
import { press, ticks, tooltip } from './chart-support.js';
import { fence, samples } from './samples.js';
import { drawn } from './support.js';

const nth = (layer, tag, n) => `[aria-label=${layer}] ${tag}:nth-child(${n})`;

test("a stack's tooltip marks the series under the pointer, at either end of its part", async () => {
  const view = await drawn(fence('chart type=bar', 'q,north,south,west\nQ1,$10,$20,-$15'));
  for (const [n, line] of ['north $10', 'south $20', 'west -$15'].entries()) {
    for (const down of [0.1, 0.9]) {
      await commands.pointAt(nth('bar', 'rect', n + 1), 0.5, down);
      await expect.poll(() => view.texts('.active')).toEqual([line]);
    }
  }
  expect(tooltip(view)()).toEqual(['Q1', 'north $10', 'south $20', 'west -$15', 'Total $15']);
  await commands.pointAt('.sveltedown-frame-header');
  await expect.poll(tooltip(view)).toEqual([]);
});

test('axes and tooltips keep their units', async () => {
  const view = await drawn(fence('chart type=line', 'load,cost\n10 kg,$0.50\n20 kg,"$20,000"'));
  expect([ticks(view, 'x').at(-1), ticks(view, 'y').at(-1)]).toEqual(['20 kg', '$20K']);
  await commands.pointAt(nth('dot', 'circle', 1));
  await expect.poll(tooltip(view)).toEqual(['10 kg', 'cost $0.50']);
});

test('a tooltip lists every series at its point, and stays while rows arrive', async () => {
  const start = '```chart type=line color=city\nyear,city,n\n2020,Oslo,1\n2021,Oslo,2\n2';
  const view = await drawn(start, { streaming: true });
  await commands.pointAt('.stage', 0.1);
  await expect.poll(tooltip(view)).toEqual(['2020', 'Oslo 1']);
  view.set({ content: `${start}020,Rome,1\n2022,Rome,5\n2` });
  await expect.poll(tooltip(view)).toEqual(['2020', 'Oslo 1', 'Rome 1']);
});

test.each([
  ['line', ['2025-03-02', 'Oslo 1.5', 'Rome 14']],
  ['lollipop', ['Bergen', 'people 291,940']],
  ['histogram', ['20 – 30', 'Count 4']],
  ['heatmap', ['10, Mon', 'visits 8']],
  ['scatter', ['cat', 'mass 5', 'speed 45']],
  ['bubbles', ['C', 'income 25', 'life 78', 'people 25']],
  ['donut', ['Food', 'cost $420', 'Share 28%']],
  ['flow', ['Salary → Budget', 'value 30']],
])('the arrow keys read out a %s', async (name, second) => {
  const view = await drawn(samples[name]);
  view.one('.stage').focus();
  await userEvent.keyboard('{End}{Home}{ArrowRight}');
  expect(tooltip(view)()).toEqual(second);
  const spoken = () => document.querySelector('.sveltedown-announcer').textContent;
  await expect.poll(spoken).toBe(second.join(', '));
  await userEvent.keyboard('{Escape}');
  expect(tooltip(view)()).toEqual([]);
});

test('a histogram of a few whole numbers has a bin for each', async () => {
  const view = await drawn(fence('chart type=histogram', 'stars\n1\n4\n5\n5'));
  await commands.pointAt(nth('rect', 'rect', 3));
  await expect.poll(tooltip(view)).toEqual(['5', 'Count 2']);
});

test('a heatmap of equal values gives no other value in its key', async () => {
  const view = await drawn(fence('chart type=heatmap', 'a,b,n\nx,y,5'));
  expect(view.texts('.key span')).toEqual(['5', '5']);
});

test('long labels stay whole while there is room', async () => {
  const names = ['Research and development abroad', 'Sales, general and administrative'];
  const rows = names.map((name) => `"${name}",a,1`).join('\n');
  const squeezed = (texts) => texts.map((text) => text.replaceAll(' ', ''));
  for (const [info, axis] of [
    ['type=bar x=name y=n', 'x'],
    ['type=heatmap x=k y=name color=n', 'y'],
  ]) {
    const view = await drawn(fence(`chart ${info}`, `name,k,n\n${rows}`));
    expect(squeezed(ticks(view, axis))).toEqual(squeezed(names));
  }
});

test.each([
  ['numbers', ''],
  ['dates', '-01-01'],
])('zoomed years stay whole, as %s', async (_, rest) => {
  const rows = [2019, 2020, 2021, 2022, 2023, 2024].map((year) => `${year}${rest},${year % 5}`);
  const view = await drawn(fence('chart type=line', `year,n\n${rows.join('\n')}`));
  for (let times = 0; times < 4; times++) view.one('[aria-label="Zoom in"]').click();
  await expect.poll(() => ticks(view, 'x')).toEqual(['2021', '2022']);
});

test('a pie names the slice under the pointer, and shares out what the legend leaves', async () => {
  const view = await drawn(fence('chart type=pie', 'k,n\nA,2\nB,1\nC,1\nRefund,-3'));
  expect(view.texts('.sveltedown-widget-note').join()).toContain('below zero: "Refund"');
  await commands.pointAt(nth('slice', 'path', 2));
  await expect.poll(tooltip(view)).toEqual(['B', 'n 1', 'Share 25%']);
  await press('C');
  expect(view.texts('[aria-label=text] text')).toEqual(['A 66.7%', 'B 33.3%']);
});

test('a pie of percentages says when they miss 100, and a long tail becomes one slice', async () => {
  const partial = await drawn(fence('chart type=pie', 'k,n\nA,40%\nB,20%'));
  expect(partial.texts('[aria-label=text] text')).toEqual(['A 40%', 'B 20%']);
  expect(partial.texts('.sveltedown-widget-note')).toEqual(['The slices add up to 60%.']);

  const rows = Array.from({ length: 30 }, (_, n) => `item ${n},${100 - n}`);
  const long = await drawn(fence('chart type=donut', `k,n\n${rows.join('\n')}`));
  long.one('.stage').focus();
  await userEvent.keyboard('{End}');
  expect(tooltip(long)().slice(0, 2)).toEqual(['Other', 'n 836']);
});

test("a bubble's area follows its size", async () => {
  const view = await drawn(samples.bubbles);
  const radii = view.all('[aria-label=dot] circle').map((circle) => circle.r.baseVal.value);
  expect(radii.map((radius) => radius / radii[0])).toEqual([1, 0.5, 0.25]);
  await commands.pointAt(nth('dot', 'circle', 1), 0.8);
  await expect.poll(tooltip(view)).toEqual(['B', 'income 12', 'life 74', 'people 400']);
});

test('a flow has tooltips on its bands and bars, and may lead back', async () => {
  const view = await drawn(samples.flow);
  await commands.pointAt(nth('flow', 'path', 2));
  await expect.poll(tooltip(view)).toEqual(['Gifts → Budget', 'value 10']);
  await commands.pointAt(nth('node', 'path', 3));
  await expect.poll(tooltip(view)).toEqual(['Budget', 'In 40', 'Out 40']);

  const circle = await drawn(fence('chart type=flow', 'from,to,n\nA,B,5\nB,A,2\nB,B,1'));
  expect(circle.all('[aria-label=flow] path')).toHaveLength(3);
  expect(circle.texts('.sveltedown-widget-note').join()).toContain('leads back');
});
