export { markdown } from './markdown.js';
export { componentTag } from './tree/component-tag.js';
export type { ComponentTag, Heading, MarkdownOptions, Metadata, Warning } from './types.js';
