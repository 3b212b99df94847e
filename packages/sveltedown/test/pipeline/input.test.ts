import { describe, expect, test } from 'vitest';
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
