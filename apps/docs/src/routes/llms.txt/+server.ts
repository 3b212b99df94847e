import { llmsIndex, textResponse } from '#lib/server/llms.js';

export const prerender = true;

export const GET = () => textResponse(llmsIndex());
