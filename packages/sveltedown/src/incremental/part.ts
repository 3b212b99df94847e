import type { Part } from '../pipeline/run.js';

/** A part that stands alone: nothing before it, and no definitions. */
export function createPart(): Part {
  return {
    preceded: false,
    firstIndex: 0,
    footer: false,
    inBody: false,
    define: () => () => undefined,
  };
}
