import type { Code, Construct, Effects, State, TokenizeContext } from 'micromark-util-types';

/**
 * Finds one of GFM's constructs, which is absent when `gfm` is off. An extension that stands in for
 * a construct disables it once; a second entry is the app's, and holds for the stand-in too.
 */
export function borrow(
  { parser }: TokenizeContext,
  candidates: Construct | Construct[] | undefined,
  name: string,
): Construct | undefined {
  const disabled = parser.constructs.disable.null ?? [];
  if (disabled.indexOf(name) !== disabled.lastIndexOf(name)) return;
  return [candidates].flat().find((construct) => construct?.name === name);
}

/**
 * Runs a construct as if each code were `mask(code)`. That changes where it stops or splits, with no
 * copy of its grammar and no change to the source. micromark itself only ever sees the real codes.
 */
export function runMasked(
  construct: Construct,
  context: TokenizeContext,
  [effects, ok, nok]: Parameters<Construct['tokenize']>,
  mask: (code: Code) => Code,
  lookAhead?: (code: Code, resume: State) => State | undefined,
): State {
  let real: Code;
  let shown: Code;
  let done = false;

  const unmask = (state: State) => () => state(real);
  const nest = (hook: Effects['check']): Effects['check'] => {
    return (inner, ok, nok) => {
      const tokenize: Construct['tokenize'] = (_, ok, nok) => {
        const start = (inner as Construct).tokenize.call(context, masked, unmask(ok), unmask(nok));
        return () => start(shown);
      };
      return unmask(hook({ partial: true, tokenize }, ok, nok));
    };
  };
  const masked: Effects = {
    ...effects,
    consume: () => effects.consume(real),
    attempt: nest(effects.attempt),
    check: nest(effects.check),
  };
  const leave = (state: State) => () => {
    done = true;
    return state(real);
  };

  let state: State | undefined = construct.tokenize.call(context, masked, leave(ok), leave(nok));

  function resume(code: Code): State | undefined {
    real = code;
    shown = mask(code);
    state = state!(shown);
    return done ? state : step;
  }

  function step(code: Code): State | undefined {
    return (lookAhead?.(code, resume) ?? resume)(code);
  }

  return step;
}
