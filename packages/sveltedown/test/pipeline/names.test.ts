import { slug as githubSlug } from 'github-slugger';
import { expect, test } from 'vitest';
import { slug } from '../../src/pipeline/heading-ids.js';

test('slugs keep every character that github-slugger keeps, and add only newer letters', () => {
  const lost = [];
  const added = [];
  for (let code = 0; code < 0x30000; code++) {
    const char = String.fromCodePoint(code);
    if (!char.isWellFormed()) continue;
    const [ours, theirs] = [slug(char), githubSlug(char)];
    if (ours !== theirs) (theirs ? lost : added).push(char);
  }
  expect(lost).toEqual([]);
  // Its table stops at Unicode 13, and ours is the engine's.
  expect(
    added.filter((char) => !/[\p{L}\p{M}\p{Nd}\p{Nl}]/u.test(char) || char < '\u0800'),
  ).toEqual([]);
});
