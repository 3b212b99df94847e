import type { Nodes } from 'hast';
import type { Snippet } from 'svelte';
import type { FilterOptions, Options, RenderOptions } from '../base/types.js';
import type { Snippets } from '../base/renderer-types.js';

export interface AppendOnlyOptions extends Options {
  /** True while text is arriving: unfinished syntax at the end is shown as it is about to look. */
  streaming?: boolean;
  /** Show a cursor after the last character while `streaming`. Default: `false`. */
  caret?: boolean;
  /** Fade new words in while `streaming`. Default: `false`. */
  fade?: boolean;
}

export interface MarkdownAsyncOptions extends Options {
  /** Shown on the server, and until the first result is ready. */
  pending?: Snippet;
}

export interface HastOptions extends FilterOptions, RenderOptions {
  /** The tree to show, for example from `toHast`. */
  node: Nodes | null | undefined;
}

export type MarkdownProps = Options & Snippets;
export type AppendOnlyProps = AppendOnlyOptions & Snippets;
export type MarkdownAsyncProps = MarkdownAsyncOptions & Snippets;
export type HastProps = HastOptions & Snippets;
