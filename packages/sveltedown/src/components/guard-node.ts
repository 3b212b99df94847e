import type { Nodes, Root } from 'hast';
import type { Rendered } from '../base/update.js';
import { MarkdownError, thrownBy } from '../base/errors.js';
import { filterTree, type FilterSettings } from '../guard/filter.js';
import { filterSettings } from '../pipeline/settings.js';
import { plainText, textOf } from '../base/tree.js';
import type { FilterOptions, RenderOptions } from '../base/types.js';
import { createSetup, type Setup } from './setup.js';

export function createFilterSetup() {
  return createSetup(
    (props: FilterOptions & RenderOptions, tags) => filterSettings(props, tags),
    (settings) => settings,
  );
}

/** Makes a tree from elsewhere fit to show. It never throws. */
export function guardNode(node: Nodes | null | undefined, setup: Setup<FilterSettings>): Rendered {
  const empty: Root = { type: 'root', children: [] };
  if (node === null || node === undefined) return { tree: empty, errors: [] };
  if (typeof node.type !== 'string') {
    const what =
      (node as unknown) instanceof Promise ? 'a Promise; await toHast' : `of type ${typeof node}`;
    const error = new MarkdownError('content', `<Hast> needs a hast node, but node is ${what}.`);
    return { tree: empty, errors: [error] };
  }

  try {
    if (setup.error) throw setup.error;
    const errors: MarkdownError[] = [];
    const root: Root = node.type === 'root' ? node : { type: 'root', children: [node] };
    const tree = filterTree(root, setup.value, {
      onRefused: (error) => (errors[0] = error),
    });
    return { tree, errors };
  } catch (cause) {
    const errors = [thrownBy('plugin', 'A filter', cause)];
    return { tree: { type: 'root', children: [plainText(textOf(node))] }, errors };
  }
}
