// At each lazy line, micromark searches its events backwards for one that is still open. In a long
// paragraph that is quadratic: 100 kB took most of a minute. So between lines, the paragraph's
// opening event stands last as well. A second copy cannot change whether the search finds one.

import type { Construct, Event, Extension, ParseContext } from 'micromark-util-types';

const longRun = /(?:\n[^\n]+){100}/;

export const mayHaveManyLazyLines = (text: string) => longRun.test(text);

const isOpenParagraph = ([, token]: Event) => token.type === 'content' && !token.end;

function shortenSearches(parser: ParseContext): void {
  const createFlow = parser.flow;
  parser.flow = (from) => {
    const flow = createFlow(from);
    const { write } = flow;
    let index = -1;
    let isCopied = false;

    flow.write = (chunks) => {
      const { line } = flow.now();
      if (isCopied) flow.events.pop();
      const result = write(chunks);
      const { events } = flow;
      const isKnown = index in events && isOpenParagraph(events[index]);
      if (!isKnown) index = parser.lazy[line] ? events.findLastIndex(isOpenParagraph) : -1;
      isCopied = index !== -1;
      if (isCopied) events.push(events[index]);
      return result;
    };
    return flow;
  };
}

/** A construct that matches nothing, but gets at the parser before its first line. */
export function quickLazyLines(): Extension {
  let known: ParseContext | undefined;
  const construct: Construct = {
    tokenize(_effects, _ok, nok) {
      if (known !== this.parser) shortenSearches((known = this.parser));
      return nok;
    },
  };
  return { document: { null: construct } };
}
