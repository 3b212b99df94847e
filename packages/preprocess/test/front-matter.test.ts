import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { markdown } from '../src/index.js';
import { run } from './support.js';

const page = (yaml, body = '') => `---\n${yaml}\n---\n\n${body}`;

describe.each([
  [
    'Valibot',
    v.object({
      title: v.string(),
      date: v.pipe(v.string(), v.toDate()),
      draft: v.optional(v.boolean(), false),
      authors: v.optional(v.array(v.object({ name: v.string() }))),
    }),
  ],
  [
    'Zod',
    z.object({
      title: z.string().refine(async () => true),
      date: z.coerce.date(),
      draft: z.boolean().default(false),
      authors: z.array(z.object({ name: z.string() })).optional(),
    }),
  ],
])('a schema of %s', (_, schema) => {
  test('adds defaults and converts values, and other keys stay', async () => {
    const text = page(
      'title: A\ndate: 2026-03-01\nmood: fine',
      '{draft} {date.getUTCMonth()} {mood}',
    );
    const { metadata, html } = await run(text, { schema });
    expect(metadata).toEqual({
      title: 'A',
      date: new Date('2026-03-01'),
      draft: false,
      mood: 'fine',
    });
    expect(html).toBe('<p>false 2 fine</p>');
  });

  test('names the file, and the line and key of every fault', async () => {
    const text = page(
      'date: 2026-03-01\ndraft: maybe\nauthors:\n  - name: A\n  - age: 1\n    name: 2\n  - age: 3',
    );
    const { message } = await run(text, { schema }).catch((error) => error);
    expect(message).toMatch(/page\.md:1:1: The front matter does not fit the schema:\n/);
    expect(message.match(/line \d+, \S+:(?= \w)/g)).toEqual([
      'line 1, title:',
      'line 3, draft:',
      'line 7, authors[1].name:',
      'line 8, authors[2].name:',
    ]);
  });

  test('applies to the files that a function picks, with or without front matter', async () => {
    const only = (name) => (file) => (file.endsWith(name) ? schema : undefined);
    expect((await run('Text', { schema: only('/other.md') })).metadata).toEqual({});
    await expect(run('Text', { schema: only('/page.md') })).rejects.toThrow('line 1, title:');
  });
});

test('refuses a schema that is none', () => {
  expect(() => markdown({ schema: { title: v.string() } })).toThrow('must be a Standard Schema');
});

describe('a value that is not YAML', () => {
  test.each([
    'Ponds: a guide',
    'Ponds: part #2: "deep" ones',
    'Read this:',
    '[Draft] Ponds',
    '"Ponds" revisited',
    "'Ponds': a guide",
    '@ada',
    '`let` or `const`',
    '*Ponds* and lakes',
    '**Ponds**',
    '- a list?',
  ])('%j is text, with a warning', async (title) => {
    const { metadata, warned } = await run(page(`a: &a [1]\ntitle: ${title}  \nb: *a`));
    expect(metadata).toEqual({ a: [1], title, b: [1] });
    expect(warned).toEqual([
      `page.md:3:8: The value of title is not YAML, and is read as text. Other tools need it in quotes: title: ${JSON.stringify(title)}`,
    ]);
  });

  test('is found in front matter with no other fault', async () => {
    expect((await run(page('title: *Ponds*'))).metadata).toEqual({ title: '*Ponds*' });
  });

  test('may go on in the next line, and leaves later lines their numbers', async () => {
    const yaml = 'title: Ponds: a\n  long guide\ntext: |\n  a: b: c\nn: x';
    const { metadata } = await run(page(yaml));
    expect(metadata).toEqual({ title: 'Ponds: a long guide', text: 'a: b: c\n', n: 'x' });
    const schema = v.object({ n: v.number() });
    await expect(run(page(yaml), { schema })).rejects.toThrow('line 6, n:');
  });

  test.each(['tags: [a, b', 'title: "Ponds', 'tags: "a", "b"', 'a: b\n  c: d', 'a: b: c\na: d'])(
    '%j is still an error',
    (yaml) => expect(run(page(yaml))).rejects.toThrow('The front matter is not YAML'),
  );
});
