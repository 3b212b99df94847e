<script lang="ts">
  import Listing from '#lib/manual/Listing.svelte';
  import TryIt from '#lib/manual/TryIt.svelte';
  import CopyButton from '#lib/site/CopyButton.svelte';
  import type { FenceArg, RendererArg } from 'sveltedown';

  let { props, children, code, meta }: RendererArg<'pre'> & Partial<FenceArg> = $props();
</script>

{#if meta?.live}<TryIt content={code ?? ''} />{:else}
  <div class="block">
    {#if meta?.title}<p>{meta.title}</p>{/if}
    <!-- A box that scrolls must take focus, or a keyboard cannot scroll it. -->
    <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
    <Listing><pre {...props} tabindex="0">{@render children()}</pre></Listing>
    {#if code}<span><CopyButton text={code} /></span>{/if}
  </div>{/if}

<style>
  .block {
    position: relative;
    margin: 1.25rem 0;
    border: 1px solid var(--line);
    border-radius: 0.6rem;
    background: var(--sheet);
  }

  p {
    margin: 0;
    padding: 0 1.1rem;
    border-bottom: 1px solid var(--line);
    color: var(--muted);
    font: 0.78rem/2.6rem var(--mono);
  }

  span {
    position: absolute;
    top: 0.25rem;
    right: 0.3rem;
    display: flex;
    border-radius: 0.45rem;
    background: inherit;
  }
</style>
