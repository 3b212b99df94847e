/** @type {import('prettier').Config} */
export default {
  singleQuote: true,
  printWidth: 100,
  plugins: ['prettier-plugin-svelte'],
  // The chat's source is shown beside it. Users copy that folder, so it holds no config of its own.
  overrides: [{ files: 'apps/docs/src/lib/chat/**', options: { printWidth: 76 } }],
};
