export { markdown } from './markdown.js';
export type { Heading, MarkdownOptions, Metadata } from './types.js';
