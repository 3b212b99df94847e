<!--
  @component
  Shows markdown that grows at its end, such as a model's answer.
-->
<script lang="ts">
  import { untrack } from 'svelte';
  import { createPipelineSetup } from './pipeline-setup.js';
  import { AppendOnlySource } from '../incremental/append-only.js';
  import { fallBack } from '../pipeline/document.js';
  import Document from '../render/Document.svelte';
  import type { AppendOnlyProps } from './props.js';

  let { content, streaming, caret, fade, cache, onerror, ...options }: AppendOnlyProps = $props();

  const setUp = createPipelineSetup();
  const { lookup, value: pipeline, error } = $derived(setUp(options));
  const source = $derived(pipeline && new AppendOnlySource(pipeline));
  // Each of these three passes a change on only when its value differs.
  const text = $derived(content);
  const isStreaming = $derived(streaming);
  const store = $derived(cache);

  let asyncResults = $state(0);

  const update = $derived.by(() => {
    void asyncResults;
    if (!source) return fallBack(text, error);
    const inputs = { content: text, streaming: isStreaming, cache: store };
    return untrack(() => source.update(inputs));
  });

  $effect(() => {
    void update;
    untrack(() => source?.runAsyncPlugins(() => asyncResults++));
  });
</script>

<Document {update} {lookup} {onerror} caret={streaming && caret} fade={streaming && fade} />
