import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/*.test.ts'],
    testTimeout: 180_000,
    hookTimeout: 300_000,
    // Compiled pages are imported by Node itself, and must share its copy of Svelte.
    server: { deps: { external: [/^data:/] } },
  },
});
