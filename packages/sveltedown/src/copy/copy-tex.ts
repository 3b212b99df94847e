import { fillClipboard } from '../extension/frame/transfer.js';
import { formatsOf } from './formats.js';
import { formulaSelector, selectedText, selectedTree } from './selected-tree.js';

/** An attachment by which a selection with a formula of this element in it is copied with its TeX. */
export function copyTex(element: Element): () => void {
  function oncopy(event: ClipboardEvent): void {
    const selection = document.getSelection();
    if (event.defaultPrevented || !selection?.rangeCount) return;
    if (event.target instanceof Element && event.target.closest('input, textarea')) return;

    // Firefox splits a selection around what cannot be selected.
    const range = selection.getRangeAt(0).cloneRange();
    const last = selection.getRangeAt(selection.rangeCount - 1);
    range.setEnd(last.endContainer, last.endOffset);
    if (!range.intersectsNode(element)) return;

    const formulas = [...element.querySelectorAll(formulaSelector)];
    if (!formulas.some((formula) => selectedText(formula, range))) return;
    fillClipboard(event, formatsOf(selectedTree(range)));
  }

  // The event goes to where the selection starts, which may be outside the element.
  document.addEventListener('copy', oncopy);
  return () => document.removeEventListener('copy', oncopy);
}
