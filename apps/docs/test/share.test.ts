import { expect, test } from 'vitest';
import { defaultPlayback } from '../src/lib/playground/playback.ts';
import { fromFragment, isShareFragment, toFragment } from '../src/lib/playground/share.ts';
import { pack, savedLink, savedLinkWithAllOn } from './share-links.ts';

const playback = { ...defaultPlayback, chunkSize: 4, caret: false, smooth: true };

test.each([savedLink, savedLinkWithAllOn])(
  'saved link %# still opens',
  async ({ fragment, ...shared }) => {
    expect(await fromFragment(fragment)).toEqual({ ...shared, playback: defaultPlayback });
  },
);

test('a playback setting that makes no sense gets its default', async () => {
  const fragment = pack({ text: '', on: [], playback: { chunkSize: 0, speed: 2, fade: 'yes' } });
  expect((await fromFragment(fragment)).playback).toEqual({ ...defaultPlayback, speed: 2 });
});

test.each(['', 'plain', '\uFEFF漢字 \r\n\0 half a pair \uD83D', '👋'.repeat(200_000)])(
  'text %# comes back from a link as it went in',
  async (text) => {
    const fragment = await toFragment({ text, on: ['toc'], playback });
    expect(fragment).toMatch(/^#v1\.[\w-]+$/);
    expect(await fromFragment(fragment)).toEqual({ text, on: ['toc'], playback });
  },
);

test('a link cut short at any point is called damaged', async () => {
  for (let end = '#v1.'.length; end < savedLink.fragment.length; end++) {
    await expect(fromFragment(savedLink.fragment.slice(0, end))).rejects.toThrow('damaged');
  }
});

test.each([
  ['is not base64', '#v1.%%%'],
  ['has a changed letter', savedLink.fragment.replace(/(?<=^.{20})./, '_')],
  ['holds no object', pack(null)],
  ['holds no text', pack({ text: 1, on: [] })],
  ['holds no list of ids', pack({ text: '', on: [{}] })],
])('a link that %s is called damaged', async (_, fragment) => {
  await expect(fromFragment(fragment)).rejects.toThrow('damaged');
});

test('a link of a later format says so', async () => {
  await expect(fromFragment('#v2.abc')).rejects.toThrow('has format 2');
});

test('a short link that unpacks to a huge text is refused', async () => {
  const bomb = pack({ text: 'a'.repeat(30_000_000), on: [] });
  await expect(fromFragment(bomb)).rejects.toThrow('more than 1 MB');
});

test('no link is made that could not be opened', async () => {
  await expect(toFragment({ text: 'a'.repeat(1_000_000), on: [] })).rejects.toThrow('too long');
});

test('a link gives nothing but text, switches and playback settings', async () => {
  const fragment = pack({ text: 'a', on: [], trusted: true, remoteImages: true });
  expect(await fromFragment(fragment)).toStrictEqual({
    text: 'a',
    on: [],
    playback: defaultPlayback,
  });
});

test("a heading's fragment is no share link", () => {
  expect(['#v1.x', '#v12-notes', '#content'].map(isShareFragment)).toEqual([true, false, false]);
});
