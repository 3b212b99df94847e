import type { Nodes, Root } from 'hast';
import type { VFile } from 'vfile';
import { runs } from './run.js';
import { textOf, visitElements } from '../base/tree.js';

/** GitHub's rule. github-slugger spells the same classes out in 3 kB; a test compares the two. */
export function slug(text: string): string {
  return text
    .toLowerCase()
    .replace(/[^\p{Alphabetic}\p{M}\p{Nd}\p{Pc} -]/gu, '')
    .replaceAll(' ', '-');
}

/** Tags, and the two further copies that KaTeX makes of a formula. */
function isUnread(node: Nodes): boolean {
  if (node.type !== 'element') return node.type === 'raw';
  return node.tagName === 'annotation' || String(node.properties.ariaHidden) === 'true';
}

/** Gives each heading without an id the one that GitHub would. */
export function rehypeHeadingIds({ prefix = '' }: { prefix?: string }) {
  return (tree: Root, file: VFile): void => {
    const { slugs, from } = runs.get(file)!;

    visitElements(tree, (element) => {
      if (!/^h[1-6]$/.test(element.tagName) || element.properties.id) return;
      const base = slug(textOf(element, isUnread));
      if (!base) return;

      const offset = Math.max(from, element.position?.start?.offset ?? 0);
      let id = base;
      // The count of a base is the next suffix to try, so each try counts.
      for (let count = slugs.add(base, offset); count > 1; count = slugs.add(base, offset)) {
        id = `${base}-${count - 1}`;
        if (slugs.counts.has(id)) continue;
        slugs.add(id, offset);
        break;
      }
      element.properties.id = prefix + id;
    });
  };
}
