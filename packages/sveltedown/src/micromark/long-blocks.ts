// For each emphasis marker, micromark searches back through all of a block's events, and moves all
// later ones. So in a long block, the events between two markers stand as one while it does that.

import type {
  Construct,
  Event,
  Extension,
  ParseContext,
  Resolver,
  Token,
  Tokenizer,
} from 'micromark-util-types';

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    bundle: 'bundle';
  }
}

type Bundle = Token & { events: Event[] };

const markerCodes = [...'*_~'].map((char) => char.charCodeAt(0));
const markerToken = /^(attentionSequence|strikethroughSequenceTemporary)$/;

function bundle(events: Event[]): Event[] {
  const bundled: Event[] = [];
  let current: Bundle | undefined;
  for (const event of events) {
    const [, token, context] = event;
    if (token._open || token._close) {
      bundled.push(event);
      current = undefined;
      continue;
    }
    // It can neither open nor close, so the resolver would only have made text of it.
    if (markerToken.test(token.type)) token.type = 'data';
    if (!current) {
      current = { type: 'bundle', start: token.start, end: token.end, events: [] };
      bundled.push(['enter', current, context]);
    }
    current.events.push(event);
  }
  return bundled;
}

function onBundles(resolve: Resolver, fewest: number): Resolver {
  return (events, context) => {
    if (events.length < fewest) return resolve(events, context);
    const bundled = bundle(events);
    const own = new Set(bundled.map(([, token]) => token).filter(({ type }) => type === 'bundle'));
    // The caller holds this very array.
    events.length = 0;
    for (const event of resolve(bundled, context)) {
      if (!own.has(event[1])) events.push(event);
      else for (const inner of (event[1] as Bundle).events) events.push(inner);
    }
    return events;
  };
}

function bundleIn({ constructs }: ParseContext, fewest: number): void {
  const wrappers = new Map<Resolver | undefined, Resolver>();
  const wrap = <Item extends Pick<Construct, 'resolveAll'>>(construct: Item): Item => {
    const resolveAll = wrappers.get(construct.resolveAll);
    return resolveAll ? { ...construct, resolveAll } : construct;
  };
  for (const code of markerCodes) {
    const list = constructs.text[code] as Construct[] | undefined;
    for (const { resolveAll } of list ?? []) {
      if (resolveAll && !wrappers.has(resolveAll)) {
        wrappers.set(resolveAll, onBundles(resolveAll, fewest));
      }
    }
    if (list) constructs.text[code] = list.map(wrap);
  }
  constructs.insideSpan.null = constructs.insideSpan.null!.map(wrap);
}

/** A block or a span with under `fewest` events is left as it is. */
export function forLongBlocks(fewest = 2000): Extension {
  const installed = new WeakSet<ParseContext>();
  const install: Tokenizer = function (_effects, _ok, nok) {
    if (!installed.has(this.parser)) bundleIn(this.parser, fewest);
    installed.add(this.parser);
    return nok;
  };
  return { document: { null: { tokenize: install } } };
}
