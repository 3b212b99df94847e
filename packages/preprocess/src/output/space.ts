import type { OutputNode, ParentNode } from './nodes.js';
import { toCode } from './values.js';

export interface Surroundings {
  /** `kept` inside a `<pre>`; `guarded` where it matters but Svelte does not know so. */
  space: 'free' | 'kept' | 'guarded';
  inSvg: boolean;
  /** Whether the nearest element is one that markdown made. */
  inProse: boolean;
}

const leadingSpace = /^[ \t\n]+/;
const trailingSpace = /(?<![ \t\n])[ \t\n]+$/;
const textLevelTag =
  /^(a|abbr|b|cite|code|del|dfn|em|i|ins|kbd|label|mark|q|s|samp|small|span|strong|su[bp]|u|var)$/;

const guard = (space: string) => `{${toCode(space)}}`;
const isEdge = (node?: OutputNode) =>
  !node || (node.type === 'leaf' && node.piece.role === 'branch');

/** Svelte trims the content of elements and blocks, which would join the words of `<b>a </b>b`. */
export function keepEdges(
  code: string,
  parent: ParentNode,
  index: number,
  around: Surroundings,
): string {
  if (around.space === 'guarded')
    return code.replace(leadingSpace, guard).replace(trailingSpace, guard);

  const { kind, name, open, children } = parent;
  const joinsWords =
    kind === 'element' ? textLevelTag.test(name) : kind === 'block' && around.inProse;
  if (around.space === 'kept' || around.inSvg || !joinsWords) return code;

  const keep = (space: string) => {
    if (!space.includes('\n')) return guard(space);
    // Beside Svelte syntax, a line break is only layout, as in any component.
    return open && !open.plain ? space : guard(' ');
  };
  const start = isEdge(children[index - 1]) ? code.replace(leadingSpace, keep) : code;
  return isEdge(children[index + 1]) ? start.replace(trailingSpace, keep) : start;
}
