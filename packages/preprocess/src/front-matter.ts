import { isMap, isNode, isSeq, parseDocument } from 'yaml';
import { findLooseValues, hasEmphasis, maskValues } from './loose-yaml.js';
import type { Source } from './source.js';
import type { Metadata } from './types.js';

export interface FrontMatter {
  metadata: Metadata;
  /** Where the markdown starts. */
  end: number;
  /** Where a key stands, or else the nearest key above it, for errors about its value. */
  offsetOf(...path: PropertyKey[]): number;
}

const startsWithKey = /^(?:[ \t]*(?:#.*)?\n)*[ \t]*(?:[\w$-]+|"[^"\n]*"|'[^'\n]*'):/;

const parse = (yaml: string) => parseDocument(yaml, { prettyErrors: false, merge: true });

function findOffset(node: unknown, [key, ...rest]: PropertyKey[]): number | undefined {
  const pair = isMap(node)
    ? node.items.find((item) => String(item.key) === String(key))
    : undefined;
  const item = isSeq(node) && typeof key === 'number' ? node.items[key] : undefined;
  const found = pair?.key ?? item;
  if (key === undefined || !isNode(found)) return undefined;
  return findOffset(pair?.value ?? item, rest) ?? found.range?.[0];
}

/** Reads the YAML between two `---` lines. Without keys, those lines are markdown's own. */
export function readFrontMatter(source: Source): FrontMatter {
  const none = { metadata: {}, end: 0, offsetOf: () => 0 };
  const start = /^\s*?^---[ \t]*\n/my.exec(source.text)?.[0].length;
  if (!start) return none;

  const rest = source.text.slice(start);
  const closer = /^(?:---|\.\.\.)[ \t]*$/m.exec(rest);
  if (!closer) {
    if (!/^[\w$-]+:\s/.test(rest)) return none;
    source.fail(0, 'The front matter is never closed. End it with a line of ---.');
  }

  const yaml = rest.slice(0, closer.index);
  const end = start + closer.index + closer[0].length;
  const strict = parse(yaml);
  const isFaulty = strict.errors.length > 0 || hasEmphasis(yaml);
  const loose = isFaulty && startsWithKey.test(yaml) ? findLooseValues(yaml) : [];
  const document = loose.length > 0 ? parse(maskValues(yaml, loose)) : strict;
  const { contents, errors } = document;
  if (errors.length > 0 && startsWithKey.test(yaml)) {
    source.fail(start + errors[0].pos[0], `The front matter is not YAML: ${errors[0].message}.`);
  }
  if (!contents && !/^\n+#/.test(yaml)) return { ...none, end };
  if (errors.length > 0 || !isMap(contents)) return none;

  for (const { key, text, start: at } of loose) {
    const advice = `Other tools need it in quotes: ${key}: ${JSON.stringify(text)}`;
    source.warn(
      start + at,
      'front-matter',
      `The value of ${key} is not YAML, and is read as text. ${advice}`,
    );
  }
  const texts = Object.fromEntries(loose.map(({ key, text }) => [key, text]));
  const offsetOf = (...path: PropertyKey[]) => start + (findOffset(contents, path) ?? -start);
  try {
    return { metadata: { ...document.toJS(), ...texts }, end, offsetOf };
  } catch (cause) {
    return source.fail(start, `The front matter is not YAML: ${(cause as Error).message}.`, cause);
  }
}
