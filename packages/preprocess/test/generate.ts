import * as fc from 'fast-check';

export const settings = (runs) => ({
  seed: Number(process.env.PROPERTY_SEED ?? 1),
  numRuns: Number(process.env.PROPERTY_RUNS ?? runs),
});

const join = (parts, maxLength) =>
  fc.array(fc.constantFrom(...parts), { maxLength, size: 'max' }).map((list) => list.join(''));

/** Text with every character that means something to markdown, to HTML or to Svelte. */
// prettier-ignore
export const prose = join([
  '{', '}', '{x}', '{{', '{a, b}', '{#x}', '{:y}', '{/z}', '${', '<', '>', '</', '/>', '<T>', '<file>',
  '<b>', '</b>', '<p>', '</p>', '<div>', '</div>', '<a href="{u}">', '</a>', '<li>', '<td>', '<tr>',
  '<table>', '</table>', '<h1>', '<br>', '</br>', '<!--', '-->', '<pre>', '</pre>', '<svg>', '</svg>',
  '<select>', '<option>', '<dd>', '<col>', '<textarea>', '</textarea>', '<title>', '<i slot="s" a=1 a=2>', '<i 1=2>', '<button>', '<form>', '<caption>', '<rt>', '<head>',
  '\\', '`', '```', '*', '_', '&', '&lt;', '"', "'", '=', '|', '[', '](u)', ':', ':::', '# ', '- ', '> ',
  ' ', ' ', '\t', '\n', '\n', '\n\n', '\n\n', '    ', 'a', 'word',
], 25);

// prettier-ignore
const line = join([
  'word', 'word', ' ', ' ', '  ', '*em*', '__strong__', '`{a}`', '{a*a}', '{a || "_"}', '{no*pe*}', '\\{a}',
  '<Badge>*b*</Badge>', '{#if a}y{:else}n{/if}', '<b  class={a}>b</b>', '[l](/u)', '<', '1 * 2', '_', '\n',
], 6).map((text) => `t${text}`);

/** Files with markdown and Svelte nested in each other, spaced and indented in any way. */
export const { blocks: file } = fc.letrec((tie) => {
  const gap = fc.constantFrom('\n', '\n\n', '\n\n\n');
  const indented = (text, indent) => text.replace(/^(?=.)/gm, indent);
  const wrapped = fc
    .tuple(
      fc.constantFrom(
        ['<Card  title="*t*">', '</Card>'],
        ['{#if a}', '{/if}'],
        ['{#each [1, 2] as n}', '{/each}'],
      ),
      gap,
      tie('blocks'),
      gap,
      fc.constantFrom('', '  ', '\t'),
    )
    .map(
      ([[open, close], before, inner, after, indent]) =>
        open + before + indented(inner, indent) + after + close,
    );
  const block = fc.oneof(
    { maxDepth: 2 },
    line,
    line.map((text) => `##   ${text}`),
    fc
      .array(line, { minLength: 1, maxLength: 3 })
      .map((items) => items.map((item) => `*  ${item}`).join('\n')),
    line.map((text) => `>${text}`),
    fc.constantFrom(
      '|a|b|\n|-|-|\n|{a||1}|x|',
      '~~~js\nlet  x={a}\n~~~',
      '<Show\n  n={a}\n/>',
      '***',
      '1) x\n\n   <Show />',
    ),
    wrapped,
  );
  return {
    blocks: fc
      .array(fc.tuple(block, gap), { minLength: 1, maxLength: 3 })
      .map((parts) => parts.flat().slice(0, -1).join('')),
  };
});
