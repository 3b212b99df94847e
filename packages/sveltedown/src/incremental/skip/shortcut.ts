import type { Element, Root, Text } from 'hast';
import type { Hints } from '../../render/update.js';
import { findPath, nodeAt, withTail, type Parent, type Path } from '../path.js';

/** Takes a chunk without parsing. It returns the section's new tree, or nothing if it cannot. */
export type Shortcut = (chunk: string, hints: Hints) => Root | undefined;

function moved<Node extends Element | Text>(node: Node, by: number): Node {
  const { start, end } = node.position!;
  const position = { start, end: { ...end, column: end.column + by, offset: end.offset! + by } };
  return { ...node, position };
}

/** The last text of a section's tree, which grows along its line. */
export class LastText {
  #root: Root;
  #path: Path;
  /** Where the document ends. */
  #end: number;
  /** The value in two parts, so that a long one is never read: reading it would copy it. */
  #head: string;
  rest: string;

  private constructor(root: Root, path: Path, end: number, hints: Hints) {
    this.#root = root;
    this.#path = path;
    this.#end = end;
    const parts = hints.texts.get(this.text) ?? { head: '', rest: this.text.value };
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

  /**
   * Gives the text a new `rest`, and moves its end by `textGrowth`. Every element that ended with
   * the document moves its end by `growth`.
   */
  replace(rest: string, textGrowth: number, growth: number, hints: Hints): Root {
    let text: Text = { ...this.text, value: this.#head + rest };
    if (text.position) text = moved(text, textGrowth);
    hints.texts.set(text, { head: this.#head, rest });
    this.rest = rest;

    const rebuild = (parent: Parent, depth: number): Parent => {
      const index = this.#path[depth];
      const tail = parent.children.slice(index);
      const isLast = depth === this.#path.length - 1;
      tail[0] = isLast ? text : (rebuild(tail[0] as Element, depth + 1) as Element);
      const node = withTail(parent, index, tail, hints);
      const endsDocument = (node.position?.end.offset ?? -1) >= this.#end;
      return endsDocument && node.type === 'element' ? moved(node, growth) : node;
    };
    this.#root = rebuild(this.#root, 0) as Root;
    this.#end += growth;
    return this.#root;
  }
}
