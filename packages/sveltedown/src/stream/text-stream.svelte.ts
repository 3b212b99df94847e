import { getAllContexts, untrack } from 'svelte';
import { append } from '../base/last-append.js';
import { nextFrame } from './next-frame.js';
import { readText, type TextSource } from './read-text.js';

function isRenderingOnServer(): boolean {
  if (typeof document !== 'undefined') return false;
  try {
    // Throws outside a component.
    getAllContexts();
    return true;
  } catch {
    return false;
  }
}

interface TextStreamOptions {
  /** Ends the stream as `abort()` does, whatever its reason. Only a timeout is an error. */
  signal?: AbortSignal;
}

/** Reads a response or a stream into reactive text, which changes at most once a frame. */
export class TextStream {
  #text = $state('');
  #streaming = $state(true);
  #incomplete = $state(false);
  #error = $state.raw<Error>();

  /** What has come since the last update. */
  #received = '';
  #outcome?: { incomplete: boolean; error?: Error };
  #controller = new AbortController();
  #cancelUpdate?: () => void;
  #unfollow?: () => void;

  constructor(source: TextSource, { signal }: TextStreamOptions = {}) {
    if (isRenderingOnServer()) {
      // The page is sent before any text could arrive, and a stray rejection would end the server.
      Promise.resolve(source).catch(() => {});
      return;
    }
    if (signal) this.#follow(signal);
    readText(source, this.#controller.signal, (text) => {
      this.#received += text;
      if (text) this.#updateSoon();
    }).then(
      () => this.#end(),
      (thrown: unknown) => this.#end(toError(thrown)),
    );
  }

  /** Everything read so far. It stays after an error or `abort()`. */
  get text(): string {
    return this.#text;
  }

  /** True until the source ends, fails or is aborted. */
  get streaming(): boolean {
    return this.#streaming;
  }

  /** True once `abort()` or an error has cut the text off. */
  get incomplete(): boolean {
    return this.#incomplete;
  }

  /** Why reading failed. For a failed HTTP status, its `cause` is the `Response`. */
  get error(): Error | undefined {
    return this.#error;
  }

  /** Stops reading and cancels the source. Bound, so that it can be an event handler. */
  readonly abort = (): void => {
    this.#outcome ??= { incomplete: true };
    this.#controller.abort();
    this.#update();
  };

  #follow(signal: AbortSignal): void {
    const stop = () => {
      const reason = signal.reason as Error | undefined;
      if (reason?.name === 'TimeoutError') this.#outcome ??= { incomplete: true, error: reason };
      this.abort();
    };
    if (signal.aborted) return stop();
    signal.addEventListener('abort', stop);
    this.#unfollow = () => signal.removeEventListener('abort', stop);
  }

  #end(error?: Error): void {
    this.#unfollow?.();
    if (this.#outcome) return;
    // The app's own AbortController is as deliberate as `abort()`.
    const isDeliberate = error?.name === 'AbortError';
    this.#outcome = { incomplete: error !== undefined, error: isDeliberate ? undefined : error };
    // A hidden tab may hold a timer back for a minute.
    if (globalThis.document?.hidden) this.#update();
    else this.#updateSoon();
  }

  #updateSoon(): void {
    this.#cancelUpdate ??= nextFrame(() => this.#update());
  }

  #update(): void {
    this.#cancelUpdate?.();
    this.#cancelUpdate = undefined;
    if (this.#received)
      this.#text = append(
        untrack(() => this.#text),
        this.#received,
      );
    this.#received = '';
    this.#streaming = !this.#outcome;
    this.#incomplete = this.#outcome?.incomplete ?? false;
    this.#error = this.#outcome?.error;
  }
}

function toError(thrown: unknown): Error {
  if (thrown instanceof Error) return thrown;
  const message = (thrown as Partial<Error> | undefined)?.message ?? thrown;
  return new Error(String(message), { cause: thrown });
}
