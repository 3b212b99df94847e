import { resolve } from 'node:path';
import type { PreprocessorGroup } from 'svelte/compiler';
import { checkExtensions } from './extensions/check.js';
import { ExtensionRenderers } from './extensions/renderers.js';
import { readFrontMatter } from './front-matter.js';
import { checkOptions } from './options.js';
import { variableKeys } from './output/module.js';
import { printPage } from './output/page.js';
import { readFolder, stateOf, type Folder } from './project/folder.js';
import { findLayout } from './project/layout.js';
import { Lookups } from './project/lookups.js';
import { isMarkdownFile } from './project/paths.js';
import { watchFolder, watchLookups } from './project/watch.js';
import { describeOptions, Results } from './results.js';
import { applySchema } from './schema.js';
import { decodeSource, type Source } from './source.js';
import { Reader } from './syntax/reader.js';
import type { Document } from './tree/document.js';
import { collectHeadings } from './tree/headings.js';
import { toTree } from './tree/pipeline.js';
import type { MarkdownOptions, Warning } from './types.js';
import { PageUrls } from './urls/page-urls.js';

const printWarning = ({ message }: Warning) => console.warn(`[sveltedown] ${message}`);

const defaultDir = 'src/lib/markdown';

async function compile(source: Source, folder: Folder, options: MarkdownOptions) {
  const matter = readFrontMatter(source);
  const { end, offsetOf } = matter;
  const metadata = await applySchema(options.schema, matter, source);

  // A `svelte` key that is no boolean, such as a version, is just metadata.
  const svelte = typeof metadata.svelte === 'boolean' ? metadata.svelte : options.svelte !== false;
  const given = ['metadata', 'headings', ...variableKeys(metadata), ...folder.components.keys()];
  const reader = new Reader(source, { svelte, from: end, given });
  const renderers = new ExtensionRenderers(options.extensions ?? [], folder);
  const tracksFences = folder.prose.has('pre') || renderers.drawsFences;
  const document: Document = { reader, metadata, held: [], tracksFences };
  const tree = await toTree(document, options);
  await renderers.prepareFences(tree, document);

  const { headingIds = true } = options;
  const prefix = headingIds === true ? '' : headingIds ? (headingIds.prefix ?? '') : undefined;
  const chosen = document.metadata.layout;
  const offset = offsetOf('layout');
  const lookups = new Lookups();
  const output = printPage({
    document,
    tree,
    folder: renderers.folder,
    renderers,
    urls: new PageUrls(document, renderers.folder, options, lookups),
    headings: collectHeadings(tree, document, prefix),
    layout: findLayout(options.layout, chosen, source, offset),
  });
  for (const warning of source.warnings) (options.onwarn ?? printWarning)(warning);
  return { output, lookups, layout: { chosen, offset } };
}

type Compiled = Awaited<ReturnType<typeof compile>>;

/** A build may load its config once for each side, so its results outlive one `markdown()`. */
const buildResults = new Results<Compiled>();

/** A Svelte preprocessor that compiles markdown files to components. */
export function markdown(options: MarkdownOptions = {}): PreprocessorGroup {
  checkOptions(options);
  checkExtensions(options.extensions ?? [], options.dir ?? defaultDir);
  const described = describeOptions(options);
  // A dev server restarts when its config changes, and must then start afresh.
  const ownResults = new Results<Compiled>();

  return {
    name: 'sveltedown',
    async markup({ content, filename }) {
      if (!filename || !isMarkdownFile(filename, options)) return undefined;
      const source = decodeSource(content, filename);
      const dir = resolve(options.dir ?? defaultDir);
      const watches = process.env.NODE_ENV === 'development';
      const stamps = watches ? [watchFolder(dir)] : [];
      const folder = readFolder(dir);

      const results = process.env.NODE_ENV === 'production' ? buildResults : ownResults;
      const inputs = [content, stateOf(folder), described, process.cwd()];
      const { output, lookups, layout } = await results.get(filename, inputs, () =>
        compile(source, folder, options),
      );
      // This throws if the layout has gone since.
      findLayout(options.layout, layout.chosen, source, layout.offset);
      if (watches && lookups.missing.length > 0) stamps.push(watchLookups(filename, lookups));
      const dependencies = [...output.dependencies, ...lookups.found, ...stamps];
      // Svelte writes to the map that it is given.
      return { ...structuredClone(output), dependencies };
    },
  };
}
