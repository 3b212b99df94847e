import type { Root } from 'hast';
import type { Feature } from './feature.js';

const matters = ['yaml', 'toml', { type: 'yaml', fence: { open: '---', close: '...' } }] as const;

const css = '.sveltedown h2 { color: var(--sveltedown-accent) }';
const addStyle = () => (tree: Root) => {
  const children = [{ type: 'text' as const, value: css }];
  tree.children.push({ type: 'element', tagName: 'style', properties: {}, children });
};

export const frontMatter: Feature = {
  id: 'front-matter',
  label: 'Hide front matter',
  group: 'Plugins',
  load: async () => ({
    options: { remarkPlugins: [[(await import('remark-frontmatter')).default, matters]] },
  }),
  source: {
    imports: ["import remarkFrontmatter from 'remark-frontmatter';"],
    statements: [
      "const matters = ['yaml', 'toml', { type: 'yaml', fence: { open: '---', close: '...' } }];",
    ],
    props: { remarkPlugins: '[remarkFrontmatter, matters]' },
  },
};

export const plugins: Feature[] = [
  {
    id: 'toc',
    label: 'Table of contents',
    group: 'Plugins',
    wholeDocument: true,
    load: async () => ({
      options: { remarkPlugins: [(await import('remark-toc')).default], headingIds: true },
    }),
    source: {
      imports: ["import remarkToc from 'remark-toc';"],
      props: { remarkPlugins: 'remarkToc', headingIds: 'true' },
    },
  },
  {
    id: 'emoji',
    label: 'Emoji',
    group: 'Plugins',
    load: async () => ({ options: { remarkPlugins: [(await import('remark-gemoji')).default] } }),
    source: {
      imports: ["import remarkGemoji from 'remark-gemoji';"],
      props: { remarkPlugins: 'remarkGemoji' },
    },
  },
  frontMatter,
  {
    id: 'plugin-elements',
    label: 'A plugin’s <style>',
    group: 'Plugins',
    wholeDocument: true,
    load: () => ({ options: { rehypePlugins: [addStyle], pluginElements: ['style'] } }),
    source: {
      statements: [
        `const addStyle = () => (tree) => {
  const children = [{ type: 'text', value: '${css}' }];
  tree.children.push({ type: 'element', tagName: 'style', properties: {}, children });
};`,
      ],
      props: { rehypePlugins: 'addStyle', pluginElements: "['style']" },
    },
  },
];
