<!--
  @component
  A compiled block that went through transformers. Only pages that have those load `<Hast>`.
-->
<script lang="ts">
  import type { ConfiguredProps } from '../../extension/index.js';
  import { Hast, type FenceArg } from '../../index.js';
  import type { CodeOptions } from './options.js';
  import type { Precoloured } from './precolour.js';
  import PrecolouredBlock from './PrecolouredBlock.svelte';

  let { arg, options }: ConfiguredProps<CodeOptions, FenceArg & Precoloured> = $props();
</script>

{#snippet lines()}<Hast node={arg.transformed?.content} trusted />{/snippet}

<PrecolouredBlock {arg} {options} transformed={arg.transformed && lines} />
