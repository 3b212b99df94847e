export { allowUrls } from './pipeline/allow-urls.js';
export { toHast } from './pipeline/to-hast.js';
export { toHtml } from './pipeline/to-html.js';
export { defaultUrlTransform } from './pipeline/urls.js';
export type { AllowUrlsOptions } from './pipeline/allow-urls.js';
export type { MarkdownError } from './pipeline/errors.js';
export type { Extension, Limits, Options, UrlTransform } from './pipeline/types.js';
