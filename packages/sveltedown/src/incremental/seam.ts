// Joining the tree of a window to the tree of the block that it resumes in, as mdast or as hast.
//
// Invariant: in both trees a path leads to the first node after the primer. Left of it, the block's
// tree is final and the window's is made up. From it on, the window's tree is the truth.

import type { Text } from 'hast';
import { equal } from '../base/equal.js';
import type { Hints } from '../base/update.js';
import type { InnerResume } from '../parse/resume/inner.js';
import { nodeAt, withTail, type Path, type TreeNode } from './path.js';
import { countBack, cutWindow, splitNode, valueOf, type WindowCut } from './window-cut.js';

/**
 * An `exact` seam is made only if the window has the very nodes that the block ends with. A `loose`
 * one needs just the same shape, since a plugin may treat the window otherwise than the block.
 */
type Fit = 'exact' | 'loose';

const kindOf = ({ type, tagName }: TreeNode) => tagName ?? type;

/** What a window's tree holds on the made-up side of its cut. */
function madeUpPart(root: TreeNode, { path, halves }: WindowCut, fit: Fit): unknown[] {
  const parents = path.map((_, depth) => nodeAt(root, path.slice(0, depth)));
  if (fit === 'loose') return parents.map(kindOf);
  const levels = parents.map((parent, depth) => [
    kindOf(parent),
    Boolean(parent.position),
    parent.children!.slice(0, path[depth]),
  ]);
  return [levels, halves && [kindOf(halves[0]), valueOf(halves[0])]];
}

/** The same cut in the block's tree, found by counting from the end. */
function cutBlock(block: TreeNode, window: TreeNode, cut: WindowCut, fit: Fit) {
  const path: Path = [];
  let [own, fresh] = [block, window];
  let rest = 0;

  for (const [depth, index] of cut.path.entries()) {
    // An extension may make another element of a quote, by a first line that the window lacks.
    if (!own.children || (kindOf(fresh) !== 'blockquote' && kindOf(fresh) !== kindOf(own))) return;
    const after = fresh.children!.slice(index + 1);
    let at = own.children.length - after.length - 1;
    if (cut.halves && depth === cut.path.length - 1) {
      const real = [cut.halves[1], ...after].map(valueOf).join('');
      ({ index: at, rest } = countBack(own.children, real.length));
    }
    const isSame = () =>
      equal(own.position?.end, fresh.position?.end) && equal(own.children!.slice(at + 1), after);
    if (at < 0 || (fit === 'exact' && !isSame())) return;
    path.push(at);
    own = own.children[at];
    fresh = fresh.children![index];
  }

  if (!cut.halves) {
    const fits = fit === 'exact' ? equal(own, fresh) : kindOf(own) === kindOf(fresh);
    return fits ? { path } : undefined;
  }
  const [final, end] = splitNode(own, rest);
  const isSame =
    end.type === fresh.type &&
    end.value === cut.halves[1].value &&
    (end.type !== 'text' || equal(end.data, fresh.data)) &&
    equal(end.position?.end, fresh.position?.end);
  return fit === 'loose' || isSame ? { path, final } : undefined;
}

/** Puts together the final half of the block's node and the real half of the window's. */
function joinHalves(final: TreeNode, real: TreeNode, hints: Hints): TreeNode[] {
  if (final.value === undefined || final.type !== real.type) {
    return valueOf(real) ? [final, real] : [final];
  }
  const { position, ...node } = real;
  const joined: TreeNode = { ...node, value: final.value + real.value };
  if (position && final.position) {
    joined.position = { start: final.position.start, end: position.end };
  }
  hints.texts.set(joined as Text, { head: final.value, rest: real.value! });
  return [joined];
}

export class Seam {
  #resume: InnerResume;
  #fit: Fit;
  #madeUp: unknown[];
  #path: Path;
  /** For a seam inside a text: the half of that node which is final. */
  #final?: TreeNode;

  private constructor(
    resume: InnerResume,
    fit: Fit,
    madeUp: unknown[],
    { path, final }: { path: Path; final?: TreeNode },
  ) {
    this.#resume = resume;
    this.#fit = fit;
    this.#madeUp = madeUp;
    this.#path = path;
    this.#final = final;
  }

  /** Makes the seam between a block and a window on the same text, if they fit. */
  static find(resume: InnerResume, block: TreeNode, window: TreeNode, fit: Fit): Seam | undefined {
    const cut = cutWindow(window, resume);
    const own = cut && cutBlock(block, window, cut, fit);
    return own && new Seam(resume, fit, madeUpPart(window, cut, fit), own);
  }

  /** Returns `block` with the end that `window` has, or nothing if the two no longer fit. */
  join<Root extends TreeNode>(block: Root, window: Root, hints: Hints): Root | undefined {
    const cut = cutWindow(window, this.#resume);
    if (!cut || !equal(madeUpPart(window, cut, this.#fit), this.#madeUp)) return undefined;

    // The block may have ended inside the primer, and only a known start can be joined to an end.
    const first = nodeAt(window, cut.path);
    const around = nodeAt(window, cut.path.slice(0, -1));
    const endsTooSoon = [first, around].some(({ position }) => position?.end?.offset === 0);
    const lacksStart = this.#final && first.position && !this.#final.position;
    if (this.#fit === 'exact' && (endsTooSoon || lacksStart)) return undefined;

    const graft = (own: TreeNode, fresh: TreeNode, depth: number): TreeNode => {
      const index = this.#path[depth];
      const tail = fresh.children!.slice(cut.path[depth]);
      if (depth < cut.path.length - 1) tail[0] = graft(own.children![index], tail[0], depth + 1);
      else if (cut.halves) tail.splice(0, 1, ...joinHalves(this.#final!, cut.halves[1], hints));

      const node = withTail(own, index, tail, hints);
      if (own.position && fresh.position) {
        node.position = { start: own.position.start, end: fresh.position.end };
      }
      if (fresh.spread) node.spread = true;
      if (fresh.data) node.data = fresh.data;
      else delete node.data;
      return node;
    };
    return graft(block, window, 0) as Root;
  }
}
