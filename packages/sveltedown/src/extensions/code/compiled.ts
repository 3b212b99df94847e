// `sveltedown/code/compiled`, which compiled markdown files import. It leads to no Shiki.

import { badOption, configure } from '../../extension/index.js';
import type { Extension } from '../../index.js';
import { checked, type CodeOptions } from './options.js';
import PrecolouredBlock from './PrecolouredBlock.svelte';
import TransformedBlock from './TransformedBlock.svelte';

// Pure, so that a bundler drops the one that is not used.
const precolouredFor = /* @__PURE__ */ configure<CodeOptions>(PrecolouredBlock);
const transformedFor = /* @__PURE__ */ configure<CodeOptions>(TransformedBlock);

function checkedForPage(options: CodeOptions): CodeOptions {
  const late = (['themes', 'highlighter', 'transformers'] as const).find((name) => options[name]);
  if (late) throw badOption('code', `${late} is used at build time. Give it in the config file.`);
  return checked('code', options);
}

export function code(options: CodeOptions): Extension {
  return { fences: { '*': precolouredFor(checkedForPage(options)) } };
}

export function transformedCode(options: CodeOptions): Extension {
  return { fences: { '*': transformedFor(checkedForPage(options)) } };
}
