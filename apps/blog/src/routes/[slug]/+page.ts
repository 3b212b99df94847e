import { error } from '@sveltejs/kit';
import type { PageLoad } from './$types';

// A reader downloads only the post that they open.
const files = import.meta.glob<typeof import('*.md')>('/src/posts/*.md');

export const load: PageLoad = async ({ params }) => {
  const importPost =
    files[`/src/posts/${params.slug}.md`] ?? error(404, 'No such post');
  const { default: Body, metadata, headings } = await importPost();
  return { Body, metadata, headings };
};
