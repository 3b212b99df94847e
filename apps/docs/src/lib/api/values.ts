import type {
  AllowUrlsOptions,
  FenceArg,
  MarkdownError,
  RendererArg,
  TextStream,
} from 'sveltedown';
import { entry, type Entry, type Table } from './entry.js';

export const mainExports: Table<typeof import('sveltedown')> = {
  Markdown: entry('component', 'Shows a whole text.'),
  AppendOnly: entry('component', 'Shows [text that grows at its end](/docs/append-only).'),
  MarkdownAsync: entry(
    'component',
    'Shows a text through [asynchronous plugins](/docs/plugins#asynchronous-plugins).',
  ),
  Hast: entry(
    'component',
    'Shows [text that the server has parsed](/docs/server-rendering#parse-on-the-server-only), with no parser in the bundle.',
  ),
  TextStream: entry(
    'new (source, { signal }?) => TextStream',
    '[Reads](/docs/text-stream) a `Response`, a `ReadableStream` or an async iterable, or a promise of one, into reactive text.',
  ),
  stickToBottom: entry(
    'attachment',
    'Keeps the end of a scroll container in view until the reader scrolls up.',
  ),
  setIcons: entry(
    '(icons) => void',
    'Replaces [the buttons’ icons](/docs/theme#icons) below the component that calls it.',
  ),
  defaultUrlTransform: entry(
    '(url) => string',
    "Lets through relative URLs, http, https, ftp, mailto, tel, irc, ircs and xmpp, and returns `''` for any other.",
  ),
  allowUrls: entry(
    '({ links, images }) => UrlTransform',
    'Makes a `urlTransform` from [lists of what is allowed](/docs/api#allowurls).',
  ),
};

export const coreExports: Table<typeof import('sveltedown/core')> = {
  toHast: entry(
    '(content, options?) => Promise<Root>',
    'Turns text or bytes into a sanitized HTML tree, for `<Hast>`.',
  ),
  toHtml: entry(
    '(content, options?) => Promise<string>',
    'Turns text or bytes into [an HTML string](/docs/server-rendering#html-without-svelte).',
  ),
  toText: entry(
    '(content, options?) => Promise<string>',
    'Turns text or bytes into [plain text](/docs/copy#plain-text).',
  ),
  defaultUrlTransform: entry(mainExports.defaultUrlTransform.type, 'As above.'),
  allowUrls: entry(mainExports.allowUrls.type, 'As above.'),
};

export const copyExports: Table<typeof import('sveltedown/copy')> = {
  copyMessage: entry(
    '(content, options?) => Promise<boolean>',
    '[Copies](/docs/copy) markdown as rich and as plain text, and tells whether that worked.',
  ),
  copyTex: entry('attachment', 'Makes a selection copy the formulas in its element as TeX.'),
};

export const rendererArg: Table<RendererArg> = {
  tagName: entry('string', 'The element’s tag, for a renderer that serves several.'),
  props: entry('attributes of that tag', 'Ready to spread on an element.'),
  children: entry(
    'Snippet',
    'The content. Only `img`, `br` and other tags that cannot have any lack it.',
  ),
  node: entry(
    'Element',
    'The element in [the syntax tree](/docs/plugins#writing-a-plugin), with its children and its `position` in the source.',
  ),
};

export const fenceArg: Table<FenceArg> = {
  lang: entry('string', "The first word after the opening fence, or `''`."),
  code: entry('string', 'The body, without its final newline.'),
  meta: entry(
    'Record<string, string | true>',
    'The rest of that line: `title="a.ts" wrap` is `{ title: \'a.ts\', wrap: true }`.',
  ),
  open: entry('boolean', 'True while the block is still arriving.'),
  incomplete: entry(
    'boolean | undefined',
    'True if the answer was cut off inside this block, so the code may not parse.',
  ),
};

export const textStream: Table<TextStream> = {
  text: entry(
    'string',
    'Everything read so far. It changes at most once a frame, and stays after an error.',
  ),
  streaming: entry('boolean', 'True until the source ends, fails or is aborted.'),
  incomplete: entry('boolean', 'True once `abort()` or an error has cut the text off.'),
  error: entry(
    'Error | undefined',
    'Why reading failed. For a failed HTTP status, its `cause` is the `Response`.',
  ),
  abort: entry(
    '() => void',
    'Stops reading and cancels the source. It sets no `error`, and can be passed as an event handler.',
  ),
};

export const allowUrls: Table<AllowUrlsOptions> = {
  links: entry(
    'string[]',
    'Where a link may lead. A link to a `#fragment` always passes.',
    "['*']",
  ),
  images: entry(
    'string[]',
    'What the browser may load with no click: images, posters, media and pings.',
    "['*']",
  ),
};

export const errors: Record<MarkdownError['code'], Entry> = {
  'limit-length': entry('in the content', 'The text is longer than `limits.length`.'),
  'limit-nesting': entry('in the content', 'A block is nested deeper than `limits.nesting`.'),
  'limit-columns': entry('in the content', 'A row has more cells than `limits.columns`.'),
  'limit-markup': entry('in the content', 'The text has more markup than `limits.markup`.'),
  'limit-density': entry('in the content', 'The markup is denser than `limits.density`.'),
  'limit-delimiters': entry(
    'in the content',
    'A block has more inline markers than `limits.delimiters`.',
  ),
  content: entry(
    'in the content',
    'It is not text, or for `<Hast>` not a node. The message says what it was.',
  ),
  encoding: entry('in the content', 'The bytes are neither UTF-8 nor marked UTF-16.'),
  plugin: entry('in a plugin', 'A plugin or a filter threw. `cause` is what it threw.'),
  renderer: entry('in a renderer', 'A snippet or a component threw. `cause` is what it threw.'),
  'async-plugin': entry('in the app', '`<Markdown>` was given an asynchronous plugin.'),
  options: entry('in the app', 'An option is invalid, or two contradict each other.'),
};
