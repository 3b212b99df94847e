export interface View {
  /** Shows more text. The first call is the only one for a renderer that takes whole documents. */
  append(text: string): void;
  /** Says that no more text will come. */
  end?(): void;
  destroy(): void;
}

/** One way to use a renderer. It is called, untimed, with the text that the view will be given. */
export type Setup = (target: HTMLElement, text: string) => View | Promise<View>;

/** `stream` takes chunks and `whole` takes a document. Our own pages have more. */
export type Setups = Record<string, Setup>;

/** What a renderer told of through its own error callback, since the pass began. */
export const reported = new Set<string>();

/** A view that does nothing until its document comes, so that mounting is timed. */
export function once(show: (text: string) => () => void): View {
  let destroy: (() => void) | undefined;
  return {
    append: (text) => void (destroy = show(text)),
    destroy: () => destroy?.(),
  };
}
