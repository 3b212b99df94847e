import type {
  Construct,
  Effects,
  Resolver,
  State,
  TokenizeContext,
  TokenType,
} from 'micromark-util-types';
import { characterOf, codeOf, endsLine, take } from '../../extension/plain.js';

/** Lists a construct under each of `characters`. */
export const startingAt = (characters: string, construct: Construct) =>
  Object.fromEntries([...characters].map((character) => [codeOf(character), construct]));

export const isDisabled = ({ parser }: TokenizeContext, name?: string) =>
  name !== undefined && Boolean(parser.constructs.disable.null?.includes(name));

/** Makes a token of the next `count` codes, if that is any. */
export function takeToken(effects: Effects, type: TokenType, count: number, next: State): State {
  if (count <= 0) return next;
  return (code) => {
    effects.enter(type);
    return take(effects, count, (code) => {
      effects.exit(type);
      return next(code);
    })(code);
  };
}

/** Reads on in the line without taking it, for as long as `wants` the next character. */
export function peekWhile(
  effects: Effects,
  wants: (character: string) => boolean,
  next: (text: string) => State,
): State {
  let text = '';
  const reader: Construct = {
    partial: true,
    tokenize(effects, ok) {
      effects.enter('data');
      return function read(code): State | undefined {
        const character = characterOf(code);
        if (endsLine(code) || !wants(character)) return ok(code);
        text += character;
        effects.consume(code);
        return read;
      };
    },
  };
  return effects.check(reader, (code) => next(text)(code));
}

/**
 * A construct that never matches, but has `resolveAll` run before the resolvers of those after it.
 * micromark runs them in the order in which their constructs first matched, even with no text.
 */
export function resolvingFirst(resolveAll: Resolver): Construct {
  const empty: Construct = { partial: true, resolveAll, tokenize: (_effects, ok) => ok };
  return { partial: true, tokenize: (effects, _ok, nok) => effects.attempt(empty, nok) };
}
