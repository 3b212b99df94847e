<script>
  import { catchingOnServer } from '../../src/render/server-boundary.js';

  let { onerror, after } = $props();

  function fail() {
    throw new Error('broken');
  }
</script>

{#snippet guarded()}
  <svelte:boundary>{fail()}{#snippet failed()}caught{/snippet}</svelte:boundary>
{/snippet}

{@render (onerror ? catchingOnServer(guarded, onerror) : guarded)()}
{#if after}{@render guarded()}{/if}
