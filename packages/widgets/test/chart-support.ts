import { page } from 'vitest/browser';

/** A function that gives the lines of the tooltip, to poll. */
export const tooltip = (view) => () => view.texts('.sveltedown-chart-tooltip > *');
export const ticks = (view, axis) => view.texts(`[aria-label="${axis}-axis tick label"] text`);
export const press = (name) => page.getByRole('button', { name }).click();
