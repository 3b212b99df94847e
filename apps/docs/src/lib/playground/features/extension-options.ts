import type { CodeOptions } from 'sveltedown/code';
import type { Feature } from './feature.js';

const group = 'Their options';

const stripes: NonNullable<CodeOptions['transformers']>[number] = {
  line(node, number) {
    if (number % 2 === 0) node.properties.style = 'background: #8882';
  },
};

export const extensionOptions: Feature[] = [
  {
    id: 'code-actions',
    label: 'Extra code button',
    group,
    refines: 'code',
    load: async () => ({ settings: { actions: (await import('./CodeActions.svelte')).actions } }),
    source: {
      imports: ["import { IconButton } from 'sveltedown/extension';"],
      statements: [
        "const copyAsLine = (code) => navigator.clipboard.writeText(code.replace(/\\s+/g, ' '));",
      ],
      snippet: `{#snippet actions(block)}
  <IconButton label="Copy as one line" idle={block.open} onclick={() => copyAsLine(block.code)} />
{/snippet}`,
      settings: 'actions',
    },
  },
  {
    id: 'code-transformers',
    label: 'Striped code',
    group,
    refines: 'code',
    load: () => ({ settings: { transformers: [stripes] } }),
    source: {
      statements: [
        `const stripes = {
  line(node, number) {
    if (number % 2 === 0) node.properties.style = 'background: #8882';
  },
};`,
      ],
      settings: 'transformers: [stripes]',
    },
  },
  {
    id: 'link-target',
    label: 'Links in a new tab',
    group,
    refines: 'controls',
    load: () => ({ settings: { linkTarget: '_blank' } }),
    source: { settings: "linkTarget: '_blank'" },
  },
  {
    id: 'alert-kinds',
    label: '[!RECIPE] alert',
    group,
    refines: 'alerts',
    load: () => ({ settings: { kinds: { recipe: 'tip' } } }),
    source: { settings: "kinds: { recipe: 'tip' }" },
  },
];
