import { pageAsMarkdown, textResponse } from '#lib/server/llms.js';
import { manualPages } from '#lib/server/manual.js';
import { error } from '@sveltejs/kit';
import type { EntryGenerator, RequestHandler } from './$types';

export const prerender = true;

export const entries: EntryGenerator = () => manualPages.map(({ topic }) => ({ topic }));

export const GET: RequestHandler = ({ params }) => {
  const page = manualPages.find(({ topic }) => topic === params.topic) ?? error(404);
  return textResponse(pageAsMarkdown(page));
};
