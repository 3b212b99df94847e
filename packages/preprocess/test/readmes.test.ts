import { globSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { codeOf, findTextChange, renderFile, renderReference } from '../scripts/compare.ts';
import { markdown } from '../src/index.js';

const store = resolve(import.meta.dirname, '../../../node_modules/.pnpm');
const paths = globSync('*/node_modules/{*,@*/*}/{README,Readme,readme}.md', { cwd: store });
const readmes = new Map(paths.map((path) => [readFileSync(resolve(store, path), 'utf8'), path]));

// rehype-raw drops a blank line at the start of a code block, and a browser hides a stray end tag.
const comparable = (code) => code.replace(/^\n+|<\/\w+>$/g, '');

/** Front matter and the lines around a container are syntax in a page, and text to the reference. */
const withoutPageSyntax = (text) =>
  text
    .replace(/^---\r?\n\w+:[^]*?\n---/, '')
    .replace(/(^(`{3,})[^]*?^\2)|^:::\w*$/gm, (_, codeBlock = '') => codeBlock);

test('every README under node_modules compiles, and its text and code stay as typed', async () => {
  expect(readmes.size).toBeGreaterThan(200);
  const preprocessor = markdown({ onwarn() {} });
  const faults = [];

  for (const [text, path] of readmes) {
    try {
      const actual = await renderFile(preprocessor, text);
      if (!actual) continue;
      const expected = await renderReference(withoutPageSyntax(text));
      const change = findTextChange(actual, expected);
      if (change) faults.push(`${path}: ${change}`);
      const [got, wanted] = [actual, expected].map((tree) => codeOf(tree).map(comparable));
      const index = wanted.findIndex((code, at) => code !== got[at]);
      if (index !== -1) faults.push(`${path}: ${JSON.stringify([got[index], wanted[index]])}`);
    } catch (error) {
      faults.push(`${path}: ${error.message}`);
    }
  }
  expect(faults).toEqual([]);
}, 1_200_000);
