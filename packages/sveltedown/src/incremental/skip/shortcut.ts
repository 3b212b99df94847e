import type { Element, Root, Text } from 'hast';
import { partsOf, type Hints } from '../../base/update.js';
import { findPath, nodeAt, withTail, type Parent, type Path } from '../path.js';
import type { Plan } from '../reading.js';
import type { Point } from '../../parse/window.js';

export interface Shortcut {
  /** Takes a chunk without parsing. Returns the section's new tree, or nothing if it cannot. */
  (chunk: string, hints: Hints): Root | undefined;
  /** Now and then gives a later place to resume. */
  takePlan?(): Plan | undefined;
}

const keptInRest = 1000;

/** Moves the end of a node. */
type Move = (end: Point) => Point;

export function alongLine(by: number): Move {
  return ({ line, column, offset }) => ({ line, column: column + by, offset: offset + by });
}

function moved<Node extends Element | Text>(node: Node, move: Move): Node {
  const { start, end } = node.position!;
  return { ...node, position: { start, end: move(end as Point) } };
}

/** The last text of a section's tree, which grows along its line. */
export class LastText {
  #root: Root;
  #path: Path;
  /** Where the document ends. */
  #end: number;
  /** The value, in two parts. */
  #head: string;
  rest: string;

  private constructor(root: Root, path: Path, end: number, hints: Hints) {
    this.#root = root;
    this.#path = path;
    this.#end = end;
    const parts = partsOf(this.text, hints);
    this.#head = parts.head;
    this.rest = parts.rest;
  }

  static find(root: Root, end: number, hints: Hints): LastText | undefined {
    const path = findPath(
      root,
      (node) => node.type === 'text' && (hints.texts.has(node) || /[^ \n]/.test(node.value)),
      'last',
    );
    return path && new LastText(root, path, end, hints);
  }

  get text(): Text {
    return nodeAt(this.#root, this.#path) as Text;
  }

  get parent(): Parent {
    return nodeAt(this.#root, this.#path.slice(0, -1)) as Parent;
  }

  /** Gives the text a new `rest`. `move` is for every element that ended with the document. */
  replace(rest: string, hints: Hints, move = alongLine(0), moveText = move): Root {
    let text: Text = { ...this.text, value: this.#head + rest };
    // rehype-raw can give a position that lacks one of its points.
    if (text.position?.end) text = moved(text, moveText);
    hints.texts.set(text, { head: this.#head, rest });
    // Only the very end can still change, and a short rest is cheap to join and to read.
    if (rest.length > 4 * keptInRest) this.#head += rest.slice(0, -keptInRest);
    this.rest = rest.length > 4 * keptInRest ? rest.slice(-keptInRest) : rest;

    const rebuild = (parent: Parent, depth: number): Parent => {
      const index = this.#path[depth];
      const tail = parent.children.slice(index);
      const isLast = depth === this.#path.length - 1;
      tail[0] = isLast ? text : (rebuild(tail[0] as Element, depth + 1) as Element);
      const node = withTail(parent, index, tail, hints);
      const endsDocument = (node.position?.end?.offset ?? -1) >= this.#end;
      return endsDocument && node.type === 'element' ? moved(node, move) : node;
    };
    this.#root = rebuild(this.#root, 0) as Root;
    this.#end = move({ line: 1, column: 1, offset: this.#end }).offset;
    return this.#root;
  }
}
