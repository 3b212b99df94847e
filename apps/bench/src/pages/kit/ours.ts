import { mount, unmount } from 'svelte';
import { AppendOnly, Markdown, TextStream, type MarkdownError, type Options } from 'sveltedown';
import { reported, type Setup } from './renderer.ts';
import { growing, mounting } from './views.svelte.ts';

export function onerror(error: MarkdownError): void {
  reported.add(error.code);
}

/** As the manual has it: a `TextStream` reads the chunks. Its work is timed too. */
export function streamWith(options: Options): Setup {
  return (target) => {
    let source: ReadableStreamDefaultController<string>;
    const stream = new TextStream(new ReadableStream<string>({ start: (own) => (source = own) }));
    const props = {
      ...options,
      onerror,
      get streaming() {
        return stream.streaming;
      },
      get content() {
        return stream.text;
      },
    };
    const instance = mount(AppendOnly, { target, props });
    return {
      append: (chunk) => source.enqueue(chunk),
      end: () => source.close(),
      destroy() {
        stream.abort();
        void unmount(instance);
      },
    };
  };
}

export function growWith(options: Options): Setup {
  return (target) =>
    growing(AppendOnly, target, 'content', { ...options, streaming: true, onerror });
}

export function wholeWith(options: Options): Setup {
  return (target) => mounting(Markdown, target, (content) => ({ ...options, content, onerror }));
}
