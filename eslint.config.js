import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** Forbids, in `files`, each import whose path matches `regex`. */
const forbidImports = (files, regex, message) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
});

// A folder of the core imports only those before it.
const layers = ['base', 'micromark', 'parse', 'guard', 'pipeline', 'heal', 'incremental'];
const mayImport = {
  ...Object.fromEntries(layers.map((layer, index) => [layer, layers.slice(0, index)])),
  render: ['base'],
  stream: ['base'],
  components: [...layers, 'render', 'stream'],
  extension: [...layers, 'render', 'stream', 'components'],
  copy: [...layers, 'extension'],
};
const oneDirection = Object.entries(mayImport).map(([folder, allowed]) => {
  const others = [...Object.keys(mayImport), 'extensions'].filter(
    (other) => other !== folder && !allowed.includes(other),
  );
  return forbidImports(
    [`packages/sveltedown/src/${folder}/**`],
    String.raw`^((\.\./)+((${others.join('|')})/|(index|core)\.js$)|sveltedown\b)`,
    `${folder}/ may import only: ${allowed.join(', ') || 'itself'}.`,
  );
});

// Built-in extensions reach an entry point by its source file, so that tests need no build.
const extensions = 'packages/sveltedown/src/extensions';
const publicImportsOnly = [
  forbidImports(
    [`${extensions}/**`],
    String.raw`^(\.\./(?!\.\./(index|core|extension/(index|plain))\.js$)|sveltedown\b)`,
    'An extension imports its own folder, and index.js, core.js or extension/index.js.',
  ),
  forbidImports(
    [`${extensions}/{alerts,cjk,math,patterns,repair,tags}/**`],
    String.raw`^(\.\./(?!\.\./(core|extension/plain)\.js$)|svelte)|\.svelte\b`,
    'This extension runs with no Svelte compiler: it imports its own folder, core.js and extension/plain.js.',
  ),
  // rawHtml({ tags }) is tags() with an HTML parser, and their grammar is of no use to a third party.
  forbidImports(
    [`${extensions}/raw-html/**`],
    String.raw`^(\.\./(?!tags/|\.\./(core|extension/plain)\.js$)|svelte)|\.svelte\b`,
    'raw-html runs with no Svelte compiler: it imports its own folder, tags/, core.js and extension/plain.js.',
  ),
  forbidImports(
    [`${extensions}/math/lazy/**`],
    String.raw`^(\.\./\.\./(?!\.\./core\.js$)|svelte(?!/reactivity$))|\.svelte\b`,
    'math/lazy runs with no Svelte compiler: it imports math/, core.js and svelte/reactivity.',
  ),
  forbidImports(
    ['packages/widgets/src/**'],
    String.raw`^(sveltedown/(?!(core|extension)$)|\.\./\.\./)`,
    'Widgets import sveltedown, sveltedown/core and sveltedown/extension only.',
  ),
  // One folder deeper, it takes one more step to leave src/.
  forbidImports(
    ['packages/widgets/src/*/*/*'],
    String.raw`^(sveltedown/(?!(core|extension)$)|\.\./\.\./\.\./)`,
    'Widgets import sveltedown, sveltedown/core and sveltedown/extension only.',
  ),
];

export default defineConfig(
  globalIgnores(['**/dist', '**/build', '**/.svelte-kit', '**/.turbo']),
  js.configs.recommended,
  ts.configs.recommended,
  svelte.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: { '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }] },
  },
  {
    files: ['**/*.svelte', '**/*.svelte.ts'],
    languageOptions: { parserOptions: { parser: ts.parser } },
  },
  oneDirection,
  publicImportsOnly,
);
