import { exampleTag, loadExample } from '#lib/server/examples.js';
import { manualPages, sections, type ManualPage } from '#lib/server/manual.js';
import { error } from '@sveltejs/kit';
import type { LayoutServerLoad } from './$types';

const toLink = ({ path, title }: ManualPage) => ({ path, title });

export const load: LayoutServerLoad = async ({ route }) => {
  const index = manualPages.findIndex(({ path }) => path === route.id);
  const page = manualPages[index] ?? error(500, `${route.id} needs to be a +page.md.`);
  const { body, topic, keywords, ...current } = page;
  const examples = Array.from(body.matchAll(exampleTag), async ([, name]) => ({
    name,
    ...(await loadExample(name)),
  }));

  return {
    current,
    section: sections.find(({ pages }) => pages.includes(page))!.name,
    sections: sections.map(({ name, pages }) => ({ name, pages: pages.map(toLink) })),
    previous: manualPages[index - 1] && toLink(manualPages[index - 1]),
    next: manualPages[index + 1] && toLink(manualPages[index + 1]),
    examples: await Promise.all(examples),
  };
};
