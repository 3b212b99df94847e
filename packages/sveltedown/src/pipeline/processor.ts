import type { Root } from 'mdast';
import type { Extension as SyntaxExtension } from 'micromark-util-types';
import { unified, type Plugin, type PluggableList, type Processor } from 'unified';
import type { GfmOptions } from '../base/types.js';
import { isGfm } from '../parse/gfm.js';
import remarkParse from 'remark-parse';
import { rehypeBoundOpenTags } from './open-tags.js';
import type { Settings } from './settings.js';
import { createHandlers } from './handlers.js';
import { rehypeHeadingIds } from './heading-ids.js';
import { remarkBreaks } from './breaks.js';
import { remarkRehype } from './mdast-to-hast.js';

/** A processor, and what was learnt of its plugins as they were attached. */
export interface Built {
  processor: Processor<Root>;
  /** GFM's options, if it is on. It is not among the processor's plugins. */
  gfm?: GfmOptions;
  /** Set if unknown plugins change how text is parsed: the syntax that they add. */
  foreignSyntax?: SyntaxExtension[];
  /** Whether code that we know nothing of sees the tree. */
  foreignTransforms: boolean;
}

type Kind = 'remarkPlugins' | 'rehypePlugins';

/** Wraps a plugin of the app's, to note in `built` what it does to the processor. */
function watch(plugin: Plugin<unknown[]>, built: Built): Plugin<unknown[]> {
  return function (...parameters) {
    const data = this.data();
    const syntax = (data.micromarkExtensions ??= []);
    const nodes = (data.fromMarkdownExtensions ??= []);
    const before = [syntax.length, nodes.length, this.parser, this.attachers.length] as const;
    const transformer: unknown = plugin.apply(this, parameters);

    const added = data.micromarkExtensions.slice(before[0]);
    // The plugins that it brings in are out of our sight.
    const doesMore = this.parser !== before[2] || this.attachers.length > before[3];
    if (transformer || doesMore) built.foreignTransforms = true;

    if (!transformer && !doesMore && added.length === 1 && isGfm(added[0])) {
      [syntax.length, nodes.length] = before;
      built.gfm = { ...built.gfm, ...(parameters[0] as GfmOptions | undefined) };
    } else if (doesMore || added.length > 0 || data.fromMarkdownExtensions.length > before[1]) {
      built.foreignSyntax = [...(built.foreignSyntax ?? []), ...added];
    }
    return transformer as ReturnType<Plugin>;
  };
}

export function createProcessor(settings: Settings): Built {
  const { gfm, headingIds, extensions, remarkRehypeOptions } = settings;
  const processor = unified().use(remarkParse);
  const { handlers, unknownHandler } = remarkRehypeOptions ?? {};
  const built: Built = {
    processor: processor as Processor<Root>,
    gfm: gfm ? { singleTilde: false, ...(gfm === true ? {} : gfm) } : undefined,
    foreignTransforms: Boolean(handlers ?? unknownHandler ?? settings.allowElement),
  };

  // One wrapper for each plugin, since unified merges the options of a plugin that is used twice.
  const wrappers = new Map<unknown, unknown>();
  function wrap(plugin: Plugin<unknown[]>) {
    if (!wrappers.has(plugin)) wrappers.set(plugin, watch(plugin, built));
    return wrappers.get(plugin) as Plugin<unknown[]>;
  }
  const watched = (plugins?: PluggableList | null): PluggableList =>
    (plugins ?? []).map((entry) => {
      if (typeof entry === 'function') return wrap(entry);
      if (!Array.isArray(entry))
        return entry?.plugins ? { ...entry, plugins: watched(entry.plugins) } : entry;
      const [plugin, ...parameters] = entry;
      return typeof plugin === 'function' ? [wrap(plugin), ...parameters] : entry;
    });
  // unified keeps only the first use, so the bound stands before the first that may parse HTML.
  const foreign = (kind: Kind, { [kind]: plugins }: Pick<Settings, Kind>) =>
    kind === 'rehypePlugins' && plugins?.length
      ? [rehypeBoundOpenTags, ...watched(plugins)]
      : watched(plugins);
  const ofExtensions = (kind: Kind) =>
    extensions.flatMap((extension) =>
      extension.local ? (extension[kind] ?? []) : foreign(kind, extension),
    );

  processor
    .use(ofExtensions('remarkPlugins'))
    .use(watched(settings.remarkPlugins))
    .use(settings.breaks ? [remarkBreaks] : [])
    .use(remarkRehype, {
      ...remarkRehypeOptions,
      allowDangerousHtml: true,
      handlers: createHandlers(handlers ?? undefined),
    })
    .use(ofExtensions('rehypePlugins'))
    .use(headingIds ? [[rehypeHeadingIds, headingIds === true ? {} : headingIds]] : [])
    .use(foreign('rehypePlugins', settings))
    .freeze();
  return built;
}
