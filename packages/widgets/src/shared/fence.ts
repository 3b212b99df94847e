import type { FenceArg } from 'sveltedown';
import { Problem, quote } from './problem.js';

/** A fence's settings, or a component's, which may also give a list. */
export type Meta = Record<string, FenceArg['meta'][string] | readonly string[] | undefined>;

export function textSetting(meta: Meta, name: string): string | undefined {
  const value = meta[name];
  return typeof value === 'string' && value ? value : undefined;
}

/** A setting of one word, without the comma that may stand between settings. */
const wordSetting = (meta: Meta, name: string) =>
  textSetting(meta, name)?.replace(/(?<=.)[,;]$/, '');

export function choiceSetting<const Choice extends string>(
  meta: Meta,
  name: string,
  choices: readonly Choice[],
): Choice | undefined {
  const value = wordSetting(meta, name);
  const choice = choices.find((item) => item === value?.toLowerCase());
  if (value === undefined || choice) return choice;
  throw new Problem(`${name}=${quote(value)} is not one of ${choices.join(', ')}.`);
}

export function countSetting(meta: Meta, name: string, min: number, max: number) {
  const value = wordSetting(meta, name);
  if (value === undefined) return undefined;
  if (/^\d+$/.test(value) && +value >= min && +value <= max) return +value;
  throw new Problem(`${name}=${quote(value)} is not a whole number from ${min} to ${max}.`);
}

/** The body without a line that may still be arriving. */
export function wholeLines(code: string, open: boolean): string {
  return open ? code.slice(0, code.lastIndexOf('\n') + 1) : code;
}

/** The body without the start of its closing fence. */
export function withoutCloser(code: string, open: boolean): string {
  if (!open) return code;
  const lastLine = code.lastIndexOf('\n') + 1;
  return /^\s*[`~]*$/.test(code.slice(lastLine)) ? code.slice(0, Math.max(0, lastLine - 1)) : code;
}

export interface Sink {
  write(text: string): void;
  end(): void;
}

/** Hands a sink only what is new in a growing text. Any other change starts a new sink. */
export class Feed<Target extends Sink> {
  #create: () => Target;
  #sink?: Target;
  #text = '';
  #ended = false;
  #problem?: Problem;

  constructor(create: () => Target) {
    this.#create = create;
  }

  update(text: string, open: boolean): Target {
    const continues = this.#ended
      ? !open && text === this.#text
      : text.slice(0, this.#text.length) === this.#text;
    if (!this.#sink || !continues) {
      this.#sink = this.#create();
      this.#text = '';
      this.#ended = false;
      this.#problem = undefined;
    }
    try {
      if (!this.#problem && !this.#ended) {
        if (text.length > this.#text.length) this.#sink.write(text.slice(this.#text.length));
        if (!open) this.#sink.end();
      }
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      this.#problem = error;
    }
    this.#text = text;
    this.#ended = !open;
    if (this.#problem) throw this.#problem;
    return this.#sink;
  }
}
