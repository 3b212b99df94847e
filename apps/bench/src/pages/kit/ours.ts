import { AppendOnly, type MarkdownError, type Options } from 'sveltedown';
import { reported, type Setup } from './renderer.ts';
import { growing } from './views.svelte.ts';

export function onerror(error: MarkdownError): void {
  reported.add(error.code);
}

export function streamWith(options: Options, { prefixes = false } = {}): Setup {
  return (target, text) =>
    growing(
      AppendOnly,
      target,
      'content',
      { ...options, streaming: true, onerror },
      prefixes ? text : undefined,
    );
}
