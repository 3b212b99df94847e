import type { DelimiterCount } from '../limits/delimiters.js';
import type { Resume } from '../window.js';

/** A place to resume inside a block. */
export interface InnerResume extends Resume {
  /** Where the first element after the primer starts. Without it, the primer ends inside a text. */
  element?: number;
  /** Inside a paragraph: the count of its markers so far. */
  delimiters?: DelimiterCount;
  /** Inside a paragraph: whether later text may still pair with a marker before the place. */
  followsOpenMarker?: boolean;
}

/** Ends a primer that stops inside a text, so that the place can be found in the result. */
export const sentinel = 'Resumed';
