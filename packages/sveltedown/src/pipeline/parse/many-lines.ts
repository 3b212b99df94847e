// Two things in micromark take time in proportion to all lines so far. Each took a minute on 100 kB.
//
// At a lazy line, it searches its events backwards for one that is still open. So between lines, the
// paragraph's opening event stands last as well, which cannot change whether the search finds one.
//
// At the edge of a container and at an underline, it copies its events. A slice that had to grow to
// hold one long block may have run on into thousands of those, so they are counted.

import type { Construct, Event, Extension, ParseContext } from 'micromark-util-types';

/** Stops a parse that has made too many copies. */
export class Overrun {
  declare offset: number;

  constructor(offset: number) {
    this.offset = offset;
  }
}

const isOpenParagraph = ([, token]: Event) => token.type === 'content' && !token.end;
const isUnderlined = ([, token]: Event) => token.type === 'setextHeading';

function watchFlows(parser: ParseContext, copies: number): void {
  const createFlow = parser.flow;
  parser.flow = (from) => {
    const flow = createFlow(from);
    const { write } = flow;
    let index = -1;
    let isRepeated = false;
    copies--;

    flow.write = (chunks) => {
      const { line, offset } = flow.now();
      if (copies < 0) throw new Overrun(offset);
      if (isRepeated) flow.events.pop();
      const result = write(chunks);
      const { events } = flow;
      if (events.slice(-3).some(isUnderlined)) copies--;

      const isKnown = index in events && isOpenParagraph(events[index]);
      if (!isKnown) index = parser.lazy[line] ? events.findLastIndex(isOpenParagraph) : -1;
      isRepeated = index !== -1;
      if (isRepeated) events.push(events[index]);
      return result;
    };
    return flow;
  };
}

/** A construct that matches nothing, but gets at the parser before its first line. */
export function forManyLines(mostCopies: number): Extension {
  let known: ParseContext | undefined;
  const construct: Construct = {
    tokenize(_effects, _ok, nok) {
      if (known !== this.parser) watchFlows((known = this.parser), mostCopies);
      return nok;
    },
  };
  return { document: { null: construct } };
}
