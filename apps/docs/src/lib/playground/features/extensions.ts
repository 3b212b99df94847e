import type { Extension } from 'sveltedown';
import type { Feature } from './feature.js';

/** A feature for an extension that is made by calling `name`, from the module `from`. */
function extension<Name extends string>(
  name: Name,
  from: string,
  load: () => Promise<NoInfer<Record<Name, (settings: object) => Extension>>>,
  stylesheet?: string,
): Pick<Feature, 'group' | 'load' | 'source'> {
  const imports = [`import { ${name} } from '${from}';`];
  if (stylesheet) imports.push(`import '${stylesheet}';`);
  return {
    group: 'Extensions',
    async load() {
      const make = (await load())[name];
      return { extension: (settings) => make(settings) };
    },
    source: { imports, extension: name },
  };
}

const katexStyles = 'katex/dist/katex.min.css';
const sources = [
  { title: 'CommonMark', url: 'https://commonmark.org', excerpt: 'The grammar of markdown.' },
  { title: 'Svelte', url: 'https://svelte.dev' },
];
const mention = /\B@(\w+)/;

export const extensions: Feature[] = [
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
    ...extension('math', 'sveltedown/math', () => import('sveltedown/math'), katexStyles),
  },
  {
    id: 'lazy-math',
    label: 'Lazy math',
    replaces: 'math',
    ...extension('math', 'sveltedown/math/lazy', () => import('sveltedown/math/lazy'), katexStyles),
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
    async load() {
      const { tags } = await import('sveltedown/tags');
      return {
        extension: () => tags({ think: {} }),
        options: { components: { think: 'blockquote' } },
      };
    },
    source: {
      imports: ["import { tags } from 'sveltedown/tags';"],
      extension: 'tags',
      settings: 'think: {}',
      props: { components: "{ think: 'blockquote' }" },
    },
  },
  {
    id: 'citations',
    label: 'Citations',
    group: 'Extensions',
    async load() {
      const { citations } = await import('sveltedown/citations');
      return { extension: () => citations({ sources }) };
    },
    source: {
      imports: ["import { citations } from 'sveltedown/citations';"],
      statements: [`const sources = ${JSON.stringify(sources, null, 2)};`],
      extension: 'citations',
      settings: 'sources',
    },
  },
  {
    id: 'patterns',
    label: 'Mentions',
    group: 'Extensions',
    async load() {
      const { patterns } = await import('sveltedown/patterns');
      return { extension: () => patterns({ mark: mention }) };
    },
    source: {
      imports: ["import { patterns } from 'sveltedown/patterns';"],
      extension: 'patterns',
      settings: `mark: ${mention}`,
    },
  },
  {
    id: 'widgets',
    label: 'Widgets',
    group: 'Extensions',
    onAtFirst: true,
    uncompared: { name: 'widgets', selector: '.sveltedown-widget' },
    async load() {
      const { widgets } = await import('@sveltedown/widgets');
      return { extension: (_, { onsubmit }) => widgets({ onsubmit }) };
    },
    source: {
      imports: ["import { widgets } from '@sveltedown/widgets';"],
      statements: ['const onsubmit = (values) => console.log(values);'],
      extension: 'widgets',
      settings: 'onsubmit',
    },
  },
];
