import * as fc from 'fast-check';
import { toHtml } from 'hast-util-to-html';
import { describe, expect, it } from 'vitest';
import { alerts } from '../../src/extensions/alerts/index.js';
import { cjk } from '../../src/extensions/cjk/index.js';
import { math } from '../../src/extensions/math/index.js';
import { rawHtml } from '../../src/extensions/raw-html/index.js';
import { repair } from '../../src/extensions/repair/index.js';
import { IncrementalDocument } from '../../src/incremental/incremental-document.js';
import { renderDocument } from '../../src/pipeline/document.js';
import {
  checkExact,
  chunkSizes,
  expectExact,
  expectSameTree,
  markdown,
  parsedCharacters,
  pipelineFor,
  prefixes,
  runs,
  streamedTree,
} from '../incremental/support.js';

const others = () => [
  rawHtml({ tags: { think: [] } }),
  math({ output: 'mathml' }),
  alerts(),
  cjk(),
];
const words = 'Weigh both routes, and then think again. '.repeat(2);

// prettier-ignore
const fragments = [
  '• ', '•', '◦ ', '– ', '\u2003', '\u2003• ', '\u2003- ', '───', '═══ ', '** ', ' **', '**a: **', ':**', '*"',
  '`a | b`', '|---|', '| a | b | c |', '[a](/b c)', '](/b c', '```mermaid',
];

// prettier-ignore
const starts = [
  '', '', '', '• ', '• ', '•', '  • ', '    • ', '      ◦ ', '\t• ', '\u2003• ', '\u2003\u2003– ', '\u2003- ', '•\u2003',
  '1.\u2003', '1. ', '1. ', '2. ', '10. ', '- ', ' - ', '  - ', '    - ', '  1. ', '  2. ', ' ', '  ', '   ', '    ',
  '     ', '> ', '> • ', '>   ', '• [ ] ', '• > ', '─── ',
];

// prettier-ignore
const contents = [
  words, words, words, words.repeat(3), '', '', 'a', '```', '```js', '```js', '~~~', '| a | b |', '| a | b |', '|-|',
  '|-|-|', `| \`a | b\` | ${words} | c |`, '─────', '===', `${words}──`, `**a: **${words}`, `${words}** b`,
  `b** ${words}`, `${words}[a](/b c) d`, '# a', '$$', `**A ${words}`, `${words}a:** b`, '<think>', '</think>',
];

/** Lines as models misplace them. They are long enough for parsing to resume among them. */
const misplaced = fc
  .array(
    fc.tuple(
      fc.constantFrom(...starts),
      fc.constantFrom(...contents),
      fc.constantFrom('\n', '\n', '\n', '\n', '\n\n'),
    ),
    { maxLength: 14, size: 'max' },
  )
  .map((lines) => lines.flat().join(''));

describe('at every chunk the tree equals a whole parse', () => {
  const setups = [
    ['alone', [repair()]],
    ['before the other extensions', [repair(), ...others()]],
    ['after them', [...others(), repair()]],
  ];

  it.for(setups)('on any markdown, %s', ([, extensions]) =>
    checkExact({ extensions }, { extra: fragments, count: 10 }),
  );

  it.for(setups)('on misplaced lines, %s', ([, extensions]) => {
    const pipeline = pipelineFor({ extensions });
    const property = fc.property(misplaced, chunkSizes, (text, sizes) =>
      expectExact(text, pipeline, sizes),
    );
    return fc.assert(property, runs(12));
  });

  it.each([
    `1. Run:\n    \`\`\`py\n${'def f():\n    return 1 + 2 + 3 + 4 + 5\n'.repeat(12)}    \`\`\`\n2. Go`,
    `1. See:\n| a | b |\n|-|\n${'| `a | b` | a cell of some length | c |\n'.repeat(8)}2. Go`,
    `${words.repeat(3)}**a **b and more** ${words.repeat(3)}** c and more** ${words}`,
    `Steps:\n${`    • ${words}\n`.repeat(4)}\n    • code`,
  ])('in a long block (%#)', (text) => expectExact(text, { extensions: [repair()] }, [3]));

  it('once streaming is turned off', () => {
    const pipeline = pipelineFor({ extensions: [repair(), ...others()] });
    const property = fc.property(
      fc.oneof(misplaced, markdown(fragments)),
      chunkSizes,
      (text, sizes) => {
        const document = new IncrementalDocument(pipeline);
        for (const prefix of prefixes(text, sizes)) document.update(prefix, true);
        const { tree } = document.update(text, false);
        expectSameTree(tree, renderDocument(pipeline, text).tree, text);
      },
    );
    return fc.assert(property, runs(40));
  });
});

it('gives a long document the same tree in slices as in one piece', () => {
  const sliced = pipelineFor({ extensions: [repair()] });
  const whole = pipelineFor({ extensions: [{ ...repair(), local: false }] });
  const long = fc.array(misplaced, { minLength: 20, maxLength: 20 }).map((all) => all.join(''));
  const property = fc.property(long, (text) =>
    expectSameTree(sliced.parse(text).tree, whole.parse(text).tree, text),
  );
  return fc.assert(property, runs(10));
});

describe('a chunk parses no more at 50 kB than at 5 kB', () => {
  it.for([
    ['drawn bullets', '', '• Weigh both routes.\n'],
    ['bullets under em spaces', '1. Plan\n', '\u2003• Weigh it.\n\u2003\u2003– And again.\n'],
    ['one long bullet', '• ', 'Weigh both routes – and then think again. '],
    ['children indented too little', '1. Plan\n', '  - Weigh both routes.\n'],
    ['a fence at the margin', '1. Run:\n   ```py\n', 'if a:\n    weigh(routes)\n'],
    ['a table at the margin', '1. See:\n| a | b |\n|-|\n', '| `a | b` | Weigh both |\n'],
    ['text between drawn rules', '', 'Weigh both routes.\n──────────\n'],
    ['one paragraph of labels', '', '**Route: **weigh [it](/the map.pdf), and think again. '],
  ])('inside %s', ([, start, piece]) => {
    for (const streaming of [true, false]) {
      const parsed = (size) =>
        parsedCharacters(
          start + piece.repeat(size / piece.length),
          { extensions: [repair()] },
          { streaming, tail: 20 * piece.length },
        );
      const short = parsed(5000);
      expect(parsed(50_000)).toBeLessThanOrEqual(short * 1.1);
      expect(short).toBeLessThan(30_000);
    }
  });
});

describe('while streaming', () => {
  /** Each character that shows, with the elements around it. */
  function placed(node, path = '') {
    if (node.type === 'text') return [...node.value.replace(/\s/g, '')].map((char) => char + path);
    const inside = /^(p|thead|tbody)$/.test(node.tagName) ? path : `${path} ${node.tagName}`;
    return node.children.flatMap((child) => placed(child, inside));
  }

  it('loads no image from half an address', () => {
    const shown = streamedTree('![a](my ca', { extensions: [repair()] }, [1]);
    expect(toHtml(shown)).toBe('<p><img alt="a" class="sveltedown-pending"></p>');
  });

  it('shows a name with an asterisk in bold before the closer comes', () => {
    const shown = streamedTree('**A* search', { extensions: [repair()] }, [1]);
    expect(toHtml(shown)).toBe('<p><strong>A* search</strong></p>');
  });

  it.each([
    'Bring these:\n• a torch\n  ◦ **new**\n•\u2003a map\n',
    '- Plan  \n\u2003• Pack\n\u2003\u2003– tent\n\u2003- Go\n',
    'Intro:\n──────────\nDetails.\n\n═══ Part one ═══\nMore.',
    '**Warning: **the lid is hot. **Cons: **  Costs more.',
    '** Note:** it acts as ** a seed** here, and 2 ** n is more.',
    'Speed:** high',
    '| Tree | Age | Height |\n|---|---|\n| Oak | 90 | 21 |\n',
    '| `a|b` | Meaning |\n|---|---|\n| `text | null` | May be | missing |\n',
    '- Install it:\n  ```sh\nmake setup\n- all\n  ```\n- See:\n| a |\n|-|\n| b |\n',
    'See [the manual](https://example.com/Boiler Manual (old).pdf).',
  ])('takes nothing back of %j', (text) => {
    const pipeline = pipelineFor({ extensions: [repair(), ...others()] });
    const finished = placed(renderDocument(pipeline, text).tree);
    const document = new IncrementalDocument(pipeline);
    for (const prefix of prefixes(text)) {
      const shown = placed(document.update(prefix, true).tree);
      expect(shown, prefix).toEqual(finished.slice(0, shown.length));
    }
  });
});
