<script lang="ts">
  import type { RendererArg } from 'sveltedown';

  let { props, children }: RendererArg<'table'> = $props();

  let boxWidth = $state(0);
  let tableWidth = $state(0);
  let scrolled = $state(0);
</script>

<!-- A box that scrolls must take focus, or a keyboard cannot scroll it. -->
<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div
  class="wide"
  class:cut-left={scrolled > 1}
  class:cut-right={tableWidth - boxWidth - scrolled > 1}
  tabindex="0"
  bind:clientWidth={boxWidth}
  onscroll={({ currentTarget }) => (scrolled = currentTarget.scrollLeft)}
>
  <table {...props} bind:clientWidth={tableWidth}>{@render children()}</table>
</div>

<style>
  div {
    width: fit-content;
    min-width: min(100%, var(--measure));
    max-width: min(100%, 54rem);
    margin: 1.25rem 0;
    overflow-x: auto;
    /* A shade at each edge that cuts the table off shows that it scrolls. */
    --shade: light-dark(#1a262866, #e4e9e866);
    box-shadow:
      inset 1rem 0 0.75rem -0.9rem var(--left, transparent),
      inset -1rem 0 0.75rem -0.9rem var(--right, transparent);
  }

  .cut-left {
    --left: var(--shade);
  }

  .cut-right {
    --right: var(--shade);
  }
</style>
