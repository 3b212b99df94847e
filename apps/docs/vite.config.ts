import { markdown } from '@sveltedown/preprocess';
import adapter from '@sveltejs/adapter-static';
import { sveltekit } from '@sveltejs/kit/vite';
import { alerts } from 'sveltedown/alerts';
import { code } from 'sveltedown/code';
import { defineConfig } from 'vite';
import { sourceFiles } from './src/lib/server/source-files.ts';
import { codeTheme } from './src/lib/site/code-theme.ts';
import { liveBlocks } from './tools/live-blocks.ts';
import { devSearch, withSearchIndex } from './tools/search.ts';

function siteOrigin(): string {
  const given = process.env.SITE_ORIGIN?.replace(/\/$/, '') ?? '';
  if (given && URL.parse(given)?.origin !== given) {
    throw new Error(`SITE_ORIGIN is "${given}". It must be a scheme and a host, with no path.`);
  }
  return given;
}

const codeBlocks = code({ themes: { light: codeTheme, dark: codeTheme }, download: false });

export default defineConfig({
  plugins: [
    sveltekit({
      adapter: withSearchIndex(adapter({ fallback: '404.html' })),
      extensions: ['.svelte', '.md'],
      preprocess: [sourceFiles, markdown({ extensions: [alerts(), codeBlocks, liveBlocks] })],
      // The tests list every broken link at once.
      prerender: { handleHttpError: 'warn', handleMissingId: 'warn' },
    }),
    devSearch(),
  ],
  define: { 'import.meta.env.SITE_ORIGIN': JSON.stringify(siteOrigin()) },
  build: {
    // Versions that have `light-dark()` and `@scope`, so that neither is rewritten.
    cssTarget: ['chrome123', 'firefox146', 'safari17.5'],
    reportCompressedSize: false,
    rolldownOptions: { checks: { bundlerTimings: false } },
    // Grammars and diagram types are large, and load only when a text needs them.
    chunkSizeWarningLimit: 2000,
  },
});
