// A link's fragment is `v1.` and then the JSON `{ text, on, playback }`, zlib-compressed, in
// base64url. `playback` may be missing. People keep these links: a format that an older playground
// would misread gets a new number, and this one stays readable.

import { toPlayback, type Playback } from './playback.js';

export interface Shared {
  text: string;
  /** Ids of the switches that are on. */
  on: string[];
  playback: Playback;
}

/** Bytes of JSON in a link. A short link could otherwise unpack to gigabytes. */
export const maxSharedBytes = 1_000_000;

const damaged = 'This link is damaged or was cut short. Ask for it again, and copy all of it.';

export function isShareFragment(hash: string): boolean {
  return /^#v\d+\./.test(hash);
}

export async function toFragment({ text, on, playback }: Shared): Promise<string> {
  const json = new Blob([JSON.stringify({ text, on, playback })]);
  if (json.size > maxSharedBytes) throw new Error('This text is too long for a link: over 1 MB.');

  const packed = new Response(json.stream().pipeThrough(new CompressionStream('deflate')));
  const bytes = new Uint8Array(await packed.arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return `#v1.${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

/** Rejects with a message for the reader when the link cannot be used. */
export async function fromFragment(hash: string): Promise<Shared> {
  const [, version, payload] = /^#v(\d+)\.(.*)$/s.exec(hash) ?? [];
  if (version !== undefined && version !== '1') {
    throw new Error(`This link has format ${version}, and this playground reads only format 1.`);
  }

  let shared: Partial<Shared> | null;
  try {
    const binary = atob(payload.replaceAll('-', '+').replaceAll('_', '/'));
    shared = JSON.parse(await unpack(Uint8Array.from(binary, (byte) => byte.charCodeAt(0))));
  } catch (cause) {
    throw cause instanceof TooLarge ? cause : new Error(damaged, { cause });
  }

  const { text, on, playback } = shared ?? {};
  if (typeof text !== 'string' || !Array.isArray(on) || on.some((id) => typeof id !== 'string')) {
    throw new Error(damaged);
  }
  return { text, on, playback: toPlayback(playback) };
}

class TooLarge extends Error {}

async function unpack(bytes: Uint8Array<ArrayBuffer>): Promise<string> {
  // A browser inflates all of a piece before any of it can be counted, so the pieces are small.
  const pieceSize = 1024;
  let offset = 0;
  const pieces = new ReadableStream<BufferSource>({
    pull(controller) {
      if (offset >= bytes.length) controller.close();
      else controller.enqueue(bytes.slice(offset, (offset += pieceSize)));
    },
  });

  const reader = pieces.pipeThrough(new DecompressionStream('deflate')).getReader();
  const decoder = new TextDecoder('utf-8', { fatal: true });
  let json = '';
  let size = 0;
  for (let read = await reader.read(); !read.done; read = await reader.read()) {
    size += read.value.length;
    if (size > maxSharedBytes) {
      await reader.cancel();
      throw new TooLarge('This link holds more than 1 MB of text, so it was not opened.');
    }
    json += decoder.decode(read.value, { stream: true });
  }
  return json + decoder.decode();
}
