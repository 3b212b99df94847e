import * as fc from 'fast-check';
import { toHtml } from 'hast-util-to-html';
import rehypeExternalLinks from 'rehype-external-links';
import { describe, expect, test } from 'vitest';
import { textOf, visitElements } from '../../src/base/tree.js';
import { math } from '../../src/extensions/math/index.js';
import { rawHtml } from '../../src/extensions/raw-html/index.js';
import { IncrementalDocument } from '../../src/incremental/incremental-document.js';
import { renderDocument } from '../../src/pipeline/document.js';
import { chunkSizes, expectSameTree, markdown, pipelineFor, prefixes, runs } from './support.js';

const chat = { extensions: [math(), rawHtml({ tags: { think: [] } })] };

/** Calls `check` on the tree of each frame. */
function eachFrame(text, options, check, sizes = [1]) {
  const document = new IncrementalDocument(pipelineFor(options));
  for (const prefix of prefixes(text, sizes)) check(document.update(prefix, true).tree, prefix);
}

function elements(tree, tagName) {
  const found = [];
  visitElements(tree, (element) => void (element.tagName === tagName && found.push(element)));
  return found;
}

/** Each character that is no white space, with the elements that it is in. A formula is one. */
function characters(node, around = '') {
  if (node.type === 'text') return [...node.value.replace(/\s/g, '')].map((char) => char + around);
  if (node.properties?.className?.includes('sveltedown-math')) return [`$${around}`];
  const own = /^(a|strong|em|del|code|h\d|li|t[dh]|think)$/.test(node.tagName) ? node.tagName : '';
  return (
    node.children?.flatMap((child) => characters(child, own ? `${around} ${own}` : around)) ?? []
  );
}

/** Every frame shows the start of the finished answer, and no less than the frame before it. */
function expectSteady(text, options) {
  const finished = characters(renderDocument(pipelineFor(options), text).tree);
  for (const size of [1, 4]) {
    let length = 0;
    const check = (tree, prefix) => {
      const shown = characters(tree);
      expect(shown, JSON.stringify(prefix)).toEqual(finished.slice(0, shown.length));
      expect(shown.length, JSON.stringify(prefix)).toBeGreaterThanOrEqual(length);
      length = shown.length;
    };
    eachFrame(text, options, check, [size]);
    expect(length).toBe(finished.length);
  }
}

const url = 'https://example.com/a';

describe.for([
  ['no extension', {}],
  ['extensions and a plugin', { ...chat, rehypePlugins: [rehypeExternalLinks] }],
])('with %s, no frame is taken back', ([, options]) => {
  test.for([
    ['adjacent citation links', `Bees dance [[1]](${url})[[2]](${url}) [3](${url}).`],
    ['citation links after a word', `Bees dance[1](${url}) and hum[[2]](${url}).`],
    ['plain citation markers', 'Bees dance [1][2], and hum [3, 4]. Ants do not【5】.'],
    ['placeholders in brackets', 'Dear [Your Name], use grid[i][j].\n\n[Verse 1]\nLa la.\n'],
    [
      'brackets that open blocks',
      '## [Title]\n\n- [Name] **[Role]**\n\n> [Aside] x\n\n| [a] |\n|-|\n| [b] |\n',
    ],
    ['a long stage direction', `[${'The hall is dark. '.repeat(20)}]\n\nHello.`],
    ['a number before its dot', 'Steps:\n\n11. Rinse\n\n12. Dry\n'],
    [
      'numbers that open other blocks',
      '1. A\n\n### 2. B\n1. C\n   - 1.5 cups\n\n**3. D**\n\n2024 was fine.',
    ],
    ['bold header cells', '| Name | **Age** |\n|---|---|\n| Ann | 7 |\n'],
    ['a box drawn in text', '+-------+\n| Start |\n| here  |\n+-------+\n\nDone.'],
    ['a URL as its own label', `See [${url}/${'long/'.repeat(12)}](${url}).`],
    ['bars in prose', 'Ann Lee | 555 0100 | Leeds\n\nHello.'],
    ['half-arrived pieces', 'A&mdash;B 🚀 &#x1F600; and $PATH, at $20/month.<br>Next\n'],
    ['an emoji in code', '```\nsay("🚀🚀")\n```\n\n`🚀` **🚀**\n'],
    ['an image', `See ![a bee](${url}) here!\n`],
    ['a lone backtick', 'Press ` to open the console, and **then** type.'],
    [
      'a reference',
      `See [the chart][c] or [the **map**][].\n\nMore.\n\n[c]: ${url}\n[the **map**]: ${url}\n`,
    ],
  ])('%s', ([, text]) => expectSteady(text, options));
});

test.for(['- [ ] ', '1. [x] ', '- a\n  - [ ] '])(
  'markup that opens the task %j is healed',
  (box) => {
    for (const start of ['**Back up**', `[Read it](${url})`, '`npm ci`', '~~Old one~~', '$x^2$']) {
      expectSteady(`${box}${start} first\n`, chat);
    }
  },
);

test('a header never gains a column', () => {
  for (const text of ['| Name | **Age** |\n|---|---|\n', '| Name | **Age |']) {
    eachFrame(text, {}, (tree) => expect(elements(tree, 'th').length).toBeLessThanOrEqual(2));
  }
});

test('a table with no outer bars shows no bar and no delimiter row', () => {
  const text = '**Item** | **Cost**\n--- | ---\nIce | 4\n';
  eachFrame(text, {}, (tree, prefix) => {
    expect(textOf(tree), prefix).not.toMatch(/[|*-]/);
    if (prefix.includes('--')) expect(elements(tree, 'th'), prefix).toHaveLength(2);
  });
});

test.for([
  ['[', 'x'],
  ['a |', ' b'],
  ['', '='],
  ['a ', '_'],
])('at most 60 characters are held back after %j', ([start, unit]) => {
  eachFrame(`\n${start}${unit.repeat(90)}z`, {}, (tree, prefix) => {
    expect(prefix.replace(/\s/g, '').length - characters(tree).length).toBeLessThanOrEqual(60);
  });
});

test.for(['Then *rest', 'Then `rest'])('%j is given up when no partner comes', (start) => {
  const text = `${start} ${'and so on '.repeat(90)}`;
  eachFrame(
    text,
    {},
    (tree, prefix) => prefix.length > 210 && expect(textOf(tree)).toBe(prefix.trimEnd()),
    [7],
  );
});

test('a long paragraph in italics stays in italics', () =>
  expectSteady(`*Note that ${'this goes on and '.repeat(60)}ends.*`));

describe('references before their definitions', () => {
  const body = 'Tides turn.[^t] See [the chart][c].\n\nMore follows here.\n\n';
  const text = `${body}[c]: https://example.com/chart\n[^t]: Twice a day.\n`;

  test.for([{}, chat, { rehypePlugins: [rehypeExternalLinks] }])('are pending (%#)', (options) => {
    eachFrame(text, options, (tree, prefix) => {
      expect(textOf(tree), prefix).not.toMatch(/[[\]^]|https/);
      if (!prefix.includes('[c]')) return;
      expect(textOf(tree), prefix).toMatch(/^Tides turn.1 See the chart/);
      const [note, link] = elements(tree, 'a').map(({ properties }) => properties.href);
      expect(note, prefix).toBe(prefix.includes(']: T') ? '#user-content-fn-t' : undefined);
      expect(link, prefix).toBe(
        prefix.includes('chart\n') ? 'https://example.com/chart' : undefined,
      );
    });
  });

  test('show no definition, also where CommonMark takes one for more of a note', () =>
    eachFrame(`${body}[^t]: Twice a day.\n[c]: ${url}\n[d]: ${url}\n`, {}, (tree, prefix) => {
      expect(textOf(tree), prefix).not.toMatch(/[[\]^]|https/);
    }));

  test.for([body, text, `- [the chart][c]\n${'- an item of a few words\n'.repeat(40)}`])(
    'are as in a whole parse once streaming ends (%#)',
    (text) => {
      const pipeline = pipelineFor();
      const document = new IncrementalDocument(pipeline);
      for (const prefix of prefixes(text, [4])) document.update(prefix, true);
      expectSameTree(document.update(text).tree, renderDocument(pipeline, text).tree, text);
    },
  );
});

describe('a custom tag', () => {
  test('stays inside its paragraph', () => {
    const text = 'Bees dance <think>a **study** [1] - x</think> daily.';
    expectSteady(text, chat);
    eachFrame(text, chat, (tree) =>
      expect(tree.children.map((node) => node.tagName)).toEqual(['p']),
    );
  });

  test.for([
    '<think>\nPlan:\n\n1. Dig\n\n- Sow\n\n## Then\n</think>\nDone.\n',
    `<think>\nA [note] &amp; **b    c** \`d\`\n\n   1. e\n      - [f](${url})\n\n| a |\n|-|\n\n\`\`\`\ng\n\`\`\`\n\n$$\nx\n$$\n\n</think>`,
    'So <think>a [b] **c**\n\n1. d\n\n</think>',
  ])('is open until its close tag is whole (%#)', (text) =>
    eachFrame(text, chat, (tree, prefix) => {
      if (!prefix.includes('<think>')) return;
      const isOpen = elements(tree, 'think')[0].data?.open === true;
      expect(isOpen, JSON.stringify(prefix)).toBe(!prefix.includes('</think>'));
    }),
  );
});

describe.for([
  ['no extension', {}],
  ['extensions', chat],
])('with %s, any chunking gives the frame of one chunk', ([, options]) => {
  const pipeline = pipelineFor(options);
  const frameOf = ({ tree }) => {
    const open = [];
    visitElements(tree, ({ data, tagName }) => void (data?.open && open.push(tagName)));
    return `${toHtml(tree)} ${open}`;
  };

  function expectSameFrames(text, sizes) {
    const document = new IncrementalDocument(pipeline);
    for (const prefix of prefixes(text, sizes)) {
      const alone = new IncrementalDocument(pipeline).update(prefix, true);
      expect(frameOf(document.update(prefix, true)), JSON.stringify(prefix)).toBe(frameOf(alone));
    }
  }

  // prettier-ignore
  const pieces = [
    '[Your Name', '[the chart][c]', '*args', '*rest ', '**Bold ', '**bold ', '`code ', '_a', ' = ', 'http', ' https://a.b ',
    '&mdash;', ' ![', ' | b', '12', '🚀', '$x', '$5 ', 'grid[i]', '[1]', '[^t]', '**Label: ** ', '[https://a.b',
  ];

  test('on any text', () =>
    fc.assert(fc.property(markdown(pieces), chunkSizes, expectSameFrames), runs(10)));

  test('in a long paragraph with markers that never close', () => {
    const words = fc.constantFrom(
      'and so on ',
      'a few plain words that run on for a while '.repeat(3),
    );
    const piece = fc.oneof(
      words,
      words,
      fc.constantFrom(...pieces).map((text) => `${text} `),
    );
    const paragraph = fc
      .array(piece, { minLength: 10, maxLength: 24 })
      .map((list) => list.join(''));
    const sizes = fc.array(fc.integer({ min: 3, max: 30 }), { minLength: 1, maxLength: 4 });
    return fc.assert(fc.property(paragraph, sizes, expectSameFrames), runs(10));
  });
});
