import type { Extension } from '../../core.js';
import { healerFor } from './half-tags.js';
import { resolveOptions, type TagOptions, type Tags } from './options.js';
import { rehypeTags, remarkTags } from './plugins.js';

export type { TagOptions };

/** Makes elements of the app's own tags, such as `<think>`. All other HTML stays text. */
export function tags(given: Tags): Extension {
  const settings = resolveOptions(given);
  const names = Object.keys(settings);
  const first = names.find((name) => settings[name].startsOpen);
  return {
    remarkPlugins: [[remarkTags, settings]],
    rehypePlugins: [[rehypeTags, settings]],
    local: true,
    // A `>` closes nothing unless one of these is still open.
    markers: '<',
    containers: ['customTag'],
    literals: ['literalBody'],
    opening: first ? `<${first}>\n` : '',
    heal: healerFor(names.map((name) => name.toLowerCase())),
  };
}
