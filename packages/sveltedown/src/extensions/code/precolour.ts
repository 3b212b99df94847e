/* Colours a block at build time, as `highlight` would in the browser. */
import type { GrammarState } from 'shiki';
import type { FenceArg } from '../../index.js';
import { embeddedLanguages } from './embedded.js';
import type { Grammar, Token } from './grammar.js';
import { isListed, readInfo } from './info.js';
import { maxLines, readLine, type LineReading } from './line.js';
import type { CodeOptions } from './options.js';
import { packTokens, type PackedTokens } from './packed-tokens.js';
import { loadGrammar, loadThemeColors, preloadedGrammar } from './shiki.js';
import { transform, type Transformed } from './transform.js';

/** What a compiled block gets beside its fence. A language that Shiki lacks has only `colors`. */
export interface Precoloured {
  colors?: Awaited<ReturnType<typeof loadThemeColors>>;
  tokens?: PackedTokens;
  transformed?: Transformed;
}

function readLines(code: string, isDiff: boolean): LineReading[] {
  const lines: LineReading[] = [];
  for (const [index, source] of code.split(/\r?\n/).entries()) {
    lines.push(readLine(source, { index, previous: lines.at(-1), isDiff }));
  }
  return lines;
}

function tokenizeShown(grammar: Grammar, lines: LineReading[]): Token[][] {
  const shown: Token[][] = [];
  let state: GrammarState | undefined;
  for (const { text, hidden } of lines.slice(0, maxLines)) {
    const result = grammar.tokenize(text, state);
    state = result.state;
    if (!hidden) shown.push(result.tokens);
  }
  return shown;
}

export async function precolour(fence: FenceArg, options: CodeOptions): Promise<Precoloured> {
  const { code, meta } = fence;
  const { grammar: lang, isDiff, marked, firstNumber } = readInfo(fence.lang, meta, options);
  const colors = await loadThemeColors(options);
  const grammar = preloadedGrammar(lang, options) ?? (await loadGrammar(lang, options));
  if (!grammar) return { colors };
  for (const name of new Set(embeddedLanguages(lang, code, 0))) await loadGrammar(name, options);
  // A busy machine must build the same page.
  grammar.timeLimit = Infinity;

  const lines = readLines(code, isDiff);
  const { transformers } = options;
  if (!transformers?.length) return { colors, tokens: packTokens(tokenizeShown(grammar, lines)) };
  const shown = lines.filter(({ hidden }) => !hidden);
  const block = { lines: shown, meta, isMarked: isListed(marked), firstNumber };
  return { colors, transformed: transform(grammar, transformers, block) };
}
