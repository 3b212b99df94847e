import { flushSync } from 'svelte';
import { SvelteMap } from 'svelte/reactivity';
import { afterEach, expect, test, vi } from 'vitest';
import { cdp, userEvent } from 'vitest/browser';
import { citations } from '../../src/extensions/citations/index.js';
import { controls } from '../../src/extensions/controls/index.js';
import { patterns } from '../../src/extensions/patterns/index.js';
import { AppendOnly, Markdown } from '../../src/index.js';
import Marked from '../fixtures/Marked.svelte';
import { show } from '../support.svelte.js';

const sources = [
  { title: 'Dances', url: 'https://www.example.com/a', excerpt: 'A bee runs a figure of eight.' },
  { title: 'Notes' },
];
const card = () => document.querySelector('.sveltedown-citation-card');
const opened = () => vi.waitFor(() => (expect(card()?.checkVisibility()).toBe(true), card()));
const closed = () => vi.waitFor(() => expect(card()).toBe(null));

function page(content = 'Bees dance [1][2].', ...others) {
  const view = show(Markdown, { content, extensions: [citations({ sources }), ...others] });
  view.target.style.margin = '60px 0 0 20px';
  return { ...view, chips: [...view.target.querySelectorAll('.sveltedown-citation > *')] };
}

afterEach(() => userEvent.hover(document.documentElement, { position: { x: 1, y: 1 } }));

test('the card opens under a pointer, which can move onto it', async () => {
  const { chips } = page();
  await userEvent.hover(chips[0]);
  expect((await opened()).textContent).toMatch(/Dances\s*example\.com\s*A bee runs/);
  await userEvent.click(card().querySelector('.excerpt'));
  await new Promise((resolve) => setTimeout(resolve, 300));
  expect(card()).not.toBe(null);
  await userEvent.hover(document.documentElement, { position: { x: 1, y: 1 } });
  await closed();
});

test('the keyboard opens each card in turn, and Escape closes it', async () => {
  const { chips, target } = page();
  target.tabIndex = -1;
  target.focus();
  await userEvent.tab();
  expect((await opened()).id).toBe(chips[0].getAttribute('aria-describedby'));
  await userEvent.tab();
  expect(document.activeElement).toBe(chips[1]);
  expect((await opened()).textContent.trim()).toBe('Notes');
  await userEvent.keyboard('{Escape}');
  await closed();
  expect(document.activeElement).toBe(chips[1]);
  await userEvent.keyboard('{Enter}');
  await opened();
});

test('a first tap opens the card, and a second goes through the app’s links', async () => {
  async function tap(element) {
    const frame = window.frameElement.getBoundingClientRect();
    const scale = frame.width / innerWidth;
    const { x, y, width, height } = element.getBoundingClientRect();
    const point = { x: frame.x + (x + width / 2) * scale, y: frame.y + (y + height / 2) * scale };
    await cdp().send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [point] });
    await cdp().send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  }
  const { chips, target } = page('Bees dance [1] *daily*.', controls({ confirmLinks: true }));
  await tap(chips[0]);
  await opened();
  await tap(target.querySelector('em'));
  await closed();

  await tap(chips[0]);
  await opened();
  expect(document.querySelector('dialog')).toBe(null);
  await tap(card().querySelector('.title'));
  await vi.waitFor(() => expect(document.querySelector('dialog').textContent).toContain('/a'));
  expect(card().checkVisibility()).toBe(false);
  document.querySelector('dialog').close();
  await vi.waitFor(() => expect(document.querySelector('dialog')).toBe(null));
});

test('no box clips the card, and it stays on the screen and at its chip', async () => {
  const { chips, target } = page('| a |\n| - |\n| [1] |');
  target.style.cssText =
    'position:fixed;right:0;bottom:0;width:50px;overflow:auto;contain:paint;transform:scale(1)';
  await userEvent.hover(chips[0]);
  const { left, right, top, bottom } = (await opened()).getBoundingClientRect();
  expect(right).toBeLessThanOrEqual(innerWidth);
  expect(bottom).toBeLessThan(chips[0].getBoundingClientRect().top);
  expect(card().contains(document.elementFromPoint(left + 10, top + 10))).toBe(true);

  chips[0].focus({ focusVisible: true });
  target.style.bottom = '2px';
  await vi.waitFor(() => expect(card().getBoundingClientRect().top).toBeCloseTo(top - 2, 0));
});

test('sources may arrive after the text, and leave the rest of it in place', () => {
  const state = new SvelteMap();
  const extensions = [citations({ sources: () => state.get('sources') })];
  const content = 'First *words*.\n\nBees [1] hum [2].';
  const { target } = show(AppendOnly, { content, streaming: true, extensions });
  const chips = () => [...target.querySelectorAll('.sveltedown-citation')];
  const emphasis = target.querySelector('em');
  expect(chips()).toEqual([]);

  state.set('sources', sources.slice(0, 1));
  flushSync();
  const [first] = chips();
  state.set('sources', sources);
  flushSync();
  expect(chips().map((chip) => chip === first)).toEqual([true, false]);
  expect(target.querySelector('em')).toBe(emphasis);
  expect(target.textContent).toBe('First words.\nBees [1] hum [2].');
});

test('extensions that are written inline rebuild nothing, and take the app’s renderers', () => {
  const attach = vi.fn();
  const props = (content) => ({
    content,
    remarkPlugins: [attach],
    components: { mention: Marked },
    extensions: [citations({ sources: structuredClone(sources) }), patterns({ mention: /@(\w+)/ })],
  });
  const { target, set } = show(AppendOnly, props('Ask @ann [1] and'));
  const before = [...target.querySelectorAll('*')];
  set(props('Ask @ann [1] and more'));
  expect(attach).toHaveBeenCalledTimes(1);
  expect([...target.querySelectorAll('*')].every((node, at) => node === before[at])).toBe(true);
  expect(target.querySelector('[data-tag=mention]').textContent).toBe('@ann');
});
