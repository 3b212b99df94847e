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
    /* A shade at each edge that cuts the table off. A cover that scrolls with the table hides it at the ends. */
    --shade: light-dark(#1a262847, #e4e9e847);
    background:
      linear-gradient(to right, var(--paper) 50%, transparent) left / 2.5rem 100% local,
      linear-gradient(to left, var(--paper) 50%, transparent) right / 2.5rem 100% local,
      linear-gradient(to right, var(--shade), transparent) left / 1.1rem 100% scroll,
      linear-gradient(to left, var(--shade), transparent) right / 1.1rem 100% scroll;
    background-repeat: no-repeat;
  }
</style>
