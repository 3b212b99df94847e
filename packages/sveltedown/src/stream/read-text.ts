type Chunk = string | ArrayBuffer | ArrayBufferView;
type Chunks = ReadableStream<Chunk> | AsyncIterable<Chunk>;

/** Anything that `TextStream` can read. */
export type TextSource = Response | Chunks | PromiseLike<Response | Chunks>;

interface Reader {
  next(): Promise<{ done?: boolean; value?: unknown }>;
  cancel(): unknown;
}

// Not `instanceof`, which fails for a value from another frame or a polyfill.
const kindOf = (value: unknown) => Object.prototype.toString.call(value).slice(8, -1);
const isResponse = (value: unknown): value is Response =>
  typeof (value as Partial<Response> | undefined)?.ok === 'boolean';

function bodyOf(response: Response): Chunks {
  if (!response.ok) {
    const status = `${response.status} ${response.statusText}`.trim();
    throw new Error(`The server answered with status ${status}.`, { cause: response });
  }
  if (response.bodyUsed) throw new TypeError('The body of this response has already been read.');
  return response.body ?? new Blob().stream();
}

/**
 * Whether a fetched body failed because its request was aborted. It then throws the signal's reason,
 * which can be anything, whereas the Fetch standard makes every failure of the network a `TypeError`.
 */
function isAbortReason(thrown: unknown, source: unknown): boolean {
  if (!isResponse(source) || !source.url) return false;
  if (!/^(Error|DOMException)$/.test(kindOf(thrown))) return true;
  // Some servers' runtimes do not keep to the standard, so there an error stays an error.
  const isFailure = /^(Type|Timeout|Network)Error$/.test((thrown as Error).name);
  return !isFailure && typeof document !== 'undefined';
}

function decoderFor(source: unknown, start: Uint8Array): TextDecoder {
  const type = isResponse(source) ? source.headers.get('content-type') : '';
  const charset = /;\s*charset="?([^\s";]+)/i.exec(type ?? '')?.[1];
  // No UTF-8 text starts with these, so one byte is enough to tell a UTF-16 byte order mark.
  if (start[0] >= 0xfe && !charset) {
    return new TextDecoder(start[0] === 0xff ? 'utf-16le' : 'utf-16be');
  }
  try {
    return new TextDecoder(charset);
  } catch {
    // A label that names no encoding is ignored, as it is for a page.
    return new TextDecoder();
  }
}

function open(chunks: Chunks): Reader {
  // Streams come first: Safari cannot iterate them, and only a reader cancels a pending read.
  if (typeof (chunks as ReadableStream | undefined)?.getReader === 'function') {
    const reader = (chunks as ReadableStream).getReader();
    return { next: () => reader.read(), cancel: () => reader.cancel() };
  }
  const iterator = (chunks as AsyncIterable<Chunk> | undefined)?.[Symbol.asyncIterator]?.();
  if (iterator) return { next: () => iterator.next(), cancel: () => iterator.return?.() };
  throw new TypeError(
    'TextStream takes a Response, a ReadableStream, an async iterable or a promise of one, ' +
      `but got ${kindOf(chunks)}.`,
  );
}

function bytesOf(chunk: unknown): Uint8Array {
  if (ArrayBuffer.isView(chunk))
    return new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength);
  if (kindOf(chunk) === 'ArrayBuffer') return new Uint8Array(chunk as ArrayBuffer);
  throw new TypeError(
    `TextStream reads text or bytes, but a chunk was ${kindOf(chunk)}. Map each chunk to its text.`,
  );
}

/** Hands `source` to `ontext` piece by piece, in whole characters, until it ends or is aborted. */
export async function readText(
  source: TextSource,
  signal: AbortSignal,
  ontext: (text: string) => void,
): Promise<void> {
  const resolved = await source;
  const reader = open(isResponse(resolved) ? bodyOf(resolved) : resolved);
  // Nobody is left to hear that a source failed to close.
  const cancel = () => void new Promise((resolve) => resolve(reader.cancel())).catch(() => {});
  if (signal.aborted) return cancel();
  signal.addEventListener('abort', cancel);

  let decoder: TextDecoder | undefined;
  function decode(chunk: unknown): string {
    if (typeof chunk === 'string') return chunk;
    const bytes = bytesOf(chunk);
    if (bytes.length === 0) return '';
    return (decoder ??= decoderFor(resolved, bytes)).decode(bytes, { stream: true });
  }

  let halfCharacter = '';
  try {
    for (;;) {
      const { done, value } = await reader.next();
      if (signal.aborted) return;
      if (done) return ontext(halfCharacter + (decoder?.decode() ?? ''));
      const text = halfCharacter + decode(value);
      halfCharacter = /[\uD800-\uDBFF]/.test(text.slice(-1)) ? text.slice(-1) : '';
      ontext(halfCharacter ? text.slice(0, -1) : text);
    }
  } catch (error) {
    cancel();
    if (!isAbortReason(error, resolved)) throw error;
  } finally {
    signal.removeEventListener('abort', cancel);
  }
}
