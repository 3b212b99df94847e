import type { Element, Parents } from 'hast';
import type { Definition, FootnoteDefinition } from 'mdast';
import type { Options as GfmSyntaxOptions } from 'micromark-extension-gfm';
import type { Options as RemarkRehypeOptions } from 'remark-rehype';
import type { PluggableList } from 'unified';
import type { FenceArg, Fences, Renderers } from './renderer-types.js';
import type { MarkdownError } from './errors.js';

/** remark-gfm's other options concern writing markdown, so they are accepted and do nothing. */
export interface GfmOptions extends GfmSyntaxOptions {
  firstLineBlank?: boolean | null;
  stringLength?: ((value: string) => number) | null;
  tableCellPadding?: boolean | null;
  tablePipeAlign?: boolean | null;
}

/**
 * Rewrites a URL. `key` is the hast property that holds it, such as `href` or `srcSet`.
 * Return `''`, `null` or `undefined` to remove the attribute.
 */
export type UrlTransform = (
  url: string,
  key: string,
  node: Readonly<Element>,
) => string | null | undefined;

/** Bounds on input. Text past one is shown as plain text. `Infinity` lifts a bound. */
export interface Limits {
  /** Characters in the document. Default: 2,000,000. */
  length?: number;
  /** Quotes, list items or elements inside one another. Default: 100. */
  nesting?: number;
  /** Emphasis markers and stray `]` in one paragraph, heading or table cell. Default: 10,000. */
  delimiters?: number;
  /** Cells in one row of a table. Default: 500. */
  columns?: number;
  /**
   * Lines and markup characters in the document. Default: 500,000, and more in proportion if
   * `length` is raised or `density` is set above 1.
   */
  markup?: number;
  /**
   * Lines and markup characters for each character so far. A short text counts as 100,000
   * characters. Default: `Infinity`.
   */
  density?: number;
}

/** Lets each option be `undefined`, also under `exactOptionalPropertyTypes`. */
export type OrUndefined<Type> = { [Key in keyof Type]: Type[Key] | undefined };

export type AnyDefinition = Definition | FootnoteDefinition;

/** Anything with `get` and `set`, such as a `Map` or an `lru-cache`. Keys are the content. */
export interface Cache {
  get(key: string): unknown;
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- fits a cache of any value type
  set(key: string, value: any): unknown;
}

/**
 * A config file cannot load Svelte components. There, an extension says instead how a compiled
 * markdown file gets its renderers: by calling the export `name` of `from` with `options`.
 */
export interface CompiledRenderers {
  from: string;
  name: string;
  /** The export to call, if it has another name than the extension. */
  exportName?: string;
  /** They are written into the page, so they must be plain data. */
  options?: object;
  /** The keys of the result's `fences`. */
  fences?: readonly string[];
  /** The keys of its `components`. `node` is passed only where `node` is true, as it is large. */
  components?: Readonly<Record<string, { node: boolean }>>;
  /** Runs at build time for each code block. What it gives becomes more props of its renderer. */
  prepareFence?: (fence: FenceArg, buildOptions: never) => object | Promise<object>;
  /** Options for `prepareFence` alone. They stay out of the page. */
  buildOptions?: object;
}

/** A bundle of plugins and renderers. */
export interface Extension {
  /** Plugins on the markdown tree. They run before the app's own. */
  remarkPlugins?: PluggableList;
  /** Plugins on the HTML tree. They run before the app's own. */
  rehypePlugins?: PluggableList;
  /** Renderers by tag. The app's own win. */
  components?: Renderers;
  /** Renderers by code block language. The app's own win. */
  fences?: Fences;
  /** Stands for `components` and `fences` in `@sveltedown/preprocess`. */
  compiled?: CompiledRenderers;
  /** Remark plugins by code block language. Each is left out if `fences` names its language. */
  fencePlugins?: Record<string, PluggableList>;
  /**
   * A promise that the plugins are synchronous, keep source positions, and treat each node by
   * itself: not by its siblings, and not by text that holds none of `markers`. `<AppendOnly>` may
   * then hand them just the end of a long block, with no run on the whole of it.
   */
  local?: boolean;
  /** Every character that can open or close this extension's syntax. */
  markers?: string;
  /**
   * Characters that mean something only at the start of a line, as `-` and `#` do. A last line
   * of nothing but such markers counts as undecided, and is held back while `streaming`.
   */
  lineMarkers?: string;
  /** How many characters after the start of a finished inline construct can still change it. */
  lookahead?: number;
  /** Markers of markdown's own at which to call `heal` too. */
  healMarkers?: string;
  /**
   * Types of mdast node that hold blocks with no prefix on their lines. The source from such a
   * node's start to its first child must be enough to open it again.
   */
  containers?: string[];
  /**
   * Types of mdast node whose `value` is their source as typed, up to a closer of at most 100
   * characters. Such a node is the only child of one of `containers`.
   */
  literals?: string[];
  /** Whole lines that are parsed before the content, such as the opener of one of `containers`. */
  opening?: string;
  /**
   * Finishes this extension's inline syntax while `streaming`. It is called at each of `markers`
   * that the parser left as text in the last block, with the source from there to the end and the
   * block's source before it. Return what to parse in place of `rest`, or nothing to leave it.
   * `isFinal` says that the text was cut off for good, so that holding any back would lose it.
   */
  heal?: (rest: string, before: string, isFinal?: boolean) => string | undefined;
}

/** Options that decide what may reach the page. */
export interface FilterOptions {
  /** Keep only these tags. Listing an active tag, such as `iframe`, lets it past the guard. */
  allowedElements?: readonly string[] | null;
  /** Remove these tags. */
  disallowedElements?: readonly string[] | null;
  /** Active tags, such as `style`, that plugins may make. The content still may not. */
  pluginElements?: readonly string[] | null;
  /** Keep an element only when this returns true. */
  allowElement?:
    ((element: Readonly<Element>, index: number, parent: Readonly<Parents>) => unknown) | null;
  /** Keep the children of a removed element. Default: `false`. */
  unwrapDisallowed?: boolean | null;
  /** Drop raw HTML, which otherwise shows as text. Default: `false`. */
  skipHtml?: boolean | null;
  /** Rewrites every URL. Default: `defaultUrlTransform`. */
  urlTransform?: UrlTransform | null;
  /** Turns off the guard and the default URL filter. Default: `false`. */
  trusted?: boolean;
  /** Bounds on input. */
  limits?: Limits;
}

/** Options that decide how a tree is drawn. */
export interface RenderOptions {
  /** Bundles of plugins and renderers. A later one's renderer wins. */
  extensions?: readonly Extension[];
  /** Tag → Svelte component, or another tag's name. */
  components?: Renderers;
  /** Language → Svelte component for that code block; `'*'` for all others. */
  fences?: Fences;
  /** Told of every refusal and every error in a plugin or a renderer. */
  onerror?: (error: MarkdownError) => void;
}

/** Options that decide how text becomes a tree. */
export interface ParseOptions {
  /** Plugins on the markdown tree. */
  remarkPlugins?: PluggableList | null;
  /** Plugins on the HTML tree. */
  rehypePlugins?: PluggableList | null;
  /** Passed to remark-rehype. */
  remarkRehypeOptions?: Readonly<RemarkRehypeOptions> | null;
  /** `false` is strict CommonMark; an object holds remark-gfm's options. Default: `true`. */
  gfm?: boolean | GfmOptions;
  /** Show each newline as `<br>`. Default: `false`. */
  breaks?: boolean;
  /** Leave out the paragraph around top-level text. Default: `false`. */
  inline?: boolean;
  /**
   * Give each text block a direction: by its first letter, or with `'script'` by most of its words.
   * Code stays `ltr`. Default: `false`.
   */
  dir?: boolean | 'auto' | 'script';
  /** Goes before every id made from content, and into each `#link`. Default: none. */
  idPrefix?: string;
  /** Give headings GitHub's ids, unique through the document. Default: `false`. */
  headingIds?: boolean | { prefix?: string };
  /** Keeps finished trees. An entry made under other options is a miss. */
  cache?: Cache;
}

export interface Options extends ParseOptions, FilterOptions, RenderOptions {
  /** The markdown. `null` and `undefined` render nothing. */
  content?: string | null;
}

declare module 'vfile' {
  interface DataMap {
    /** While `streaming`: the offset where the shown text ends. A node that reaches it may grow. */
    streamEnd: number;
    /** True where a plugin may return a promise, as in `toHtml` and `<MarkdownAsync>`. */
    canWait: boolean;
    /** With `incomplete`: the same offset. A node that reaches it was cut off, and will not grow. */
    cutEnd: number;
  }
}

declare module 'hast' {
  interface ElementData {
    /** On a code block's `code`: true while the block is still arriving. */
    open?: boolean;
    /** On a code block's `code`: true if the text was cut off inside it. */
    incomplete?: boolean;
  }
}
