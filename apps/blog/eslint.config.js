import { defineConfig } from 'eslint/config';
import workspace from '../../eslint.config.js';

export default defineConfig(workspace, {
  // The blog is served from the root of its origin, so it has no base path to resolve.
  rules: { 'svelte/no-navigation-without-resolve': 'off' },
});
