<!--
  @component
  Shows markdown as Svelte elements.
-->
<script lang="ts" generics="Name extends string = never">
  import { DEV } from 'esm-env';
  import { fallBack, renderDocument } from '../pipeline/document.js';
  import Document from '../render/Document.svelte';
  import { createPipelineSetup } from './pipeline-setup.js';
  import type { Options } from '../base/types.js';
  import type { Props } from './props.js';
  import { warnOfUnknownProps } from './unknown-props.js';

  let { content, cache, onerror, ...options }: Props<Options, Name> = $props();

  // svelte-ignore state_referenced_locally
  if (DEV) warnOfUnknownProps('Markdown', options);

  const setUp = createPipelineSetup();
  const { lookup, value: pipeline, error } = $derived(setUp(options));
  const text = $derived(content);
  const update = $derived(pipeline ? renderDocument(pipeline, text, cache) : fallBack(text, error));
</script>

<Document {update} {lookup} {onerror} />
