import type { Code, Construct, Extension, State, TokenizeContext } from 'micromark-util-types';
import type { Refuse } from './refuse.js';

// `>` and `|` stand where the parser sees the edge of a block, so they count as space too.
const isSpace = (char: string) => /^[\s>|]?$/.test(char);
const isWord = (char: string) => /[\p{L}\p{N}]/u.test(char);

/** Passing one token, next to handling one marker. */
const step = 0.001;

/**
 * Estimates the work that a block's inline markers cause. The parser looks back over unmatched
 * markers at each new one, so each marker weighs one, plus one for each unmatched before it. One
 * that might close can make it search the whole block, so that weighs more the later it stands.
 */
export class DelimiterWeight {
  total = 0;
  #open: Record<string, number> = { '*': 0, _: 0, '~': 0, '[': 0, '(': 0 };
  #unmatched = 0;
  /** What a search back to the block's start weighs. */
  #search = 0;
  /** What one more token weighs: each mark that turns out to be text moves all later tokens. */
  #move = 0;
  #before = '';
  #run = '';
  #runSize = 0;

  /** Takes the next character, or `''` at the end. */
  add(char: string): void {
    if (/[\n!-/:-@[-`~]/.test(char)) {
      const pair = this.#before + char;
      this.#search += step;
      if (/[\n*_~`[<&\\@]$|w\.|:\//i.test(pair)) this.total += this.#move;
      if (/[!<&\\@]$|w\.|:\//i.test(pair)) this.#move += step;
    }
    if (this.#runSize > 0 && char !== this.#run) this.#endRun(char);
    if (char === '*' || char === '_' || char === '~') {
      this.#run = char;
      this.#runSize++;
      return;
    }
    if (char === ']') this.total += this.#search;
    if (char === '[' || (char === '(' && this.#before === ']')) this.#opens(char);
    else if (char === ']') this.#closes('[');
    else if (char === ')' && this.#open['('] > 0) this.#closes('(');
    // The end of a comment, or of a run of backticks less its first, may be searched for in vain.
    else if (/<[!?]|\\`/.test(this.#before + char)) this.total += ++this.#unmatched;
    else if (/[`<&\\]/.test(char)) this.total++;
    this.#before = char;
  }

  addAll(text: string): this {
    for (let index = 0; index < text.length; index++) this.add(text[index]);
    return this;
  }

  clone(): DelimiterWeight {
    const copy = new DelimiterWeight();
    copy.total = this.total;
    copy.#open = { ...this.#open };
    copy.#unmatched = this.#unmatched;
    copy.#search = this.#search;
    copy.#move = this.#move;
    copy.#before = this.#before;
    copy.#run = this.#run;
    copy.#runSize = this.#runSize;
    return copy;
  }

  #opens(kind: string): void {
    this.total += ++this.#unmatched;
    this.#open[kind]++;
  }

  #closes(kind: string): void {
    this.total += 1 + this.#unmatched;
    if (this.#open[kind] === 0) this.#unmatched++;
    else {
      this.#open[kind]--;
      this.#unmatched--;
    }
  }

  #endRun(after: string): void {
    const kind = this.#run;
    const before = this.#before;
    const inWord = isWord(before) && isWord(after);
    const canOpen = !isSpace(after) && (!isWord(before) || inWord);
    const canClose = !isSpace(before) && (!isWord(after) || inWord);

    if (/\S/.test(before) && !(inWord && kind === '_')) this.total += this.#search;
    // Two in a row, as in `**`, are one marker.
    for (let count = Math.ceil(this.#runSize / 2); count--;) {
      if ((inWord && kind === '_') || !(canOpen || canClose)) {
        this.total++;
        this.#move += step;
      } else if (canClose && (!canOpen || this.#open[kind] > 0)) this.#closes(kind);
      else this.#opens(kind);
    }
    this.#before = kind;
    this.#runSize = 0;
  }
}

/**
 * Whether some block of `text` could weigh more than `limit`. Markers of neighbouring blocks can
 * seem to match here, which makes the sum of their weights smaller, but never by three quarters.
 */
export function mayBeTooDelimited(text: string, limit: number): boolean {
  const isHeavy = (lines: string) => new DelimiterWeight().addAll(`${lines} `).total > limit / 4;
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
      const weight = new DelimiterWeight();
      const toChar = (code: Code) =>
        code === null ? '' : code < 0 ? ' ' : String.fromCharCode(code);
      const isLineEnd = (code: Code) => code !== null && code < -2;
      weight.add(toChar(this.previous));

      const between: State = (code) => {
        if (code === null) {
          weight.add('');
          if (weight.total <= limit) return nok(code);
          refuse('delimiters', start);
          return ok(code);
        }
        if (!isLineEnd(code)) {
          effects.enter('data');
          return inLine(code);
        }
        weight.add('\n');
        effects.enter('lineEnding');
        effects.consume(code);
        effects.exit('lineEnding');
        return between;
      };
      const inLine: State = (code) => {
        if (code === null || isLineEnd(code)) {
          effects.exit('data');
          return between(code);
        }
        weight.add(toChar(code));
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
