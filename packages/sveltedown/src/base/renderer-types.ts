import type { Element } from 'hast';
import type { Component, Snippet } from 'svelte';
import type { SvelteHTMLElements } from 'svelte/elements';

/** The HTML and SVG tags that Svelte has types for. */
export type KnownTag = keyof {
  [
    Tag in keyof SvelteHTMLElements as string extends Tag
      ? never
      : Tag extends `svelte:${string}`
        ? never
        : Tag
  ]: true;
};

// prettier-ignore
type VoidTag =
  | 'area' | 'base' | 'br' | 'col' | 'embed' | 'hr' | 'img' | 'input' | 'keygen' | 'link' | 'meta'
  | 'param' | 'source' | 'track' | 'wbr';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- must spread on any element
export type Attributes = Record<string, any>;

/** What a snippet or a component gets for an element. */
export interface RendererArg<in out Tag extends string = string> {
  tagName: Tag;
  /** The element's attributes, ready to spread. */
  props: Tag extends KnownTag ? Omit<SvelteHTMLElements[Tag], 'children'> : Attributes;
  /** The element's content. Only a void element has none. */
  children: Tag extends VoidTag ? undefined : Snippet;
  node: Element;
}

/** What a snippet or a component gets for a code block. */
export interface FenceArg {
  /** The first word of the info string, or `''`. */
  lang: string;
  /** The code, without the final newline. */
  code: string;
  /** The rest of the info string: `title="a.ts" wrap` is `{ title: 'a.ts', wrap: true }`. */
  meta: Record<string, string | true>;
  /** True while the block is still arriving. */
  open: boolean;
  /** Set if the text was cut off inside the block, so that a syntax error in it is no fault. */
  incomplete?: boolean;
}

/** Tag → component, or the name of the tag to show in its place. */
export type Renderers = {
  [Tag in KnownTag]?: Component<RendererArg<Tag>> | Component<RendererArg> | string;
} & {
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- must also admit the tags above
  [tag: string]: Component<any> | string | undefined;
};

/** Language → component. `'*'` takes every language that has no entry. */
export type Fences = Record<string, Component<FenceArg> | undefined>;

/** Snippets named after HTML and SVG tags, and `fence`. */
export type Snippets = {
  [Tag in KnownTag]?: Snippet<[RendererArg<Tag>]> | undefined;
} & {
  /** Takes every code block. */
  fence?: Snippet<[FenceArg]> | undefined;
};

// The second member admits the options beside it; the first types a custom tag's snippet.
type AnyProp = Snippet<[RendererArg]> | NonNullable<unknown> | null | undefined;

/** The props `Own`, and snippets under any other names, which are inferred as `Name`. */
export type WithSnippets<Own, Name extends string> = Own &
  Snippets & {
    [Key in Name]?: Key extends keyof (Own & Snippets)
      ? unknown
      : string extends Key
        ? AnyProp
        : Snippet<[RendererArg]> | undefined;
  };

/** The same where the names are not known. As a union, it keeps its keys under `Omit` and `keyof`. */
export type WithAnySnippets<Own> = (Own & Snippets) | (Own & Snippets & Record<string, AnyProp>);
