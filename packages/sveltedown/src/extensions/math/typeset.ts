import type { ElementContent } from 'hast';
import type { default as Katex, KatexOptions } from 'katex';
import { forgive } from './forgive.js';
import { fromMarkup } from './markup.js';

export interface Failure {
  message: string;
  /** Where in the TeX it went wrong, if KaTeX knows. */
  position?: number;
  /** Whether KaTeX has only not come yet. */
  isPending?: boolean;
}

export type TypesetOptions = Required<Pick<KatexOptions, 'output'>> & {
  macros: Record<string, string>;
};

export type Typeset = (tex: string, display: boolean) => ElementContent[] | Failure;

const maxLength = 10_000;
const maxCachedCharacters = 500_000;

// A few characters of these can expand to millions of symbols, well within `maxExpand`.
const definition = /\\([gex]?def|let|futurelet|(re)?newcommand|providecommand)(?![a-z])/i;

/** `\\def` is a row break and three letters, unless `\verb` ends at its first backslash. */
const findDefinition = (tex: string) =>
  definition.exec(tex.includes('\\verb') ? tex : tex.replaceAll('\\\\', ' '))?.[0];

/** In a line, what reaches past a formula's own width would be cut off by its box. */
const inlineMacros = { '\\mathclap': '{#1}' };

/** Markup and not nodes, so that no two trees share what a plugin might change. */
const cache = new Map<string, string>();
let cachedCharacters = 0;

const weigh = (key: string, markup: string) => key.length + markup.length;

/** A failure is not kept: the app may yet import what defines the missing command. */
function remember(key: string, compute: () => string | Failure): string | Failure {
  const known = cache.get(key);
  const result = known ?? compute();
  if (typeof result !== 'string') return result;
  if (known) cache.delete(key);
  else cachedCharacters += weigh(key, result);
  cache.set(key, result);

  for (const [oldest, value] of cache) {
    if (cachedCharacters <= maxCachedCharacters) break;
    cache.delete(oldest);
    cachedCharacters -= weigh(oldest, value);
  }
  return result;
}

function render(katex: typeof Katex, tex: string, options: KatexOptions): string | Failure {
  const defined = findDefinition(tex);
  if (defined) return { message: `A formula cannot define macros with ${defined}.` };
  try {
    const bounds = { maxSize: 50, maxExpand: 1000, trust: false };
    // KaTeX writes to the macros that it is given.
    const macros = { ...(options.displayMode ? {} : inlineMacros), ...options.macros };
    return katex.renderToString(tex, { ...options, ...bounds, macros, strict: 'ignore' });
  } catch (error) {
    const { message, position } = error as Failure;
    return { message, position };
  }
}

export function createTypesetter(katex: typeof Katex, options: TypesetOptions): Typeset {
  const optionsKey = JSON.stringify(options);
  return (tex, displayMode) => {
    if (tex.length > maxLength) return { message: `The formula has over ${maxLength} characters.` };
    const key = `${optionsKey}${Number(displayMode)}${tex}`;
    const result = remember(key, () =>
      render(katex, forgive(tex, options.macros), { ...options, displayMode }),
    );
    if (typeof result !== 'string') return result;
    return fromMarkup(result) ?? { message: 'The formula is nested too deeply.' };
  };
}
