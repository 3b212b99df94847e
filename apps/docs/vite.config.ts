import adapter from '@sveltejs/adapter-static';
import { sveltekit } from '@sveltejs/kit/vite';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [
    sveltekit({
      adapter: adapter({ fallback: '404.html' }),
      // The tests list every broken link at once.
      prerender: { handleHttpError: 'warn', handleMissingId: 'warn' },
    }),
  ],
  build: {
    // The first versions with `light-dark()` and `@scope`.
    cssTarget: ['chrome123', 'firefox146', 'safari17.5'],
    reportCompressedSize: false,
    // Grammars and diagram types are large, and load only when a text needs them.
    chunkSizeWarningLimit: 2000,
  },
});
