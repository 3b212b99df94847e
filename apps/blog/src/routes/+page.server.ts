import { posts } from '#lib/server/posts.js';

export const load = () => ({
  posts: posts.map(({ slug, metadata }) => ({ slug, ...metadata })),
});
