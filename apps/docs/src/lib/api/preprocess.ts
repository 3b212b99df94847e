import type { ComponentTag, MarkdownOptions } from '@sveltedown/preprocess';
import type { FeedOptions } from '@sveltedown/preprocess/feed';
import type { Options } from 'sveltedown';
import { entry, type Table } from './entry.js';

export const preprocess: Table<Omit<MarkdownOptions, Exclude<keyof Options, 'dir'>>> = {
  fileExtensions: entry('string[]', 'Endings of the files to compile.', "['.md']"),
  dir: entry('string', 'The components folder.', "'src/lib/markdown'"),
  layout: entry(
    'string | Record<string, string>',
    'The component that wraps each page, or several by name for front matter to choose from.',
  ),
  svelte: entry('boolean', '`false` reads files as plain markdown.', 'true'),
  enhancedImages: entry(
    'boolean | { sizes?: string }',
    'Gives pictures their size and modern formats, with `@sveltejs/enhanced-img`.',
    'false',
  ),
  schema: entry(
    'StandardSchemaV1 | ((file: string) => StandardSchemaV1 | undefined)',
    'Checks the front matter, and may add defaults and convert values.',
  ),
  resolveLink: entry(
    '(file: string, from: string) => string | undefined',
    'The URL of the markdown file that a link names. A `+page.md` needs none.',
  ),
  onwarn: entry(
    '(warning: Warning) => void',
    'Takes each warning in place of the console. Throw to stop the build.',
  ),
};

export const feed: Table<FeedOptions> = {
  url: entry('string | URL', "The post's own address, with the scheme and the host. Required."),
  feedUrl: entry('string | URL', 'The address of the feed. Required.'),
  props: entry('object', 'For a post that takes props, such as `data`.'),
  context: entry('Map', 'For a post whose components read a context.'),
};

export const componentTag: Table<ComponentTag> = {
  name: entry('string', 'The name of the component.'),
  role: entry(
    "'open' | 'close' | 'whole'",
    '`whole` is a tag that closes itself. The content of a pair stands between its two nodes.',
  ),
  attributes: entry(
    'Record<string, string | true>',
    'The attributes that hold no expression. One without a value is `true`.',
  ),
};
