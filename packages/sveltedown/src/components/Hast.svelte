<!--
  @component
  Shows a ready HTML tree, and brings no parser into the bundle.
-->
<script lang="ts" generics="Name extends string = never">
  import { DEV } from 'esm-env';
  import Document from '../render/Document.svelte';
  import { createFilterSetup, guardNode } from './guard-node.js';
  import type { HastOptions, Props } from './props.js';
  import { warnOfUnknownProps } from './unknown-props.js';

  let { node, onerror, ...options }: Props<HastOptions, Name> = $props();

  // svelte-ignore state_referenced_locally
  if (DEV) warnOfUnknownProps('Hast', options);

  const setUp = createFilterSetup();
  const setup = $derived(setUp(options));
  const update = $derived(guardNode(node, setup));
</script>

<Document {update} lookup={setup.lookup} {onerror} />
