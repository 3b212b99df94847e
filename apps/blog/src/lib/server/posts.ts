import { basename } from 'node:path';

// Not `eager`: SvelteKit would then leave the styles of code blocks out of
// a post's HTML.
const files = import.meta.glob<typeof import('*.md')>('/src/posts/*.md');

const loading = Object.entries(files).map(async ([path, importPost]) => {
  const { default: Body, metadata } = await importPost();
  return { slug: basename(path, '.md'), metadata, Body };
});

/** Every post, newest first. */
export const posts = (await Promise.all(loading)).sort((a, b) =>
  b.metadata.date.localeCompare(a.metadata.date),
);
