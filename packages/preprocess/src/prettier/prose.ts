import type { Nodes, RootContent } from 'mdast';
import { format, util, type Options } from 'prettier';
import { findMarkup } from '../tree/prepare.js';

export const startOf = (node: Nodes) => node.position!.start.offset!;
export const endOf = (node: Nodes) => node.position!.end.offset!;

export const lineStartOf = (text: string, offset: number) =>
  offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;

/** Gives out words as wide as the markup they stand for, so that tables and lines fit it. */
function createMasks(text: string) {
  const letter = [...'ǁǂǀǃʬʭ'].find((candidate) => !text.includes(candidate)) ?? '\uE000';
  const originals: string[] = [];
  const pattern = new RegExp(`(?:<!--|\\()${letter}(\\d+)${letter}+(?:-->|\\))`, 'g');

  return {
    hide(original: string, asBlock: boolean): string {
      const word = `${letter}${originals.push(original) - 1}${letter}`;
      if (asBlock) return `<!--${word}-->`;
      // Punctuation at its ends, so that emphasis beside it is read as it is beside a brace.
      return `(${word.padEnd(util.getStringWidth(original.split('\n')[0]) - 2, letter)})`;
    },
    restore: (formatted: string) => formatted.replace(pattern, (_, index) => originals[index]),
  };
}

/**
 * Formats neighbouring blocks of markdown, with the markup in them as it is. If they are
 * `nested` in a tag, they keep their indentation.
 */
export async function formatProse(
  nodes: RootContent[],
  text: string,
  options: Options,
  nested: boolean,
) {
  const [first, last] = [nodes[0], nodes.at(-1)!];
  const start = lineStartOf(text, startOf(first));
  const isIndentedCode = first.type === 'code' && startOf(first) === start;
  const indent = isIndentedCode ? '' : text.slice(start, startOf(first));
  const masks = createMasks(text);

  let masked = '';
  let at = start;
  for (const node of nodes.flatMap((child) => findMarkup(child))) {
    masked +=
      text.slice(at, startOf(node)) + masks.hide(text.slice(startOf(node), endOf(node)), node.flow);
    at = endOf(node);
  }
  masked += text.slice(at, endOf(last));

  const margin = new RegExp(`^[ \\t]{0,${indent.length}}`, 'gm');
  const formatted = await format(masked.replace(margin, ''), {
    ...options,
    parser: 'markdown',
    printWidth:
      (options.printWidth ?? 80) -
      indent.replaceAll('\t', ' '.repeat(options.tabWidth ?? 2)).length,
    // What a code block holds is what the page shows.
    embeddedLanguageFormatting: 'off',
  });
  return masks.restore(formatted.replace(/\n+$/, '').replace(/^(?=.)/gm, nested ? indent : ''));
}
