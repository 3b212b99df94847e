<!--
  @component
  Shows markdown that grows at its end, such as a model's answer.
-->
<script lang="ts" generics="Name extends string = never">
  import { DEV } from 'esm-env';
  import { untrack } from 'svelte';
  import { createPipelineSetup } from './pipeline-setup.js';
  import { AppendOnlySource } from '../incremental/append-only.js';
  import { fallBack } from '../pipeline/document.js';
  import Document from '../render/Document.svelte';
  import { paced } from '../stream/paced.svelte.js';
  import type { AppendOnlyOptions, Props } from './props.js';
  import { warnOfUnknownProps } from './unknown-props.js';

  let {
    content,
    streaming,
    incomplete,
    caret,
    fade,
    smooth,
    cache,
    onerror,
    ...options
  }: Props<AppendOnlyOptions, Name> = $props();

  // svelte-ignore state_referenced_locally
  if (DEV) warnOfUnknownProps('AppendOnly', options);

  const setUp = createPipelineSetup();
  const { lookup, value: pipeline, error } = $derived(setUp(options));
  const source = $derived(pipeline && new AppendOnlySource(pipeline));
  const shown = paced(() => ({ content, streaming, smooth }));
  // Each of these passes a change on only when its value differs.
  const text = $derived(shown.current.content);
  const isStreaming = $derived(shown.current.streaming);
  const isCutOff = $derived(incomplete);
  const store = $derived(cache);

  let asyncResults = $state(0);

  const update = $derived.by(() => {
    void asyncResults;
    if (!source) return fallBack(text, error);
    const inputs = { content: text, streaming: isStreaming, incomplete: isCutOff, cache: store };
    return untrack(() => source.update(inputs));
  });

  $effect(() => {
    void update;
    untrack(() => source?.runAsyncPlugins(() => asyncResults++));
  });
</script>

<Document {update} {lookup} {onerror} caret={isStreaming && caret} fade={isStreaming && fade} />
