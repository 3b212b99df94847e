import type { ElementContent } from 'hast';
import type { Literal, Nodes, Root } from 'mdast';
import type { CompileContext, Extension as TreeBuilder, Token } from 'mdast-util-from-markdown';
import { isArriving } from '../../extension/plain.js';
import { splitFormula } from './delimiters.js';
import { typesetUnfinished } from './unfinished.js';
import type { Typeset } from './typeset.js';

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    blockFormula: 'blockFormula';
    inlineFormula: 'inlineFormula';
    formulaText: 'formulaText';
  }
}

/** The nodes of remark-math, so that plugins written for those work, and the source as typed. */
interface Formula extends Literal {
  type: 'math' | 'inlineMath';
  source: string;
}

function enter(type: Formula['type']) {
  return function (this: CompileContext, token: Token): undefined {
    this.enter({ type, value: '', source: '' } as unknown as Nodes, token);
    this.buffer();
  };
}

function exit(this: CompileContext, token: Token): undefined {
  const source = this.resume().trimEnd();
  const formula = this.stack.at(-1) as unknown as Formula;
  formula.source = source;
  formula.value = splitFormula(source).tex.trim();
  this.exit(token);
}

function addText(this: CompileContext, token: Token): undefined {
  this.config.enter.data.call(this, token);
  this.config.exit.data.call(this, token);
}

export const formulaBuilder: TreeBuilder = {
  enter: { blockFormula: enter('math'), inlineFormula: enter('inlineMath') },
  exit: { blockFormula: exit, inlineFormula: exit, formulaText: addText },
};

function typesetFormula(formula: Formula, typeset: Typeset, streamEnd?: number): void {
  const { opener, tex, closed } = splitFormula(formula.source);
  const block = formula.type === 'math';
  const display = block || opener === '\\[' || (opener === '$$' && /\n|\\(begin|tag)\b/.test(tex));
  // An inline formula that was healed has its closer, and reaches the very end.
  const unfinished = block
    ? !closed && isArriving(formula, streamEnd)
    : isArriving(formula, streamEnd && streamEnd + 1);

  const result = unfinished
    ? typesetUnfinished(tex, display, typeset)
    : typeset(tex.trim(), display);
  const failed = 'message' in result;
  const hChildren: ElementContent[] = failed ? [{ type: 'text', value: formula.source }] : result;
  const className = ['sveltedown-math'];
  if (display) className.push('sveltedown-math-display');
  if (failed) className.push('sveltedown-math-error');
  const hProperties = { className, dir: 'ltr', ...(failed && { title: result.message }) };
  formula.data = { ...formula.data, hName: block ? 'div' : 'span', hProperties, hChildren };
}

export function typesetAll(tree: Root, typeset: Typeset, streamEnd?: number): void {
  const waiting: (Nodes | Formula)[] = [tree];
  for (let node; (node = waiting.pop());) {
    if ('children' in node) for (const child of node.children) waiting.push(child);
    else if ('source' in node && /^(math|inlineMath)$/.test(node.type)) {
      typesetFormula(node, typeset, streamEnd);
    }
  }
}
