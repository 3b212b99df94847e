// The build puts these two packages' code in this file's place: see `tooling/inline-to-hast.ts`.

export { defaultHandlers } from 'mdast-util-to-hast';
export { default as remarkRehype } from 'remark-rehype';
