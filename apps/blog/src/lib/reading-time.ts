import type { Root } from 'mdast';
import { toString } from 'mdast-util-to-string';
import type { VFile } from 'vfile';

const wordsPerMinute = 200;

/** A remark plugin that adds `minutes` to a post's front matter. */
export const readingTime = () => (tree: Root, file: VFile) => {
  const words = tree.children.flatMap((block) => toString(block).split(/\s+/));
  Object.assign(file.data.matter!, {
    minutes: Math.ceil(words.length / wordsPerMinute),
  });
};
