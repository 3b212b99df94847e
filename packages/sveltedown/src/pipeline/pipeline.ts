import type { Root, RootContent } from 'hast';
import type { Root as MdastRoot } from 'mdast';
import remarkBreaks from 'remark-breaks';
import remarkGfm from 'remark-gfm';
import remarkParse from 'remark-parse';
import remarkRehype from 'remark-rehype';
import { unified, type Pluggable, type Processor } from 'unified';
import { VFile } from 'vfile';
import { setDirections } from './direction.js';
import { MarkdownError, overLimit } from './errors.js';
import { collectMeta, restoreFenceInfo } from './fence-info.js';
import { filterTree } from './filter.js';
import { createHandlers, isLeadIn } from './handlers.js';
import { rehypeHeadingIds } from './heading-ids.js';
import { createParse, type Parse } from './parse.js';
import { runs, type Run } from './run.js';
import { maxElementDepth, type Settings } from './settings.js';

function createProcessor(settings: Settings) {
  const { gfm, headingIds, extensions, remarkRehypeOptions } = settings;
  return unified()
    .use(remarkParse)
    .use(gfm ? [[remarkGfm, { singleTilde: false, ...(gfm === true ? {} : gfm) }]] : [])
    .use(extensions.flatMap((extension) => extension.remarkPlugins ?? []))
    .use(settings.remarkPlugins ?? [])
    .use(settings.breaks ? [remarkBreaks] : [])
    .use(remarkRehype, {
      ...remarkRehypeOptions,
      allowDangerousHtml: true,
      handlers: createHandlers(remarkRehypeOptions?.handlers ?? undefined),
    })
    .use(extensions.flatMap((extension) => extension.rehypePlugins ?? []))
    .use(headingIds ? [[rehypeHeadingIds, headingIds === true ? {} : headingIds]] : [])
    .use(settings.rehypePlugins ?? [])
    .freeze();
}

function isOwnPlugin(pluggable: Pluggable): boolean {
  const plugin = Array.isArray(pluggable) ? pluggable[0] : pluggable;
  return plugin === remarkGfm || plugin === remarkBreaks;
}

function hasUnknownCode(settings: Settings): boolean {
  const { handlers, unknownHandler } = settings.remarkRehypeOptions ?? {};
  const plugins = [settings, ...settings.extensions.filter(({ local }) => !local)].flatMap(
    (owner) => [...(owner.remarkPlugins ?? []), ...(owner.rehypePlugins ?? [])],
  );
  return (
    Boolean(handlers || unknownHandler || settings.allowElement) || !plugins.every(isOwnPlugin)
  );
}

/** Text → mdast → hast, for one set of options. Every entry point goes through this. */
export class Pipeline {
  readonly settings: Settings;
  readonly parse: Parse;
  /** Whether it runs code of which we know nothing, and which therefore needs whole blocks. */
  readonly opaque: boolean;
  /** Whether some plugin might parse raw HTML, so that a tag can reach into later blocks. */
  readonly mayParseHtml: boolean;
  /** The characters that open or close the extensions' syntax. */
  readonly markers: string;
  readonly processor: Processor<MdastRoot>;

  constructor(settings: Settings) {
    const { extensions } = settings;
    this.settings = settings;
    this.processor = createProcessor(settings) as unknown as Processor<MdastRoot>;
    this.parse = createParse(this.processor, settings.limits);
    this.opaque = hasUnknownCode(settings);
    this.mayParseHtml = [settings, ...extensions].some((owner) => owner.rehypePlugins?.length);
    this.markers = extensions.map((extension) => extension.markers ?? '').join('');
  }

  /** Runs the plugins, which may change `mdast`, and none of the steps after them. */
  runPlugins(mdast: MdastRoot, run: Run): Root {
    let outcome: { error?: Error | null; tree?: unknown } | undefined;
    this.processor.run(mdast, createFile(run), (error, tree) => void (outcome = { error, tree }));
    if (!outcome) {
      throw new MarkdownError(
        'async-plugin',
        'A plugin is asynchronous, which <Markdown> and <AppendOnly> cannot wait for. ' +
          'Use <MarkdownAsync>, or toHast with <Hast>.',
      );
    }
    if (outcome.error) throw outcome.error;
    return outcome.tree as Root;
  }

  transform(mdast: MdastRoot, run: Run): Root {
    const metas = collectMeta(mdast);
    return this.#finish(this.runPlugins(mdast, run), metas, run);
  }

  async transformAsync(mdast: MdastRoot, run: Run): Promise<Root> {
    const metas = collectMeta(mdast);
    const tree = await this.processor.run(mdast, createFile(run));
    return this.#finish(tree as unknown as Root, metas, run);
  }

  #finish(result: Root | RootContent, metas: Map<number, string>, run: Run): Root {
    const { inline, dir, limits } = this.settings;
    let children: RootContent[] = result.type === 'root' ? result.children : [result];
    if (run.part?.inBody) children = children.filter((node) => !isLeadIn(node));
    if (inline) {
      children = children.flatMap((node) =>
        node.type === 'element' && node.tagName === 'p' ? node.children : [node],
      );
    }

    const tree = filterTree({ type: 'root', children }, this.settings, {
      firstIndex: run.part?.firstIndex,
      maxDepth: maxElementDepth(limits.nesting),
      onTooDeep({ position }) {
        const error = overLimit('nesting', limits.nesting, position?.start.line);
        run.faults.push({ error, offset: run.from });
      },
    });
    // These two only add to the tree, and recurse, so they wait until its depth is bounded.
    restoreFenceInfo(tree, metas, run.openFence);
    if (dir) setDirections(tree);
    return tree;
  }
}

function createFile(run: Run): VFile {
  const file = new VFile(run.text);
  if (run.streamEnd !== undefined) file.data.streamEnd = run.streamEnd;
  runs.set(file, run);
  return file;
}
