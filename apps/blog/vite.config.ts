import { markdown } from '@sveltedown/preprocess';
import adapter from '@sveltejs/adapter-static';
import { sveltekit } from '@sveltejs/kit/vite';
import { basename } from 'node:path';
import { alerts } from 'sveltedown/alerts';
import { code } from 'sveltedown/code';
import { controls } from 'sveltedown/controls';
import { math } from 'sveltedown/math';
import { mermaid } from 'sveltedown/mermaid';
import { defineConfig } from 'vite';
import { frontMatter } from './src/lib/front-matter.ts';
import { readingTime } from './src/lib/reading-time.ts';

const preprocess = markdown({
  schema: frontMatter,
  resolveLink: (file) => `/${basename(file, '.md')}`,
  remarkPlugins: [readingTime],
  extensions: [code(), math(), mermaid(), alerts(), controls({ image: false })],
  // A missing picture or post stops the build.
  onwarn({ message }) {
    throw new Error(message);
  },
});

export default defineConfig({
  plugins: [
    sveltekit({
      adapter: adapter(),
      extensions: ['.svelte', '.md'],
      preprocess,
    }),
  ],
  build: {
    // Feed readers show no `data:` pictures, so small ones stay files too.
    assetsInlineLimit: 0,
    // Mermaid is large, and only the posts that have a diagram load it.
    chunkSizeWarningLimit: 2000,
  },
});
