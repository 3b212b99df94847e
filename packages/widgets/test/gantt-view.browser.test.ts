import axe from 'axe-core';
import { expect, onTestFinished, test } from 'vitest';
import { cdp, commands, page, userEvent } from 'vitest/browser';
import { show } from '../../sveltedown/test/support.svelte.js';
import { Gantt } from '../src/index.js';
import { fence } from './samples.js';
import { drawn } from './support.js';

const all = (selector) => [...document.querySelectorAll(selector)];
const one = (selector) => document.querySelector(selector);
const names = () => all('.names bdi').map((name) => name.textContent);
const focused = () => document.activeElement.querySelector('bdi').textContent;
const tip = () => one('.tip')?.innerText.replace(/\s+/g, ' ');
const edges = () =>
  ['viewStart', 'viewEnd'].map((part) => +one(`[data-part=${part}]`).ariaValueNow);
const dayOf = (count) => new Date(Date.UTC(2025, 0, 1 + count)).toJSON().slice(0, 10);

const many = Array.from({ length: 5000 }, (_, at) => ({
  task: `Task ${at}`,
  start: dayOf(at / 5),
  end: dayOf(at / 5 + 9),
  group: `Phase ${Math.floor(at / 500)} > Team ${Math.floor(at / 50)}`,
  after: at ? `Task ${at - 1}` : '',
}));
const few = [
  { task: 'Plan', start: 'Mar 2025', end: 'Apr 2025', group: ['App', 'Design'] },
  { task: 'Build', start: 'May 2025', end: 'Dec 2025', group: 'App', after: 'Plan' },
];

test('a fence of 5,000 tasks draws only the rows in view, wherever it is scrolled', async () => {
  const rows = many.map((task) => Object.values(task).join());
  await drawn(fence('gantt', `task,start,end,group,after\n${rows.join('\n')}`));
  expect(all('.sveltedown-gantt *').length).toBeLessThan(500);
  const { clientWidth } = one('.names');
  await userEvent.wheel(one('.plan'), { delta: { y: 200_000 } });
  await expect.poll(() => names().at(-1)).toBe('Task 4999');
  expect(all('.sveltedown-gantt *').length).toBeLessThan(500);
  expect(one('.names').clientWidth).toBe(clientWidth);

  const middle = (element) => {
    const { top, bottom } = element.getBoundingClientRect();
    return (top + bottom) / 2;
  };
  expect(middle(all('.task rect').at(-1))).toBeCloseTo(middle(all('[role=listitem]').at(-1)), 0);
});

test('the keyboard reaches every row, and a screen reader is told its place', async () => {
  const { target } = show(Gantt, { tasks: many });
  one('.names button').focus();
  await userEvent.keyboard('{End}{ArrowUp}');
  await expect.poll(tip).toBe(`Task 4998 ${dayOf(999)} – ${dayOf(1008)}, after Task 4997`);
  const { ariaPosInSet, ariaSetSize, ariaLevel } = document.activeElement.parentElement;
  expect([ariaPosInSet, ariaSetSize, ariaLevel]).toEqual(['5109', '5110', '3']);

  one('.plan').scrollTop = 0;
  await expect.poll(() => names()[0]).toBe('Phase 0');
  expect(focused()).toBe('Task 4998');
  await userEvent.keyboard('{ArrowLeft>4/}');
  expect([focused(), names().at(-1)]).toEqual(['Phase 9', 'Phase 9']);
  await userEvent.keyboard('{Home}{PageDown}{Escape}');
  expect([focused(), tip()]).toEqual(['Task 14', undefined]);
  expect((await axe.run(target)).violations).toEqual([]);
});

test('a tap on a bar shows its dates', async () => {
  show(Gantt, { tasks: few });
  const frame = window.frameElement.getBoundingClientRect();
  const scale = frame.width / innerWidth;
  const { left, top } = all('.task rect')[1].getBoundingClientRect();
  const point = { x: frame.left + (left + 9) * scale, y: frame.top + (top + 9) * scale };
  await cdp().send('Emulation.setTouchEmulationEnabled', { enabled: true });
  onTestFinished(() => cdp().send('Emulation.setTouchEmulationEnabled', { enabled: false }));
  await cdp().send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [point] });
  await cdp().send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  await expect.poll(tip).toBe('Build May 2025 – Dec 2025, after Plan');
});

test('the overview zooms by its edges and pans by its window, and the rows follow', async () => {
  show(Gantt, { tasks: many });
  await commands.drag('.overview', 1.005, 0.205);
  expect(edges()).toEqual([0, 20]);
  await commands.drag('.overview', 0.1, 0.6);
  expect(edges()).toEqual([50, 70]);
  await expect.poll(() => names()).toContain('Task 3030');
  await commands.drag('.overview', 0.3, 0.3);
  expect(edges()).toEqual([20, 40]);

  one('[data-part=view]').focus();
  await userEvent.keyboard('{End}{ArrowLeft}{Shift>}{Tab}{/Shift}{PageDown}');
  expect(edges()).toEqual([58, 98]);
  await page.getByRole('button', { name: 'Show all' }).click();
  expect(edges()).toEqual([0, 100]);
});

test('follows its data, and keeps a closed group closed', async () => {
  const view = show(Gantt, { tasks: [] });
  expect(one('.sveltedown-widget-problem')).toBeNull();
  view.set({ tasks: few });
  await page.getByRole('button', { name: 'Design' }).click();
  view.set({
    tasks: [{ task: 'Idea', start: '2025-01-06' }, ...few, { task: 'Sell', start: 'soon' }],
  });
  expect(names()).toEqual(['Idea', 'App', 'Design', 'Build']);
  expect(view.target.textContent).toContain('Left out: "soon" in row 4 of "Start" is not a date.');
  view.set({ tasks: [] });
  await userEvent.click(document.body);
  expect(names()).toEqual([]);
});

test('a long name is whole while there is room', async () => {
  const task = 'Migrate the customer database to the new cluster';
  const { target } = show(Gantt, { tasks: [{ task, start: '2025' }] });
  const name = one('.names bdi');
  expect(name.clientHeight).toBeLessThan(20);
  target.style.width = '500px';
  expect(name.scrollHeight).toBeLessThan(name.clientHeight + 4);
});

test('the server draws it, and it hydrates', async () => {
  const over = document.createElement('div');
  over.innerHTML = await commands.renderOnServer('/src/gantt/Gantt.svelte', { tasks: few });
  expect(over.querySelectorAll('.task rect')).toHaveLength(2);
  show(Gantt, { tasks: few }, over);
  await page.getByRole('button', { name: 'App' }).click();
  expect(names()).toEqual(['App']);
});
