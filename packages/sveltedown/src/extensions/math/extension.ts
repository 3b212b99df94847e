// All of `math()` but KaTeX itself, which each entry point brings in its own way.

import type { Root } from 'mdast';
import type { Processor } from 'unified';
import type { VFile } from 'vfile';
import type { Extension } from '../../core.js';
import { addSyntax, booleanRule, checkOptions, isString, recordOf } from '../../extension/plain.js';
import { blockSyntax } from './block.js';
import { containerSyntax } from './containers.js';
import { drawFormulas } from './draw.js';
import { fenceBuilder } from './fence.js';
import { healFormula, healWithoutSingleDollar } from './heal.js';
import { headingSyntax } from './heading.js';
import { inlineSyntax } from './inline.js';
import { formulaBuilder } from './nodes.js';
import { paragraphSyntax } from './paragraph.js';
import { remarkRestoreFormulas } from './restore.js';
import { tableSyntax } from './table.js';
import type { Typeset, TypesetOptions } from './typeset.js';

export interface MathOptions {
  /** Whether `$…$` is a formula. The other delimiters always are. Default: `true`. */
  singleDollar?: boolean;
  /** KaTeX macros, such as `{ '\\R': '\\mathbb{R}' }`. */
  macros?: Record<string, string>;
  /** What KaTeX writes. `'mathml'` needs neither its CSS nor its fonts. Default: both. */
  output?: 'htmlAndMathml' | 'html' | 'mathml';
}

export interface Engine {
  createTypesetter(options: TypesetOptions): Typeset;
  /** While something that a formula needs is on its way, a promise that it has come or failed. */
  whenLoaded?(): Promise<unknown> | undefined;
  /** Changes when formulas would come out differently. Components compare it as any option. */
  readonly revision?: number;
}

type Settings = Required<MathOptions> & { engine: Engine };

/** Comes after all other syntax, so that it is the first to see a container. */
function remarkOwnLines(this: Processor) {
  addSyntax(this, containerSyntax(this.data().micromarkExtensions ?? []));
  addSyntax(this, paragraphSyntax);
}

function remarkMathFence(this: Processor) {
  addSyntax(this, {}, fenceBuilder);
}

function remarkMath(this: Processor, { singleDollar, engine, ...options }: Settings) {
  addSyntax(this, inlineSyntax(singleDollar), formulaBuilder);
  addSyntax(this, tableSyntax(singleDollar));
  addSyntax(this, blockSyntax);
  addSyntax(this, headingSyntax);
  this.use(remarkOwnLines);
  const typeset = engine.createTypesetter(options);

  return (tree: Root, { data }: VFile) => {
    const draw = () => drawFormulas(tree, typeset, (data.streamEnd ?? data.cutEnd) !== undefined);
    draw();
    return data.canWait ? engine.whenLoaded?.()?.then(draw) : undefined;
  };
}

export function createMath(options: MathOptions, engine: Engine): Extension {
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
      [remarkMath, { singleDollar, macros: { ...macros }, output, engine }],
      remarkRestoreFormulas,
    ],
    fencePlugins: { math: [remarkMathFence] },
    local: true,
    markers: '$\\',
    heal: singleDollar ? healFormula : healWithoutSingleDollar,
  };
}
