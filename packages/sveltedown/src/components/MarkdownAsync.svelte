<!--
  @component
  Shows markdown through plugins that may be asynchronous. It keeps the last result while it works.
-->
<script lang="ts" generics="Name extends string = never">
  import { DEV } from 'esm-env';
  import { fallBack, renderDocumentAsync } from '../pipeline/document.js';
  import type { Rendered } from '../base/update.js';
  import Document from '../render/Document.svelte';
  import { createPipelineSetup } from './pipeline-setup.js';
  import type { MarkdownAsyncOptions, Props } from './props.js';
  import { warnOfUnknownProps } from './unknown-props.js';

  let { content, pending, cache, onerror, ...options }: Props<MarkdownAsyncOptions, Name> =
    $props();

  // svelte-ignore state_referenced_locally
  if (DEV) warnOfUnknownProps('MarkdownAsync', options);

  const setUp = createPipelineSetup();
  const setup = $derived(setUp(options));
  const text = $derived(content);

  // A tree is shown only with the renderers it was guarded for, so the two are kept together.
  let result = $state.raw<{ update: Rendered; lookup: typeof setup.lookup }>();

  $effect(() => {
    const { lookup, value: pipeline, error } = setup;
    if (!pipeline) {
      result = { update: fallBack(text, error), lookup };
      return;
    }
    let latest = true;
    void renderDocumentAsync(pipeline, text, cache).then((update) => {
      if (latest) result = { update, lookup };
    });
    return () => (latest = false);
  });
</script>

{#if result}<Document {...result} {onerror} />{:else}{@render pending?.()}{/if}
