import type { Heading } from '@sveltedown/preprocess';
import type { Component } from 'svelte';
import type { LayoutLoad } from './$types';

const pages = import.meta.glob<{ headings: Heading[] }>('/src/routes/docs/*/+page.md');
const apps = import.meta.glob<{ default: Component }>('/src/examples/*/App.svelte');

/** Adds what cannot travel as data, and fetches only this page's share of it. */
export const load: LayoutLoad = async ({ data }) => {
  const examples = data.examples.map(async (example) => {
    const { default: App } = await apps[`/src/examples/${example.name}/App.svelte`]();
    return [example.name, { ...example, App }] as const;
  });
  const { headings } = await pages[`/src/routes${data.current.path}/+page.md`]();

  return {
    ...data,
    headings: headings.filter(({ depth }) => depth === 2),
    examples: Object.fromEntries(await Promise.all(examples)),
  };
};
