import { manualPages } from '#lib/server/manual.js';
import type { Topic } from '#lib/site/search/topics.js';

export const prerender = true;

const topics: Topic[] = manualPages.map(({ path, title, description, keywords }) => ({
  path,
  title,
  description,
  keywords,
}));

export const GET = () => Response.json(topics);
