import { defineConfig } from 'eslint/config';
import workspace from '../../eslint.config.js';

export default defineConfig(workspace, {
  // The manual's links start at the root of its origin, so the site has no base path to resolve.
  rules: { 'svelte/no-navigation-without-resolve': 'off' },
});
