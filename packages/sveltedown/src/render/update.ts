import type { Nodes, Root, Text } from 'hast';

/** What is known to be as it was in the tree before, so that nobody has to compare it. */
export interface Hints {
  /** For a parent: how many of its first children are the same nodes as before. */
  children: Map<Nodes, number>;
  /** For a text: how many of its first characters are the same as before, and what follows. */
  texts: Map<Text, { kept: number; rest: string }>;
}

export function createHints(): Hints {
  return { children: new Map(), texts: new Map() };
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
