import type { Root } from 'hast';
import type { Root as MdastRoot } from 'mdast';
import { directiveFromMarkdown, type ContainerDirective } from 'mdast-util-directive';
import type { Handlers, State } from 'mdast-util-to-hast';
import { toHast, type Extension, type Limits, type Options } from 'sveltedown/core';
import type { Processor } from 'unified';
import type { VFile } from 'vfile';
import { SourceError } from '../source.js';
import { markupFromMarkdown, markupSyntax } from '../syntax/micromark.js';
import type { MarkdownOptions, Metadata } from '../types.js';
import { containerSyntax, containerToHast } from './containers.js';
import { documents, type Document } from './document.js';
import { markFences } from './fences.js';
import { prepare, type Svelte } from './prepare.js';

// One processor serves every file. `toHast` parses and starts the first plugin before it returns,
// so this is how those two learn which file they have. Later steps look it up by the vfile.
let current: Document;

function remarkSvelteSyntax(this: Processor): void {
  const data = this.data() as Record<string, unknown[] | undefined>;
  (data.micromarkExtensions ??= []).push(
    markupSyntax(() => current.reader),
    containerSyntax(),
  );
  (data.fromMarkdownExtensions ??= []).push(markupFromMarkdown, directiveFromMarkdown());
}

const remarkDocument = () => (tree: MdastRoot, file: VFile) => {
  const document = current;
  const { source, svelte } = document.reader;
  if (svelte) prepare(tree, document);
  else document.onParsed?.(structuredClone(tree));
  if (document.reader.stale) throw new Error('The file must be parsed again.');

  documents.set(file, document);
  document.file = file;
  // `matter` is the name that vfile-matter uses; `fm` and `filename` are mdsvex's.
  Object.assign(file, { path: source.filename, filename: source.filename, value: source.text });
  Object.assign(file.data, { matter: document.metadata, fm: document.metadata });
};

const rehypeFences = () => (tree: Root, file: VFile) => {
  const document = documents.get(file)!;
  if (document.tracksFences) markFences(tree, document);
};

// remark-rehype puts a line break between the nodes that a handler returns for a block.
const rehypeBare = () => (tree: Root) => unwrapBare(tree);

function unwrapBare(parent: Pick<Root, 'children'>): void {
  for (const child of parent.children) if (child.type === 'element') unwrapBare(child);
  if (!parent.children.some((child) => child.type === 'element' && child.tagName === 'bare:'))
    return;
  parent.children = parent.children.flatMap((child) =>
    child.type === 'element' && child.tagName === 'bare:' ? child.children : child,
  );
}

const handlers = {
  svelte: (_: State, node: Svelte) => structuredClone(node.placeholder),
  bare: (state: State, node: MdastRoot) => {
    return { type: 'element', tagName: 'bare:', properties: {}, children: state.all(node) };
  },
  containerDirective: (state: State, node: ContainerDirective) =>
    containerToHast(state, node, documents.get(state.options.file!)!),
} as Handlers;

/** The pipeline's last step would turn raw HTML into text. It leaves other types alone. */
function keepMarkup(parent: Pick<Root, 'children'>): void {
  for (const child of parent.children) {
    if (child.type === 'raw') Object.assign(child, { type: 'markup' });
    else if ('children' in child) keepMarkup(child);
  }
}
const rehypeKeepMarkup = () => keepMarkup;

const plain: Extension = { remarkPlugins: [remarkDocument], rehypePlugins: [rehypeFences] };
const withSvelte: Extension = {
  remarkPlugins: [remarkSvelteSyntax, remarkDocument],
  rehypePlugins: [rehypeBare, rehypeFences],
};

const limits: Required<Limits> = {
  length: Infinity,
  nesting: Infinity,
  delimiters: Infinity,
  columns: Infinity,
  markup: Infinity,
  density: Infinity,
};

function toPipelineOptions(options: MarkdownOptions, svelte: boolean): Options {
  const { remarkPlugins, remarkRehypeOptions, gfm, breaks, urlTransform } = options;
  return {
    remarkPlugins,
    gfm,
    breaks,
    urlTransform,
    limits,
    trusted: true,
    headingIds: options.headingIds ?? true,
    extensions: [svelte ? withSvelte : plain, ...(options.extensions ?? [])],
    rehypePlugins: [...(options.rehypePlugins ?? []), rehypeKeepMarkup],
    remarkRehypeOptions: {
      ...remarkRehypeOptions,
      handlers: { ...(svelte && handlers), ...remarkRehypeOptions?.handlers },
    },
  };
}

function rethrow(error: unknown, { reader: { source } }: Document): never {
  const { message, cause, code } = error as Error & { code?: string };
  if (cause instanceof SourceError) throw cause;
  if (code === 'options') throw error;
  // `file.fail()` gives a place.
  const { line, column } = (cause ?? {}) as { line?: number; column?: number };
  return source.fail(line ? source.offsetOf(line) + (column ?? 1) - 1 : 0, message, cause ?? error);
}

/** Runs a file through the pipeline. Plugins may change or replace its metadata. */
export async function toTree(document: Document, options: MarkdownOptions): Promise<Root> {
  const { reader, metadata } = document;
  const pipelineOptions = toPipelineOptions(options, reader.svelte);

  // Each further parse has one more thing settled, so this ends; most files need only one.
  for (;;) {
    try {
      current = document;
      const tree = await toHast(reader.begin(), pipelineOptions);
      const { fm, matter } = document.file!.data as Record<string, Metadata | undefined>;
      document.metadata = (fm === metadata ? matter : fm) ?? {};
      return tree;
    } catch (error) {
      if (!reader.stale || document.file) rethrow(error, document);
    }
  }
}
