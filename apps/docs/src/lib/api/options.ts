import type { ComponentProps } from 'svelte';
import type { AppendOnly, Hast, Limits, MarkdownAsync, Options } from 'sveltedown';
import type { SvelteHTMLElements } from 'svelte/elements';
import { entry, type Table } from './entry.js';

/** A type's keys without its index signature. */
type Named<Type> = { [Key in keyof Type as string extends Key ? never : Key]: Type[Key] };

/** The props of one component alone: neither shared options nor snippets for tags. */
type OwnProps<Props> = Omit<
  Named<Props>,
  keyof Options | keyof Named<SvelteHTMLElements> | 'fence'
>;

export const renderOptions = {
  extensions: entry(
    'Extension[]',
    'Bundles of plugins and renderers. A later one’s renderer wins.',
    '[]',
  ),
  components: entry(
    'Renderers',
    'Tag → [component](/docs/renderers#components), or the name of another tag.',
  ),
  fences: entry(
    'Record<string, Component<FenceArg>>',
    "Language → [component for that code block](/docs/renderers#code-blocks); `'*'` for all others.",
  ),
  onerror: entry(
    '(error: MarkdownError) => void',
    'Called when text passes a limit, or a plugin or a renderer throws.',
  ),
} satisfies Partial<Table<Options>>;

export const filterOptions = {
  allowedElements: entry(
    'string[]',
    'Keep only these tags. Listing one that [the sanitizer](/docs/api#the-guard) removes, such as `iframe`, allows it.',
  ),
  disallowedElements: entry(
    'string[]',
    'Remove these tags. It cannot be combined with `allowedElements`.',
  ),
  pluginElements: entry(
    'string[]',
    "Otherwise forbidden tags that plugins may make, such as `style` for rehype-mathjax. The content's own are still removed.",
  ),
  allowElement: entry(
    '(element, index, parent) => boolean',
    'Keep an element only when this returns true.',
  ),
  unwrapDisallowed: entry('boolean', 'Keep the children of a removed element.', 'false'),
  skipHtml: entry('boolean', 'Drop raw HTML, which otherwise shows as text.', 'false'),
  urlTransform: entry(
    '(url, key, node) => string | null | undefined',
    'Rewrites every URL. An empty result removes the attribute.',
    'defaultUrlTransform',
  ),
  trusted: entry(
    'boolean',
    'Turns off [sanitizing](/docs/security) and the default URL filter. Only for text that you wrote.',
    'false',
  ),
  limits: entry(
    'Limits',
    '[Bounds on input](/docs/api#limits). Text past one shows as plain text; `Infinity` lifts it.',
  ),
} satisfies Partial<Table<Options>>;

// Whatever the two tables above leave out has to be here.
export const parseOptions: Table<
  Omit<Options, keyof typeof renderOptions | keyof typeof filterOptions>
> = {
  content: entry('string | null', 'The markdown. `null` and `undefined` render nothing.', "''"),
  gfm: entry(
    'boolean | object',
    '[GitHub’s syntax](/docs/syntax), such as tables and footnotes. `false` is strict CommonMark, and `{ singleTilde: true }` lets one tilde strike.',
    'true',
  ),
  breaks: entry('boolean', 'Show each newline as `<br>`.', 'false'),
  inline: entry('boolean', 'Leave out the `<p>`, for text inside a label or a heading.', 'false'),
  dir: entry(
    "boolean | 'auto' | 'script'",
    "For right-to-left text. With `true` or `'auto'`, a block’s first letter sets its direction. With `'script'`, most of its words do, so a Hebrew sentence may start with a Latin name.",
    'false',
  ),
  idPrefix: entry(
    'string',
    'Goes before every id made from content, and into each `#link`. Give [each message](/docs/append-only#many-messages) its own.',
  ),
  headingIds: entry(
    'boolean | { prefix?: string }',
    'Give headings GitHub’s ids, unique through the document.',
    'false',
  ),
  remarkPlugins: entry('PluggableList', '[Plugins](/docs/plugins) on the markdown tree.'),
  rehypePlugins: entry('PluggableList', 'Plugins on the HTML tree.'),
  remarkRehypeOptions: entry(
    'object',
    'Passed to remark-rehype: the footnotes’ labels, or handlers for your own nodes.',
  ),
  cache: entry(
    '{ get, set }',
    '[Keeps parsed texts](/docs/streaming#long-transcripts), to reuse for the same text and options. It skips `incomplete` ones.',
  ),
};

export const limits: Table<Limits> = {
  length: entry('number', 'Characters in the document.', '2_000_000'),
  nesting: entry('number', 'Quotes, list items or elements inside one another.', '100'),
  delimiters: entry(
    'number',
    'Emphasis markers and stray `]` in one paragraph, heading or table cell.',
    '10_000',
  ),
  columns: entry('number', 'Cells in one row of a table.', '500'),
  markup: entry('number', 'Lines and markup characters in the document.', '500_000'),
  density: entry(
    'number',
    'The `markup` count divided by the length so far, which is taken as at least 100,000.',
    'Infinity',
  ),
};

export const appendOnly: Table<OwnProps<ComponentProps<typeof AppendOnly>>> = {
  streaming: entry(
    'boolean',
    'More text may come, so [unfinished syntax](/docs/append-only#unfinished-syntax) shows as it is about to look.',
    'false',
  ),
  incomplete: entry(
    'boolean',
    'The text was [cut off](/docs/append-only#an-answer-that-was-cut-off), so unfinished syntax stays hidden. It is ignored while `streaming`.',
    'false',
  ),
  caret: entry(
    'boolean',
    'Show a cursor while `streaming`, even before the first text. After a code block that a renderer draws, it follows the block.',
    'false',
  ),
  fade: entry(
    'boolean | number | { duration }',
    'Fade new words in while `streaming`, for 300 ms or the given milliseconds.',
    'false',
  ),
  smooth: entry(
    'boolean',
    'Show bursts of text at [an even pace](/docs/append-only#an-even-pace).',
    'false',
  ),
};

export const markdownAsync: Table<OwnProps<ComponentProps<typeof MarkdownAsync>>> = {
  pending: entry('Snippet', 'Shown on the server, and until the first result is ready.'),
};

export const hast: Table<OwnProps<ComponentProps<typeof Hast>>> = {
  node: entry('Nodes | null', 'The hast tree to show, for example from `toHast`.'),
};
