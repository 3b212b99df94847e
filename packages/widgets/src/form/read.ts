import { parseDocument, visit, type Document, type ParsedNode } from 'yaml';
import { Problem, shorten } from '../shared/problem.js';
import { joinAtCommas } from './commas.js';
import { readSpec, type FormSpec } from './spec.js';

function parseText(text: string) {
  // The `000` of `{ min: 1,000, max: 5,000 }` is no key, so it may come twice.
  const isKey = (node: ParsedNode) => text[node.range[2]] === ':';
  const uniqueKeys = (a: ParsedNode, b: ParsedNode) => isKey(a) && isKey(b) && `${a}` === `${b}`;
  // In this schema every scalar is text, so `no`, `007` and `1.10` stay as they were written.
  return parseDocument(text, { schema: 'failsafe', logLevel: 'error', uniqueKeys });
}

const singleQuoted = (text: string) => `'${text.replaceAll("'", "''")}'`;

/** A pattern on a line of its own, and one between braces, which ends at the next key or brace. */
const patternKeys = [
  /^([ \t]*(?:- +)?pattern: +)([^\s'|>].*?)(?=(?: +#.*)?[ \t]*$)/gm,
  /([{,] *pattern: +)([^\s'].*?)(?=, +\w+: | *\}[ \t,]*$)/gm,
];

/** Quotes patterns that YAML refuses as they are written, such as `[0-9]+` and `"\d+"`. */
function quotePatterns(text: string): string {
  function quoted(whole: string, key: string, pattern: string) {
    const inside = /^"(.*)"$/.exec(pattern)?.[1];
    if (inside && parseText(pattern).errors.length === 0) return whole;
    return key + singleQuoted(inside ?? pattern);
  }
  return patternKeys.reduce((result, keys) => result.replace(keys, quoted), text);
}

const textKey = String.raw`[ \t]*(?:- +)?(?:label|help|placeholder|title|submit): +`;
/** YAML refuses `label: Note: be brief`. */
const withColon = new RegExp(String.raw`^(${textKey})([^\s'"|>].*:(?: .*)?)$`, 'gm');
/** YAML takes the end of `label: Room #4` for a comment. */
const withHash = new RegExp(
  String.raw`^(${textKey}|[ \t]*- +)((?:[^\s'"|>{[#][^:#\n]* )?#\d.*)$`,
  'gm',
);

const quoteTexts = (text: string, pattern: RegExp) =>
  text.replace(pattern, (_, key: string, value: string) => key + singleQuoted(value.trim()));

/** Undoes what copying and wrapping do: a second fence, tabs, and spaces that do not break. */
function tidy(text: string): string {
  return text
    .replace(/\r\n?/g, '\n')
    .replace(/^(?:```|~~~)[`~]*\w*$/gm, '')
    .replace(/[\u00a0\u202f]/g, ' ')
    .replace(/^[ \t]+/gm, (indent) => indent.replaceAll('\t', '    '));
}

function hasNumberInComment(document: Document): boolean {
  let found = false;
  visit(document, { Scalar: (_, { comment }) => void (found ||= /^\d/.test(comment ?? '')) });
  return found;
}

function parse(written: string): unknown {
  let text = written;
  let document = parseText(text);
  if (document.errors.length > 0) {
    text = quoteTexts(quotePatterns(tidy(text)), withColon);
    document = parseText(text);
  }
  if (document.errors.length === 0 && hasNumberInComment(document)) {
    text = quoteTexts(text, withHash);
    document = parseText(text);
  }
  const [error] = document.errors;
  if (error) {
    const cause = shorten(error.message.split(/ at line \d|\n/)[0], 100);
    throw new Problem(`Line ${error.linePos?.[0].line ?? 1} is not valid YAML: ${cause}.`);
  }
  joinAtCommas(document, text);
  try {
    return document.toJS({ maxAliasCount: 50 });
  } catch (thrown) {
    throw new Problem(`The YAML cannot be read: ${shorten((thrown as Error).message, 100)}.`);
  }
}

export function readForm(yaml: string): FormSpec {
  const root = parse(yaml) || {};
  return readSpec(Array.isArray(root) ? { fields: root } : root);
}
