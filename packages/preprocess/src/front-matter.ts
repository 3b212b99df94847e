import { isMap, parseDocument } from 'yaml';
import type { Source } from './source.js';
import type { Metadata } from './types.js';

export interface FrontMatter {
  metadata: Metadata;
  /** Where the markdown starts. */
  end: number;
  /** Where a key stands, for errors about its value. */
  offsetOf(key: string): number;
}

const startsWithKey = /^(?:[ \t]*(?:#.*)?\n)*[ \t]*(?:[\w$-]+|"[^"\n]*"|'[^'\n]*'):/;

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
  const document = parseDocument(yaml, { prettyErrors: false, merge: true });
  const { contents, errors } = document;
  if (errors.length > 0 && startsWithKey.test(yaml)) {
    source.fail(start + errors[0].pos[0], `The front matter is not YAML: ${errors[0].message}.`);
  }
  if (!contents && !/^\n+#/.test(yaml)) return { ...none, end };
  if (errors.length > 0 || !isMap(contents)) return none;

  const offsetOf = (key: string) =>
    start + (contents.items.find((pair) => String(pair.key) === key)?.key.range[0] ?? 0);
  try {
    return { metadata: document.toJS() as Metadata, end, offsetOf };
  } catch (cause) {
    return source.fail(start, `The front matter is not YAML: ${(cause as Error).message}.`, cause);
  }
}
