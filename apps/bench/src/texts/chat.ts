import { UsageError } from '../harness/command.ts';
import type { Features } from '../pages/kit/features.ts';

/** A line of code in each language that every page can highlight. */
const samples: Record<string, string> = {
  python: 'return len("a") + 1',
  javascript: 'const a = f("a", 1);',
  js: 'const a = f("a", 1);',
  bash: 'echo "a" | wc -c',
  sh: 'echo "a" | wc -c',
};

/** Shiki gives up on a line after half a second, which compiling a grammar can take. So it repeats. */
const fenceOf = (language: string, line: string) =>
  ['```' + language, ...Array(8).fill(line), '```'].join('\n');

/** Uses each feature of the set-up, and each grammar. */
export const probe: { text: string; expected: Features } = {
  text: [
    '<think>\n\nFirst this.\n\nThen that.\n\n</think>',
    ...Object.entries(samples).map(([language, line]) => fenceOf(language, line)),
    'Take $x^2$ from [the page](https://example.com/) :tada: and go on.\n',
  ].join('\n\n'),
  expected: {
    coloured: Object.keys(samples).length,
    formulas: 1,
    thoughts: 1,
    externalLinks: 1,
    emoji: 1,
  },
};

export interface Message {
  text: string;
  fences: number;
  formulas: number;
}

const displayMath = /^( *)\\\[\s*([^]+?)\s*\\\] *$/gm;
const inlineMath = /\\[([]\s*(.+?)\s*\\[)\]]/g;

const languagesOf = (text: string) =>
  [...text.matchAll(/^ *```(.*)\n[^]*?^ *```/gm)].map(([, language]) => language.trim());

function countFormulas(text: string): number {
  const display = text.match(displayMath) ?? [];
  return display.length + (text.replace(displayMath, '').match(inlineMath) ?? []).length;
}

/** Models write `\(…\)` and `\[…\]`, but most peers typeset only what stands between dollars. */
function withDollars(text: string): string {
  return text
    .replace(displayMath, (_, indent, tex) => ['$$', tex, '$$'].map((s) => indent + s).join('\n'))
    .replace(inlineMath, (_, tex) => `$${tex}$`);
}

function kindOf(text: string) {
  if (text.includes('```')) {
    const languages = languagesOf(text);
    const known = languages.length > 0 && languages.every((name) => Object.hasOwn(samples, name));
    return known ? 'code' : undefined;
  }
  if (countFormulas(text) > 0) return 'math';
  return /^\|/m.test(text) ? 'table' : 'prose';
}

/** The answers of one kind, from the median length outwards. */
function typicalFirst(answers: string[], kind: string): string[] {
  const all = answers.filter((text) => kindOf(text) === kind).sort((a, b) => a.length - b.length);
  const median = all[all.length >> 1]?.length;
  return all.sort((a, b) => Math.abs(a.length - median) - Math.abs(b.length - median));
}

/**
 * Two chats with no answer in common: one to time, of at least `length` characters, and one to warm
 * up on. Each message is an answer of prose inside `<think>`, and then an answer of the next kind.
 */
export function createChats(answers: string[], length: number) {
  const kinds = ['code', 'math', 'table', 'prose'];
  const unused = new Map(kinds.map((kind) => [kind, typicalFirst(answers, kind)]));

  function take(kind: string): string {
    const answer = unused.get(kind)!.shift();
    if (answer) return answer.trim();
    throw new UsageError(`recent-answers.json holds too few answers with ${kind}.`);
  }

  function messageWith(kind: string): Message {
    const answer = take(kind);
    const body = kind === 'math' ? withDollars(answer) : answer;
    return {
      text: `<think>\n\n${take('prose')}\n\n</think>\n\n${body}\n`,
      fences: languagesOf(answer).length,
      formulas: kind === 'math' ? countFormulas(answer) : 0,
    };
  }

  const timed = kinds.map(messageWith);
  while (timed.reduce((sum, { text }) => sum + text.length, 0) < length) {
    timed.push(messageWith(kinds[timed.length % kinds.length]));
  }
  return { timed, warmUp: kinds.map(messageWith) };
}
