// Resuming inside lists, items, quotes and the extensions' containers, at their last child.
//
// Invariant: the primer repeats the markers that opened each enclosing container, in the same
// columns, each followed by an empty heading. A heading is a child that leaves nothing open.

import type { List, Nodes, Parent, RootContent } from 'mdast';
import type { Syntax } from '../slices.js';
import { startOf, type Point, type Resume, type Window } from '../window.js';
import { followsBlankLine, stableEnd, startsCleanly } from './lines.js';

/** The lines of a primer, by where each starts. One line can open several containers. */
export class Primer {
  #window: Window;
  #lines: Map<number, string>;

  constructor(window: Window, lines = new Map<number, string>()) {
    this.#window = window;
    this.#lines = lines;
  }

  /** With the line of `offset` repeated up to there, and `ending` in place of its rest. */
  with(offset: number, ending: string): Primer {
    const start = this.#window.lineStart(offset);
    const line = this.#window.text.slice(start, offset) + ending;
    return new Primer(this.#window, new Map(this.#lines).set(start, line));
  }

  toString(): string {
    // Nothing but the document's own start may be taken for it.
    return '\n' + [...this.#lines.values()].join('');
  }
}

export interface ContainerCut extends Resume {
  /** Where the first node after the primer starts, in the window. */
  node: Point;
  /** How many nodes enclose it. */
  depth: number;
  /** The lists among them. */
  lists: List[];
}

export interface Descent {
  /** The latest place between two children, if there is one. */
  cut?: ContainerCut;
  /** The open block that holds no others, with what reopens its containers. */
  leaf?: { node: RootContent; before?: RootContent; primer: Primer; lists: List[] };
  stable: number;
}

const itemMarker = /(?:[*+-]|\d{1,9}[.)])(?: {1,4}|\t)(?=[^ \t\n])/y;
/** An extension's item has a bullet or a space from outside ASCII, and then any spaces. */
const otherItemMarker = /(?:[^\s!-~]|(?:[*+-]|\d{1,9}[.)])(?=[^\S \t\n]))[^\S\n]*(?=\S)/y;

function reopen(window: Window, node: Nodes, primer: Primer, syntax: Syntax): Primer | undefined {
  const { offset } = startOf(node);
  if (node.type === 'blockquote') return primer.with(offset + 1, ' #\n');
  if (node.type === 'listItem') {
    itemMarker.lastIndex = otherItemMarker.lastIndex = offset;
    const marker = itemMarker.exec(window.text) ?? otherItemMarker.exec(window.text);
    return marker ? primer.with(offset + marker[0].length, '#\n') : undefined;
  }

  // remark-directive makes a child of the label on the opening line.
  const children = syntax.containers.includes(node.type) ? (node as Parent).children : [];
  const child = children.find(({ data }) => !(data && 'directiveLabel' in data));
  if (!child?.position) return undefined;
  const childLine = window.lineStart(startOf(child).offset);
  const opening = childLine > offset ? window.text.slice(offset, childLine) : '';
  return primer.with(offset, opening).with(startOf(child).offset, '#\n');
}

/** Goes down the last children of the last block, as far as their starts are sure. */
export function findContainerResume(
  window: Window,
  blocks: RootContent[],
  syntax: Syntax,
  stable = stableEnd(window, syntax),
): Descent | undefined {
  const block = blocks.at(-1);
  // After a blank line, a line that is not yet decided may make a list loose and then tight again.
  const unsure =
    stable === window.lineStart(stable) &&
    followsBlankLine(window, stable) &&
    !window.text.endsWith('\n\n');
  if (!block || unsure || startOf(block).offset >= stable) return undefined;

  let cut: ContainerCut | undefined;
  let primer = new Primer(window);
  let lists: List[] = [];
  let sibling = blocks.at(-2);

  for (let node = block, depth = 1; ; depth++) {
    const holdsBlocks = /^(list|listItem|blockquote)$/.test(node.type);
    if (!holdsBlocks && !syntax.containers.includes(node.type)) {
      return { cut, leaf: { node, before: sibling, primer, lists }, stable };
    }
    const inside = node.type === 'list' ? primer : reopen(window, node, primer, syntax);
    if (!inside) return { cut, stable };
    if (node.type === 'list') lists = [...lists, node];

    const { children } = node as Parent;
    const index = children.findLastIndex((child) => startOf(child).offset < stable);
    const before = children[index - 1];
    const child = children[index];
    if (before) {
      const start = startOf(child);
      const opened =
        node.type === 'list'
          ? reopen(window, before, inside, syntax)
          : startsCleanly(window, before, child, stable) && inside;
      const at = window.lineOf(start);
      if (opened && at.offset > window.resume.at.offset) {
        cut = { at, primer: String(opened), node: start, depth, lists };
      }
    }
    if (!child || index < children.length - 1) return { cut, stable };
    sibling = before;
    node = child;
    primer = inside;
  }
}
