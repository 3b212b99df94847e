import type { Root } from 'mdast';
import { gfm } from 'micromark-extension-gfm';
import type { Extension as SyntaxExtension } from 'micromark-util-types';
import remarkBreaks from 'remark-breaks';
import remarkParse from 'remark-parse';
import remarkRehype from 'remark-rehype';
import { unified, type PluggableList, type Processor } from 'unified';
import { ForeignPlugins } from './foreign-plugins.js';
import { createHandlers } from './handlers.js';
import { rehypeHeadingIds } from './heading-ids.js';
import { followMakers, startMakers } from './makers.js';
import { rehypeBoundOpenTags } from './open-tags.js';
import type { Settings } from './settings.js';

type Kind = 'remarkPlugins' | 'rehypePlugins';

/** GFM's syntax: that of the `gfm` option, with what a plugin that brings GFM changes in it. */
function gfmSyntax(option: Settings['gfm'], { gfm: added }: ForeignPlugins) {
  if (!option) return added?.syntax;
  return gfm({ singleTilde: false, ...(option === true ? {} : option), ...added?.options });
}

export function createProcessor(settings: Settings): {
  processor: Processor<Root>;
  /** It is not among the processor's plugins. */
  gfm: SyntaxExtension | undefined;
  foreign: ForeignPlugins;
} {
  const { headingIds, extensions, remarkRehypeOptions } = settings;
  const foreign = new ForeignPlugins();

  function foreignPlugins(kind: Kind, owner: Pick<Settings, Kind>): PluggableList {
    const plugins = foreign.watch(owner[kind] ?? []);
    // unified keeps only the first use, so the bound stands before the first that may parse HTML.
    const mayParseHtml = kind === 'rehypePlugins' && plugins.length > 0;
    return mayParseHtml ? [rehypeBoundOpenTags, ...plugins] : plugins;
  }
  const ofExtensions = (kind: Kind) =>
    extensions.flatMap((extension) =>
      extension.local ? (extension[kind] ?? []) : foreignPlugins(kind, extension),
    );

  const hasPlugins =
    [settings, ...extensions].some((owner) => owner.rehypePlugins?.length) ||
    [settings, ...extensions.filter(({ local }) => !local)].some(
      (owner) => owner.remarkPlugins?.length,
    );

  const processor = unified().use(remarkParse);
  processor
    .use(ofExtensions('remarkPlugins'))
    .use(foreignPlugins('remarkPlugins', settings))
    .use(settings.breaks ? [() => remarkBreaks()] : [])
    .use(remarkRehype, {
      ...remarkRehypeOptions,
      allowDangerousHtml: true,
      handlers: createHandlers(remarkRehypeOptions?.handlers ?? undefined),
    })
    .use(hasPlugins ? [() => startMakers(settings)] : [])
    .use(followMakers(ofExtensions('rehypePlugins')))
    .use(headingIds ? [[rehypeHeadingIds, headingIds === true ? {} : headingIds]] : [])
    .use(followMakers(foreignPlugins('rehypePlugins', settings)))
    .freeze();
  return {
    processor: processor as Processor<Root>,
    gfm: gfmSyntax(settings.gfm, foreign),
    foreign,
  };
}
