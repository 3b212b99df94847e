import { Tokenizer, TokenParser, type ParsedTokenInfo } from '@streamparser/json';
import type { Sink } from './fence.js';
import { Problem, quote } from './problem.js';

/** Keeps a number as it was written, since a long id would be rounded. */
class ExactTokenizer extends Tokenizer {
  numberText = '';

  protected override parseNumber(text: string): number {
    this.numberText = text;
    return Number(text);
  }
}

/** Turns JSON that arrives in pieces into checked tokens. The last one of a piece may be partial. */
export class JsonTokens implements Sink {
  #tokenizer = new ExactTokenizer({ emitPartialTokens: true });
  #grammar: TokenParser;
  #line = 1;
  #lineText = '';

  /** With `many`, values may follow one another, as in JSON Lines. */
  constructor(ontoken: (token: ParsedTokenInfo, text: string) => void, many = false) {
    this.#grammar = new TokenParser({ paths: [], separator: many ? '' : undefined });
    this.#tokenizer.onToken = (token) => {
      if (!token.partial) this.#grammar.write(token);
      const { value } = token;
      ontoken(token, typeof value === 'number' ? this.#tokenizer.numberText : String(value));
    };
  }

  write(text: string): void {
    // A line at a time, so that a fault has a line number.
    for (const piece of text.split(/(?<=\n)/)) {
      this.#lineText += piece;
      this.#check(
        () => this.#tokenizer.write(piece),
        () => `Line ${this.#line} is not valid JSON: ${quote(this.#lineText.trim())}.`,
      );
      if (!piece.endsWith('\n')) continue;
      this.#line++;
      this.#lineText = '';
    }
  }

  end(): void {
    this.#check(
      () => {
        this.#tokenizer.end();
        if (!this.#grammar.isEnded) this.#grammar.end();
      },
      () => `The JSON ends too early, on line ${this.#line}.`,
    );
  }

  #check(work: () => void, cause: () => string): void {
    try {
      work();
    } catch (error) {
      throw error instanceof Problem ? error : new Problem(cause());
    }
  }
}
