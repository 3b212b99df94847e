import type { Nodes, RootContent } from 'mdast';
import { format, util, type Options } from 'prettier';
import type { Markup } from '../syntax/micromark.js';
import { findMarkup } from '../tree/prepare.js';

export const startOf = (node: Nodes) => node.position!.start.offset!;
export const endOf = (node: Nodes) => node.position!.end.offset!;

export const lineStartOf = (text: string, offset: number) =>
  offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;

/** Swaps markup for words of the same width, so that tables and lines fit it, and back. */
function createMasks(text: string) {
  const originals = new Map<string, { code: string; isRow: boolean }>();
  // Each is told by a private-use character that the text does not have.
  let codePoint = 0xf0000;

  return {
    hide(node: Markup): string {
      let mark: string;
      do mark = String.fromCodePoint(codePoint++);
      while (text.includes(mark));

      const code = text.slice(startOf(node), endOf(node));
      const before = text.slice(lineStartOf(text, startOf(node)), startOf(node));
      const isAlone = /^[ \t>]*$/.test(before) && /^[ \t]*(\n|$)/.test(text.slice(endOf(node)));
      // Alone on its line and yet no block of its own, a block's tag stands among a table's rows.
      const isRow = isAlone && !node.flow && node.pieces[0].kind === 'block';
      originals.set(mark, { code, isRow });
      if (node.flow) return `<!--${mark}-->`;

      const width = isRow ? 0 : util.getStringWidth(code.split('\n')[0]);
      // Punctuation at its ends, so that emphasis beside it is read as it is beside a brace.
      return `(${mark}${'x'.repeat(Math.max(0, width - 3))})`;
    },

    restore: (formatted: string) =>
      formatted
        .replace(/\| *(\((\p{Co})\))[ |]*$/gmu, (row, word, mark) =>
          originals.get(mark)?.isRow ? word : row,
        )
        .replace(
          /(?:<!--|\()(\p{Co})x*(?:-->|\))/gu,
          (word, mark) => originals.get(mark)?.code ?? word,
        ),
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
    masked += text.slice(at, startOf(node)) + masks.hide(node);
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
