import type { Parser, Printer, SupportLanguage } from 'prettier';
import { formatFile } from './format.js';

interface Formatted {
  text: string;
}

export const languages: SupportLanguage[] = [
  { name: 'Markdown with Svelte', parsers: ['sveltedown'], extensions: ['.md', '.svx'] },
];

// Prettier's own parsers format the parts, and only a parser may wait for them.
export const parsers: Record<string, Parser<Formatted>> = {
  sveltedown: {
    astFormat: 'sveltedown',
    parse: async (text, options) => ({ text: await formatFile(text, options) }),
    locStart: () => 0,
    locEnd: ({ text }) => text.length,
  },
};

export const printers: Record<string, Printer<Formatted>> = {
  sveltedown: { print: ({ node }) => node.text },
};
