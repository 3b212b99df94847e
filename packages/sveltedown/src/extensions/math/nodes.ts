import type { Literal, Nodes } from 'mdast';
import type { CompileContext, Extension as TreeBuilder, Token } from 'mdast-util-from-markdown';
import { startsBare } from './bare.js';
import { splitFormula } from './delimiters.js';
import { needsDisplay } from './forgive.js';

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    blockFormula: 'blockFormula';
    inlineFormula: 'inlineFormula';
    formulaText: 'formulaText';
  }
}

/** A formula as it was typed. */
export interface Written {
  source: string;
  tex: string;
  /** Whether it has a closer, so that nothing can be added to it. */
  closed: boolean;
  display: boolean;
}

/** The nodes of remark-math, so that plugins written for those work. */
export interface Formula extends Literal {
  type: 'math' | 'inlineMath';
  written: Written;
}

function read(source: string, isBlock: boolean): Written {
  if (startsBare(source)) return { source, tex: source, closed: false, display: true };
  const { opener, tex, closed } = splitFormula(source);
  const isSetApart = opener === '\\[' || (opener === '$$' && /\n|\\begin\b/.test(tex));
  return { source, tex, closed, display: isBlock || isSetApart || needsDisplay(tex) };
}

function enter(type: Formula['type']) {
  return function (this: CompileContext, token: Token): undefined {
    this.enter({ type, value: '' } as unknown as Nodes, token);
    this.buffer();
  };
}

function exit(this: CompileContext, token: Token): undefined {
  const source = this.resume().trimEnd();
  const formula = this.stack.at(-1) as unknown as Formula;
  formula.written = read(source, formula.type === 'math');
  formula.value = formula.written.tex.trim();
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
