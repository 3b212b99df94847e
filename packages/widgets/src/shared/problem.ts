/** A fault in a fence. Its message is one line, for the reader. */
export class Problem extends Error {}

/** A fault that later lines may cure, so it counts only once the fence has closed. */
export class Undecided extends Problem {}

export interface Outcome<Value> {
  value?: Value;
  problem?: string;
}

/** Runs a reader. With no body yet, the info string may be half typed, so nothing is a fault. */
export function attempt<Value>(
  fence: { open: boolean; code: string } | undefined,
  read: () => Value,
): Outcome<Value> {
  const { open = false, code = '' } = fence ?? {};
  if (open && !code.trim()) return {};
  try {
    return { value: read() };
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    return open && error instanceof Undecided ? {} : { problem: error.message };
  }
}

export function shorten(text: string, length: number): string {
  if (text.length <= length) return text;
  return `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}

/** A piece of the body, fit for a one-line message. */
export const quote = (text: string) => `"${shorten(text, 40).replace(/\s+/g, ' ')}"`;

export function checkLimit(count: number, limit: number, things: string): void {
  if (count > limit) throw tooMany(limit, things);
}

export const tooMany = (limit: number, things: string) =>
  new Problem(`There are more than ${limit.toLocaleString('en')} ${things}, which is the limit.`);
