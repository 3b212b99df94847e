import type { Extension } from 'mdast-util-from-markdown';
import type { Effects, State } from 'micromark-util-types';

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    plainLine: 'plainLine';
  }
}

/** Takes the rest of the line as a paragraph with no markup. */
export function takePlainLine(effects: Effects, ok: State): State {
  const rest: State = (code) => {
    if (code !== null && code > -3) {
      effects.consume(code);
      return rest;
    }
    effects.exit('data');
    effects.exit('plainLine');
    return ok(code);
  };
  effects.enter('plainLine');
  effects.enter('data');
  return rest;
}

export const plainLineFromMarkdown: Extension = {
  enter: {
    plainLine(token) {
      this.enter({ type: 'paragraph', children: [] }, token);
    },
  },
  exit: {
    plainLine(token) {
      this.exit(token);
    },
  },
};
