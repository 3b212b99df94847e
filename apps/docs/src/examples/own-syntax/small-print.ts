import type { Handle } from 'mdast-util-from-markdown';
import type { Tokenizer } from 'micromark-util-types';
import type { Extension } from 'sveltedown/core';
import {
  addSyntax,
  codeOf,
  peekLine,
  take,
} from 'sveltedown/extension';
import type { Processor } from 'unified';

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    smallPrint: 'smallPrint';
  }
}

const tokenize: Tokenizer = (effects, ok, nok) =>
  peekLine(effects, (line) => {
    if (!line.startsWith('%% ')) return nok;
    effects.enter('smallPrint');
    return take(effects, line.length, (code) => {
      effects.exit('smallPrint');
      return ok(code);
    });
  });

const toNode: Handle = function (token) {
  const value = this.sliceSerialize(token).slice('%% '.length);
  const data = { hName: 'small' };
  this.enter(
    { type: 'paragraph', data, children: [{ type: 'text', value }] },
    token,
  );
  this.exit(token);
};

function remarkSmallPrint(this: Processor) {
  addSyntax(
    this,
    { flow: { [codeOf('%')]: { tokenize } } },
    { exit: { smallPrint: toNode } },
  );
}

/** Shows a line that starts with `%% ` as small print. */
export const smallPrint: Extension = {
  remarkPlugins: [remarkSmallPrint],
  markers: '%',
};
