// Three things in micromark take time in proportion to all lines so far, and each took up to a
// minute on 100 kB. Slices hide that, but some text has no place to slice.

import { setextUnderline } from 'micromark-core-commonmark';
import type { Construct, Event, Extension, TokenizeContext, Tokenizer } from 'micromark-util-types';

const opensContent = ([kind, { type }]: Event) => kind === 'enter' && type === 'content';
const isOpenParagraph = (event: Event) => opensContent(event) && !event[1].end;

/**
 * At a lazy line, it searches its events backwards for one that is still open. So between lines, the
 * paragraph's opening event stands last as well, which cannot change whether the search finds one.
 */
function shortenLazySearches(flow: TokenizeContext): TokenizeContext {
  const { write, parser } = flow;
  let opening: Event | undefined;

  flow.write = (chunks) => {
    const { line } = flow.now();
    if (opening) flow.events.pop();
    const result = write(chunks);
    if (!opening || !isOpenParagraph(opening)) {
      opening = parser.lazy[line] ? flow.events.findLast(isOpenParagraph) : undefined;
    }
    if (opening) flow.events.push(opening);
    return result;
  };
  return flow;
}

/** At an underline, it copies its events. Only the heading's can change, so it gets no others. */
const underline: Construct = {
  ...setextUnderline,
  resolveTo(events, context) {
    const own = events.splice(events.findLastIndex(opensContent));
    for (const event of setextUnderline.resolveTo!(own, context)) events.push(event);
    return events;
  },
};

const dash = 45;
const equals = 61;

/** At the edge of a container, it copies them too. So those before a new flow are put aside. */
export function forManyLines(): Extension {
  const install: Tokenizer = function (effects, _ok, nok) {
    const { parser } = this;
    const { document } = parser.constructs;
    document.null = (document.null as Construct[]).filter(({ tokenize }) => tokenize !== install);
    const createFlow = parser.flow;
    const aside: Event[][] = [];

    parser.flow = (from) => {
      aside.push(this.events.splice(0));
      return shortenLazySearches(createFlow(from));
    };
    const resolveAll = (events: Event[]) => {
      parser.flow = createFlow;
      return [...aside, events].flat();
    };
    // A construct that has matched, though it took nothing, has its `resolveAll` called at the end.
    return effects.attempt({ tokenize: (_effects, ok) => ok, resolveAll }, nok);
  };

  return {
    document: { null: { tokenize: install } },
    flow: { [dash]: underline, [equals]: underline },
  };
}
