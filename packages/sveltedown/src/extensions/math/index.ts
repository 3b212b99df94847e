import type { Root } from 'mdast';
import type { Processor } from 'unified';
import type { VFile } from 'vfile';
import type { Extension } from '../../core.js';
import { addSyntax, booleanRule, checkOptions, isString, recordOf } from '../../extension/plain.js';
import { blockSyntax } from './block.js';
import { healFormula, healWithoutSingleDollar } from './heal.js';
import { inlineSyntax } from './inline.js';
import { formulaBuilder, typesetAll } from './nodes.js';
import { remarkRestoreFormulas } from './restore.js';
import { tableSyntax } from './table.js';
import { createTypesetter } from './typeset.js';

export interface MathOptions {
  /** Whether `$…$` is a formula. The other delimiters always are. Default: `true`. */
  singleDollar?: boolean;
  /** KaTeX macros, such as `{ '\\R': '\\mathbb{R}' }`. */
  macros?: Record<string, string>;
  /** What KaTeX writes. `'mathml'` needs neither its CSS nor its fonts. Default: both. */
  output?: 'htmlAndMathml' | 'html' | 'mathml';
}

function remarkMath(this: Processor, { singleDollar, ...katexOptions }: Required<MathOptions>) {
  addSyntax(this, inlineSyntax(singleDollar), formulaBuilder);
  addSyntax(this, tableSyntax(singleDollar));
  addSyntax(this, blockSyntax);
  const typeset = createTypesetter(katexOptions);
  return (tree: Root, file: VFile) => typesetAll(tree, typeset, file.data.streamEnd);
}

/** Typesets `$…$`, `$$…$$`, `\(…\)` and `\[…\]` with KaTeX. Import `katex/dist/katex.min.css` too. */
export function math(options: MathOptions = {}): Extension {
  checkOptions('math', options, {
    singleDollar: booleanRule,
    macros: [recordOf(isString), 'an object of strings'],
    output: [
      (value) => value === 'htmlAndMathml' || value === 'html' || value === 'mathml',
      '"htmlAndMathml", "html" or "mathml"',
    ],
  });
  const { singleDollar = true, macros, output = 'htmlAndMathml' } = options;
  return {
    remarkPlugins: [
      [remarkMath, { singleDollar, macros: { ...macros }, output }],
      remarkRestoreFormulas,
    ],
    local: true,
    markers: '$\\',
    heal: singleDollar ? healFormula : healWithoutSingleDollar,
  };
}
