import { isSchema } from './schema.js';
import type { MarkdownOptions } from './types.js';

const known: Record<keyof MarkdownOptions, true> = {
  fileExtensions: true,
  dir: true,
  layout: true,
  svelte: true,
  headingIds: true,
  enhancedImages: true,
  schema: true,
  resolveLink: true,
  onwarn: true,
  remarkPlugins: true,
  rehypePlugins: true,
  remarkRehypeOptions: true,
  extensions: true,
  gfm: true,
  breaks: true,
  urlTransform: true,
};

/** Refuses options that would otherwise do nothing, such as those left over from mdsvex. */
export function checkOptions(options: MarkdownOptions): void {
  const refuse = (problem: string) => {
    throw new TypeError(`markdown(): ${problem}`);
  };

  for (const name of Object.keys(options)) {
    if (Object.hasOwn(known, name)) continue;
    refuse(`there is no option "${name}". The options are ${Object.keys(known).join(', ')}.`);
  }
  if (options.extensions?.some((extension) => typeof extension === 'string')) {
    refuse('extensions takes bundles such as math(). Put file endings in fileExtensions.');
  }
  if (options.fileExtensions && !Array.isArray(options.fileExtensions)) {
    refuse("fileExtensions must be a list, such as ['.md'].");
  }
  for (const name of ['resolveLink', 'onwarn'] as const) {
    if (options[name] && typeof options[name] !== 'function') refuse(`${name} must be a function.`);
  }
  if (options.schema && !isSchema(options.schema) && typeof options.schema !== 'function') {
    refuse(
      'schema must be a Standard Schema, as from Valibot or Zod, or a function that gives one.',
    );
  }
  if (options.dir !== undefined && typeof options.dir !== 'string') {
    refuse('dir must be the path of the components folder.');
  }
}
