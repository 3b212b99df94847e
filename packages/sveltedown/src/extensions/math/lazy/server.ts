// `sveltedown/math/lazy` on a server, which renders at once and has no bundle to keep small.

import katex from 'katex';
import 'katex/contrib/mhchem';
import type { Extension } from '../../../core.js';
import { createMath, type Engine, type MathOptions } from '../extension.js';
import { createTypesetter } from '../typeset.js';
import { keepingTex } from './served.js';

const engine: Engine = {
  createTypesetter: (options) => keepingTex(createTypesetter(katex, options), options),
};

export function math(options: MathOptions = {}): Extension {
  return createMath(options, engine);
}
