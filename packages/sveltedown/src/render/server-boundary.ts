// Our one reach into Svelte. On the server, `<svelte:boundary>` catches only for an app that passes
// `transformError` to `render`, and a component has no public way to supply one. This assumes that a
// snippet's first argument there is the renderer, which keeps that function in `global`.

import type { Snippet } from 'svelte';
import { isServer } from './environment.svelte.js';

interface ServerRenderer {
  global: { transformError: (error: unknown) => unknown };
}

/** Makes the boundaries in `snippet` catch on the server too, where they tell `onerror`. */
export function catchingOnServer(snippet: Snippet, onerror: (error: unknown) => void): Snippet {
  if (!isServer) return snippet;

  function draw(renderer: ServerRenderer) {
    const { transformError } = renderer.global;
    renderer.global.transformError = (error) => {
      onerror(error);
      // This goes into the page, so it must not carry the server's message.
      return { message: 'It failed on the server.' };
    };
    try {
      (snippet as unknown as typeof draw)(renderer);
    } finally {
      renderer.global.transformError = transformError;
    }
  }
  return draw as unknown as Snippet;
}
