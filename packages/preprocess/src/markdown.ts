import { resolve } from 'node:path';
import type { PreprocessorGroup } from 'svelte/compiler';
import { readFrontMatter } from './front-matter.js';
import { checkOptions } from './options.js';
import { variableKeys } from './output/module.js';
import { printPage } from './output/page.js';
import { readFolder } from './project/folder.js';
import { findLayout } from './project/layout.js';
import { watchFolder } from './project/watch.js';
import { decodeSource, type Source } from './source.js';
import { Reader } from './syntax/reader.js';
import type { Document } from './tree/document.js';
import { collectHeadings } from './tree/headings.js';
import { toTree } from './tree/pipeline.js';
import type { MarkdownOptions } from './types.js';

async function compile(source: Source, options: MarkdownOptions) {
  const { metadata, end, offsetOf } = readFrontMatter(source);
  const dir = resolve(options.dir ?? 'src/lib/markdown');
  const stamp = process.env.NODE_ENV === 'development' && watchFolder(dir);
  const folder = readFolder(dir);

  // A `svelte` key that is no boolean, such as a version, is just metadata.
  const svelte = typeof metadata.svelte === 'boolean' ? metadata.svelte : options.svelte !== false;
  const given = ['metadata', 'headings', ...variableKeys(metadata), ...folder.components.keys()];
  const reader = new Reader(source, { svelte, from: end, given });
  const document: Document = { reader, metadata, held: [], tracksFences: folder.prose.has('pre') };
  const tree = await toTree(document, options);

  const { headingIds = true } = options;
  const prefix = headingIds === true ? '' : headingIds ? (headingIds.prefix ?? '') : undefined;
  const output = printPage({
    document,
    tree,
    folder,
    headings: collectHeadings(tree, document, prefix),
    layout: findLayout(options.layout, document.metadata.layout, source, offsetOf('layout')),
  });
  return stamp ? { ...output, dependencies: [...output.dependencies, stamp] } : output;
}

/** A Svelte preprocessor that compiles markdown files to components. */
export function markdown(options: MarkdownOptions = {}): PreprocessorGroup {
  checkOptions(options);
  const endings = (options.fileExtensions ?? ['.md']).map((ending) => ending.toLowerCase());

  return {
    name: 'sveltedown',
    async markup({ content, filename }) {
      if (!filename || !endings.some((ending) => filename.toLowerCase().endsWith(ending)))
        return undefined;
      return compile(decodeSource(content, filename), options);
    },
  };
}
