import type { Nodes } from 'hast';
import type { Snippet } from 'svelte';
import type { FilterOptions, Options, OrUndefined, RenderOptions } from '../base/types.js';
import type { WithAnySnippets, WithSnippets } from '../base/renderer-types.js';
import type { Fade } from '../render/fade.js';

export interface AppendOnlyOptions extends Options {
  /** True while text is arriving: unfinished syntax at the end is shown as it is about to look. */
  streaming?: boolean;
  /** The text was cut off for good: its end stays healed, but nothing is open. `streaming` wins. */
  incomplete?: boolean;
  /** Show a cursor after the last character while `streaming`. Default: `false`. */
  caret?: boolean;
  /** Fade new words in while `streaming`, for 300 ms or the given duration. Default: `false`. */
  fade?: Fade;
  /** Show bursts of text at an even pace. Default: `false`. */
  smooth?: boolean;
}

export interface MarkdownAsyncOptions extends Options {
  /** Shown on the server, and until the first result is ready. */
  pending?: Snippet;
}

export interface HastOptions extends FilterOptions, RenderOptions {
  /** The tree to show, for example from `toHast`. */
  node: Nodes | null | undefined;
}

export type MarkdownProps = WithAnySnippets<OrUndefined<Options>>;
export type AppendOnlyProps = WithAnySnippets<OrUndefined<AppendOnlyOptions>>;
export type MarkdownAsyncProps = WithAnySnippets<OrUndefined<MarkdownAsyncOptions>>;
export type HastProps = WithAnySnippets<OrUndefined<HastOptions>>;

/** What a component takes. It infers `Name`, so that a prop which is no snippet must be ours. */
export type Props<Own, Name extends string> = WithSnippets<OrUndefined<Own>, Name>;
