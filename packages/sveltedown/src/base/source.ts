import { MarkdownError } from './errors.js';

function describe(value: unknown): string {
  if (typeof value !== 'object') return `a ${typeof value}`;
  const name = value?.constructor?.name ?? 'Object';
  return `${/^[AEIO]/.test(name) ? 'an' : 'a'} ${name}`;
}

/** Returns the content as a string, or throws an error that says what it was. */
export function requireText(content: unknown): string {
  if (typeof content === 'string') return content;
  if (content === null || content === undefined) return '';
  throw new MarkdownError('content', `The content must be text, but it is ${describe(content)}.`);
}

export function normalizeLineEnds(text: string): string {
  return text.replace(/\r\n?/g, '\n');
}

/** Gives text as every later step expects it: no byte-order mark, and `\n` for each line end. */
export function normalize(text: string): string {
  return normalizeLineEnds(text.replace(/^\uFEFF+/, ''));
}
