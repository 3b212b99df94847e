import katex from 'katex';
import 'katex/contrib/mhchem';
import type { Extension } from '../../core.js';
import { createMath, type Engine, type MathOptions } from './extension.js';
import { createTypesetter } from './typeset.js';

export type { MathOptions };

const engine: Engine = { createTypesetter: (options) => createTypesetter(katex, options) };

/** Typesets `$…$`, `$$…$$`, `\(…\)` and `\[…\]` with KaTeX. Import `katex/dist/katex.min.css` too. */
export function math(options: MathOptions = {}): Extension {
  return createMath(options, engine);
}
