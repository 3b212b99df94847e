import type { Root, RootContent, Text } from 'hast';
import type { MarkdownError } from './errors.js';

/** What is known to be as it was in the tree before, so that nobody has to compare it. */
export interface Hints {
  /** For an array of children that changed in place: how many of the first are as before. */
  children: Map<RootContent[], number>;
  /** For a text: its value in two parts, of which the first is as before. */
  texts: Map<Text, { head: string; rest: string }>;
}

export function createHints(): Hints {
  return { children: new Map(), texts: new Map() };
}

/** A text's value in two parts. Reading a long value that was just joined would copy it. */
export function partsOf(text: Text, hints?: Hints) {
  return hints?.texts.get(text) ?? { head: '', rest: text.value };
}

/** A tree to show. A node that is the same object as before has not changed. */
export interface Update {
  tree: Root;
  /** Counts the updates of one source. `hints` hold only against the update just before. */
  revision?: number;
  hints?: Hints;
  /** How many characters were added, if that is all that happened to the text. */
  appended?: number;
}

/** A tree that can always be shown, and whatever went wrong on the way to it. */
export interface Rendered {
  tree: Root;
  errors: MarkdownError[];
  /** Whether the whole document had to be shown as plain text. */
  failed?: boolean;
}
