import type { FenceArg } from '../../index.js';
import { isPath, languageOfPath } from './file-names.js';
import type { CodeOptions } from './options.js';

type Meta = FenceArg['meta'];

const text = (value: Meta[string] | undefined) => (typeof value === 'string' ? value : undefined);
const flag = (value: Meta[string] | undefined) => value && value !== 'false';

/** Reads `js`, `js:a.js`, `src/a.js`, and `12:15:src/a.js`, which is how some editors cite lines. */
function readWord(word: string): { lang: string; path?: string; start?: string } {
  const [, start, name] = /^(?:(\d+):\d+:)?([^{]*)/.exec(word)!;
  const [, first, path] = /^((?:[a-z]:\\)?[^:]*)(?::(.*))?/i.exec(name)!;
  return isPath(first)
    ? { lang: languageOfPath(first), path: first, start }
    : { lang: first, path };
}

/** The list in `{2,4-5}`. A space in it has split it into several of `meta`'s keys. */
function markedLines(word: string, meta: Meta): string {
  const words = [/\{.*/.exec(word)?.[0] ?? '', ...Object.keys(meta)];
  const parts = words.filter((part) => /^\{?[\d,-]*\}?$/.test(part));
  const inBraces = parts.some((part) => part.startsWith('{')) ? parts.join() : '';
  return `${inBraces},${text(meta.highlight) ?? text(meta.hl_lines) ?? ''}`;
}

/** Each line is tested against each range, so their number is bounded. */
const maxRanges = 1000;

/** Makes a test for whether a line, counted from 1, is in a list such as `2,4-5`. */
export function isListed(list: string): (line: number) => boolean {
  const ranges = [...list.matchAll(/(\d+)(?:-(\d+))?/g)]
    .slice(0, maxRanges)
    .map(([, from, to = from]) => [+from, +to]);
  return (line) => ranges.some(([from, to]) => from <= line && line <= to);
}

/** What a block's info string asks for, over the options. */
export function readInfo(word: string, meta: Meta, options: CodeOptions) {
  const { lang, path, start: cited } = readWord(word);
  const startLine = text(meta.startLine) ?? cited ?? '';
  const start = /^\d{1,9}$/.test(startLine) ? Number(startLine) : undefined;
  const numbered =
    flag(meta.lineNumbers ?? meta.showLineNumbers) ?? (start !== undefined || options.lineNumbers);
  const name = lang.toLowerCase();

  return {
    lang,
    /** `diff-js` is a diff in the colours of `js`. */
    grammar: name === 'patch' ? 'diff' : name.replace(/^diff-/, ''),
    isDiff: /^(diff|patch)(-|$)/.test(name),
    marked: markedLines(word, meta),
    title: text(meta.title) ?? text(meta.filename) ?? path,
    wrap: Boolean(flag(meta.wrap) ?? options.wrap),
    firstNumber: numbered && !meta.noLineNumbers ? (start ?? 1) : undefined,
  };
}

export type Info = ReturnType<typeof readInfo>;
