import type { MarkdownOptions } from '@sveltedown/preprocess';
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
  resolveLink: entry(
    '(file: string, from: string) => string | undefined',
    'The URL of the markdown file that a link names. A `+page.md` needs none.',
  ),
  onwarn: entry(
    '(warning: Warning) => void',
    'Takes each warning in place of the console. Throw to stop the build.',
  ),
};
