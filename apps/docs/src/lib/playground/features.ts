import type { Extension, Options } from 'sveltedown';
import type { Uncompared } from './replay/compare.js';

/** One switch of both playgrounds. To add a plugin or an extension to them, add it to the list. */
export interface Feature {
  /** Share links hold it, so it never changes. */
  id: string;
  label: string;
  group: 'Options' | 'Plugins' | 'Extensions';
  onAtFirst?: boolean;
  /** The options that it adds. Lists are joined with those of other features. */
  load(): Options | Promise<Options>;
  /** The same as source text: import lines, and each prop's value or list item. */
  source: { imports?: string[]; props: Partial<Record<keyof Options, string>> };
  /** It reads the whole document, so `<AppendOnly>` matches only once `streaming` has ended. */
  wholeDocument?: boolean;
  /** What it draws in its own time or with ids of its own, so that two results cannot match. */
  uncompared?: Uncompared;
}

function option(id: 'gfm' | 'breaks' | 'headingIds' | 'dir', label: string): Feature {
  return {
    id,
    label,
    group: 'Options',
    load: () => ({ [id]: true }),
    source: { props: { [id]: 'true' } },
  };
}

/** A feature for an extension that is made by calling `name`, from the module `from`. */
function extension<Name extends string>(
  name: Name,
  from: string,
  load: () => Promise<NoInfer<Record<Name, () => Extension>>>,
  stylesheet?: string,
): Pick<Feature, 'group' | 'load' | 'source'> {
  const imports = [`import { ${name} } from '${from}';`];
  if (stylesheet) imports.push(`import '${stylesheet}';`);
  return {
    group: 'Extensions',
    load: async () => ({ extensions: [(await load())[name]()] }),
    source: { imports, props: { extensions: `${name}()` } },
  };
}

const sources = [
  { title: 'CommonMark', url: 'https://commonmark.org', excerpt: 'The grammar of markdown.' },
  { title: 'Svelte', url: 'https://svelte.dev' },
];
const mention = /\B@(\w+)/;

export const features: Feature[] = [
  { ...option('gfm', 'GFM'), onAtFirst: true },
  option('breaks', 'Line breaks'),
  option('headingIds', 'Heading ids'),
  option('dir', 'Text direction'),
  {
    id: 'toc',
    label: 'Table of contents',
    group: 'Plugins',
    wholeDocument: true,
    load: async () => ({ remarkPlugins: [(await import('remark-toc')).default], headingIds: true }),
    source: {
      imports: ["import remarkToc from 'remark-toc';"],
      props: { remarkPlugins: 'remarkToc', headingIds: 'true' },
    },
  },
  {
    id: 'emoji',
    label: 'Emoji',
    group: 'Plugins',
    load: async () => ({ remarkPlugins: [(await import('remark-gemoji')).default] }),
    source: {
      imports: ["import remarkGemoji from 'remark-gemoji';"],
      props: { remarkPlugins: 'remarkGemoji' },
    },
  },
  {
    id: 'raw-html',
    label: 'Raw HTML',
    onAtFirst: true,
    ...extension('rawHtml', 'sveltedown/raw-html', () => import('sveltedown/raw-html')),
  },
  {
    id: 'code',
    label: 'Shiki',
    onAtFirst: true,
    uncompared: { name: 'code colours', selector: '.sveltedown-code pre', keepText: true },
    ...extension('code', 'sveltedown/code', () => import('sveltedown/code')),
  },
  {
    id: 'math',
    label: 'Math',
    onAtFirst: true,
    ...extension(
      'math',
      'sveltedown/math',
      () => import('sveltedown/math'),
      'katex/dist/katex.min.css',
    ),
  },
  {
    id: 'mermaid',
    label: 'Mermaid',
    onAtFirst: true,
    uncompared: { name: 'diagrams', selector: '.sveltedown-mermaid' },
    ...extension('mermaid', 'sveltedown/mermaid', () => import('sveltedown/mermaid')),
  },
  {
    id: 'controls',
    label: 'Controls',
    uncompared: { name: 'image buttons', selector: '.sveltedown-image-controls' },
    ...extension('controls', 'sveltedown/controls', () => import('sveltedown/controls')),
  },
  {
    id: 'alerts',
    label: 'Alerts',
    onAtFirst: true,
    ...extension('alerts', 'sveltedown/alerts', () => import('sveltedown/alerts')),
  },
  {
    id: 'cjk',
    label: 'CJK',
    ...extension('cjk', 'sveltedown/cjk', () => import('sveltedown/cjk')),
  },
  {
    id: 'repair',
    label: 'Repair',
    ...extension('repair', 'sveltedown/repair', () => import('sveltedown/repair')),
  },
  {
    id: 'tags',
    label: 'Think tag',
    group: 'Extensions',
    load: async () => ({
      extensions: [(await import('sveltedown/tags')).tags({ think: {} })],
      components: { think: 'blockquote' },
    }),
    source: {
      imports: ["import { tags } from 'sveltedown/tags';"],
      props: { extensions: 'tags({ think: {} })', components: "{ think: 'blockquote' }" },
    },
  },
  {
    id: 'citations',
    label: 'Citations',
    group: 'Extensions',
    load: async () => ({
      extensions: [(await import('sveltedown/citations')).citations({ sources })],
    }),
    source: {
      imports: ["import { citations } from 'sveltedown/citations';"],
      props: { extensions: `citations({ sources: ${JSON.stringify(sources)} })` },
    },
  },
  {
    id: 'patterns',
    label: 'Mentions',
    group: 'Extensions',
    load: async () => ({
      extensions: [(await import('sveltedown/patterns')).patterns({ mark: mention })],
    }),
    source: {
      imports: ["import { patterns } from 'sveltedown/patterns';"],
      props: { extensions: `patterns({ mark: ${mention} })` },
    },
  },
  {
    id: 'widgets',
    label: 'Widgets',
    onAtFirst: true,
    uncompared: { name: 'widgets', selector: '.sveltedown-widget' },
    ...extension('widgets', '@sveltedown/widgets', () => import('@sveltedown/widgets')),
  },
];
