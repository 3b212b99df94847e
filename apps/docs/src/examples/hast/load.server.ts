// In SvelteKit, this file is +page.server.ts.
import { toHast } from 'sveltedown/core';

export async function load() {
  const post = 'Parsed **on the server**, and drawn by _your_ snippet.';
  return { tree: await toHast(post) };
}
