<!--
  @component
  A block of a compiled markdown file. Its props never change.
-->
<script lang="ts">
  import { untrack, type Snippet } from 'svelte';
  import type { ConfiguredProps } from '../../extension/index.js';
  import type { FenceArg } from '../../index.js';
  import CodeFrame from './CodeFrame.svelte';
  import { readInfo } from './info.js';
  import { Listing } from './listing.svelte.js';
  import type { CodeOptions } from './options.js';
  import { unpackLine } from './packed-tokens.js';
  import type { Precoloured } from './precolour.js';

  interface Props extends ConfiguredProps<CodeOptions, FenceArg & Precoloured> {
    transformed?: Snippet;
  }

  let { arg: fence, options, transformed }: Props = $props();

  const info = $derived(readInfo(fence.lang, fence.meta, options));
  const listing = new Listing();
  untrack(() => {
    listing.write(fence.code, { open: false, isDiff: info.isDiff });
    const { shownLines } = listing;
    const { lines = [], styles = [] } = fence.tokens ?? {};
    for (const [index, packed] of lines.entries()) {
      shownLines[index].tokens = unpackLine(shownLines[index].text, packed, styles);
    }
  });
</script>

<CodeFrame
  {fence}
  {info}
  {options}
  {listing}
  colors={fence.colors}
  {transformed}
  className={fence.transformed?.className}
/>
