<!--
  @component
  Shows markdown as Svelte elements.
-->
<script lang="ts">
  import { fallBack, renderDocument } from '../pipeline/document.js';
  import Document from '../render/Document.svelte';
  import { createPipelineSetup } from './pipeline-setup.js';
  import type { MarkdownProps } from './props.js';

  let { content, cache, onerror, ...options }: MarkdownProps = $props();

  const setUp = createPipelineSetup();
  const { lookup, value: pipeline, error } = $derived(setUp(options));
  const text = $derived(content);
  const update = $derived(pipeline ? renderDocument(pipeline, text, cache) : fallBack(text, error));
</script>

<Document {update} {lookup} {onerror} />
