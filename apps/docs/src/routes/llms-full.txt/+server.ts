import { pageAsMarkdown, textResponse } from '#lib/server/llms.js';
import { manualPages } from '#lib/server/manual.js';

export const prerender = true;

export const GET = () => textResponse(manualPages.map(pageAsMarkdown).join('\n'));
