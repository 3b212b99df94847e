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
    'A promise that the plugins treat each node by itself, so that `<AppendOnly>` may hand them just the end of a long block.',
    'false',
  ),
  markers: entry('string', 'Every character that can open or close the extension’s syntax.'),
  lineMarkers: entry('string', 'Characters that mean something only at the start of a line.'),
  lookahead: entry(
    'number',
    'How many characters after the start of a finished inline construct can still change it.',
    '0',
  ),
  healMarkers: entry('string', 'Markers of markdown’s own at which to call `heal` too.'),
  containers: entry(
    'string[]',
    'Types of mdast node that hold blocks with no prefix on their lines.',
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
    'Finishes the extension’s inline syntax while `streaming`. With `incomplete`, `isFinal` is true.',
  ),
};

const copy = entry('boolean', 'Show the copy button.', 'true');
const download = entry('boolean', 'Show the download button.', 'true');
const labels = entry('object', 'The texts that it shows, for translation.');

export const code: Table<CodeOptions> = {
  themes: entry('{ light, dark }', 'Shiki themes, by name or as objects, in place of GitHub’s.'),
  highlighter: entry(
    'Highlighter',
    'A loaded Shiki highlighter, whose languages are coloured at once and on the server.',
  ),
  lineNumbers: entry('boolean', 'Number the lines.', 'false'),
  wrap: entry('boolean', 'Wrap long lines, which otherwise scroll.', 'false'),
  maxHeight: entry('string', 'A CSS length past which a block scrolls.'),
  actions: entry('Snippet<[{ code, lang, title, meta, open }]>', 'More buttons for the header.'),
  transformers: entry('ShikiTransformer[]', 'They run on a block once it has arrived.'),
  copy,
  download,
  labels,
};

export const mermaid: Table<MermaidOptions> = {
  themes: entry('{ light, dark }', 'Mermaid’s theme for each colour scheme.'),
  config: entry(
    'MermaidConfig',
    'Passed to Mermaid, except for the settings that keep diagrams safe.',
  ),
  copy,
  download,
  source: entry('boolean', 'Show the button that switches to the source.', 'true'),
  expand: entry('boolean', 'Show the button that opens the diagram full screen.', 'true'),
  labels,
  onerror: entry('(error, source) => void', 'Told of each diagram that cannot be drawn.'),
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
  macros: entry('Record<string, string>', 'KaTeX macros.'),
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
  margins: rule('Keep in its item a table, or a code block’s body, that stands at the margin.'),
  rules: rule('Make a thematic break of a line drawn with `─`, `═` and the like.'),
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
  literal: entry('boolean', 'Hand over the body as it was typed, and not as markdown.', 'false'),
  startsOpen: entry('boolean', 'The text begins inside this tag.', 'false'),
};

export const rawHtml: Table<RawHtmlOptions> = {
  tags: entry('Record<string, string[]>', 'Your own tags, each with its attributes.'),
  allowTags: entry('string[]', 'HTML tags to allow as well.'),
  denyTags: entry('string[]', 'HTML tags to take out. Their content stays.'),
  allowAttributes: entry(
    'Record<string, string[]>',
    "Attributes to allow as well, by tag or `'*'`.",
  ),
  denyAttributes: entry('Record<string, string[]>', "Attributes to take out, by tag or `'*'`."),
  media: entry('boolean', 'Allow `audio`, `video` and `track`.', 'false'),
  forms: entry('boolean', 'Allow form controls, though not `form` itself.', 'false'),
  svg: entry('boolean', 'Allow shapes, text and gradients in `svg`.', 'false'),
  idPrefix: entry(
    'string',
    'Goes before each id, so that none is taken for the page’s.',
    "'user-content-'",
  ),
};
