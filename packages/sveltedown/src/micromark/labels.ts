import type { Nodes } from 'mdast';
import type { Construct, Extension, ParseContext } from 'micromark-util-types';
import type { AnyDefinition } from '../base/types.js';

// A label's key is `[` for a link or `^` for a footnote, then its identifier in upper case.

export function keyOf({ type, identifier }: Pick<AnyDefinition, 'type' | 'identifier'>): string {
  return (type === 'definition' ? '[' : '^') + identifier.toUpperCase();
}

/** Adds the keys of the definitions that start before `end`. */
export function collectDefined(node: Nodes, keys: Set<string>, end: number): void {
  if (node.position!.start.offset! >= end) return;
  if (node.type === 'definition' || node.type === 'footnoteDefinition') keys.add(keyOf(node));
  if (!('children' in node) || /^(paragraph|heading|table)$/.test(node.type)) return;
  for (const child of node.children) collectDefined(child, keys, end);
}

/** Stands between one parse and its question "is this label defined?". */
export class Labels {
  /** What the text itself defines. */
  readonly own = new Set<string>();
  /** Each key that was asked about, and the answer. */
  readonly answers = new Map<string, boolean>();
  #isDefined: (key: string, own: Set<string>) => boolean;

  constructor(isDefined: (key: string, own: Set<string>) => boolean) {
    this.#isDefined = isDefined;
  }

  /** Whether every answer was the one that `isDefined` gives. */
  agreesWith(isDefined: (key: string) => boolean): boolean {
    return [...this.answers].every(([key, answer]) => answer === isDefined(key));
  }

  /** A construct that matches nothing, but gets at the parser before any label is read. */
  get extension(): Extension {
    const construct: Construct = {
      tokenize(_effects, _ok, nok) {
        if (!Object.hasOwn(this.parser.defined, 'includes')) install(this.parser);
        return nok;
      },
    };
    const install = (parser: ParseContext & { gfmFootnotes?: string[] }) => {
      this.#watch(parser.defined, '[');
      this.#watch((parser.gfmFootnotes ??= []), '^');
    };
    const code = '['.charCodeAt(0);
    return {
      document: { [code]: construct },
      contentInitial: { [code]: construct },
      text: { [code]: construct, ['!'.charCodeAt(0)]: construct },
    };
  }

  #watch(list: string[], kind: string): void {
    const toKey = (identifier: string) => kind + identifier.toLowerCase().toUpperCase();
    let lastAsked: [key: string, wasAsked: boolean] | undefined;

    list.includes = (identifier) => {
      const key = toKey(identifier);
      const answer = this.#isDefined(key, this.own);
      lastAsked = [key, this.answers.has(key)];
      // A wrong answer must not be forgotten when a later one is right.
      if (this.answers.get(key) !== false) this.answers.set(key, answer);
      return answer;
    };
    list.push = (identifier) => {
      const key = toKey(identifier);
      // A footnote's definition asks just before it adds itself, which is no use of the label.
      if (kind === '^' && lastAsked?.[0] === key && !lastAsked[1]) this.answers.delete(key);
      return this.own.add(key).size;
    };
  }
}
