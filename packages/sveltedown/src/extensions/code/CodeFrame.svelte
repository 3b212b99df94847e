<!--
  @component
  A listing with its header and buttons. It knows nothing of Shiki.
-->
<script lang="ts">
  import type { ComponentProps, Snippet } from 'svelte';
  import { CopyButton, Frame, IconButton, saveFile, withDefaults } from '../../extension/index.js';
  import { stickToBottom, type FenceArg } from '../../index.js';
  import { fileName } from './file-names.js';
  import type { Info } from './info.js';
  import Lines from './Lines.svelte';
  import type { Listing } from './listing.svelte.js';
  import { defaultLabels, type CodeOptions } from './options.js';

  interface Props {
    fence: FenceArg;
    info: Info;
    options: CodeOptions;
    listing: Listing;
    colors?: ComponentProps<typeof Frame>['colors'];
    /** What transformers made of the lines, and the classes that they put on the `pre`. */
    transformed?: Snippet;
    className?: string;
  }

  let { fence, info, options, listing, colors, transformed, className }: Props = $props();

  const { lang, isDiff, marked, title, wrap, firstNumber } = $derived(info);
  const { copy = true, download = true, maxHeight, actions } = $derived(options);
  const labels = $derived(withDefaults(defaultLabels, options.labels));
  // It stays on after the fence closes, since the last lines can come in the same chunk.
  let follows = $state(false);
  $effect(() => {
    if (maxHeight && fence.open) follows = true;
  });

  const open = $derived(fence.open);
  const copied = () => (fence.code.includes('[!') ? listing.text : fence.code);
  const save = () =>
    saveFile(fileName(isDiff ? 'diff' : lang, title), fence.code && `${copied()}\n`);

  // Getters, so that a snippet which reads `code` only on a click costs nothing while it arrives.
  const actionsArg = {
    get code() {
      return copied();
    },
    get lang() {
      return lang;
    },
    get title() {
      return title;
    },
    get meta() {
      return fence.meta;
    },
    get incomplete() {
      return fence.incomplete;
    },
    get open() {
      return open;
    },
  };
</script>

{#snippet buttons()}
  {@render actions?.(actionsArg)}
  {#if copy}<CopyButton text={copied} {labels} />{/if}
  {#if download}<IconButton icon="download" label={labels.download} onclick={save} />{/if}
{/snippet}

<Frame
  kind="code"
  {lang}
  {title}
  {colors}
  buttons={copy || download || actions ? buttons : undefined}
>
  <!-- Safari lets the keyboard scroll only what can take focus. -->
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <pre
    tabindex="0"
    class={className}
    class:wrap
    class:signed={!isDiff}
    style:max-height={maxHeight}
    {@attach follows ? stickToBottom : undefined}><Lines
      {listing}
      {marked}
      {transformed}
      {firstNumber}
    /></pre>
</Frame>

<style>
  /* A diff has signs of its own. */
  .signed {
    --_sd-added-sign: '+';
    --_sd-removed-sign: '−';
  }

  .wrap > :global(code) {
    --_sd-lines-width: auto;

    overflow-wrap: anywhere;
    white-space: pre-wrap;
  }
</style>
