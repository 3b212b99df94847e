import type { VFile } from 'vfile';
import type { AnyDefinition } from '../base/types.js';
import type { Fault } from '../parse/limits/refuse.js';
import type { Makers } from './makers.js';
import { Tally } from './tally.js';

/** Tells the built-in steps how the tree they get relates to its document. */
export interface Run {
  /** The whole document. */
  text: string;
  /** Where the tree's own text starts. Nodes before that only give context. */
  from: number;
  footnotes: Tally;
  slugs: Tally;
  faults: Fault[];
  /** Filled in by the run: the rest of each code block's info string, by where the block starts. */
  metas: Map<number, string>;
  /** Filled in by the run, if a plugin may parse HTML: the most tags that may be open at once. */
  openTags?: number;
  /** Filled in by the run, if it has plugins: who made each element. */
  makers?: Makers;
  /** Set while `streaming`: where the text that is shown ends. */
  streamEnd?: number;
  /** The same, for a text that is `incomplete`. */
  cutEnd?: number;
  /** Where the code block starts that is still arriving, or was cut off. */
  openFence?: number;
  /** Whether to leave out asynchronous plugins. */
  skipsAsync?: boolean;
  /** Set when the tree is only a part of the document. */
  part?: Part;
}

export interface Part {
  /** Whether an earlier part gave any node. */
  preceded: boolean;
  /** How many nodes the earlier parts show. */
  firstIndex: number;
  /** Whether to end with the footnote section. */
  footer: boolean;
  /** Whether an earlier part has put an HTML parser past its first tag. */
  inBody: boolean;
  /** Is given this part's definitions, and returns the look-up for the whole document's. */
  define(own: AnyDefinition[]): (key: string) => AnyDefinition | undefined;
  /** Filled in by the run: whether this part gave any node. */
  emitted?: boolean;
}

export function wholeRun(text: string): Run {
  return {
    text,
    from: 0,
    footnotes: new Tally(),
    slugs: new Tally(),
    faults: [],
    metas: new Map(),
  };
}

/** The run that each file belongs to, kept out of `file.data` where plugins would see it. */
export const runs = new WeakMap<VFile, Run>();
