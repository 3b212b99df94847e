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
  import { fileName } from './file-names.js';
  import { highlight } from './highlight.svelte.js';
  import { isListed, readInfo } from './info.js';
  import Lines from './Lines.svelte';
  import { defaultLabels, type CodeOptions } from './options.js';
  import { maxTransformed, transform } from './transform.js';

  let { arg: fence, options }: ConfiguredProps<CodeOptions> = $props();

  const { lang, grammar, isDiff, marked, title, wrap, firstNumber } = $derived(
    readInfo(fence.lang, fence.meta, options),
  );
  const { copy = true, download = true, maxHeight, actions, transformers } = $derived(options);
  const labels = $derived(withDefaults(defaultLabels, options.labels));
  // It stays on after the fence closes, since the last lines can come in the same chunk.
  let follows = $state(false);
  $effect(() => {
    if (maxHeight && fence.open) follows = true;
  });

  const open = $derived(fence.open);
  const highlighted = highlight(
    {
      code: () => fence.code,
      lang: () => grammar,
      form: () => ({ open: open || Boolean(fence.incomplete), isDiff }),
    },
    untrack(() => options),
  );
  const { listing } = highlighted;
  const copied = () => (fence.code.includes('[!') ? listing.text : fence.code);
  const save = () =>
    saveFile(fileName(isDiff ? 'diff' : lang, title), fence.code && `${copied()}\n`);

  const transformed = $derived.by(() => {
    if (!transformers?.length || open || !highlighted.grammar) return;
    if (fence.code.length > maxTransformed) return;
    void highlighted.embedded;
    const block = { meta: fence.meta, isMarked: isListed(marked), firstNumber };
    try {
      return transform(highlighted.grammar, transformers, { ...block, lines: listing.shownLines });
    } catch (error) {
      console.warn(`[sveltedown] A code block is shown without its transformers: ${error}`, error);
    }
  });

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
  colors={highlighted.colors}
  buttons={copy || download || actions ? buttons : undefined}
>
  <!-- Safari lets the keyboard scroll only what can take focus. -->
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <pre
    tabindex="0"
    class={transformed?.className}
    class:wrap
    class:signed={!isDiff}
    style:max-height={maxHeight}
    {@attach follows ? stickToBottom : undefined}><Lines
      {listing}
      {marked}
      transformed={transformed?.content}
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
