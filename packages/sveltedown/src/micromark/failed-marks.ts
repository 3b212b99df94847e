// A mark that starts nothing, such as the `]` of `[INFO]`, becomes a token of text. micromark joins
// each run of those with a splice of all the block's events, which is quadratic. Inside a token of
// our own, a mark is in no run. The tree builder passes over that token, and joins the text itself.

import type { Construct, Extension, State } from 'micromark-util-types';

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    failedMark: 'failedMark';
  }
}

const space = 32;

const failedMark: Construct = {
  tokenize(effects, ok, nok): State {
    return (code) => {
      if (code === null || code <= space || !this.parser.constructs.text[code]) return nok(code);
      effects.enter('failedMark');
      effects.enter('data');
      effects.consume(code);
      effects.exit('data');
      effects.exit('failedMark');
      return ok;
    };
  },
};

/** The constructs under `null` are tried after all others. */
export const failedMarksApart: Extension = { text: { null: failedMark } };
