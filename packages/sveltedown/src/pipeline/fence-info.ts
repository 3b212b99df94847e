import type { Root } from 'hast';
import type { Run } from './run.js';
import { codeOf, visitElements } from '../base/tree.js';

/** Puts `meta` and `open` on code blocks after the plugins, as rehype-raw drops all `data`. */
export function restoreFenceInfo(tree: Root, { metas, openFence: openAt, cutEnd }: Run): void {
  if (metas.size === 0 && openAt === undefined) return;

  visitElements(tree, (element) => {
    const code = codeOf(element);
    const offset = element.position?.start?.offset;
    if (!code || offset === undefined) return;
    if (metas.has(offset)) code.data = { meta: metas.get(offset), ...code.data };
    if (offset !== openAt) return;
    code.data = { ...code.data, [cutEnd === undefined ? 'open' : 'incomplete']: true };
  });
}
