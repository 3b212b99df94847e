export interface PageInfo {
  path: string;
  title: string;
  description: string;
}

/** The pages outside the manual, which have no front matter to describe them. */
export const front: PageInfo = {
  path: '/',
  title: 'Markdown for Svelte, whole or still arriving',
  description:
    'Render a document or stream an AI model’s answer in Svelte 5. Safe from XSS, with remark and rehype plugins and your own components.',
};

export const markdownPlayground: PageInfo = {
  path: '/playground/markdown',
  title: 'Markdown playground',
  description: 'Type markdown and see the result, its HTML, its trees and the Svelte code for it.',
};

export const appendOnlyPlayground: PageInfo = {
  path: '/playground/append-only',
  title: 'Streaming playground',
  description: 'Replay a text as a stream, and measure what each chunk costs in your own browser.',
};

export const chatPlayground: PageInfo = {
  path: '/playground/chat',
  title: 'Chat playground',
  description: 'A whole chat with reasoning, tool calls, citations, Stop and Copy, and its source.',
};

/** Where a page's social card is served. */
export function cardPath(path: string): string {
  return `/cards${path === '/' ? '/index' : path}.png`;
}

/** A full URL when the site was built with `SITE_ORIGIN`, and otherwise the path as it is. */
export function toUrl(path: string): string {
  return import.meta.env.SITE_ORIGIN + path;
}
