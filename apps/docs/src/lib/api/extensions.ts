import type { Extension } from 'sveltedown';
import type { AlertsOptions } from 'sveltedown/alerts';
import type { CitationsOptions, Source } from 'sveltedown/citations';
import type { CodeOptions } from 'sveltedown/code';
import type { ControlsOptions } from 'sveltedown/controls';
import type { MathOptions } from 'sveltedown/math';
import type { MermaidOptions } from 'sveltedown/mermaid';
import type { RawHtmlOptions } from 'sveltedown/raw-html';
import type { RepairOptions } from 'sveltedown/repair';
import type { TagOptions } from 'sveltedown/tags';
import { entry, type Table } from './entry.js';

export const extension: Table<Extension> = {
  remarkPlugins: entry(
    'PluggableList',
    'Plugins on the markdown tree. They run before the app’s own.',
  ),
  rehypePlugins: entry('PluggableList', 'Plugins on the HTML tree. They run before the app’s own.'),
  components: entry('Renderers', 'Renderers by tag. The app’s own win.'),
  fences: entry('Record<string, Component<FenceArg>>', 'Renderers by language. The app’s own win.'),
  compiled: entry(
    '{ from, name, options, fences, components, … }',
    'Where a compiled markdown file gets the renderers, since a config file cannot load them.',
  ),
  fencePlugins: entry(
    'Record<string, PluggableList>',
    'Remark plugins by language. Each is left out if `fences` names its language.',
  ),
  local: entry(
    'boolean',
    'Says that the plugins treat each node by itself, for [faster streaming](/docs/extensions#faster-streaming).',
    'false',
  ),
  markers: entry('string', 'Every character that can open or close the extension’s syntax.'),
  lineMarkers: entry(
    'string',
    'Characters that mean something only at the start of a line, as `-` does. While `streaming`, a last line of only these is held back.',
  ),
  lookahead: entry(
    'number',
    'How far the syntax reads ahead: text within this many characters of a finished match’s start can still change it.',
    '0',
  ),
  healMarkers: entry('string', 'Markdown’s own markers, such as `*`, at which to call `heal` too.'),
  containers: entry(
    'string[]',
    'Your node types that hold blocks with no prefix such as `>` on their lines. The source from such a node’s start to its first child must be enough to open it again.',
  ),
  literals: entry(
    'string[]',
    'Types of mdast node whose `value` is their source as typed, up to a closer of at most 100 characters. Each is the only child of one of `containers`.',
  ),
  opening: entry(
    'string',
    'Whole lines that are parsed before the content, such as the opener of one of `containers`.',
  ),
  heal: entry(
    '(rest, before, isFinal) => string | undefined',
    '[Finishes inline syntax](/docs/extensions#unfinished-syntax) while `streaming`. `rest` is the source from a marker on, and `before` the block’s source before it. With `incomplete`, `isFinal` is true.',
  ),
};

const copy = entry('boolean', 'Show the copy button.', 'true');
const download = entry('boolean', 'Show the download button.', 'true');
const labels = entry('object', 'The texts that it shows, for translation.');

export const code: Table<CodeOptions> = {
  themes: entry(
    '{ light, dark }',
    'Shiki themes, by name or as objects with a `name`, in place of GitHub’s.',
  ),
  highlighter: entry(
    'Highlighter',
    'A loaded Shiki highlighter, for [colours on the server](/docs/code#server-rendering).',
  ),
  lineNumbers: entry('boolean', 'Number the lines. The numbers are never copied.', 'false'),
  wrap: entry('boolean', 'Wrap long lines, which otherwise scroll.', 'false'),
  maxHeight: entry(
    'string',
    'A CSS length, such as `30rem`. A taller block scrolls, and follows its end while it streams.',
  ),
  actions: entry(
    'Snippet<[{ code, lang, title, meta, open }]>',
    '[More buttons](/docs/code#more-buttons) for the header.',
  ),
  transformers: entry(
    'ShikiTransformer[]',
    '[Shiki transformers](/docs/code#transformers), which run once a block has arrived.',
  ),
  copy,
  download,
  labels: entry('object', 'Translations of `copy`, `copied`, `copyFailed` and `download`.'),
};

export const mermaid: Table<MermaidOptions> = {
  themes: entry(
    '{ light, dark }',
    'Names of Mermaid themes, in place of `redux-color` and `redux-dark-color`.',
  ),
  config: entry(
    'MermaidConfig',
    'Passed to `mermaid.initialize`, except for the settings that keep diagrams safe. A `theme` here is used in both modes.',
  ),
  copy,
  download: entry('boolean', 'Show the button that saves an SVG, a PNG or the source.', 'true'),
  source: entry('boolean', 'Show the button that switches to the source.', 'true'),
  expand: entry(
    'boolean',
    'Show the button that opens the diagram full screen, to zoom and pan.',
    'true',
  ),
  labels: entry(
    'object',
    'Translations of `copy`, `copied`, `copyFailed`, `download`, `downloadFailed`, `svg`, `png`, `mmd`, `source`, `expand`, `zoomIn`, `zoomOut`, `fit`, `close`, `diagram` and `error`.',
  ),
  onerror: entry('(error, source) => void', 'Called for each diagram that cannot be drawn.'),
};

export const controls: Table<ControlsOptions> = {
  table: entry(
    'boolean | { copy, download, expand }',
    'A table’s buttons. Each is on unless it is `false`.',
    'true',
  ),
  image: entry(
    'boolean | { download, fallback }',
    'An image’s download button, and the note that shows if it fails to load.',
    'true',
  ),
  linkTarget: entry(
    'string',
    'The `target` of links to other origins, which also get `rel="noopener noreferrer"`.',
  ),
  confirmLinks: entry(
    'boolean',
    'Show the address and ask, before a link to another origin opens.',
    'false',
  ),
  knownOrigins: entry('string[]', 'Origins whose links open without that question.'),
  labels,
};

export const math: Table<MathOptions> = {
  singleDollar: entry(
    'boolean',
    'Whether `$…$` is a formula. The other delimiters always are.',
    'true',
  ),
  macros: entry('Record<string, string>', "KaTeX macros, such as `{ '\\\\half': '\\\\frac12' }`."),
  output: entry(
    "'htmlAndMathml' | 'html' | 'mathml'",
    "What KaTeX writes. `'mathml'` needs neither its CSS nor its fonts.",
    "'htmlAndMathml'",
  ),
};

export const alerts: Table<AlertsOptions> = {
  titles: entry('object', 'The title of each kind, in place of the English one.'),
  kinds: entry('object', 'More kinds, each with the one of GitHub’s five that it looks like.'),
};

const rule = (text: string) => entry('boolean', text, 'true');

export const repair: Table<RepairOptions> = {
  bullets: rule('Make list items of lines that start with `•` and the like, or with wide spaces.'),
  indents: rule('Keep in its item a child that is indented too little.'),
  margins: rule('Keep in its item a table, or a code block’s body, that is not indented.'),
  rules: rule('Make a horizontal rule of a line drawn with `─`, `═` and the like.'),
  emphasis: rule('Pair emphasis markers that have a space or punctuation on the wrong side.'),
  delimiterRows: rule('Read a table whose delimiter row has too few or too many cells.'),
  codeBars: rule('Keep a bar inside code in its cell.'),
  extraCells: rule('Keep the cells past a table’s last column, as text of that column.'),
  linkSpaces: rule('Read a link or an image whose address has spaces.'),
  diagramLabels: rule('Let `mermaid()` try a flowchart that fails again, with quoted labels.'),
};

export const citations: Table<CitationsOptions> = {
  sources: entry(
    'Source[] | () => Source[]',
    'What `[1]`, `[2]` and so on stand for. A string is a URL, and `null` is a number with no source.',
    '[]',
  ),
};

export const citationSource: Table<Source> = {
  title: entry('string', 'The heading of the card. Without it, the URL’s host shows.'),
  url: entry('string', 'Where the chip leads. It passes `urlTransform`.'),
  excerpt: entry('string', 'Plain text, of which the card shows six lines.'),
};

export const tags: Table<TagOptions> = {
  attributes: entry(
    'string[]',
    "The attributes that reach the renderer. `'data-*'` is every data attribute.",
    '[]',
  ),
  literal: entry(
    'boolean',
    'Keep the content as it was typed, and do not read it as markdown.',
    'false',
  ),
  startsOpen: entry('boolean', 'The text begins inside this tag.', 'false'),
};

export const rawHtml: Table<RawHtmlOptions> = {
  tags: entry('Record<string, string[]>', 'Your own tags, each with its attributes.'),
  allowTags: entry('string[]', 'HTML tags to allow as well.'),
  denyTags: entry('string[]', 'HTML tags to take out. Their content stays.'),
  allowAttributes: entry(
    'Record<string, string[]>',
    "Attributes to allow as well, by tag or `'*'`. `'data-*'` is every data attribute.",
  ),
  denyAttributes: entry('Record<string, string[]>', "Attributes to take out, by tag or `'*'`."),
  media: entry('boolean', 'Allow `audio`, `video` and `track`, without `autoplay`.', 'false'),
  forms: entry(
    'boolean',
    'Allow inputs, buttons and other controls. None can submit a form, and password and file inputs are disabled.',
    'false',
  ),
  svg: entry(
    'boolean',
    'Allow shapes, text, gradients and patterns in `svg`, without animation or other files.',
    'false',
  ),
  idPrefix: entry(
    'string',
    "Goes before each id, so that none clashes with your page’s. `''` turns it off.",
    "'user-content-'",
  ),
};
