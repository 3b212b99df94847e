import { drawCard } from '#lib/server/card.js';
import { manualPages } from '#lib/server/manual.js';
import {
  appendOnlyPlayground,
  cardPath,
  chatPlayground,
  front,
  markdownPlayground,
} from '#lib/site/pages.js';
import { error } from '@sveltejs/kit';
import type { EntryGenerator, RequestHandler } from './$types';

const pages = [front, markdownPlayground, appendOnlyPlayground, chatPlayground, ...manualPages];

export const prerender = true;

export const entries: EntryGenerator = () =>
  pages.map(({ path }) => ({ page: cardPath(path).slice('/cards/'.length, -'.png'.length) }));

export const GET: RequestHandler = async ({ url }) => {
  const page = pages.find(({ path }) => cardPath(path) === url.pathname) ?? error(404);
  return new Response(await drawCard(page), { headers: { 'content-type': 'image/png' } });
};
