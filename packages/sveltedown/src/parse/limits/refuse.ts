import { overLimit, type MarkdownError } from '../../base/errors.js';
import type { Limits } from '../../base/types.js';

/** A place where the text went past a limit. */
export interface Refusal {
  limit: keyof Limits;
  line: number;
  offset: number;
}

/** An error, and where in the document it applies. */
export interface Fault {
  error: MarkdownError;
  offset: number;
}

export type Refuse = (limit: keyof Limits, place: { line: number; offset: number }) => void;

export function toFault({ limit, line, offset }: Refusal, limits: Required<Limits>): Fault {
  return { error: overLimit(limit, limits[limit], line), offset };
}
