import rehypeRaw from 'rehype-raw';
import { describe, expect, test, vi } from 'vitest';
import { toHast, toHtml } from '../../src/core.js';

const clean = '# Héllo 😀\n\n- a  \n  b\n\n```\nc\n\nd\n```\n';
const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');

describe('files as people save them', () => {
  test.for([
    ['a byte-order mark', `\uFEFF${clean}`],
    ['CRLF', clean.replaceAll('\n', '\r\n')],
    ['CR', clean.replaceAll('\n', '\r')],
    ['no final newline', clean.trimEnd()],
    ['tabs', clean.replace('# ', '#\t').replace('- a', '-\ta').replace('  b', '\tb')],
    ['UTF-8 bytes', new TextEncoder().encode(clean)],
    ['UTF-8 bytes with a mark', new TextEncoder().encode(`\uFEFF${clean}`).buffer],
    ['UTF-16LE', utf16(clean)],
    ['UTF-16BE', utf16(clean).swap16()],
  ])('%s gives the same as clean text', async ([, content]) => {
    expect(await toHtml(content)).toBe(await toHtml(clean));
  });

  test('text that starts like a binary file is still text', async () => {
    expect(await toHtml(Buffer.from('GIF89a is old'))).toBe('<p>GIF89a is old</p>');
  });

  test('NUL becomes the replacement character, as CommonMark says', async () => {
    expect(await toHtml('a\0b')).toBe('<p>a\uFFFDb</p>');
    expect(await toHtml(Buffer.from('a\0b'))).toBe('<p>a\uFFFDb</p>');
  });

  test.for([
    ['Latin-1', Buffer.from('a\ncafé', 'latin1'), 'not valid UTF-8 at line 2'],
    ['UTF-16 without a mark', Buffer.from(clean, 'utf16le'), 'without a byte-order mark'],
    ['UTF-16 that is cut short', utf16('ab').subarray(0, 5), 'not valid UTF-16LE'],
    ['a picture', Buffer.from('\x89PNG\r\n\x1A\n\0\0\0\rIHDR', 'latin1'), 'a PNG image'],
    ['a Word file', Buffer.from('PK\x03\x04\x14\0\x06\0\x08\0\xDF', 'latin1'), '.docx'],
    ['a PDF', Buffer.from('%PDF-1.7\n%\xE2\xE3\n', 'latin1'), 'a PDF file'],
    ['UTF-32', Buffer.from([0xff, 0xfe, 0, 0, 0x61, 0, 0, 0]), 'UTF-32'],
  ])('%s is refused by name', async ([, content, message]) => {
    await expect(toHast(content)).rejects.toMatchObject({
      code: 'encoding',
      message: expect.stringContaining(message),
    });
  });

  test.for([
    [1, 'a number'],
    [['a'], 'an Array'],
    [{}, 'an Object'],
    [new Response('a'), 'a Response'],
  ])('content that is not text is named', async ([content, name]) => {
    await expect(toHast(content)).rejects.toThrow(`it is ${name}.`);
  });
});

describe('limits', () => {
  test.for([
    ['length', 'a'.repeat(2_000_001)],
    ['nesting', '>'.repeat(101)],
    ['nesting', '1. '.repeat(101) + 'a'],
    ['nesting', '[^a]: '.repeat(101)],
    ['nesting', '[^a]:      '.repeat(101)],
    ['nesting', Array.from({ length: 101 }, (_, depth) => `${'  '.repeat(depth)}- a`).join('\n')],
    ['delimiters', `${'*a '.repeat(5000)}${'a* '.repeat(5000)}`],
    ['delimiters', `${'*'.repeat(9000)}a${'*'.repeat(9000)}`],
    ['columns', `${'|a'.repeat(501)}|\n${'|-'.repeat(501)}|`],
    ['delimiters', '['.repeat(9000)],
    ['delimiters', '`*`a* '.repeat(2400)],
    ['delimiters', '\\``` '.repeat(200)],
    ['delimiters', '&'.repeat(10_001)],
    ['delimiters', '!\\a '.repeat(4000)],
    ['delimiters', 'a@ '.repeat(5000)],
    ['delimiters', '*:)'.repeat(800)],
    ['delimiters', ' _"__'.repeat(500)],
    ['delimiters', 'a >~~ '.repeat(800)],
    ['delimiters', 'a *>_ '.repeat(200)],
    ['delimiters', '\\`` '.repeat(50)],
    ['delimiters', Array.from({ length: 40 }, (_, size) => '`'.repeat(size)).join('a')],
    ['delimiters', '[a](b ('.repeat(30) + 'word\n'.repeat(10_000)],
    [
      'delimiters',
      Array.from({ length: 20 }, (_, n) => '`'.repeat(n)).join('a') + 'word\n'.repeat(15_000),
    ],
    ['delimiters', 'a <!-- '.repeat(7) + 'word\n'.repeat(19_000)],
    ['delimiters', `${'*a **a '.repeat(35)}b${' a** a*'.repeat(35)}`],
    ['delimiters', 'a*'.repeat(1200)],
    ['delimiters', 'a![](b)'.repeat(500)],
    ['delimiters', 'www._ '.repeat(4000)],
    ['delimiters', `a ${'<!-- '.repeat(9000)}`],
    ['delimiters', `a ${'[a](b ('.repeat(5000)}`],
    ['delimiters', Array.from({ length: 200 }, (_, size) => '`'.repeat(size)).join('a')],
  ])(
    'past limits.%s, toHast rejects with the error that onerror gets',
    async ([limit, content]) => {
      const onerror = vi.fn();
      const error = await toHast(content, { onerror }).catch((error) => error);
      expect(error).toMatchObject({
        code: `limit-${limit}`,
        message: expect.stringContaining(`limits.${limit}`),
      });
      expect(onerror).toHaveBeenCalledWith(error);
    },
  );

  test.for([500, 15_000])('raw HTML is bounded in depth too, at %i levels', async (levels) => {
    const deep = toHast('<div>'.repeat(levels), { rehypePlugins: [rehypeRaw] });
    await expect(deep).rejects.toMatchObject({ code: 'limit-nesting' });
  });

  test("a plugin's own endless recursion is not blamed on the text", async () => {
    const endless = () => [endless()];
    const result = toHast('<div>a', { rehypePlugins: [() => endless] });
    await expect(result).rejects.toMatchObject({ code: 'plugin' });
  });

  test.for([
    ['a rule of many dashes', '- '.repeat(200)],
    ['100 levels', '> '.repeat(100) + 'a'],
    [
      'a long paragraph full of markup',
      'A **bold** word, `code`, snake_case and a [link](/a). '.repeat(400),
    ],
    ['1,500 bold words in a paragraph', 'a **bold** word '.repeat(1500)],
    ['150 bold words in a Chinese paragraph', '这是**重点**，'.repeat(150)],
    ['100 spans of code that holds a backtick', 'Type `` a`b `` here, then go on. '.repeat(100)],
    ['300 images in a paragraph', '![a](b) '.repeat(300)],
    ['a long list full of markup', '- **a** *b* [c](d)\n'.repeat(2000)],
    ['markers in a code block', '```\n' + '> '.repeat(500) + '*a ['.repeat(9000)],
  ])('%s is within the defaults', async ([, content]) => {
    expect((await toHast(content)).children).toHaveLength(1);
  });

  test('a limit can be raised, and the error names the line', async () => {
    const content = `a\n\n${'>'.repeat(120)}`;
    await expect(toHast(content)).rejects.toThrow('limits.nesting (100) allows, at line 3');
    expect(await toHtml(content, { limits: { nesting: 120 } })).toContain('<blockquote>');
  });

  test('short rows of a very wide table are not filled with millions of cells', async () => {
    const html = await toHtml(`${'|a'.repeat(500)}\n${'|-'.repeat(500)}\n${'b\n'.repeat(1000)}`);
    expect(html.match(/<td>b</g)).toHaveLength(1000);
    expect(html.match(/<td>/g)).toHaveLength(1000);
  });
});
