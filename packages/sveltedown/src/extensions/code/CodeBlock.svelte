<script lang="ts">
  import { untrack } from 'svelte';
  import {
    CopyButton,
    Frame,
    IconButton,
    saveFile,
    withDefaults,
    type ConfiguredProps,
  } from '../../extension/index.js';
  import { stickToBottom } from '../../index.js';
  import { highlight } from './highlight.svelte.js';
  import { fileName, readInfo } from './info.js';
  import Lines from './Lines.svelte';
  import { defaultLabels, type CodeOptions } from './options.js';

  let { arg: fence, options }: ConfiguredProps<CodeOptions> = $props();

  const { lang, title, wrap, firstNumber } = $derived(readInfo(fence.lang, fence.meta, options));
  const { copy = true, download = true, maxHeight } = $derived(options);
  const labels = $derived(withDefaults(defaultLabels, options.labels));
  // It stays on after the fence closes, since the last lines can come in the same chunk.
  let follows = $state(false);
  $effect(() => {
    if (maxHeight && fence.open) follows = true;
  });

  const highlighted = highlight(
    { code: () => fence.code, lang: () => lang.toLowerCase() },
    untrack(() => options),
  );
  const save = () => saveFile(fileName(lang, title), fence.code && `${fence.code}\n`);
</script>

{#snippet buttons()}
  {#if copy}<CopyButton text={fence.code} {labels} />{/if}
  {#if download}<IconButton icon="download" label={labels.download} onclick={save} />{/if}
{/snippet}

<Frame
  kind="code"
  {lang}
  {title}
  colors={highlighted.colors}
  buttons={copy || download ? buttons : undefined}
>
  <!-- Safari lets the keyboard scroll only what can take focus. -->
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <pre
    tabindex="0"
    class:wrap
    style:max-height={maxHeight}
    {@attach follows ? stickToBottom : undefined}><Lines
      listing={highlighted.listing}
      {firstNumber}
    /></pre>
</Frame>

<style>
  .wrap > :global(code) {
    --_sd-lines-width: auto;

    overflow-wrap: anywhere;
    white-space: pre-wrap;
  }
</style>
