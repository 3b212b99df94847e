import type { Expression } from 'acorn';
import { findClosingBrace, inspect, readExpression } from './javascript.js';
import { wordsOf, type Context, type Piece } from './piece.js';

const standardGlobal = new RegExp(
  '^(Math|Number|String|Boolean|Array|Object|Date|JSON|Intl|Temporal|Map|Set|BigInt|URL|Promise|' +
    'undefined|NaN|Infinity|parseInt|parseFloat|isNaN|(en|de)codeURI(Component)?)$',
);

/** Whether an expression that reads none of the file's names is still meant as one. */
function computes(node: Expression, code: string, names: string[], types: Set<string>): boolean {
  if (!names.every((name) => standardGlobal.test(name))) return false;
  if (node.type === 'Literal') return typeof node.value === 'string';
  if (node.type === 'ArrayExpression') return false;
  if (['CallExpression', 'NewExpression', 'MetaProperty'].some((type) => types.has(type))) {
    return true;
  }
  // `{String}` and `{Array|Object}` are types in API docs, and `{1-5}` is a range.
  if (names.length > 0) return /\b(Math|Number)\.[A-Z]/.test(code);
  if (node.type === 'BinaryExpression') return !/[|&]/.test(node.operator) && !/\d-\d/.test(code);
  if (node.type === 'TemplateLiteral') return node.expressions.length > 0;
  return node.type === 'ConditionalExpression';
}

/** Reads `{expression}`, unless the braces are prose. This is the rule that the manual states. */
export function readExpressionTag(text: string, start: number, context: Context) {
  const found = readExpression(text, start, context.typescript);
  if (!found || /^(Sequence|Object)Expression$/.test(found.node.type)) return undefined;

  const { node, end } = found;
  const code = text.slice(start, end);
  const { names, types } = inspect(node);
  // `$name` reads the store `name`.
  const reads = names
    .flatMap((name) => (name.startsWith('$') ? [name, name.slice(1)] : name))
    .filter((name) => context.knows(name));
  // `${…}` is quoted from a shell or a template, unless it is a price.
  const isQuoted = text[start - 1] === '$';
  if (reads.length === 0 && (isQuoted || !computes(node, code, names, types))) return undefined;
  return { kind: 'expression', role: 'whole', name: '', start, end, code, reads } satisfies Piece;
}

const keywordTag = new RegExp(
  String.raw`\{\s*(?:(#)(if|each|await|key|snippet)(?=\s)|(:)(else|then|catch)(?=[\s}])|` +
    String.raw`(/)(if|each|await|key|snippet)(?=\s*\})|(@)(html|render|const|debug)(?=[\s}])|` +
    String.raw`()(const|let)(?=\s+(?:[\w$]+|[[{].*?[\]}])\s*(?::[^=\n]+)?=))`,
  'y',
);

const roles: Record<string, Piece['role']> = { '#': 'open', ':': 'branch', '/': 'close' };

/** The part of each tag that holds its new names. A word too many there does no harm. */
const bindings: Record<string, RegExp> = {
  each: /\sas\s(?!const\b)[^]*|,\s*[\w$]+\s*(\([^]*\))?\s*\}$/,
  await: /\s(then|catch)\s[^]*/,
  then: /[^]*/,
  catch: /[^]*/,
  snippet: /[^]*/,
  const: /[^]*?=(?![^[{(]*[\]}]\s*=)/,
  let: /[^]*?=(?![^[{(]*[\]}]\s*=)/,
};

/** Reads the Svelte syntax that the brace at `start` opens, if it opens any. */
export function readBraces(text: string, start: number, context: Context): Piece | undefined {
  // Other template languages double their braces.
  if (!context.svelte || text[start - 1] === '{') return undefined;

  keywordTag.lastIndex = start;
  const match = keywordTag.exec(text);
  if (!match) return readExpressionTag(text, start, context);

  const [sigil, name] = match.slice(1).filter((group) => group !== undefined);
  const from = keywordTag.lastIndex;
  const closed = findClosingBrace(text, from);
  if (!closed && !sigil) return undefined;

  const end = closed ?? from;
  const role = roles[sigil] ?? 'whole';
  return {
    kind: role === 'whole' ? 'special' : 'block',
    role,
    name,
    start,
    end,
    code: text.slice(start, end),
    declares: wordsOf(bindings[name]?.exec(text.slice(from, end))?.[0] ?? ''),
    problem: closed ? undefined : `{${sigil}${name} …} has no closing brace.`,
  };
}
