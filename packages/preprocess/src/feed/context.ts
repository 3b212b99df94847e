import type { Component, Snippet } from 'svelte';

/** The key of the context that a page finds while it is rendered for a feed. */
export const feedKey = 'sveltedown.feed';

export interface FeedContext {
  /** Takes the place of the page's layout. */
  layout: Component<{ children: Snippet }>;
  /** Takes the URLs that the author typed with `./` or `../`. */
  noteTyped(urls: string[]): void;
}
