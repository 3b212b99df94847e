import type { Limits } from './types.js';

export type ErrorCode =
  | `limit-${keyof Limits}`
  | 'plugin'
  | 'async-plugin'
  | 'renderer'
  | 'options'
  | 'content'
  | 'encoding';

/** Every error that sveltedown reports. For `plugin` and `renderer`, `cause` is what was thrown. */
export class MarkdownError extends Error {
  override name = 'MarkdownError';
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}

/** Wraps what a user's code threw. */
export function thrownBy(code: 'plugin' | 'renderer', who: string, cause: unknown): MarkdownError {
  if (cause instanceof MarkdownError) return cause;
  const reason = cause instanceof Error ? cause.message : String(cause);
  return new MarkdownError(code, `${who} threw: ${reason}`, { cause });
}

const excesses: Record<keyof Limits, string> = {
  length: 'The text is longer',
  nesting: 'A block is nested deeper',
  delimiters: 'A block has more markers',
  columns: 'A row has more cells',
  markup: 'The text has more lines and markup characters',
  density: 'The text is denser',
};

export function overLimit(name: keyof Limits, limit: number, line?: number): MarkdownError {
  const place = line ? `, at line ${line}` : '';
  return new MarkdownError(
    `limit-${name}`,
    `${excesses[name]} than limits.${name} (${limit}) allows${place}.`,
  );
}

/** Makes the function through which one component reports its errors. */
export function createReporter(getHandler: () => ((error: MarkdownError) => void) | undefined) {
  const warned = new Set<ErrorCode>();

  return (error: MarkdownError): void => {
    const handler = getHandler();
    if (handler) return handler(error);
    // These two are mistakes in the app, which no other content would mend.
    if (error.code === 'async-plugin' || error.code === 'options') throw error;
    if (warned.has(error.code)) return;
    warned.add(error.code);
    console.warn(`[sveltedown] ${error.message}`, error);
  };
}
