import type { Extension } from '../../core.js';
import { remarkCustomTags } from './custom-tags.js';
import { healerFor } from './half-tag.js';
import { resolveOptions, type RawHtmlOptions } from './options.js';
import { rehypeRawHtml } from './rehype-raw-html.js';

export type { RawHtmlOptions };

/** Renders the HTML that a GitHub README may use, and the app's own tags. */
export function rawHtml(options: RawHtmlOptions = {}): Extension {
  const settings = resolveOptions(options);
  return {
    remarkPlugins: Object.keys(settings.tags).length > 0 ? [[remarkCustomTags, settings]] : [],
    rehypePlugins: [[rehypeRawHtml, settings]],
    local: true,
    // A `>` closes nothing unless one of these is still open.
    markers: '<',
    containers: ['customTag'],
    heal: healerFor(settings),
  };
}
