import type { Root } from 'hast';
import type { GrammarState, ShikiTransformer, ThemedToken } from 'shiki';
import type { Highlighter, Theme } from './options.js';

export interface Token {
  text: string;
  style?: string;
}

export type Themes = Record<'light' | 'dark', Theme>;

/** By theme, the colours to show in place of its own. */
type ColorReplacements = Record<string, Record<string, string>>;

/** Longer lines stay plain: a grammar's cost grows faster than the line. */
const maxLineLength = 1000;

function styleOf({ htmlStyle = {} }: ThemedToken): string {
  const either = (suffix: string, fallback: string) =>
    ['light', 'dark']
      .map((scheme) => htmlStyle[`--shiki-${scheme}${suffix}`] ?? 'inherit')
      .map((color) => (color === 'inherit' ? fallback : color));

  let style = `color:light-dark(${either('', 'currentColor')})`;
  // Only colours can depend on the scheme, so the light theme decides these.
  for (const property of ['font-style', 'font-weight', 'text-decoration']) {
    const value = htmlStyle[`--shiki-light-${property}`];
    if (value && value !== 'inherit') style += `;${property}:${value}`;
  }
  return style;
}

/** Joins tokens that look alike, since each one costs an element. */
function merge(found: ThemedToken[]): Token[] {
  const tokens: Token[] = [];
  for (const token of found) {
    const style = styleOf(token);
    const last = tokens.at(-1);
    if (last?.style === style) last.text += token.content;
    else tokens.push({ text: token.content, style });
  }
  return tokens;
}

/** One language in one pair of themes, all loaded. */
export class Grammar {
  /** Milliseconds after which Shiki gives up on a line. */
  timeLimit = 500;

  #highlighter: Highlighter;
  #lang: string;
  #themes: Themes;
  #colorReplacements?: ColorReplacements;

  constructor(
    highlighter: Highlighter,
    lang: string,
    themes: Themes,
    colorReplacements?: ColorReplacements,
  ) {
    this.#highlighter = highlighter;
    this.#lang = lang;
    this.#themes = themes;
    this.#colorReplacements = colorReplacements;
  }

  /** Changes when Shiki rebuilds the grammar to embed another, which voids all earlier states. */
  get version(): unknown {
    return this.#highlighter.getLanguage(this.#lang);
  }

  /** Colours a whole block through Shiki's own renderer, which is what runs transformers. */
  toHast(code: string, meta: string, transformers: ShikiTransformer[]): Root {
    if (!this.#highlighter.codeToHast) throw new TypeError('The highlighter has no codeToHast.');
    const options = {
      lang: this.#lang,
      themes: this.#themes,
      colorReplacements: this.#colorReplacements,
      defaultColor: 'light-dark()',
      tokenizeMaxLineLength: maxLineLength + 1,
      tokenizeTimeLimit: this.timeLimit,
      meta: { __raw: meta },
      transformers,
    };
    return this.#highlighter.codeToHast(code, options as never);
  }

  /** Colours one line, given the state after the line before. */
  tokenize(line: string, state?: GrammarState): { tokens: Token[]; state?: GrammarState } {
    if (!line || line.length > maxLineLength) return { tokens: [{ text: line }], state };
    const { timeLimit } = this;
    const options = {
      lang: this.#lang,
      themes: this.#themes,
      colorReplacements: this.#colorReplacements,
      defaultColor: false,
      grammarState: state,
      tokenizeTimeLimit: timeLimit,
    };
    // A line that ran out of time leaves a wrong state. Mostly the time went into compiling
    // patterns, which is done only once.
    for (let attempt = 0; attempt < 4; attempt++) {
      const start = performance.now();
      const { tokens, grammarState } = this.#highlighter.codeToTokens(line, options as never);
      if (performance.now() - start >= timeLimit) continue;
      return { tokens: merge(tokens[0]), state: grammarState as GrammarState };
    }
    throw new Error(`A line takes the ${this.#lang} grammar more than ${timeLimit} ms.`);
  }
}
