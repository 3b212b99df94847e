import { createSubscriber } from 'svelte/reactivity';
import type { Extension } from '../../../core.js';
import { createMath, type Engine, type MathOptions } from '../extension.js';
import { createTypesetter, type Failure, type Typeset, type TypesetOptions } from '../typeset.js';
import { Download } from './download.js';
import { findServed, keepingTex } from './served.js';

export type { MathOptions };

let revision = 0;
let notify: (() => void) | undefined;
const subscribe = createSubscriber((update) => void (notify = update));

function revise(): void {
  revision++;
  notify?.();
}

const katex = new Download(() => import('katex'), revise);
const chemistry = new Download(() => import('katex/contrib/mhchem'), revise);

const hasChemistry = (tex: string) => /\\(ce|pu)(?![a-z])/i.test(tex);

function failureOf(missing: Download<unknown>[]): Failure {
  const failed = missing.find(({ error }) => error);
  return failed
    ? { message: `KaTeX could not be loaded. ${failed.error}` }
    : { message: 'KaTeX is loading.', isPending: true };
}

function createLazyTypesetter(options: TypesetOptions): Typeset {
  const macrosHaveChemistry = hasChemistry(Object.values(options.macros).join());
  let typeset: Typeset | undefined;

  return (tex, display) => {
    const needed = macrosHaveChemistry || hasChemistry(tex) ? [katex, chemistry] : [katex];
    const missing = needed.filter(({ module }) => !module);
    for (const download of missing) download.start();
    if (missing.length > 0) return findServed(tex, display, options) ?? failureOf(missing);

    typeset ??= keepingTex(createTypesetter(katex.module!.default, options), options);
    return typeset(tex, display);
  };
}

const engine: Engine = {
  createTypesetter: createLazyTypesetter,
  whenLoaded() {
    const running = [katex.running, chemistry.running].filter(Boolean);
    return running.length > 0 ? Promise.all(running) : undefined;
  },
  get revision() {
    subscribe();
    return revision;
  },
};

/** `math()`, with KaTeX fetched at the first formula. Import `katex/dist/katex.min.css` too. */
export function math(options: MathOptions = {}): Extension {
  return createMath(options, engine);
}
