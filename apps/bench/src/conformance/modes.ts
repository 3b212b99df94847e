import rehypeRaw from 'rehype-raw';
import type { Options } from 'sveltedown';

/** How an example is run. It is plain data, so that it can be sent to the page. */
export interface Mode {
  gfm: boolean;
  rawHtml: boolean;
  trusted: boolean;
}

export const defaultMode: Mode = { gfm: true, rawHtml: false, trusted: false };

export function optionsOf({ gfm, rawHtml, trusted }: Mode): Options {
  return { gfm, trusted, rehypePlugins: rawHtml ? [rehypeRaw] : undefined };
}
