// First, as micromark cannot load in a Web Worker without it.
import './micromark/worker-entities.js';

export { allowUrls } from './guard/allow-urls.js';
export { toHast } from './pipeline/to-hast.js';
export { toHtml } from './pipeline/to-html.js';
export { toText } from './pipeline/to-text.js';
export { defaultUrlTransform } from './guard/urls.js';
export type { AllowUrlsOptions } from './guard/allow-urls.js';
export type { MarkdownError } from './base/errors.js';
export type { Extension, Limits, Options, UrlTransform } from './base/types.js';
