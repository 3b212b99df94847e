import { feedKey } from '../feed/context.js';
import { toCode } from './values.js';

// What a page does for `toFeedHtml`. Vite leaves all of it out of the code for the browser.

export const feedImport = `import { getContext as sveltedown_getContext } from 'svelte'`;

const feed = `sveltedown_getContext(${toCode(feedKey)})`;

/** Code for the component that wraps the page: its layout, except in a feed. */
export const unlessInFeed = (layout: string) =>
  `(import.meta.env?.SSR && ${feed}?.layout) || ${layout}`;

/** A statement that tells a feed which URLs are relative to the page. */
export const noteTyped = (urls: Iterable<string>) =>
  `if (import.meta.env?.SSR) ${feed}?.noteTyped(${toCode([...urls])});`;
