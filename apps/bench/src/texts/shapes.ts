import type { Work } from '../pages/kit/driver.ts';
import type { Corpus } from './corpus.ts';

/** How many characters at the end of a document are timed. */
export const timedLength = 1280;

interface Shape {
  /** Opens the block, which then stays open. */
  head?: string;
  /** The piece at `index`, counted from the end, so that every size ends with the same text. */
  piece(corpus: Corpus, index: number): string;
  /** An element that every renderer must make of it. */
  selector: string;
}

/** A sentence. One in `every` has a word in bold, and as many have one as code. */
function prose({ sentence }: Corpus, index: number, every = 3): string {
  const markup = ['**$&**', '`$&`'][index % every];
  return markup ? sentence(index).replace(/(?<= )\w+/, markup) : sentence(index);
}

/** Lines of code, in their order. The count falls towards the end, so it is turned round. */
function code({ codeLine }: Corpus, index: number): string {
  return codeLine(1_000_000 - index);
}

const answer: Shape['piece'] = (corpus, index) => `${corpus.answer(index)}\n\n`;

export const shapes = {
  answers: { piece: answer, selector: 'pre' },
  fence: {
    head: '```python\n',
    piece: (corpus, index) => `${code(corpus, index)}\n`,
    selector: 'pre',
  },
  list: { piece: (corpus, index) => `- ${prose(corpus, index)}\n`, selector: 'li strong, li code' },
  table: {
    head: '| Row | Name | Description |\n| --- | --- | --- |\n',
    piece: (corpus, index) =>
      `| ${index} | ${corpus.sentence(index + 1).split(' ')[0]} | ${prose(corpus, index)} |\n`,
    selector: 'td',
  },
  'fence-in-item': {
    head: '1. Run this:\n\n   ```python\n',
    piece: (corpus, index) => `   ${code(corpus, index)}\n`,
    selector: 'li pre',
  },
  'quote-paragraphs': {
    piece: (corpus, index) => `> ${prose(corpus, index)}\n>\n`,
    selector: 'blockquote p + p',
  },
  'quote-lines': {
    piece: (corpus, index) => `> ${prose(corpus, index, 20)}\n`,
    selector: 'blockquote p',
  },
  'nested-list': {
    // All of it lies inside one outer item.
    head: '- Outline\n  - First part\n',
    piece: (corpus, index) => `${index % 4 === 3 ? '  ' : '    '}- ${prose(corpus, index)}\n`,
    selector: 'li li li',
  },
  paragraph: { piece: (corpus, index) => `${prose(corpus, index, 20)} `, selector: 'p' },
  think: { head: '<think>\n', piece: answer, selector: 'think pre' },
  rich: {
    piece: (corpus, index) =>
      [
        `> [!NOTE]\n> ${prose(corpus, index)}`,
        `${prose(corpus, index + 1)} Take $x_${index % 10}^2$ and press <kbd>Enter</kbd>. **重要。**次へ`,
        `$$\n\\frac{a + ${index}}{b}\n$$`,
        `\`\`\`python\n${[2, 1, 0].map((line) => code(corpus, 3 * index + line)).join('\n')}\n\`\`\``,
        `${prose(corpus, index + 2)}\n\n`,
      ].join('\n\n'),
    selector: '.katex',
  },
} satisfies Record<string, Shape>;

export type ShapeName = keyof typeof shapes;

/** A document of as many whole pieces as fit in `size` kB, where a kB is 1,000 characters. */
export function documentOf(corpus: Corpus, name: ShapeName, size: number): string {
  const { head = '', piece }: Shape = shapes[name];
  const pieces: string[] = [];
  let length = 0;
  for (;;) {
    const next = piece(corpus, pieces.length);
    if (length >= timedLength && head.length + length + next.length > size * 1000) break;
    pieces.push(next);
    length += next.length;
  }
  return head + pieces.reverse().join('');
}

/** An open fence whose timed end begins on `line`. */
export function fenceFromLine(corpus: Corpus, line: number): string {
  const { head, piece } = shapes.fence;
  let body = '';
  let index = 0;
  while (body.length < timedLength) body = piece(corpus, index++) + body;
  for (let before = 1; before < line; before++) body = piece(corpus, index++) + body;
  return head + body;
}

/** Streaming into the end of a document, by default in chunks of 16 characters. */
export function streaming(corpus: Corpus, name: ShapeName, size: number, more?: Partial<Work>) {
  const work: Work = {
    setup: 'stream',
    text: documentOf(corpus, name, size),
    timed: timedLength,
    chunk: 16,
    selector: shapes[name].selector,
    ...more,
  };
  return () => work;
}

export function sizeLabel(size: number): string {
  return size < 1000 ? `${size} kB` : `${size / 1000} MB`;
}
