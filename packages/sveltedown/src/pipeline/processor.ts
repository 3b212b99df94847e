import type { Root } from 'mdast';
import type { Extension as SyntaxExtension } from 'micromark-util-types';
import remarkBreaks from 'remark-breaks';
import remarkGfm from 'remark-gfm';
import remarkParse from 'remark-parse';
import remarkRehype from 'remark-rehype';
import { unified, type Pluggable, type PluggableList, type Processor } from 'unified';
import { createHandlers } from './handlers.js';
import { rehypeHeadingIds } from './heading-ids.js';
import type { Settings } from './settings.js';

function isOwnPlugin(pluggable: Pluggable): boolean {
  const plugin = Array.isArray(pluggable) ? pluggable[0] : pluggable;
  return plugin === remarkGfm || plugin === remarkBreaks;
}

/** Whether the settings bring code of which we know nothing. */
export function hasUnknownCode(settings: Settings): boolean {
  const { handlers, unknownHandler } = settings.remarkRehypeOptions ?? {};
  const plugins = [settings, ...settings.extensions.filter(({ local }) => !local)].flatMap(
    (owner) => [...(owner.remarkPlugins ?? []), ...(owner.rehypePlugins ?? [])],
  );
  return (
    Boolean(handlers || unknownHandler || settings.allowElement) || !plugins.every(isOwnPlugin)
  );
}

export interface Built {
  processor: Processor<Root>;
  /** Set if unknown plugins change how text is parsed: the syntax that they add. */
  foreignSyntax?: SyntaxExtension[];
}

export function createProcessor(settings: Settings): Built {
  const { gfm, headingIds, extensions, remarkRehypeOptions } = settings;
  const processor = unified().use(remarkParse);
  const built: Built = { processor: processor as Processor<Root> };

  /** Plugins are attached in order, so one before and one after see what `plugins` changed. */
  function watched(plugins: PluggableList): PluggableList {
    const look = () => {
      const { micromarkExtensions = [], fromMarkdownExtensions = [] } = processor.data();
      const { parser } = processor;
      return { parser, syntax: [...micromarkExtensions], nodes: fromMarkdownExtensions.length };
    };
    let before: ReturnType<typeof look>;
    const compare = () => {
      const { parser, syntax, nodes } = look();
      const added = syntax.slice(before.syntax.length);
      if (added.length === 0 && parser === before.parser && nodes === before.nodes) return;
      built.foreignSyntax = [...(built.foreignSyntax ?? []), ...added];
    };
    return [() => void (before = look()), ...plugins, compare];
  }
  const remarkPlugins = (plugins?: PluggableList | null, known = false) =>
    (plugins ?? []).flatMap((plugin) =>
      known || isOwnPlugin(plugin) ? [plugin] : watched([plugin]),
    );

  processor
    .use(gfm ? [[remarkGfm, { singleTilde: false, ...(gfm === true ? {} : gfm) }]] : [])
    .use(extensions.flatMap((extension) => remarkPlugins(extension.remarkPlugins, extension.local)))
    .use(remarkPlugins(settings.remarkPlugins))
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
  return built;
}
