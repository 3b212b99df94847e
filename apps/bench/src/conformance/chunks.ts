const longestChunk = 24;

/** Cuts `text` into chunks of random length. The same seed gives the same cuts. */
export function randomChunks(text: string, seed: number): string[] {
  const chunks: string[] = [];
  let state = seed;
  for (let at = 0; at < text.length; at += chunks.at(-1)!.length) {
    // A linear congruential generator, of which only the high bits are used.
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    chunks.push(text.slice(at, at + 1 + Math.floor((state / 2 ** 32) * longestChunk)));
  }
  return chunks;
}
