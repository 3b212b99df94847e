import { Tokenizer, TokenParser, TokenType, type ParsedTokenInfo } from '@streamparser/json';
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
  /** A comma that the grammar has not seen yet, since it may be a trailing one. */
  #comma?: ParsedTokenInfo;

  /** With `loose`, values may follow one another, as in JSON Lines, and commas may trail. */
  constructor(ontoken: (token: ParsedTokenInfo, text: string) => void, loose = false) {
    this.#grammar = new TokenParser({ paths: [], separator: loose ? '' : undefined });
    this.#tokenizer.onToken = (token) => {
      if (!token.partial) this.#parse(token, loose);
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

  #parse(info: ParsedTokenInfo, loose: boolean): void {
    const closes = info.token === TokenType.RIGHT_BRACE || info.token === TokenType.RIGHT_BRACKET;
    if (this.#comma && !closes) this.#grammar.write(this.#comma);
    this.#comma = loose && info.token === TokenType.COMMA ? { ...info } : undefined;
    if (!this.#comma) this.#grammar.write(info);
  }

  #check(work: () => void, cause: () => string): void {
    try {
      work();
    } catch (error) {
      throw error instanceof Problem ? error : new Problem(cause());
    }
  }
}
