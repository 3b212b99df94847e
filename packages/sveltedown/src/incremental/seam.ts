// Joining the tree of a window to the tree of the block that it resumes in.
//
// Invariant: in both trees a path leads to the first node after the primer. Left of it, the block's
// tree is final and the window's is made up. From it on, the window's tree is the truth.

import type { Element, Root, RootContent, Text } from 'hast';
import { equal } from '../base/equal.js';
import { partsOf, type Hints } from '../base/update.js';
import { findPath, nodeAt, withTail, type Parent, type Path } from './path.js';
import { sentinel, type InnerResume } from '../parse/resume/inner.js';
import type { ListState } from '../parse/resume/lists.js';

type Position = RootContent['position'];

/** What a window's tree holds on the made-up side of its path. */
function madeUpPart(root: Root, path: Path): unknown[] {
  return path.map((index, depth) => {
    const parent = nodeAt(root, path.slice(0, depth)) as Parent;
    return [(parent as Element).tagName, Boolean(parent.position), parent.children.slice(0, index)];
  });
}

function locate(root: Root, { element }: InnerResume): Path | undefined {
  const isSeam = (node: RootContent) =>
    element === undefined
      ? node.type === 'text' && node.value.includes(sentinel)
      : node.type === 'element' && node.position?.start.offset === element;
  return findPath(root, isSeam, 'first');
}

function afterSentinel({ value }: Text): string {
  return value.slice(value.indexOf(sentinel) + sentinel.length);
}

export class Seam {
  readonly resume: InnerResume;
  readonly lists: ListState[];
  #path: Path;
  #madeUp: unknown[];
  /** For a seam inside a text: the part of it that is final, and where it starts. */
  #head = '';
  #headStart: NonNullable<Position>['start'] | undefined;

  private constructor(resume: InnerResume, lists: ListState[], path: Path, madeUp: unknown[]) {
    this.resume = resume;
    this.lists = lists;
    this.#path = path;
    this.#madeUp = madeUp;
  }

  /** Makes the seam, but only if resuming there gave the very nodes that `block` ends with. */
  static verify(resume: InnerResume, lists: ListState[], block: Root, window: Root, hints: Hints) {
    const windowPath = locate(window, resume);
    if (!windowPath) return undefined;

    const path: Path = [];
    let [own, fresh]: (Parent | RootContent)[] = [block, window];
    for (const index of windowPath) {
      if (!('children' in own) || !equal(own.position?.end, fresh.position?.end)) return undefined;
      // An extension may make another element of a quote, by a first line that the window lacks.
      const { tagName } = fresh as Element;
      if (tagName !== 'blockquote' && tagName !== (own as Element).tagName) return undefined;

      const after: RootContent[] = (fresh as Parent).children.slice(index + 1);
      const at: number = own.children.length - after.length - 1;
      if (at < 0 || !equal(own.children.slice(at + 1), after)) return undefined;
      path.push(at);
      own = own.children[at] as RootContent;
      fresh = (fresh as Parent).children[index];
    }

    const seam = new Seam(resume, lists, path, madeUpPart(window, windowPath));
    if (fresh.type !== 'text') return equal(own, fresh) ? seam : undefined;

    const rest = afterSentinel(fresh);
    if (own.type !== 'text') return undefined;
    const parts = partsOf(own, hints);
    if (!parts.rest.endsWith(rest)) return undefined;
    seam.#head = parts.head + parts.rest.slice(0, parts.rest.length - rest.length);
    seam.#headStart = own.position?.start;
    return equal(own.position?.end, fresh.position?.end) ? seam : undefined;
  }

  /** Returns `block` with the end that `window` has, or nothing if the two no longer fit. */
  join(block: Root, window: Root, hints: Hints): Root | undefined {
    const windowPath = locate(window, this.resume);
    if (!windowPath || !equal(madeUpPart(window, windowPath), this.#madeUp)) return undefined;

    // The block may have ended inside the primer, and only a known start can be joined to an end.
    const seam = nodeAt(window, windowPath);
    const around = nodeAt(window, windowPath.slice(0, -1));
    const endsTooSoon = [seam, around].some(({ position }) => position?.end.offset === 0);
    if (endsTooSoon || (seam.type === 'text' && seam.position && !this.#headStart))
      return undefined;

    const graft = <Node extends Parent>(own: Node, fresh: Parent, depth: number): Node => {
      const index = this.#path[depth];
      const tail: RootContent[] = fresh.children.slice(windowPath[depth]);
      if (depth < windowPath.length - 1) {
        tail[0] = graft(own.children[index] as Element, tail[0] as Element, depth + 1);
      } else if (tail[0].type === 'text') tail[0] = this.#joinText(tail[0], hints);

      const node = withTail(own, index, tail, hints);
      if (own.position) node.position = { start: own.position.start, end: fresh.position!.end };
      if (fresh.data) node.data = fresh.data;
      else delete node.data;
      return node;
    };
    return graft(block, window, 0);
  }

  #joinText(fresh: Text, hints: Hints): Text {
    const rest = afterSentinel(fresh);
    const text: Text = { type: 'text', value: this.#head + rest };
    if (fresh.position && this.#headStart) {
      text.position = { start: this.#headStart, end: fresh.position.end };
    }
    hints.texts.set(text, { head: this.#head, rest });
    return text;
  }
}
