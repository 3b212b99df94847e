import type { Extension as SyntaxExtension } from 'micromark-util-types';
import type { Plugin, PluggableList, Processor } from 'unified';
import type { GfmOptions } from '../base/types.js';
import { isGfmNodes, isGfmSyntax } from '../parse/gfm.js';
import { watchForAsync } from './async-plugins.js';

type AnyPlugin = Plugin<unknown[]>;

/** Plugins that made no promise of being `local`, and what is learnt as they are attached. */
export class ForeignPlugins {
  /** Set if they change how text is parsed: the syntax that they add. */
  syntax?: SyntaxExtension[];
  /** Whether any of them sees the tree. */
  transforms = false;
  /** Whether one has been seen to be asynchronous. */
  hasAsync = false;
  /** Set if one brings GFM, which is then taken over so that it is not there twice. */
  gfm?: { syntax: SyntaxExtension; options?: GfmOptions };
  /** One wrapper for each plugin, since unified merges the options of a plugin that is used twice. */
  #wrappers = new Map<unknown, AnyPlugin>();

  watch(plugins: PluggableList): PluggableList {
    return plugins.map((entry) => {
      if (typeof entry === 'function') return this.#wrap(entry);
      if (!Array.isArray(entry)) {
        return entry?.plugins ? { ...entry, plugins: this.watch(entry.plugins) } : entry;
      }
      const [plugin, ...parameters] = entry;
      return typeof plugin === 'function' ? [this.#wrap(plugin), ...parameters] : entry;
    });
  }

  #wrap(plugin: AnyPlugin): AnyPlugin {
    const attach = this.#attach.bind(this, plugin);
    const wrapper: AnyPlugin =
      this.#wrappers.get(plugin) ??
      function (...parameters) {
        return attach(this, parameters);
      };
    this.#wrappers.set(plugin, wrapper);
    return wrapper;
  }

  #attach(plugin: AnyPlugin, processor: Processor, parameters: unknown[]) {
    const data = processor.data();
    const { parser, attachers } = processor;
    const earlierAttachers = attachers.length;
    const earlierSyntax = new Set(data.micromarkExtensions);
    const earlierNodes = new Set(data.fromMarkdownExtensions);
    const transformer = plugin.apply(processor, parameters);

    // The plugins that it brings in are attached after it, so they can be watched too.
    for (const [brought, ...options] of attachers.splice(earlierAttachers)) {
      processor.use(this.#wrap(brought), ...options);
    }

    const added = <Item>(all: Item[] | undefined, earlier: Set<Item>) =>
      (all ?? []).filter((item) => !earlier.has(item));
    const gfmSyntax = added(data.micromarkExtensions, earlierSyntax).find(isGfmSyntax);
    const gfmNodes = added(data.fromMarkdownExtensions, earlierNodes).find(isGfmNodes);
    if (gfmSyntax && gfmNodes) {
      data.micromarkExtensions = data.micromarkExtensions!.filter((item) => item !== gfmSyntax);
      data.fromMarkdownExtensions = data.fromMarkdownExtensions!.filter(
        (item) => item !== gfmNodes,
      );
      this.gfm = { syntax: gfmSyntax, options: parameters[0] as GfmOptions | undefined };
    }

    const syntax = added(data.micromarkExtensions, earlierSyntax);
    const addsNodes = added(data.fromMarkdownExtensions, earlierNodes).length > 0;
    if (syntax.length > 0 || addsNodes || processor.parser !== parser) {
      this.syntax = [...(this.syntax ?? []), ...syntax];
    }
    if (typeof transformer !== 'function') return undefined;
    this.transforms = true;
    return watchForAsync(transformer, () => (this.hasAsync = true));
  }
}
