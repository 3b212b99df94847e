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
    'Told of every refusal, and of every error in a plugin or a renderer.',
  ),
} satisfies Partial<Table<Options>>;

export const filterOptions = {
  allowedElements: entry(
    'string[]',
    'Keep only these tags. Listing an active tag, such as `iframe`, lets it past the guard.',
  ),
  disallowedElements: entry(
    'string[]',
    'Remove these tags. It cannot be combined with `allowedElements`.',
  ),
  pluginElements: entry(
    'string[]',
    "Active tags that plugins may make, such as `style` for rehype-mathjax. The content's own are still removed.",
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
    'Turns off [the guard](/docs/security) and the default URL filter.',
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
    '`false` is strict CommonMark; an object goes to remark-gfm. One tilde does not strike unless `singleTilde` is set.',
    'true',
  ),
  breaks: entry('boolean', 'Show each newline as `<br>`.', 'false'),
  inline: entry('boolean', 'Leave out the paragraph around top-level text.', 'false'),
  dir: entry(
    "boolean | 'auto' | 'script'",
    'Put `dir="auto"` on each text block, which goes by its first letter. With `\'script\'`, most of its words decide, so a Hebrew sentence may start with a Latin name. Code stays `ltr`.',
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
    'Keeps finished trees by their content. An entry made under other options is a miss.',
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
    'Lines and markup characters for each character so far. A short text counts as 100,000 characters.',
    'Infinity',
  ),
};

export const appendOnly: Table<OwnProps<ComponentProps<typeof AppendOnly>>> = {
  streaming: entry(
    'boolean',
    'True while text arrives: [unfinished syntax](/docs/append-only) at the end shows as it is about to look.',
    'false',
  ),
  incomplete: entry(
    'boolean',
    'The text was [cut off](/docs/append-only#an-answer-that-was-cut-off): its end stays healed, but nothing is open.',
    'false',
  ),
  caret: entry('boolean', 'Show a cursor after the last character while `streaming`.', 'false'),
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
