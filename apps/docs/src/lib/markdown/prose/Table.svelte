<script lang="ts">
  import type { RendererArg } from 'sveltedown';

  let { props, children }: RendererArg<'table'> = $props();
</script>

<!-- A box that scrolls must take focus, or a keyboard cannot scroll it. -->
<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div class="wide" tabindex="0"><table {...props}>{@render children()}</table></div>

<style>
  div {
    width: fit-content;
    min-width: min(100%, var(--measure));
    max-width: min(100%, 54rem);
    margin: 1.25rem 0;
    overflow-x: auto;
  }
</style>
