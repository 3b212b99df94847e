<!--
  @component
  Shows markdown that grows at its end, such as a model's answer.
-->
<script lang="ts">
  import { fallBack, renderDocument } from '../pipeline/document.js';
  import Document from '../render/Document.svelte';
  import { createPipelineSetup } from './pipeline-setup.js';
  import type { AppendOnlyProps } from './props.js';

  let { content, streaming, caret, fade, cache, onerror, ...options }: AppendOnlyProps = $props();

  const setUp = createPipelineSetup();
  const { lookup, value: pipeline, error } = $derived(setUp(options));
  const update = $derived(
    pipeline ? renderDocument(pipeline, content, cache) : fallBack(content, error),
  );
</script>

<Document {update} {lookup} {onerror} caret={streaming && caret} fade={streaming && fade} />
