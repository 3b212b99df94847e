import type { Extension } from '../../core.js';
import { badOption, isRecord } from '../../extension/plain.js';
import { remarkPatterns, type Expressions } from './matches.js';
import { staysInWord } from './reach.js';

/** The name of an element → the text that becomes one. */
export type Patterns = Record<string, RegExp | undefined>;

/** Turns what an app's regular expressions match in prose into elements, such as mentions. */
export function patterns(given: Patterns): Extension {
  if (!isRecord(given) || given instanceof RegExp) {
    throw badOption('patterns', 'give an object, such as { mention: /@(\\w+)/ }.');
  }
  // As strings, since two regular expressions are never equal and would rebuild the pipeline.
  const expressions: Expressions = {};
  for (const [name, pattern] of Object.entries(given)) {
    if (pattern === undefined) continue;
    if (!/^[a-z][\w-]*$/i.test(name)) {
      const rule = 'A name is a letter, then letters, digits, "-" and "_".';
      throw badOption('patterns', `"${name}" is not a tag name. ${rule}`);
    }
    if (!(pattern instanceof RegExp)) {
      throw badOption('patterns', `${name} must be a regular expression.`);
    }
    expressions[name] = { source: pattern.source, flags: pattern.flags.replace(/[dgy]/g, '') };
  }
  return {
    remarkPlugins: [[remarkPatterns, expressions]],
    local: Object.values(expressions).every(({ source }) => staysInWord(source)),
  };
}
