import type { Construct, Extension, State, TokenizeContext } from 'micromark-util-types';
import { totalWeight } from './delimiter-weight.js';
import type { Refuse } from './refuse.js';

/**
 * Whether some block of `text` is likely to weigh more than `limit`. Markers of neighbouring blocks
 * can seem to match here, which hides a few dozen vain searches at most. The check is kept from lighter
 * text, as its reading ahead moves the end position of a line break in a container.
 */
export function mayBeTooDelimited(text: string, limit: number): boolean {
  const isHeavy = (lines: string) => totalWeight(lines) > limit / 4;
  return limit < Infinity && text.split('\n\n').some(isHeavy);
}

/** Reads each block from its first marker on as plain text, and goes back unless that weighs too much. */
export function limitDelimiters(limit: number, refuse: Refuse): Extension {
  const weighed = new WeakSet<TokenizeContext>();

  const construct: Construct = {
    // Stopping at later markers would make the parser try constructs where they must not start.
    previous() {
      return !weighed.has(this);
    },
    tokenize(effects, ok, nok) {
      if (weighed.has(this)) return nok;
      weighed.add(this);
      const start = this.now();
      const toChar = (code: number) => (code < 0 ? ' ' : String.fromCharCode(code));
      let text = toChar(this.previous ?? -1);

      const between: State = (code) => {
        if (code === null) {
          if (totalWeight(text) <= limit) return nok(code);
          refuse('delimiters', start);
          return ok(code);
        }
        if (code > -3) {
          effects.enter('data');
          return inLine(code);
        }
        text += '\n';
        effects.enter('lineEnding');
        effects.consume(code);
        effects.exit('lineEnding');
        return between;
      };
      const inLine: State = (code) => {
        if (code === null || code < -2) {
          effects.exit('data');
          return between(code);
        }
        text += toChar(code);
        effects.consume(code);
        return inLine;
      };
      return between;
    },
  };
  return {
    text: Object.fromEntries([...'*_~[]!`<&\\@.:'].map((c) => [c.charCodeAt(0), construct])),
  };
}
