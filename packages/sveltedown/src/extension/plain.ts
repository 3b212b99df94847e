// `sveltedown/extension` where no Svelte compiler runs: all of it but what concerns components.

export { isFormatting, textOf, visitElements } from '../base/tree.js';
export { pendingUrl } from '../heal/pending.js';
export { texOf } from '../pipeline/formula-text.js';
export { contentText } from '../pipeline/plain-text.js';
export { isArriving } from './arriving.js';
export { borrow, runMasked } from './borrow.js';
export {
  badOption,
  booleanRule,
  checkOptions,
  isRecord,
  isString,
  isStrings,
  labelsRule,
  recordOf,
  themesRule,
  withDefaults,
} from './check-options.js';
export { replaceInProse } from './prose.js';
export {
  addSyntax,
  characterOf,
  codeOf,
  endsLine,
  indentOf,
  nonLazyLine,
  peekLine,
  restOfLine,
  take,
  takeLineEnding,
} from './syntax.js';
export type { Rule } from './check-options.js';
