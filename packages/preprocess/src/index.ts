export { markdown } from './markdown.js';
export type { Heading, MarkdownOptions, Metadata, Warning } from './types.js';
