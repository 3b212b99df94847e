import { expect, test } from 'vitest';
import { commands, page } from 'vitest/browser';
import { fence, samples } from './samples.js';
import { drawn } from './support.js';

const widths = (view) => view.all('.task rect').map((rect) => Number(rect.getAttribute('width')));

test('draws tasks to scale with their last day, and a line for each dependency', async () => {
  const view = await drawn(samples.gantt);
  const [research, , api] = widths(view);
  expect(api / research).toBeCloseTo(14 / 5, 1);
  expect(view.all('.link')).toHaveLength(5);
  expect(view.texts('[role=listitem]').at(-1)).toBe('Release 2025-03-31, after API, App');
});

test('a closed group stays closed while tasks arrive', async () => {
  const view = await drawn(samples.gantt.slice(0, -30), { streaming: true });
  await page.getByRole('button', { name: 'Design' }).click();
  view.set({ content: samples.gantt, streaming: false });
  await expect
    .poll(() => view.texts('.names bdi'))
    .toEqual(['Design', 'Build', 'API', 'App', 'Release']);
});

test('the axis zooms by button and by drag', async () => {
  const view = await drawn(samples.gantt);
  const before = widths(view)[1];
  await page.getByRole('button', { name: 'Zoom in' }).click();
  expect(widths(view)[1] / before).toBeCloseTo(2, 1);
  await page.getByRole('button', { name: 'Zoom out' }).click();
  expect(widths(view)[1]).toBe(before);
  await commands.drag('.bars', 0.2, 0.45);
  expect(widths(view)[1] / before).toBeCloseTo(4, 0);
});

test.each([
  ['A,2025-01-02,2025-01-01,', '"A" ends before it starts.'],
  ['A,,2025-01-01,', '"A" has no start.'],
  ['A,2025-02-30,2025-03-01,', '"2025-02-30" in row 1 of "Start" is not a date.'],
])('refuses %s', async (row, cause) => {
  expect((await drawn(fence('gantt', `Task,Start,End,After\n${row}`))).problem()).toBe(cause);
});

test('the axis has dates on a phone too', async () => {
  const view = await drawn(samples.gantt);
  view.target.style.width = '320px';
  await expect.poll(() => view.texts('.axis span')).toEqual(['Mar 9', 'Mar 23']);
});
