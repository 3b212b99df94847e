import { expect } from 'vitest';
import { show } from '../../sveltedown/test/support.svelte.js';
import Answer from './Answer.svelte';

export const frame = () => new Promise((resolve) => requestAnimationFrame(resolve));

/** Mounts an answer. `ready` waits until its widgets have loaded and drawn the latest text. */
export function answer(content, props = {}, over = undefined) {
  return inspect(show(Answer, { content, ...props }, over));
}

/** Adds ways to look into a mounted component. */
export function inspect(view) {
  const all = (selector) => [...view.target.querySelectorAll(selector)];
  return {
    ...view,
    all,
    one: (selector) => view.target.querySelector(selector),
    texts: (selector) => all(selector).map((node) => node.textContent.replace(/\s+/g, ' ').trim()),
    problem: () => view.target.querySelector('.sveltedown-widget-problem')?.textContent,
    async ready() {
      await frame();
      await expect.poll(() => all('.sveltedown-widget > pre:last-child').length).toBe(0);
      await frame();
      await frame();
    },
  };
}

export async function drawn(content, props = {}) {
  const view = answer(content, props);
  await view.ready();
  return view;
}
