/* A block's tokens as a compiled page holds them. The page has the code, so lengths are enough. */
import type { Token } from './grammar.js';

export interface PackedTokens {
  styles: string[];
  /** For each line that is shown, each token's length and then the index of its style. */
  lines: number[][];
}

export function packTokens(lines: Token[][]): PackedTokens {
  const styles = [...new Set(lines.flat().map(({ style = '' }) => style))];
  const pack = ({ text, style = '' }: Token) => [text.length, styles.indexOf(style)];
  return { styles, lines: lines.map((tokens) => tokens.flatMap(pack)) };
}

export function unpackLine(text: string, packed: number[], styles: string[]): Token[] {
  const tokens: Token[] = [];
  for (let index = 0, start = 0; index < packed.length; index += 2) {
    const end = start + packed[index];
    tokens.push({ text: text.slice(start, end), style: styles[packed[index + 1]] || undefined });
    start = end;
  }
  return tokens;
}
