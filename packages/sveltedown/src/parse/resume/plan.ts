import type { List, RootContent } from 'mdast';
import type { Syntax } from '../slices.js';
import type { Resume, Window } from '../window.js';
import { findContainerResume } from './containers.js';
import { findFenceResume } from './fence.js';
import type { InnerResume } from './inner.js';
import { findLiteralResume } from './literal.js';
import { findParagraphResume } from './paragraph.js';
import { findTableResume } from './table.js';

/** Skipping less than this does not repay the parse that checks the new place. */
const worthwhile = { element: 60, text: 200 };

const gain = (resume: Resume, over: Resume) => resume.at.offset - over.at.offset;

/** The latest place inside the open root block where parsing can resume, and the lists around it. */
export function planResume(
  window: Window,
  blocks: RootContent[],
  syntax: Syntax,
  streaming: boolean,
): { resume: InnerResume; lists: List[] } | undefined {
  if (window.text.length - window.first.offset < worthwhile.element) return undefined;
  const literal = findLiteralResume(window, blocks, syntax);
  if (literal && gain(literal.resume, window.resume) >= worthwhile.text) return literal;

  const descent = findContainerResume(window, blocks, syntax);
  if (!descent) return undefined;

  const { cut, leaf, stable } = descent;
  const between = cut && { ...cut, element: window.toDocument(cut.node).offset };

  if (leaf) {
    const resume =
      findTableResume(window, leaf, stable) ??
      findFenceResume(window, leaf) ??
      findParagraphResume(window, leaf, stable, syntax, streaming);
    const least = resume?.element === undefined ? worthwhile.text : worthwhile.element;
    if (resume && gain(resume, between ?? window.resume) >= least) {
      return { resume, lists: leaf.lists };
    }
  }
  if (!between || gain(between, window.resume) < worthwhile.element) return undefined;
  const { at, primer, element } = between;
  return { resume: { at, primer, element }, lists: between.lists };
}
