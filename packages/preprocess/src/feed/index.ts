import { fromHtml } from 'hast-util-from-html';
import { toHtml } from 'hast-util-to-html';
import type { Component } from 'svelte';
import { render } from 'svelte/server';
import { startsWithDots } from '../urls/syntax.js';
import { clean } from './clean.js';
import { feedKey, type FeedContext } from './context.js';

export interface FeedOptions {
  /** The post's own address, with the scheme and the host. */
  url: string | URL;
  /** The address of the feed. SvelteKit writes its links relative to what it is serving. */
  feedUrl: string | URL;
  /** For a post that takes props, such as `data`. */
  props?: Record<string, unknown>;
  /** For a post whose components read a context. */
  context?: Map<unknown, unknown>;
}

function toAbsolute(value: string | URL | undefined, name: string): URL {
  if (URL.canParse(String(value))) return new URL(String(value));
  throw new TypeError(
    `toFeedHtml(): ${name} must be a whole address, such as https://example.com/a, not ${JSON.stringify(value)}.`,
  );
}

/** A component that draws its children alone. On the server, both take the renderer first. */
const noLayout: FeedContext['layout'] = (renderer, { children }) => {
  (children as (target: typeof renderer) => unknown)(renderer);
  return {};
};

/** A post's body as HTML for a feed or an email: with no layout or scripts, and absolute URLs. */
export async function toFeedHtml(
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- each file has its own props
  post: Component<any>,
  options: FeedOptions,
): Promise<string> {
  if (typeof post !== 'function') {
    throw new TypeError('toFeedHtml() takes a component: the default export of a markdown file.');
  }
  const postUrl = toAbsolute(options?.url, 'url');
  const feedUrl = toAbsolute(options.feedUrl, 'feedUrl');

  const typed = new Set<string>();
  const feed: FeedContext = {
    layout: noLayout,
    noteTyped: (urls) => urls.forEach((url) => typed.add(url)),
  };
  const context = new Map([...(options.context ?? []), [feedKey, feed]]);
  const { body } = await render(post, { props: options.props ?? {}, context });

  const tree = fromHtml(body, { fragment: true });
  clean(tree, (url) => {
    const base = startsWithDots(url) && !typed.has(url) ? feedUrl : postUrl;
    return !URL.canParse(url) && URL.canParse(url, base) ? new URL(url, base).href : url;
  });
  return toHtml(tree, { characterReferences: { useNamedReferences: true } }).trim();
}
