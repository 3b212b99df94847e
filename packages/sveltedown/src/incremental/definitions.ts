// The document's link and footnote definitions, whichever block they are in.
//
// Invariant: for each label the first definition counts, and every change to that one is reported,
// so that the blocks which asked about the label can be drawn again.

import { equal } from '../base/equal.js';
import { keyOf } from '../micromark/labels.js';
import type { AnyDefinition } from '../base/types.js';

export interface Defined {
  key: string;
  offset: number;
  node: AnyDefinition;
}

export function toDefined(node: AnyDefinition, from: number): Defined {
  return { key: keyOf(node), offset: Math.max(from, node.position?.start.offset ?? 0), node };
}

/** What a reference shows of its definition. A footnote's content shows only in the last section. */
function asReferenced(node?: AnyDefinition): unknown {
  return node?.type === 'definition' ? [node.url, node.title] : Boolean(node);
}

export class Definitions {
  #byKey = new Map<string, Defined[]>();
  /** For each label touched since `takeChanges`, the definition that counted before. */
  #before = new Map<string, AnyDefinition | undefined>();

  #unsteady = new Set<string>();

  find(key: string): AnyDefinition | undefined {
    return this.#byKey.get(key)?.[0]?.node;
  }

  /** The same, for a reference that is being drawn. */
  use(key: string): AnyDefinition | undefined {
    const node = this.find(key);
    // A definition that moves to a later section is absent for a moment, and then the same again.
    const differs = !equal(asReferenced(node), asReferenced(this.#before.get(key)));
    if (this.#before.has(key) && differs) this.#unsteady.add(key);
    return node;
  }

  existsBefore(key: string, offset: number): boolean {
    return (this.#byKey.get(key)?.[0]?.offset ?? Infinity) < offset;
  }

  add(entries: Defined[]): void {
    for (const entry of entries) {
      const all = this.#touch(entry.key);
      all.splice(all.findLastIndex(({ offset }) => offset <= entry.offset) + 1, 0, entry);
      this.#byKey.set(entry.key, all);
    }
  }

  remove(entries: Defined[]): void {
    for (const entry of entries) {
      const all = this.#touch(entry.key);
      all.splice(all.lastIndexOf(entry), 1);
      if (all.length === 0) this.#byKey.delete(entry.key);
    }
  }

  /** The labels whose references now look different, and whether any definition differs at all. */
  takeChanges(): { keys: string[]; any: boolean } {
    const changed = [...this.#before].filter(([key, node]) => !equal(node, this.find(key)));
    this.#before.clear();
    const keys = changed
      .filter(([key, node]) => !equal(asReferenced(node), asReferenced(this.find(key))))
      .map(([key]) => key);
    keys.push(...this.#unsteady);
    this.#unsteady.clear();
    return { keys, any: changed.length > 0 };
  }

  #touch(key: string): Defined[] {
    if (!this.#before.has(key)) this.#before.set(key, this.find(key));
    return this.#byKey.get(key) ?? [];
  }
}
