<!--
  @component
  Shows a ready HTML tree, and brings no parser into the bundle.
-->
<script lang="ts">
  import Document from '../render/Document.svelte';
  import { createFilterSetup, guardNode } from './guard-node.js';
  import type { HastProps } from './props.js';

  let { node, onerror, ...options }: HastProps = $props();

  const setUp = createFilterSetup();
  const setup = $derived(setUp(options));
  const update = $derived(guardNode(node, setup));
</script>

<Document {update} lookup={setup.lookup} {onerror} />
