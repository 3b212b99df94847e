import type { ElementContent } from 'hast';
import type { Nodes, Root } from 'mdast';
import { closers } from './delimiters.js';
import type { Formula } from './nodes.js';
import type { Typeset } from './typeset.js';
import { typesetUnfinished, withoutHalfCommand, withoutUndecidedLine } from './unfinished.js';

const text = (value: string): ElementContent[] => [{ type: 'text', value }];

function typesetWritten(formula: Formula, typeset: Typeset, isArriving: boolean) {
  const { tex, closed, display } = formula.written;
  if (!isArriving || (closed && formula.type === 'math')) return typeset(tex, display);
  // The closer of an inline formula may be one that healing has added.
  const arrived = closed ? tex : withoutHalfCommand(withoutUndecidedLine(tex));
  return typesetUnfinished(arrived, display, typeset);
}

function draw(formula: Formula, typeset: Typeset, isArriving: boolean): void {
  const { source, display } = formula.written;
  const isBlock = formula.type === 'math';
  // An opener with nothing after it is text, such as a price range on a line of its own.
  if (Object.hasOwn(closers, source) && !isArriving) {
    formula.data = { ...formula.data, hName: 'p', hChildren: text(source.replace('\\', '')) };
    return;
  }

  const result = typesetWritten(formula, typeset, isArriving);
  const className = ['sveltedown-math'];
  if (display) className.push('sveltedown-math-display');
  const hProperties: Record<string, string | string[]> = { className, dir: 'ltr' };
  let hChildren: ElementContent[];

  if (Array.isArray(result)) hChildren = result;
  else if (result.isPending) {
    className.push('sveltedown-math-pending');
    // The TeX holds about the room that the formula will take.
    const properties = { style: 'visibility:hidden' };
    hChildren = [{ type: 'element', tagName: 'span', properties, children: text(formula.value) }];
  } else {
    className.push('sveltedown-math-error');
    hProperties.title = result.message;
    hChildren = text(source);
  }
  formula.data = { ...formula.data, hName: isBlock ? 'div' : 'span', hProperties, hChildren };
}

/** Gives each formula the element that shows it. */
export function drawFormulas(tree: Root, typeset: Typeset, isUnfinished: boolean): void {
  const waiting: (Nodes | Formula)[] = [tree];
  // The walk goes from the end, so the first leaf that it meets is the last of the text.
  let isLast = true;
  for (let node; (node = waiting.pop());) {
    if ('children' in node) {
      for (const child of node.children) waiting.push(child);
      continue;
    }
    if ('written' in node) draw(node, typeset, isUnfinished && isLast);
    isLast = false;
  }
}
